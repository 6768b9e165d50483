package org.stepwave;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stepwave.graph.Internal;

class ArchitectureTest {
  /** Each package may use only the rows before its own. */
  private static final List<List<String>> ROWS =
      List.of(
          List.of("org.stepwave.graph"),
          List.of("org.stepwave.generate", "org.stepwave.io"),
          List.of("org.stepwave.solver", "org.stepwave.data"),
          List.of("org.stepwave.negative", "org.stepwave.reduce"),
          List.of(
              "org.stepwave.sequential",
              "org.stepwave.stepping",
              "org.stepwave.semiring",
              "org.stepwave.engine"),
          List.of("org.stepwave.distributed"),
          List.of("org.stepwave.distributed.mpi"),
          List.of("org.stepwave"),
          List.of("org.stepwave.jgrapht", "org.stepwave.python"),
          List.of("org.stepwave.lab.frame"),
          List.of("org.stepwave.lab.figure", "org.stepwave.lab.report"),
          List.of("org.stepwave.lab"),
          List.of("org.stepwave.cli"));

  private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

  @Test
  void eachPackageUsesOnlyTheRowsAboveIt() {
    List<String> allowed = new ArrayList<>();
    for (List<String> row : ROWS) {
      for (String name : row) {
        String[] usable = Stream.concat(allowed.stream(), Stream.of(name)).toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage(name)
            .should()
            .dependOnClassesThat(
                resideInAPackage("org.stepwave..").and(resideOutsideOfPackages(usable)))
            .check(PRODUCT);
      }
      allowed.addAll(row);
    }
    classes().should().resideInAnyPackage(allowed.toArray(String[]::new)).check(PRODUCT);
  }

  @Test
  void theLibraryNeedsNoOptionalDependency() {
    classes()
        .that()
        .resideOutsideOfPackages(
            "org.stepwave.lab..",
            "org.stepwave.cli",
            "org.stepwave.distributed.mpi",
            "org.stepwave.jgrapht",
            "org.stepwave.io")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.stepwave..",
            "java..",
            "org.jspecify..",
            "it.unimi.dsi.fastutil.(ints|longs|doubles|objects)",
            "it.unimi.dsi.fastutil")
        .check(PRODUCT);
  }

  @Test
  void filesNeedNoMoreThanTheUnpackers() {
    classes()
        .that()
        .resideInAPackage("org.stepwave.io")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.stepwave..",
            "java..",
            "org.jspecify..",
            "it.unimi.dsi.fastutil..",
            "org.apache.commons.compress..",
            "org.tukaani.xz..")
        .check(PRODUCT);
  }

  @Test
  void whatIsPublicIsAChoice() {
    assertThat(
            PRODUCT.stream()
                .filter(
                    type ->
                        type.isTopLevelClass()
                            && type.getModifiers().contains(JavaModifier.PUBLIC)
                            && !type.isAnnotatedWith(Internal.class))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder(
            "Algorithm",
            "Graphs",
            "ReadOptions",
            "StepwaveShortestPath",
            "ShortestPaths",
            "Graph",
            "GraphBuilder",
            "WeightType",
            "InputException",
            "Internal",
            "PathTree",
            "Counts",
            "CertificateException",
            "TravelTimes",
            "Profiles",
            "ProfilesBuilder",
            "NegativeCycleException",
            "Semiring",
            "BestPaths",
            "OnRanks",
            "RankExperiment",
            "StepRule",
            "Frontier",
            "CostModel",
            "Lab",
            "Experiment",
            "Workload",
            "RoadMap",
            "Sample",
            "Frames",
            "Claim",
            "Figure",
            "LineFigure",
            "BarFigure",
            "MapFigure");
  }
}
