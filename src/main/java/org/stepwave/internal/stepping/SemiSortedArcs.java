package org.stepwave.internal.stepping;

import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;

/** A copy of a graph's arcs in which each vertex's light ones come before its heavy ones. */
public final class SemiSortedArcs {
  /** The vertices that a thread takes at a time. */
  private static final int GRAIN = 1 << 12;

  private final Csr graph;
  private final ArcArray arcs;
  private final int[] firstHeavy;

  public SemiSortedArcs(Csr graph, long heaviestLight, Workers workers) {
    this.graph = graph;
    arcs = new ArcArray(graph.arcCount(), graph.isNarrow());
    firstHeavy = new int[graph.vertexCount()];
    workers.forRange(
        graph.vertexCount(),
        GRAIN,
        (worker, from, to) -> {
          for (int v = from; v < to; v++) {
            split(v, heaviestLight);
          }
        });
  }

  /** The graph with its arcs in this order. */
  public Csr toGraph() {
    return graph.withArcs(graph.weightType(), graph.isUndirected(), arcs);
  }

  public int firstHeavy(int vertex) {
    return firstHeavy[vertex];
  }

  int first(int vertex, Kind kind) {
    return kind == Kind.LIGHT ? graph.firstArc(vertex) : firstHeavy[vertex];
  }

  int end(int vertex, Kind kind) {
    return kind == Kind.LIGHT ? firstHeavy[vertex] : graph.endArc(vertex);
  }

  int head(int arc) {
    return arcs.head(arc);
  }

  long weight(int arc) {
    return arcs.weight(arc);
  }

  /** As {@link Prefetch#neighbourhoods}, for one kind of these arcs. */
  void prefetch(int[] tails, int from, int to, Kind kind, long[] labels) {
    if (to - from < Prefetch.FEWEST_TO_PREFETCH) {
      return;
    }
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += labels[tails[i]] + graph.firstArc(tails[i]) + firstHeavy[tails[i]];
    }
    for (int i = from; i < to; i++) {
      sum += weight(first(tails[i], kind)) + weight(end(tails[i], kind));
    }
    for (int i = from; i < to; i++) {
      for (int arc = first(tails[i], kind), end = end(tails[i], kind); arc < end; arc++) {
        sum += labels[head(arc)];
      }
    }
    Prefetch.keep(sum);
  }

  /** Fills a vertex's range from both ends, choosing the end without a branch. */
  private void split(int vertex, long heaviestLight) {
    int light = graph.firstArc(vertex);
    int heavy = graph.endArc(vertex) - 1;
    for (int arc = light, last = heavy; arc <= last; arc++) {
      long weight = graph.weightLabel(arc);
      int isHeavy = (int) ((heaviestLight - weight) >>> 63);
      arcs.set(light + isHeavy * (heavy - light), graph.head(arc), weight);
      light += 1 - isHeavy;
      heavy -= isHeavy;
    }
    firstHeavy[vertex] = light;
  }

  /** Light arcs weigh at most Δ, and heavy ones more. */
  enum Kind {
    LIGHT,
    HEAVY
  }
}
