package org.stepwave;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Internal;

class ArchitectureTest {
  /**
   * The layers, from the lowest up, with names relative to org.stepwave. The packages in a layer's
   * list may use each other and the layers before it.
   */
  private static final List<String> LAYERS =
      List.of(
          "internal.advice",
          "internal.parallel internal.file",
          "graph internal.store",
          "internal.generate internal.data",
          "io internal.read internal.read.text internal.read.table internal.read.format",
          "solver internal.spi internal.tree",
          "internal.negative",
          "internal.classic",
          "internal.bmssp internal.asynchronous",
          "stepping internal.stepping",
          "semiring internal.semiring",
          "custom internal.custom",
          "internal.auto internal.auto.kernel internal.auto.search internal.auto.signed internal.auto.prepare internal.auto.route",
          "internal.ranks internal.ranks.comm internal.ranks.mpi internal.ranks.partition internal.ranks.load internal.ranks.arcs internal.ranks.queue internal.ranks.result internal.ranks.graph500",
          "",
          "jgrapht",
          "internal.python",
          "internal.lab.frame internal.lab.json",
          "internal.lab.claim",
          "lab.figure internal.lab.layout internal.lab.report",
          "lab internal.lab internal.lab.program internal.lab.measure internal.lab.shrink internal.lab.kernel internal.lab.cluster internal.lab.snippet",
          "internal.cli");

  private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

  /** Any layer may throw an InputException, or mark a member as internal. */
  @Test
  void eachPackageUsesOnlyItsLayerAndThoseBelow() {
    List<String> usable = new ArrayList<>();
    for (String layer : LAYERS) {
      String[] packages =
          Stream.of(layer.split(" ", -1))
              .map(name -> name.isEmpty() ? "org.stepwave" : "org.stepwave." + name)
              .toArray(String[]::new);
      usable.addAll(List.of(packages));
      noClasses()
          .that()
          .resideInAnyPackage(packages)
          .should()
          .dependOnClassesThat(
              resideInAPackage("org.stepwave..")
                  .and(resideOutsideOfPackages(usable.toArray(String[]::new)))
                  .and(not(belongToAnyOf(InputException.class, Internal.class))))
          .check(PRODUCT);
    }
    classes().should().resideInAnyPackage(usable.toArray(String[]::new)).check(PRODUCT);
  }

  @Test
  void theInternalPackagesHaveNoCycle() {
    slices().matching("org.stepwave.internal.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theLibraryNeedsNoOptionalDependency() {
    classes()
        .that()
        .resideOutsideOfPackages("..lab..", "..cli", "..mpi", "org.stepwave.jgrapht")
        .and()
        .haveNameNotMatching(".*[.]Workbook([$].*)?")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.stepwave..",
            "java..",
            "javax.xml..",
            "org.jspecify..",
            "org.apache.commons.(compress|io)..",
            "it.unimi.dsi.fastutil.(ints|longs|doubles|objects)",
            "it.unimi.dsi.fastutil")
        .check(PRODUCT);
  }

  @Test
  void theModuleExportsEveryPackageButTheInternalOnes() {
    ModuleDescriptor module =
        ModuleFinder.of(Path.of("target/classes")).find("org.stepwave").orElseThrow().descriptor();
    assertThat(module.exports().stream().map(ModuleDescriptor.Exports::source))
        .containsExactlyInAnyOrderElementsOf(
            PRODUCT.stream()
                .map(JavaClass::getPackageName)
                .distinct()
                .filter(name -> !name.contains(".internal"))
                .toList());
  }

  @Test
  void noTwoTypesHaveOneName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void everyPackageExplainsItself() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackageName).distinct())
        .allSatisfy(
            name ->
                assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                    .exists());
  }

  @Test
  void onlyTheParallelPackageRunsThreads() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..parallel")
        .should()
        .callMethodWhere(
            target(nameMatching("parallel|parallelStream|new.*ThreadPool|supplyAsync|runAsync")))
        .orShould()
        .callMethod(Thread.class, "start")
        .check(PRODUCT);
  }
}
