package org.stepwave.internal.read;

import static org.stepwave.internal.advice.Setting.UNDIRECTED;

import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stepwave.internal.read.format.ProfileTable;
import org.stepwave.internal.read.table.Contents;
import org.stepwave.internal.read.table.Place;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.table.Rows;
import org.stepwave.internal.read.table.Totals;
import org.stepwave.internal.read.table.Totals.Count;
import org.stepwave.internal.store.ArcColumns;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.CsrProfiles;
import org.stepwave.internal.store.Direction;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.build.ArcList;
import org.stepwave.internal.store.build.Numbering;

/**
 * Makes a graph of all the arcs that a file or a frame has given. One who reads only a part of a
 * file takes the same steps up to the numbering, and supplies what needs the other parts.
 */
public final class GraphAssembly {
  private final Contents contents;
  private final Totals total;
  private final ArcList arcs;
  private final ReadSettings settings;
  private final Direction direction;

  GraphAssembly(Contents contents, Totals total, ArcList arcs, ReadSettings settings) {
    this(contents, total, arcs, settings, UnaryOperator.identity());
  }

  /**
   * Checks the totals, and settles the ids.
   *
   * @param sum adds the other parts' counts to those of this one
   */
  public GraphAssembly(
      Contents contents,
      Totals counted,
      ArcList arcs,
      ReadSettings settings,
      UnaryOperator<long[]> sum) {
    this.contents = contents;
    this.arcs = arcs;
    this.settings = settings;
    contents.table().ifPresent(rows -> rows.ids().count(arcs, counted));
    total = counted.summedBy(sum);
    Direction own = contents.finish(total, arcs);
    direction = settings.is(UNDIRECTED, true) ? Direction.MIRRORED : own;
  }

  public Direction direction() {
    return direction;
  }

  public long skippedRows() {
    return total.get(Count.SKIPPED_ROWS);
  }

  /** Whether the ids are numbered in order of first appearance, and not as integers. */
  public boolean hasNames() {
    return arcs.hasNames() || contents.table().filter(rows -> rows.ids().areText()).isPresent();
  }

  Numbering number(boolean areText) {
    return number(
        areText, ids -> () -> IntStream.range(0, ids.size()).mapToObj(ids::id).iterator());
  }

  /** Numbers this part's ids. {@code alike} turns them into those whose spellings it compares. */
  public Numbering number(boolean areText, Function<VertexIds, Iterable<String>> alike) {
    VertexIds declared = contents.vertices();
    if (declared != null) {
      return Numbering.dense(declared);
    }

    Numbering numbering =
        areText || hasNames()
            ? Numbering.dense(arcs.numberAsNames().ids().asTexts())
            : arcs.number();
    if (total.has(Count.NAMES)) {
      contents.table().orElseThrow().ids().requireOneSpelling(alike.apply(numbering.ids()), total);
    }
    return numbering;
  }

  GraphFile toGraph(Numbering numbering, String format, Map<String, String> details, Place place) {
    CsrProfiles profiles =
        contents.table().filter(Rows::isTimeDependent).isPresent()
            ? new ProfileTable(arcs, numbering).toProfiles(direction == Direction.MIRRORED, place)
            : null;
    Csr graph =
        profiles != null
            ? profiles.graph()
            : arcs.toGraph(numbering, direction, settings.keepsArcIds())
                .withZones(contents.zoneCount());
    if (settings.keepsArcIds()) {
      graph =
          graph.withColumns(
              contents.table().map(rows -> rows.keptColumns(arcs)).orElse(ArcColumns.NONE));
      profiles = profiles == null ? null : profiles.on(graph);
    }
    return new GraphFile(graph, format, profiles, details, contents.reading(), skippedRows());
  }
}
