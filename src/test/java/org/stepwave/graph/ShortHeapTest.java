package org.stepwave.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stepwave.Graphs;
import org.stepwave.ShortestPaths;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.PathTree;
import org.stepwave.testing.Caches;
import org.stepwave.testing.Shell;

/** What a graph keeps, measured on the heap of a JVM of its own. */
class ShortHeapTest {
  @Test
  void whatNobodyAskedForGivesWayWhenTheHeapIsShort() throws Exception {
    String command =
        "'%s/bin/java' -Xmx400m -XX:+UseSerialGC -XX:-UseTLAB -cp '%s:target/classes' %s"
            .formatted(
                System.getProperty("java.home"),
                System.getProperty("java.class.path"),
                ShortHeapTest.class.getName());
    Shell.run(Shell.ROOT, command, 0);
  }

  public static void main(String[] arguments) {
    Graph random = Graphs.generate("random4:scale=18");
    Graph grid = Graphs.generate("square:scale=18");
    grid.cache().setBudget(Long.MAX_VALUE);
    assertThatThrownBy(ShortHeapTest::fillTheHeap).isInstanceOf(OutOfMemoryError.class);
    long bare = used();
    ShortestPaths.in(random).threads(32).fromEach(new int[64], PathTree::checksum);
    Caches.settled(Csr.of(random));
    assertThat(used() - bare).isLessThan(Csr.of(random).bytes() * 5 / 4);

    ShortestPaths.in(grid).fromEach(new int[10], PathTree::checksum);
    assertThat(Caches.settled(Csr.of(grid))).isEqualTo(SearchCache.State.PREPARED);
    assertThatThrownBy(ShortHeapTest::fillTheHeap).isInstanceOf(OutOfMemoryError.class);
    assertThat(used() - bare).isLessThan(Csr.of(random).bytes() / 4);
    assertThat(grid.cache().state()).isEqualTo(SearchCache.State.NOT_PREPARED);
    assertThat(random.cache().bytes() + grid.cache().bytes()).isZero();

    // What was asked for stays.
    ShortestPaths.in(grid).prepareTrees();
    assertThatThrownBy(ShortHeapTest::fillTheHeap).isInstanceOf(OutOfMemoryError.class);
    assertThat(ShortestPaths.in(grid).from(0).verify().counts().totals()).containsKey("swept");

    // Garbage does not stand in its way.
    Graph other = Graphs.generate("square:scale=18");
    ShortestPaths query = ShortestPaths.in(other).threads(1);
    fillTheHeapWithGarbage();
    query.prepareTrees();
    assertThat(other.cache().state()).isEqualTo(SearchCache.State.PREPARED);
  }

  private static List<long[]> fillTheHeap() {
    return Stream.generate(() -> new long[1 << 20]).limit(1000).toList();
  }

  private static void fillTheHeapWithGarbage() {
    assertThatThrownBy(() -> Stream.generate(() -> new long[1 << 16]).limit(1 << 14).toList())
        .isInstanceOf(OutOfMemoryError.class);
  }

  private static long used() {
    // The serial collector leaves some garbage in place, but in every fourth full collection.
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {
      System.gc();
      least =
          Math.min(least, Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
    }
    return least;
  }
}
