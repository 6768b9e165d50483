package org.stepwave.internal.read.table;

import static org.stepwave.internal.read.table.Titles.NONE;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.read.table.Totals.Count;
import org.stepwave.internal.store.ArcColumns;
import org.stepwave.internal.store.Direction;
import org.stepwave.internal.store.Imbalance;
import org.stepwave.internal.store.build.ArcBatch;
import org.stepwave.internal.store.build.ArcList;

/** A table in which each row is an arc, a street that may go both ways, or a breakpoint. */
public final class ArcRows implements Rows {
  /** A breakpoint's entries in a list of arcs: its weight, its departure and its line. */
  public static final int ENTRIES_OF_A_BREAKPOINT = 3;

  private final Columns columns;
  private final Directions directions;
  private final ReadSettings settings;
  private final KeptColumns kept;
  private final TableIds ids;
  private final MissingValues missing;
  private final NumberField weights;
  private final NumberField departures;
  private final boolean mirrored;
  private final String sourcePrefix;
  private final String targetPrefix;
  private final boolean hasPrefixes;

  /** Whether a row whose ends and weight are plain numbers is that arc, and no more. */
  public final boolean hasShortcut;

  public ArcRows(Columns columns, ReadSettings settings, Dialect dialect) {
    this.columns = columns;
    this.settings = settings;
    TableSample table = columns.table;
    directions = columns.directions;
    missing = new MissingValues(settings);
    mirrored = settings.is(Setting.UNDIRECTED, true);
    List<String> numbers =
        Stream.of(columns.weight, columns.departure, directions.reverseWeight)
            .distinct()
            .flatMap(column -> table.values(column).stream())
            .toList();
    DecimalMark mark = DecimalMark.of(settings, numbers.stream(), dialect.mark());
    kept = new KeptColumns(columns, settings, mark);
    ids = new TableIds(settings, dialect, mark, table.place);
    Message advice =
        Message.of(
            " Is %s the right column? Choose one with %s.",
            table.name(columns.weight), Setting.WEIGHT_COLUMN);
    weights = NumberField.of("weight", mark, numbers.stream(), advice);
    Message other =
        Message.of(" Choose another column, or none, with %s.", Setting.DEPARTURE_COLUMN);
    departures = new NumberField("departure", mark, "", other);
    boolean isBipartite = dialect.has(Dialect.Trait.BIPARTITE);
    sourcePrefix = isBipartite ? "left:" : columns.idPrefix(columns.source);
    targetPrefix = isBipartite ? "right:" : columns.idPrefix(columns.target);
    hasPrefixes = !(sourcePrefix + targetPrefix).isEmpty();
    hasShortcut =
        directions.areAllForward()
            && columns.departure == NONE
            && columns.guards.stream().allMatch(guard -> guard.column() == columns.weight)
            && missing.chosen().isEmpty()
            && !hasPrefixes;
  }

  public Columns columns() {
    return columns;
  }

  @Override
  public void add(Fields row, long record, ArcBatch arcs, Totals totals) {
    long tail = row.plainInteger(columns.source);
    long head = row.plainInteger(columns.target);
    int weight = columns.weight;
    totals.add(Count.ENTRIES, 1);
    if (hasShortcut
        && tail != Fields.NOT_PLAIN
        && head != Fields.NOT_PLAIN
        && (weight == NONE || row.plainInteger(weight) >= 0 || row.startsWithDigit(weight))) {
      weigh(kept.startRow(row, arcs, false).between(tail, head), row, weight, totals);
    } else {
      addAnyRow(row, tail, head, arcs, totals);
    }
  }

  /** A row of empty fields makes no arc. It has an id, as it has a place in a spreadsheet. */
  public void addEmpty(Fields row, ArcBatch arcs) {
    kept.startRow(row, arcs, false);
  }

  @Override
  public Direction finish(Totals total, ArcList arcs) {
    directions.checkOpposites(total);
    if (!settings.has(Setting.DECIMAL_MARK)) {
      weights.checkMark(total);
    }
    ids.settle(total, arcs);
    boolean allTwoWay =
        total.has(Count.ENTRIES)
            && !total.has(Count.DIRECTED_ROWS)
            && directions.direction.column != NONE;
    return mirrored
        ? Direction.MIRRORED
        : allTwoWay && !isTimeDependent() ? Direction.PAIRED : Direction.DIRECTED;
  }

  @Override
  public TableIds ids() {
    return ids;
  }

  @Override
  public int[] needed() {
    Set<Integer> watched = new HashSet<>(kept.read);
    watched.addAll(List.of(directions.forwardGate, directions.backwardGate, directions.oneWay));
    watched.addAll(directions.direction.oneWayIfBlank.keySet());
    columns.guards.forEach(guard -> watched.add(guard.column()));
    return IntStream.range(0, columns.table.width)
        .filter(column -> columns.isUsed(column) || watched.contains(column))
        .toArray();
  }

  @Override
  public boolean isTimeDependent() {
    return columns.departure != NONE;
  }

  @Override
  public ArcColumns keptColumns(ArcList arcs) {
    return kept.collect(arcs);
  }

  @Override
  public String reading() {
    return columns + "; " + directions.explain();
  }

  private void addAnyRow(Fields row, long from, long to, ArcBatch arcs, Totals totals) {
    Way way = wayOf(row, totals);
    Way open = way == null ? null : openPartOf(way, row, totals);
    // A road that is closed in all its directions can be opened. A one-way street stays one.
    boolean isClosed = open == Way.NEITHER && way != Way.NEITHER;
    kept.startRow(row, arcs, isClosed);
    if (way == null || open == null) {
      return;
    }
    String tail = null;
    String head = null;
    if (from == Fields.NOT_PLAIN || to == Fields.NOT_PLAIN || hasPrefixes) {
      tail = sourcePrefix + ids.of(row, columns.source);
      head = targetPrefix + ids.of(row, columns.target);
      ids.noteMarks(row, tail, head, totals);
    }
    boolean isLoop = tail == null ? from == to : tail.equals(head);
    boolean declares = isLoop && columns.weight != NONE && row.text(columns.weight).equals("inf");
    totals.add(Count.DECLARED_VERTICES, declares ? 1 : 0);
    Way made = isTimeDependent() ? open : declares ? Way.NEITHER : isClosed ? way : open;
    boolean isSymmetric = made == Way.BOTH && directions.reverseWeight == columns.weight;
    totals.add(Count.DIRECTED_ROWS, isSymmetric || made == Way.NEITHER ? 0 : 1);
    if (made.goesForward()) {
      finishArc(start(arcs, tail, head, from, to), row, columns.weight, isClosed, totals);
    }
    if (made.goesBack() && !(isSymmetric && (mirrored || isLoop))) {
      ArcBatch back = start(arcs, head, tail, to, from).asWayBack();
      finishArc(back, row, directions.reverseWeight, isClosed, totals);
    }
    if (made == Way.NEITHER && !isTimeDependent()) {
      start(arcs, tail, head, from, to).omit();
    }
    if (directions.oneWay != NONE && isTwoWayStreet(row, way)) {
      long first = tail == null ? from : TableIds.hash(tail);
      long second = head == null ? to : TableIds.hash(head);
      double weight = columns.weight == NONE ? 0 : weights.realOrInfinity(row, columns.weight);
      totals.add(Count.IMBALANCE, Imbalance.of(first, second, 0));
      totals.add(
          Count.IMBALANCE_OF_WEIGHTS, Imbalance.of(first, second, Double.doubleToLongBits(weight)));
    }
  }

  /** Which way a row goes, or null if it is dropped. */
  private @Nullable Way wayOf(Fields row, Totals totals) {
    for (Guard guard : columns.guards) {
      guard.check(row, columns.table);
    }
    if (skipsId(row, columns.source, "source", totals)
        || skipsId(row, columns.target, "target", totals)
        || skipsNumber(row, columns.departure, "departure", totals)) {
      return null;
    }
    DirectionColumn direction = directions.direction;
    Way way =
        direction.column == NONE
            ? Way.of(true, directions.isTwoWay)
            : direction.wayOf(row, missing);
    skips(row, direction.column, "direction", way == null, totals);
    return way;
  }

  /** What its costs leave open of that, or null if the row is dropped. */
  private @Nullable Way openPartOf(Way way, Fields row, Totals totals) {
    if ((way.goesForward() && skipsNumber(row, directions.forwardGate, "cost", totals))
        || (way.goesBack() && skipsNumber(row, directions.backwardGate, "cost", totals))) {
      return null;
    }
    boolean forward = way.goesForward() && isOpen(row, directions.forwardGate);
    boolean backward = way.goesBack() && isOpen(row, directions.backwardGate);
    boolean isDropped =
        (forward && skipsNumber(row, columns.weight, "weight", totals))
            || (backward && skipsNumber(row, directions.reverseWeight, "weight", totals));
    return isDropped ? null : Way.of(forward, backward);
  }

  private boolean isTwoWayStreet(Fields row, Way way) {
    return directions.direction.column != NONE
        ? way == Way.BOTH
        : Convention.UNKNOWN.ways.get(Convention.plain(row.text(directions.oneWay))) == Way.BOTH;
  }

  /** No text is made of ends that are both plain integers. */
  private static ArcBatch start(
      ArcBatch arcs, @Nullable String tail, @Nullable String head, long from, long to) {
    return tail == null || head == null ? arcs.between(from, to) : arcs.between(tail, head);
  }

  private void finishArc(ArcBatch arc, Fields row, int weight, boolean isClosed, Totals totals) {
    if (isClosed) {
      arc.close();
    } else if (isTimeDependent()) {
      double departure = departures.real(row, columns.departure);
      arc.weigh(weights.realOrInfinity(row, weight));
      arc.again().weigh(departure);
      arc.again().weigh(row.lineNumber());
    } else {
      weigh(arc, row, weight, totals);
    }
  }

  private void weigh(ArcBatch arc, Fields row, int weight, Totals totals) {
    if (weight == NONE) {
      arc.weigh(1);
    } else {
      weights.weigh(arc, row, weight, totals);
    }
  }

  private boolean skipsId(Fields row, int column, String what, Totals totals) {
    return skips(row, column, what, ids.lacks(row, column, hasPrefixes), totals);
  }

  private boolean skipsNumber(Fields row, int column, String what, Totals totals) {
    return skips(row, column, what, column != NONE && missing.lacksNumber(row, column), totals);
  }

  private boolean skips(Fields row, int column, String what, boolean lacks, Totals totals) {
    if (lacks) {
      missing.skipOrRefuse(row, column, what, columns.table.name(column), totals);
    }
    return lacks;
  }

  private boolean isOpen(Fields row, int gate) {
    return gate == NONE || weights.realOrInfinity(row, gate) >= 0;
  }
}
