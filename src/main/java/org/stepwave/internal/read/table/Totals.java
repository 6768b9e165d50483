package org.stepwave.internal.read.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.stepwave.graph.InputException;

/**
 * Counts over rows, which come out the same however the rows are cut into parts. With them goes the
 * first doubt of each kind, which is raised only if all rows together bear it out.
 */
@SuppressWarnings("EnumOrdinal") // The counts are an array, which ranks add up.
public final class Totals {
  /** What is counted. */
  public enum Count {
    /** Lines that are no comments. */
    RECORDS,
    /** The arcs that those list, before any is left out or doubled. */
    ENTRIES,
    SELF_LOOPS,
    /** A checksum that comes to zero if the records match up, as an arc and its reverse do. */
    IMBALANCE,
    /** The same, with their weights. */
    IMBALANCE_OF_WEIGHTS,
    /** Rows that are not the same in both directions. */
    DIRECTED_ROWS,
    SKIPPED_ROWS,
    /** The rows that a footer such as "(2 rows)" declares. */
    ROWS_IN_FOOTERS,
    /** Comments that would pass for rows, and ids that start as a comment does. */
    ROW_LIKE_COMMENTS,
    COMMENT_LIKE_IDS,
    /** Rows with an id that a first row in doubt has too. */
    ECHOES,
    /** Self-loops of infinite weight, by which Stepwave's own tables declare a vertex. */
    DECLARED_VERTICES,
    /** Ids beyond those that a header declares. */
    UNDECLARED_IDS,
    /** Rows with a mark of a missing id other than NA, and rows with NA alone. */
    MARKED_ROWS,
    ROWS_WITH_NA,
    /** Ids like 1.23457E+11, ids like 7.0, other names, and those of them that are no codes. */
    ROUNDED_IDS,
    FLOAT_IDS,
    NAMES,
    NAMES_BUT_CODES,
    /** Weights like 1.200 or 1,200, and weights like 1.25, like 1,25, like 700 and like 7000. */
    TWOFOLD_NUMBERS,
    POINTS,
    COMMAS,
    SMALL_INTEGERS,
    LARGE_INTEGERS,
    /** A matrix's cells off its diagonal: zero, blank or infinite, and blank on each side. */
    ZERO_CELLS,
    ABSENT_CELLS,
    BLANKS_ABOVE,
    BLANKS_BELOW
  }

  private final long[] counts = new long[Count.values().length];
  private final Map<Count, InputException> doubts = new EnumMap<>(Count.class);

  public void add(Count count, long more) {
    counts[count.ordinal()] += more;
  }

  public long get(Count count) {
    return counts[count.ordinal()];
  }

  public boolean has(Count count) {
    return get(count) != 0;
  }

  /** Counts a row, and keeps the error for the first such. */
  public void doubt(Count count, Supplier<InputException> error) {
    if (counts[count.ordinal()]++ == 0) {
      doubts.put(count, error.get());
    }
  }

  /** Throws the first doubt of some kinds, if the rows that were read here had one. */
  public void raise(Count... kinds) {
    Optional<InputException> first =
        Stream.of(kinds)
            .map(doubts::get)
            .filter(Objects::nonNull)
            .min(Comparator.comparing(error -> error.line().orElse(0)));
    if (first.isPresent()) {
      throw first.get();
    }
  }

  /** Adds those of later rows. */
  public void add(Totals later) {
    Arrays.setAll(counts, i -> counts[i] + later.counts[i]);
    later.doubts.forEach(doubts::putIfAbsent);
  }

  /** These doubts with the whole table's counts, where other parts of it were read elsewhere. */
  public Totals summedBy(UnaryOperator<long[]> sum) {
    Totals whole = new Totals();
    System.arraycopy(sum.apply(counts), 0, whole.counts, 0, counts.length);
    whole.doubts.putAll(doubts);
    return whole;
  }
}
