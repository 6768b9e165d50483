package org.stepwave.internal.read;

import static org.stepwave.internal.advice.Setting.UNDIRECTED;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stepwave.internal.read.format.ProfileTable;
import org.stepwave.internal.read.table.Contents;
import org.stepwave.internal.read.table.Place;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.table.Rows;
import org.stepwave.internal.read.table.TableIds;
import org.stepwave.internal.read.table.Totals;
import org.stepwave.internal.read.table.Totals.Count;
import org.stepwave.internal.store.ArcColumns;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.CsrProfiles;
import org.stepwave.internal.store.Direction;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.build.ArcList;
import org.stepwave.internal.store.build.Numbering;

/** Makes a graph of all the arcs that a file or a frame has given. */
final class GraphAssembly {
  private final Contents contents;
  private final Totals total;
  private final ArcList arcs;
  private final ReadSettings settings;
  private final Direction direction;

  /** Checks the totals, and settles the ids. */
  GraphAssembly(Contents contents, Totals total, ArcList arcs, ReadSettings settings) {
    this.contents = contents;
    this.total = total;
    this.arcs = arcs;
    this.settings = settings;
    contents.table().ifPresent(rows -> rows.ids().count(arcs, total));
    Direction own = contents.finish(total, arcs);
    direction = settings.is(UNDIRECTED, true) ? Direction.MIRRORED : own;
  }

  Numbering number(boolean areText) {
    VertexIds declared = contents.vertices();
    if (declared != null) {
      return Numbering.dense(declared);
    }
    Optional<TableIds> table = contents.table().map(Rows::ids);
    Numbering numbering =
        areText || table.filter(TableIds::areText).isPresent()
            ? Numbering.dense(arcs.numberAsNames().ids().asTexts())
            : arcs.number();
    VertexIds ids = numbering.ids();
    Iterable<String> all = () -> IntStream.range(0, ids.size()).mapToObj(ids::id).iterator();
    table.ifPresent(meant -> meant.requireOneSpelling(all, total));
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
    return new GraphFile(
        graph, format, profiles, details, contents.reading(), total.get(Count.SKIPPED_ROWS));
  }
}
