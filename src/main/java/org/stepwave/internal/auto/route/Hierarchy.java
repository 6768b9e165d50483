package org.stepwave.internal.auto.route;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.stepwave.internal.file.ArrayQueue;
import org.stepwave.internal.store.ArcIds;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.GraphArrays;
import org.stepwave.internal.store.WeightType;

/**
 * A contraction hierarchy (Geisberger, Sanders, Schultes and Vetter, 2012). Each vertex has a
 * <em>rank</em>, and shortcuts are added so that between any two vertices some shortest path first
 * only climbs, then perhaps crosses the <em>core</em> of the highest ranks, and then only descends.
 *
 * <p>A graph that is not contracted is a {@linkplain #flat flat} hierarchy, which is all core.
 */
public final class Hierarchy {
  /** The middle of an arc that is no shortcut. */
  static final int NO_MIDDLE = -1;

  /** The lowest rank in the core. */
  final int coreStart;

  /** For each rank, its arcs to higher ranks; in the core, all its arcs within the core. */
  final Side up;

  /** The same for the arcs into each rank, turned around. It may be the same object. */
  final Side down;

  final TopTable top;

  private final ContractionOrder order;

  /** Both are empty if each vertex is its own rank. */
  private final int[] ranks;

  private final int[] vertices;

  Hierarchy(ContractionOrder order, int[] ranks, int coreStart, Side up, Side down, TopTable top) {
    this.order = order;
    this.ranks = ranks;
    this.coreStart = coreStart;
    this.up = up;
    this.down = down;
    this.top = top;
    vertices = new int[ranks.length];
    for (int v = 0; v < ranks.length; v++) {
      vertices[ranks[v]] = v;
    }
  }

  /** A graph as it is. Unless it is undirected, this takes a reversed copy of it. */
  public static Hierarchy flat(Csr graph) {
    int[] none = {};
    Side up = new Side(graph, none);
    Side down =
        graph.isUndirected() ? up : new Side(graph.withArcIds(ArcIds.DECLINED).reversed(), none);
    return new Hierarchy(ContractionOrder.NONE, none, 0, up, down, TopTable.NONE);
  }

  /** The hierarchy that {@link #saveTo} took apart. */
  public static Hierarchy load(ContractionOrder order, ArrayQueue saved) {
    int[] ranks = saved.takeInts();
    int coreStart = saved.takeCount();
    Side up = new Side(GraphArrays.takeArcs(saved), saved.takeInts());
    Side down = saved.takeFlag() ? up : new Side(GraphArrays.takeArcs(saved), saved.takeInts());
    return new Hierarchy(order, ranks, coreStart, up, down, TopTable.load(saved));
  }

  /** Saves all but the {@link #order}. */
  public void saveTo(ArrayQueue out) {
    GraphArrays.putArcs(up.arcs, out.putInts(ranks).putNumber(coreStart))
        .putInts(up.middles)
        .putFlag(up == down);
    if (up != down) {
      GraphArrays.putArcs(down.arcs, out).putInts(down.middles);
    }
    top.saveTo(out);
  }

  public ContractionOrder order() {
    return order;
  }

  /** The memory that it adds to the graph's. */
  public long bytes() {
    return 3L * Integer.BYTES * ranks.length
        + (ranks.length == 0 ? 0 : up.bytes())
        + (up == down ? 0 : down.bytes())
        + top.bytes();
  }

  /** The arcs within the core. */
  public int coreArcCount() {
    return up.arcs.arcCount() - up.arcs.firstArc(coreStart);
  }

  int size() {
    return up.arcs.vertexCount();
  }

  WeightType type() {
    return up.arcs.weightType();
  }

  public int rankOf(int vertex) {
    return ranks.length == 0 ? vertex : ranks[vertex];
  }

  int vertexAt(int rank) {
    return vertices.length == 0 ? rank : vertices[rank];
  }

  /** The rank in the middle of the shortcut between two ranks, or {@link #NO_MIDDLE}. */
  int middle(int tail, int head) {
    if (coreStart == 0) {
      return NO_MIDDLE;
    }
    return tail < head || head >= coreStart ? up.middle(tail, head) : down.middle(head, tail);
  }

  /** The vertices along a path of ranks, with arcs in place of its shortcuts. None comes twice. */
  int[] unpack(IntArrayList path) {
    IntArrayList ahead = path.clone();
    IntArrays.reverse(ahead.elements(), 0, ahead.size());
    int here = ahead.popInt();
    IntArrayList walk = IntArrayList.of(vertexAt(here));
    while (!ahead.isEmpty()) {
      int middle = middle(here, ahead.topInt());
      if (middle == NO_MIDDLE) {
        here = ahead.popInt();
        walk.add(vertexAt(here));
      } else {
        ahead.push(middle);
      }
    }
    return withoutLoops(walk);
  }

  /** A shortest walk may go round a loop that weighs nothing. */
  private static int[] withoutLoops(IntArrayList walk) {
    Int2IntOpenHashMap lastVisits = new Int2IntOpenHashMap(walk.size());
    for (int i = 0; i < walk.size(); i++) {
      lastVisits.put(walk.getInt(i), i);
    }
    if (lastVisits.size() == walk.size()) {
      return walk.toIntArray();
    }
    IntArrayList path = new IntArrayList();
    for (int i = 0; i < walk.size(); i = lastVisits.get(walk.getInt(i)) + 1) {
      path.add(walk.getInt(i));
    }
    return path.toIntArray();
  }

  /** Arcs between ranks, with the middle of each. */
  static final class Side {
    private final Csr arcs;
    private final int[] middles;

    Side(Csr arcs, int[] middles) {
      this.arcs = arcs;
      this.middles = middles;
    }

    Csr arcs() {
      return arcs;
    }

    long bytes() {
      return arcs.bytes() + (long) Integer.BYTES * middles.length;
    }

    /** There must be such an arc. */
    int arcBetween(int rank, int other) {
      int arc = arcs.firstArc(rank);
      while (arcs.head(arc) != other) {
        arc++;
      }
      return arc;
    }

    private int middle(int rank, int other) {
      return middles[arcBetween(rank, other)];
    }
  }
}
