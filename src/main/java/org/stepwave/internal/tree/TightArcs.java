package org.stepwave.internal.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicLong;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.ArcSample;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;
import org.stepwave.solver.PathTree;

/**
 * Finds the tight arcs in one parallel pass, and makes each one's tail the parent of its head. That
 * is right for every vertex with a single tight arc. {@link Ties} settles the others.
 */
final class TightArcs {
  /**
   * The arcs that are tested together. They fit the first-level cache, and half as many were no
   * faster.
   */
  static final int PARENT_BATCH = 1 << 10;

  /**
   * The arcs that a thread takes at a time. Fewer balances better, and makes more lists. By
   * judgement.
   */
  private static final int PARENT_GRAIN = 1 << 15;

  private static final VarHandle PARENT = MethodHandles.arrayElementVarHandle(int[].class);

  private final TightTree tree;
  private final Csr graph;
  private final CandidateArcs candidates;
  private final boolean scattered;
  private final int[] parents;
  private final Slice[] slices;

  /** How many more tight arcs may be listed. */
  private final AtomicLong room;

  private TightArcs(TightTree tree, int[] parents) {
    this.tree = tree;
    this.parents = parents;
    graph = tree.graph();
    ArcSample sample = new ArcSample(graph);
    candidates = new CandidateArcs(tree, sample);
    scattered = sample.isScattered();
    slices = new Slice[(graph.arcCount() - 1) / PARENT_GRAIN + 1];
    room = new AtomicLong(Math.max(2L * graph.vertexCount(), graph.arcCount() / 4));
  }

  /**
   * Fills in {@code parents}, which holds none yet. It gives up, and returns false, where so many
   * paths tie that a list of their arcs would take much memory and save no time.
   */
  static boolean assign(TightTree tree, int[] parents, int threads) {
    TightArcs arcs = new TightArcs(tree, parents);
    tree.roots().forEach(root -> parents[root] = root);
    try (Workers workers = new Workers(threads)) {
      workers.forRange(
          arcs.graph.arcCount(), PARENT_GRAIN, (worker, from, to) -> arcs.find(from, to));
      if (arcs.room.get() < 0) {
        return false;
      }
      Ties.settle(tree, arcs.slices, parents, workers);
      return true;
    }
  }

  private void find(int from, int to) {
    Slice slice = new Slice(new LongArrayList(), new IntArrayList());
    long[] batch = candidates.newBatch();
    int[] heads = new int[batch.length];
    for (int first = from, end; first < to && room.get() >= 0; first = end) {
      end = first + Math.min(PARENT_BATCH, to - first);
      int count = candidates.list(first, end, batch);
      if (scattered) {
        for (int i = 0; i < count; i++) {
          heads[i] = graph.head((int) batch[i]);
        }
        tree.labels().touch(heads, count);
      }
      count = claim(batch, tree.labels().keepTight(graph, batch, count), slice.tied);
      if (first == from) {
        slice.arcs.ensureCapacity((count + count / 8) * ((to - from) / (end - from)));
      }
      slice.arcs.addElements(slice.arcs.size(), batch, 0, count);
    }
    room.addAndGet(-slice.arcs.size());
    slices[from / PARENT_GRAIN] = slice;
  }

  /**
   * Drops the loops and the arcs that lead beyond the limit, and returns how many are left. An arc
   * between equal labels counts as a tie, since such arcs can form a cycle.
   */
  private int claim(long[] arcs, int count, IntArrayList tied) {
    if (scattered) {
      long sum = 0;
      for (int i = 0; i < count; i++) {
        sum += parents[(int) arcs[i]];
      }
      Prefetch.keep(sum);
    }
    Labels labels = tree.labels();
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int tail = (int) (arcs[i] >>> 32);
      int head = (int) arcs[i];
      long label = labels.get(head);
      if (label <= tree.limit() && head != tail) {
        arcs[kept++] = arcs[i];
        int rival = (int) PARENT.getAndSet(parents, head, tail);
        if (rival != PathTree.NO_PARENT || label == labels.get(tail)) {
          tied.add(head);
          tied.add(rival);
        }
      }
    }
    return kept;
  }

  /**
   * What was found among a run of arcs.
   *
   * @param arcs the tight ones, in order, each as {@code tail << 32 | head}
   * @param tied the heads of ties, and the tails that they had for a parent before
   */
  record Slice(LongArrayList arcs, IntArrayList tied) {}
}
