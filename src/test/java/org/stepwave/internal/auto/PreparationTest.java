package org.stepwave.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphBuilder;
import org.stepwave.graph.SearchCache.State;
import org.stepwave.internal.generate.Reweighting;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Caches;
import org.stepwave.testing.HardGraphs;

/** When a graph is prepared, who waits for that, and what it may cost. */
class PreparationTest {
  private final Csr grid = Csr.of(Graphs.generate("square:scale=17"));
  private final ShortestPaths query = ShortestPaths.in(grid);

  @Test
  void aLoopGetsFasterByItselfAndTheQueryThatStartsItDoesNotWait() {
    for (int source = 0; source < 8; source++) {
      assertThat(grid.cache().state()).isEqualTo(State.NOT_PREPARED);
      assertThat(query.from(source).counts().totals()).doesNotContainKey("swept");
    }
    assertThat(Caches.settled(grid)).isEqualTo(State.PREPARED);
    assertThat(query.from(0).verify().counts().get("scans")).isLessThan(grid.vertexCount() / 2);
  }

  @Test
  void potentialsThatManySourcesSharedArePreparedFurtherByALoop() {
    Csr shifted = Reweighting.shift(grid, 5000, 1);
    ShortestPaths signed = ShortestPaths.in(shifted);
    PathTree expected = signed.from(0).verify();
    signed.fromEach(new int[4], PathTree::checksum);
    assertThat(shifted.cache().parts()).containsKey("potentials").doesNotContainKey("contraction");
    for (int turn = 0; turn < 3; turn++) {
      signed.from(0);
    }
    assertThat(Caches.settled(shifted)).isEqualTo(State.PREPARED);
    assertThat(shifted.cache().parts()).containsKeys("potentials", "contraction");
    assertThat(signed.from(0).distances()).isEqualTo(expected.distances());
  }

  @Test
  void potentialsThatDoNotFitTheBudgetAreDoneWithout() {
    Csr shifted = Reweighting.shift(grid, 5000, 1);
    shifted.cache().setBudget(1000);
    PathTree tree = ShortestPaths.in(shifted).prepareTrees().from(0).verify();
    assertThat(shifted.cache().state()).isEqualTo(State.OVER_BUDGET);
    assertThat(tree.reachedCount()).isEqualTo(grid.vertexCount());
  }

  @Test
  void whatFailsInTheBackgroundIsNotTriedAgain() {
    Preparation<String> preparation = new Preparation<>(grid, 1, () -> 0);
    preparation.start(
        budget -> {
          throw new IllegalStateException("A fault in the preparation");
        });
    assertThat(Caches.settled(preparation::state)).isEqualTo(State.NO_GAIN);
    assertThat(preparation.isOpen()).isFalse();
  }

  @Test
  void whileItIsUnderWayThereIsNoResultAndNobodyIsHeldUp() throws InterruptedException {
    Preparation<String> preparation = new Preparation<>(grid, 1, () -> 0);
    CountDownLatch onTrial = new CountDownLatch(1);
    CountDownLatch stopped = new CountDownLatch(1);
    preparation.start(
        budget -> {
          onTrial.countDown();
          try {
            new CountDownLatch(1).await();
          } catch (InterruptedException e) {
            stopped.countDown();
          }
          return null;
        });
    onTrial.await();
    preparation.runFirstPart(budget -> "potentials");
    assertThat(preparation.state()).isEqualTo(State.PREPARING);
    assertThat(preparation.result()).isNull();
    preparation.close();
    stopped.await();
  }

  @Test
  void theUserCanSwitchThatOffAndStillAsk() {
    grid.cache().setAutomatic(false);
    grid.cache().clear();
    query.fromEach(new int[20], PathTree::checksum);
    assertThat(grid.cache().state()).isEqualTo(State.NOT_PREPARED);
    query.prepareTrees();
    assertThat(grid.cache().parts()).containsKey("contraction");
  }

  @Test
  void whatGainsNothingIsNotKept() {
    Csr layers = HardGraphs.LAYERS.of(80_040);
    ShortestPaths.in(layers).fromEach(new int[12], PathTree::checksum);
    assertThat(Caches.settled(layers)).isEqualTo(State.NO_GAIN);
    ShortestPaths.in(layers).prepareTrees();
    assertThat(layers.cache().state()).isEqualTo(State.NO_GAIN);
    assertThat(layers.cache().parts()).containsOnlyKeys("working memory");
  }

  /** A prepared query sweeps all the grids, and a plain one searches only its own. */
  @Test
  void norIsWhatWouldSlowTheQueriesThatAreAsked() {
    Csr tile = Csr.of(Graphs.generate("square:n=2500"));
    GraphBuilder builder = Graph.builder();
    for (int first = 0; first < 40 * 2500; first += 2500) {
      for (int arc = 0; arc < tile.arcCount(); arc++) {
        builder.arc(first + tile.tail(arc), first + tile.head(arc), tile.weightLabel(arc));
      }
    }
    Csr islands = Csr.of(builder.build());
    ShortestPaths.in(islands).fromEach(new int[400], tree -> 0);
    assertThat(Caches.settled(islands)).isEqualTo(State.NO_GAIN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"square:scale=17", "kronecker:scale=14", "random4:scale=13,m=400000"})
  void aBudgetIsKeptAndChangesNoAnswer(String specification) {
    Csr graph = Csr.of(Graphs.generate(specification));
    ShortestPaths search = ShortestPaths.in(graph);
    PathTree expected = search.from(graph.tail(0));
    List<State> states = new ArrayList<>();
    for (long budget = graph.bytes() / 64; budget <= 8 * graph.bytes(); budget *= 2) {
      graph.cache().clear();
      graph.cache().setBudget(budget);
      search.prepareTrees();
      states.add(graph.cache().state());
      assertThat(graph.cache().bytes()).isLessThanOrEqualTo(budget);
      assertThat(((LabelTree) search.from(graph.tail(0))).agreesWith((LabelTree) expected))
          .isTrue();
    }
    assertThat(states).startsWith(State.OVER_BUDGET).endsWith(State.PREPARED);
  }

  @Test
  void aLargerBudgetGetsAnotherTry() {
    grid.cache().setBudget(1000);
    query.prepareTrees();
    assertThat(grid.cache().state()).isEqualTo(State.OVER_BUDGET);
    grid.cache().setBudget(Long.MAX_VALUE);
    query.prepareTrees();
    assertThat(grid.cache().isPrepared()).isTrue();
  }

  @Test
  void anInterruptedPreparationLeavesNothingAndCanBeAskedForAgain() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(query::prepareTrees).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(grid.cache().state()).isEqualTo(State.NOT_PREPARED);
    query.prepareTrees();
    assertThat(grid.cache().isPrepared()).isTrue();
  }

  @Test
  void anInterruptedCallStopsThePreparationInTheBackgroundButNotForGood()
      throws InterruptedException {
    Preparation<String> preparation = new Preparation<>(grid, 1, () -> 0);
    CountDownLatch started = new CountDownLatch(1);
    preparation.start(
        budget -> {
          started.countDown();
          return Interruption.await(new LinkedBlockingQueue<String>()::take);
        });
    started.await();
    preparation.stop();
    assertThat(Caches.settled(preparation::state)).isEqualTo(State.NOT_PREPARED);
    preparation.start(budget -> "done");
    assertThat(Caches.settled(preparation::state)).isEqualTo(State.PREPARED);
  }
}
