package org.stepwave.internal.read.format;

import static org.stepwave.internal.store.WeightType.REAL;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.stepwave.graph.InputException;
import org.stepwave.internal.read.table.ArcRows;
import org.stepwave.internal.read.table.Place;
import org.stepwave.internal.store.ArcSink;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.CsrProfiles;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.build.ArcList;
import org.stepwave.internal.store.build.CsrProfilesBuilder;
import org.stepwave.internal.store.build.Numbering;

/**
 * The breakpoints of time-dependent costs, as a table with a column of departures gives them. Each
 * is three entries in a list of arcs, all between the same ends, whose weights are its duration,
 * its departure and its line. So they are parsed, and their ids settled, as any table's arcs are.
 */
public record ProfileTable(ArcList entries, Numbering numbering) {
  /** Builds the travel times. A clash of two breakpoints is refused with its line. */
  public CsrProfiles toProfiles(boolean undirected, Place place) {
    CsrProfilesBuilder builder = new CsrProfilesBuilder();
    VertexIds ids = numbering.ids();
    forEach(
        (tail, head, duration, departure, line, id) -> {
          try {
            builder.breakpoint(
                ids.id(tail), ids.id(head), REAL.toDouble(departure), REAL.toDouble(duration), id);
          } catch (InputException e) {
            throw place.place((long) REAL.toDouble(line), e);
          }
        });
    CsrProfiles made = (undirected ? builder.undirected() : builder).build(entries.rowCount());
    Csr graph = made.graph();
    return ids.areIntegers() ? made : made.on(graph.withIds(graph.ids().asTexts()));
  }

  /** Gives each breakpoint as an arc that weighs its duration, or else its departure. */
  public void forEach(boolean departures, ArcSink sink) {
    forEach((tail, head, cost, time, line, id) -> sink.arc(tail, head, departures ? time : cost));
  }

  private void forEach(Visitor visitor) {
    LongArrayList labels = new LongArrayList();
    entries.forEachWithId(
        numbering,
        REAL,
        (tail, head, label, id) -> {
          labels.add(label);
          if (labels.size() == ArcRows.ENTRIES_OF_A_BREAKPOINT) {
            visitor.visit(tail, head, labels.getLong(0), labels.getLong(1), labels.getLong(2), id);
            labels.clear();
          }
        });
  }

  /** Takes a breakpoint's numbers as real labels. */
  private interface Visitor {
    void visit(int tail, int head, long duration, long departure, long line, int id);
  }
}
