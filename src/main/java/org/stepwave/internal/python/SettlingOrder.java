package org.stepwave.internal.python;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.tree.LabelTree;

/**
 * Lists a tree's vertices as NetworkX's Dijkstra settles them, with the predecessors that it gives
 * them: nearest first, and among equals first come, first served. It replays that search over the
 * arcs of shortest paths alone. With negative weights, a vertex still comes after its predecessor.
 */
public final class SettlingOrder {
  private static final int NONE = -1;

  private final LabelTree tree;
  private final Csr graph;
  private final Metric metric;
  private final boolean listsTies;

  // The vertices that have been met, in that order, with their labels and their predecessors.
  private final IntArrayList met = new IntArrayList();
  private final LongArrayList labels = new LongArrayList();
  private final IntArrayList predecessors = new IntArrayList();

  private final BitSet isMet = new BitSet();
  private final IntHeapPriorityQueue queue = new IntHeapPriorityQueue(this::compare);
  private final LongArrayList rows = new LongArrayList();
  private final LongArrayList ties = new LongArrayList();

  private SettlingOrder(LabelTree tree, boolean listsTies) {
    this.tree = tree;
    this.listsTies = listsTies;
    graph = tree.graph();
    metric = Metric.of(graph);
  }

  /**
   * Its result in {@link Calls} is two arrays. The first has three numbers for each vertex: itself,
   * its distance, and its predecessor's place in this order or -1. The second has the tail and the
   * head of every other arc on a shortest path, if {@code listsTies}.
   *
   * @param exact whether the distances are given as integers, and not as the bits of doubles
   */
  public static @Nullable Object of(Plan query, int[] sources, boolean exact, boolean listsTies)
      throws Exception {
    return Calls.run(() -> new SettlingOrder(query.from(sources), listsTies).list(sources, exact));
  }

  private long[][] list(int[] sources, boolean exact) {
    WeightType type = tree.distanceType();
    for (int source : sources) {
      if (!isMet.get(source)) {
        meet(source, NONE);
      }
    }
    for (int place = 0; !queue.isEmpty(); place++) {
      Interruption.checkAt(place);
      int entry = queue.dequeueInt();
      long label = labels.getLong(entry);
      rows.add(met.getInt(entry));
      rows.add(exact ? label : Double.doubleToRawLongBits(type.toDouble(label)));
      rows.add(predecessors.getInt(entry));
      scan(met.getInt(entry), label, place);
    }
    return new long[][] {rows.toLongArray(), ties.toLongArray()};
  }

  private void scan(int tail, long label, int place) {
    for (int arc = graph.firstArc(tail), end = graph.endArc(tail); arc < end; arc++) {
      int head = graph.head(arc);
      long known = tree.label(head);
      boolean tight = known != Labels.INFINITE && metric.extend(label, arc) == known;
      // Rounding can make a cycle of negative and positive weights tight, so the tree decides.
      if (!isMet.get(head) && (metric.mayFall() ? tree.parentOf(head) == tail : tight)) {
        meet(head, place);
      } else if (tight && listsTies) {
        ties.add(tail);
        ties.add(head);
      }
    }
  }

  private void meet(int vertex, int predecessor) {
    isMet.set(vertex);
    met.add(vertex);
    labels.add(tree.label(vertex));
    predecessors.add(predecessor);
    queue.enqueue(met.size() - 1);
  }

  private int compare(int entry, int other) {
    int order = Long.compare(labels.getLong(entry), labels.getLong(other));
    return order != 0 ? order : Integer.compare(entry, other);
  }
}
