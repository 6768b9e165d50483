package org.stepwave.internal.auto.route;

import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/**
 * One thread's share of writing an {@link Overlay}, vertex by vertex. It leaves out self-loops, and
 * of parallel arcs all but the first of the lightest.
 */
final class OverlayWriter {
  private final NearbyTable positions = new NearbyTable();
  private final WeightType type;

  OverlayWriter(WeightType type) {
    this.type = type;
  }

  /** Copies some vertices of a graph. */
  void copy(Csr graph, int from, int to, Overlay out) {
    for (int tail = from; tail < to; tail++) {
      positions.clear(Math.min(graph.outDegree(tail), graph.vertexCount()));
      int end = graph.firstArc(tail);
      for (int arc = end, last = graph.endArc(tail); arc < last; arc++) {
        if (graph.head(arc) != tail) {
          end = put(out, end, graph.head(arc), graph.weightLabel(arc), Hierarchy.NO_MIDDLE, 1);
        }
      }
      out.originals[tail] = tail;
      out.starts[tail] = graph.firstArc(tail);
      out.ends[tail] = end;
    }
  }

  /**
   * Writes some of the vertices that a round keeps. An arc into a removed vertex becomes a shortcut
   * to each of that vertex's heads.
   */
  void bypass(Overlay in, Round round, int from, int to, Overlay out) {
    for (int tail = from; tail < to; tail++) {
      bypass(in, round, tail, out);
    }
  }

  private void bypass(Overlay in, Round round, int tail, Overlay out) {
    int old = round.kept[tail];
    int[] places = round.places;
    int end = round.firstArcs[tail];
    int level = in.levels[old];
    positions.clear(Math.min(round.firstArcs[tail + 1] - end, out.count));
    for (int arc = in.starts[old], last = in.ends[old]; arc < last; arc++) {
      int middle = in.heads[arc];
      if (in.hops[arc] == Overlay.DROPPED) {
        continue;
      }
      if (places[middle] >= 0) {
        end = put(out, end, places[middle], in.weights[arc], in.middles[arc], in.hops[arc]);
        continue;
      }
      level = Math.max(level, in.levels[middle] + 1);
      for (int next = in.starts[middle], stop = in.ends[middle]; next < stop; next++) {
        if (in.hops[next] != Overlay.DROPPED && in.heads[next] != old) {
          long weight = type.add(in.weights[arc], in.weights[next]);
          int hops = (int) Math.min(Integer.MAX_VALUE, (long) in.hops[arc] + in.hops[next]);
          end = put(out, end, places[in.heads[next]], weight, in.originals[middle], hops);
        }
      }
    }
    out.originals[tail] = in.originals[old];
    out.levels[tail] = level;
    out.starts[tail] = round.firstArcs[tail];
    out.ends[tail] = end;
  }

  /** Adds an arc to those that stop at {@code end}, and returns where they stop now. */
  private int put(Overlay out, int end, int head, long weight, int middle, int hops) {
    int slot = positions.claim(head);
    int arc = end;
    if (slot < 0) {
      positions.values[~slot] = end;
    } else {
      arc = positions.values[slot];
      if (out.weights[arc] <= weight) {
        return end;
      }
    }
    out.heads[arc] = head;
    out.weights[arc] = weight;
    out.middles[arc] = middle;
    out.hops[arc] = hops;
    return slot < 0 ? end + 1 : end;
  }
}
