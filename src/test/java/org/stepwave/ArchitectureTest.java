package org.stepwave;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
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

class ArchitectureTest {
  /**
   * The layers, from the lowest up, with names relative to org.stepwave. A name stands for its
   * subpackages too. The packages of a layer may use each other and the layers before it.
   */
  private static final List<String> LAYERS =
      List.of(
          "graph solver io custom stepping internal.statistics",
          "internal.advice internal.parallel internal.file",
          "internal.store",
          "internal.generate internal.data internal.read",
          "internal.spi internal.tree",
          "internal.negative internal.classic internal.bmssp internal.asynchronous internal.stepping internal.semiring internal.custom",
          "internal.auto internal.ranks",
          "internal.query",
          "internal.many",
          "ROOT semiring",
          "internal.measure",
          "internal.lab lab.figure",
          "jgrapht internal.python lab",
          "internal.cli");

  private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

  @Test
  void eachPackageUsesOnlyItsLayerAndThoseBelow() {
    List<String> usable = new ArrayList<>();
    for (String layer : LAYERS) {
      String[] packages =
          Stream.of(layer.split(" ", -1))
              .map(name -> name.equals("ROOT") ? "org.stepwave" : "org.stepwave." + name + "..")
              .toArray(String[]::new);
      usable.addAll(List.of(packages));
      noClasses()
          .that()
          .resideInAnyPackage(packages)
          .should()
          .dependOnClassesThat(
              resideInAPackage("org.stepwave..")
                  .and(resideOutsideOfPackages(usable.toArray(String[]::new))))
          .check(PRODUCT);
    }
    classes().should().resideInAnyPackage(usable.toArray(String[]::new)).check(PRODUCT);
  }

  @Test
  void thePackagesHaveNoCycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theLibraryNeedsNoOptionalDependency() {
    classes()
        .that()
        .resideOutsideOfPackages(
            "..lab..", "..cli..", "..measure..", "..mpi", "org.stepwave.jgrapht")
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
