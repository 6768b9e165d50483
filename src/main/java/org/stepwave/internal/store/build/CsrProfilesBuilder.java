package org.stepwave.internal.store.build;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stepwave.graph.InputException;
import org.stepwave.graph.ProfilesBuilder;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.ArcIds;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.CsrProfiles;
import org.stepwave.internal.store.WeightType;

/** Sorts the breakpoints of a {@link ProfilesBuilder} by their pair of vertices, and by time. */
public final class CsrProfilesBuilder implements ProfilesBuilder {
  private final Map<List<String>, Map<Double, Double>> pairs = new LinkedHashMap<>();

  /** The id of each pair's arc. */
  private final IntArrayList ids = new IntArrayList();

  private int rowCount;
  private boolean undirected;

  @Override
  public CsrProfilesBuilder breakpoint(
      String tail, String head, double departure, double duration) {
    return breakpoint(tail, head, departure, duration, rowCount);
  }

  /** The same for a row of a table, which may give two breakpoints or none. */
  public CsrProfilesBuilder breakpoint(
      String tail, String head, double departure, double duration, int row) {
    if (!Double.isFinite(duration == Double.POSITIVE_INFINITY ? departure : departure + duration)) {
      throw new InputException(
          "A breakpoint must be finite, and this one has the departure %s and the weight %s."
              .formatted(departure, duration));
    }
    Double known =
        pairs
            .computeIfAbsent(List.of(tail, head), pair -> new TreeMap<>())
            .putIfAbsent(departure + 0.0, duration);
    rowCount = row + 1;
    if (ids.size() < pairs.size()) {
      ids.add(row);
    }
    if (known != null && known != duration) {
      String problem =
          "The arc from %s to %s has two weights at the departure %s: %s and %s."
              .formatted(tail, head, departure, known, duration);
      throw new InputException(problem + " Keep one, or move one a moment later.");
    }
    return this;
  }

  @Override
  public CsrProfilesBuilder undirected() {
    undirected = true;
    return this;
  }

  @Override
  public CsrProfiles build() {
    return build(rowCount);
  }

  /** The same, for a table of so many rows. */
  public CsrProfiles build(int rows) {
    List<Map<Double, Double>> profiles = List.copyOf(pairs.values());
    Csr numbered = graphOfProfileNumbers();
    ArcArray arcs = new ArcArray(numbered.arcCount(), false);
    int[] codes = new int[numbered.arcCount()];
    int[] starts = new int[numbered.arcCount() + 1];
    DoubleArrayList departures = new DoubleArrayList();
    DoubleArrayList durations = new DoubleArrayList();
    for (int arc = 0; arc < numbered.arcCount(); arc++) {
      Map<Double, Double> profile = profiles.get((int) numbered.weightLabel(arc));
      codes[arc] = ids.getInt((int) numbered.weightLabel(arc));
      departures.addAll(profile.keySet());
      durations.addAll(profile.values());
      starts[arc + 1] = departures.size();
      arcs.set(arc, numbered.head(arc), WeightType.REAL.floor(Collections.min(profile.values())));
    }
    return new CsrProfiles(
        numbered
            .withArcs(WeightType.REAL, numbered.isUndirected(), arcs)
            .withArcIds(new ArcIds(rows, codes)),
        starts,
        departures.toDoubleArray(),
        durations.toDoubleArray());
  }

  /**
   * The graph decides the order of the arcs, so each goes in with its profile's number for a
   * weight.
   */
  private Csr graphOfProfileNumbers() {
    CsrBuilder builder = new CsrBuilder().withoutArcIds();
    long number = 0;
    for (Map.Entry<List<String>, Map<Double, Double>> pair : pairs.entrySet()) {
      String tail = pair.getKey().get(0);
      String head = pair.getKey().get(1);
      if (pair.getValue().values().stream().anyMatch(Double::isFinite)) {
        builder.arc(tail, head, number);
      } else {
        builder.vertex(tail).vertex(head);
      }
      number++;
    }
    return (undirected ? builder.undirected() : builder).build();
  }
}
