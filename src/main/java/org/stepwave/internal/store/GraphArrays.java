package org.stepwave.internal.store;

import java.util.function.IntFunction;
import org.stepwave.internal.file.ArrayQueue;

/** A whole graph as an {@link ArrayQueue}: its ids, its arcs, their ids, and its columns. */
public final class GraphArrays {
  private GraphArrays() {}

  public static void put(Csr graph, ArrayQueue out) {
    graph.ids().saveTo(out);
    putArcsWithIds(graph, out).putNumber(graph.zoneCount());
    graph.arcColumns().saveTo(out);
    Csr whole = graph.withClosedArcs();
    out.putOptional(whole == graph ? null : whole, all -> putArcsWithIds(all, out));
  }

  public static Csr take(ArrayQueue saved) {
    VertexIds ids = VertexIds.load(saved);
    Csr graph = takeArcsWithIds(ids, saved).withZones(saved.takeCount());
    ArcColumns columns = ArcColumns.load(saved);
    Csr whole = saved.takeOptional(rest -> takeArcsWithIds(ids, rest));
    return graph.inPlaceOf(graph, graph.isUndirected(), columns, whole);
  }

  /** Puts in a graph's arcs and weights, without its ids. */
  public static ArrayQueue putArcs(Csr graph, ArrayQueue out) {
    out.putFlag(graph.weightType() == WeightType.REAL).putFlag(graph.isUndirected());
    graph.arcs().saveTo(out.putInts(graph.offsets()));
    return out;
  }

  /** The graph of {@link #putArcs}, whose ids are its vertices' numbers. */
  public static Csr takeArcs(ArrayQueue saved) {
    return takeArcs(saved, count -> VertexIds.range(0, count));
  }

  private static Csr takeArcs(ArrayQueue saved, IntFunction<VertexIds> ids) {
    WeightType type = saved.takeFlag() ? WeightType.REAL : WeightType.INTEGER;
    boolean undirected = saved.takeFlag();
    int[] offsets = saved.takeInts();
    return Csr.adopt(ids.apply(offsets.length - 1), type, undirected, offsets, new ArcArray(saved));
  }

  private static ArrayQueue putArcsWithIds(Csr graph, ArrayQueue out) {
    graph.arcIds().saveTo(putArcs(graph, out));
    return out;
  }

  private static Csr takeArcsWithIds(VertexIds ids, ArrayQueue saved) {
    return takeArcs(saved, count -> ids).withArcIds(ArcIds.load(saved));
  }
}
