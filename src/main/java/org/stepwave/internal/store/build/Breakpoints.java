package org.stepwave.internal.store.build;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.CsrProfiles;
import org.stepwave.internal.store.WeightType;

/** Makes profiles of breakpoints that were loaded as parallel arcs. */
public final class Breakpoints {
  private Breakpoints() {}

  /**
   * Takes two graphs with the same arcs in the same order, whose weights are the durations and the
   * departures. A pair whose durations are all infinite gets no arc.
   */
  public static CsrProfiles gather(Csr durations, Csr departures) {
    int[] order = IntStream.range(0, durations.arcCount()).toArray();
    int[] offsets = new int[durations.vertexCount() + 1];
    IntArrayList kept = new IntArrayList();
    IntArrayList starts = new IntArrayList();
    for (int tail = 0; tail < durations.vertexCount(); tail++) {
      int end = durations.endArc(tail);
      IntArrays.quickSort(
          order,
          durations.firstArc(tail),
          end,
          (a, b) ->
              durations.head(a) != durations.head(b)
                  ? durations.head(a) - durations.head(b)
                  : Double.compare(departures.weight(a), departures.weight(b)));
      for (int from = durations.firstArc(tail), to; from < end; from = to) {
        for (to = from + 1;
            to < end && durations.head(order[to]) == durations.head(order[from]);
            to++) {
          refuseClash(durations, departures, order[to - 1], order[to]);
        }
        if (Arrays.stream(order, from, to)
            .mapToDouble(durations::weight)
            .anyMatch(Double::isFinite)) {
          starts.add(kept.size());
          kept.addElements(kept.size(), order, from, to - from);
        }
      }
      offsets[tail + 1] = starts.size();
    }
    starts.add(kept.size());
    int[] points = kept.toIntArray();
    ArcArray arcs = new ArcArray(starts.size() - 1, false);
    for (int arc = 0; arc < arcs.size(); arc++) {
      long least =
          Arrays.stream(points, starts.getInt(arc), starts.getInt(arc + 1))
              .mapToLong(durations::weightLabel)
              .min()
              .orElseThrow();
      arcs.set(arc, durations.head(points[starts.getInt(arc)]), least);
    }
    return new CsrProfiles(
        Csr.adopt(durations.ids(), WeightType.REAL, false, offsets, arcs),
        starts.toIntArray(),
        Arrays.stream(points).mapToDouble(departures::weight).toArray(),
        Arrays.stream(points).mapToDouble(durations::weight).toArray());
  }

  private static void refuseClash(Csr durations, Csr departures, int one, int next) {
    if (departures.weight(one) == departures.weight(next)
        && durations.weight(one) != durations.weight(next)) {
      throw new InputException(
          "An arc has two weights at the departure "
              + departures.weight(one)
              + ". Run stepwave info on the file to find the line.");
    }
  }
}
