package org.stepwave.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Algorithm;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.internal.measure.Contestant;
import org.stepwave.internal.measure.Failure;
import org.stepwave.internal.measure.Source;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.CertificateException;
import org.stepwave.testing.Functions;
import org.stepwave.testing.Labs;
import org.stepwave.testing.Scripts;

class CounterexampleTest {
  @TempDir Path results;

  @Test
  void anExperimentDrawsAFewVerticesOnWhichItsFunctionFails() {
    Labs labs = new Labs(results);
    labs.lab
        .experiment("x")
        .graphs(Workload.generated("roads", "road:n=20000"))
        .algorithms(Functions.HASTY)
        .sources(2)
        .run();

    assertThat(labs.shown).filteredOn(BufferedImage.class::isInstance).hasSize(1);
    assertThat(labs.text())
        .contains(
            "2 FAILED",
            "hasty fails.",
            "and the right one is",
            "Graph.builder().",
            ".undirected()");
    assertThat(results.resolve("book/figure-counterexample-hasty.png")).exists();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "road:n=30000",
        "random4:scale=14,weights=real",
        "kronecker:scale=10",
        "long:scale=12,weights=log-uniform"
      })
  void theSmallGraphStillFailsAndIsOfTheSameKind(String specification) {
    Graph graph = Graphs.generate(specification);
    Counterexample small =
        shrink(Functions.HASTY, graph, new Source(1, 0, null).draw(Csr.of(graph)));

    assertThat(small.graph().vertexCount()).isLessThanOrEqualTo(6);
    assertThat(small.graph().isUndirected()).isEqualTo(graph.isUndirected());
    assertThat(small.graph().minWeight()).isPositive();
    assertThatThrownBy(
            () ->
                ShortestPaths.in(small.graph())
                    .using(Functions.HASTY)
                    .from(small.source())
                    .verify())
        .isInstanceOf(CertificateException.class);
  }

  /** Only a long path overflows, so no small neighbourhood fails. */
  @Test
  void aFaultFarFromTheSourceComesDownToOneArcAtTheLimit() {
    Algorithm narrow = Functions.spoiling("narrow", d -> Double.isInfinite(d) ? d : (int) (long) d);
    Counterexample small =
        shrink(narrow, Graphs.generate("long:scale=14,min-weight=3000000,max-weight=9000000"), 0);

    assertThat(small).hasToString("Graph.builder().arc(0, 1, 2147483648L).vertex(1).build()");
  }

  @Test
  void aFaultAboutUnreachedVerticesKeepsOne() {
    Counterexample small =
        shrink(
            Functions.spoiling("zero", d -> Double.isInfinite(d) ? 0 : d),
            Graphs.generate("random:n=300,m=600"),
            0);

    assertThat(small).hasToString("Graph.builder().vertex(0).vertex(1).build()");
    assertThat(small.fault()).contains("the distance 0, and the right one is inf");
  }

  @Test
  void negativeWeightsShrinkWithoutMakingACycle() {
    Graph shifted = Workload.generated("g", "random4:scale=8").shifted(1000).graph();
    Counterexample small = shrink(Functions.spoiling("positive", Math::abs), shifted, 0);

    assertThat(small.graph().vertexCount()).isEqualTo(2);
    assertThat(small.graph().minWeight()).isEqualTo(-1);
  }

  @Test
  void aCheckPassesWhatIsRightAndFindsWhatIsNot() {
    Labs labs = new Labs(results);

    assertThat(labs.lab.check(Functions.ON_A_HEAP)).isEmpty();
    assertThat(labs.text()).startsWith("on a heap is right on all 142 test graphs");
    assertThat(labs.lab.check(Functions.spoiling("whole", Math::floor)))
        .get()
        .matches(found -> found.graph().vertexCount() == 2);
  }

  @Test
  void aCheckDoesNotCountTheGraphsThatWereRefused() {
    Labs labs = new Labs(results);

    assertThat(labs.lab.check(Algorithm.named("dial"))).isEmpty();
    assertThat(labs.text()).contains("and refuses the weights of the other").doesNotContain("142");
  }

  @Test
  void namesInOtherAlphabetsGetAFigureEach() throws IOException {
    Labs labs = new Labs(results);
    labs.lab.check(Functions.spoiling("α", Math::floor));
    labs.lab.check(Functions.spoiling("β", Math::floor));

    try (Stream<Path> files = Files.walk(results)) {
      assertThat(files.filter(file -> file.toString().endsWith(".png"))).hasSize(2);
    }
  }

  @Test
  void aWrongProgramIsShrunkToo() {
    Program firstArcOnly =
        Program.command("lossy", Scripts.BELLMAN_FORD.replace("while (more)", "while (0)"));

    assertThat(new Labs(results).lab.check(firstArcOnly).orElseThrow().graph().vertexCount())
        .isEqualTo(3);
  }

  private static Counterexample shrink(Algorithm algorithm, Graph graph, int source) {
    return new Counterexample(
        Failure.of(Contestant.of((SolverChoice) algorithm), Csr.of(graph), source, 60)
            .orElseThrow());
  }
}
