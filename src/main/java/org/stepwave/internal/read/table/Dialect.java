package org.stepwave.internal.read.table;

import java.util.Set;

/**
 * What a table's source tells of how its cells are written.
 *
 * @param mark the decimal mark, unless the user or the numbers show another
 */
public record Dialect(DecimalMark mark, Set<Dialect.Trait> traits) {
  /** That of a format whose programs write ids and numbers as they are meant. */
  public static final Dialect EXACT = new Dialect(DecimalMark.POINT, Set.of(Trait.LITERAL_IDS));

  /** A way of writing ids. */
  public enum Trait {
    /** They are meant as they are written. */
    LITERAL_IDS,
    /** They are so if the table declares a vertex, as Stepwave's own do where that matters. */
    OWN_HEADER,
    /** Each is text, even if all are digits. */
    TEXT_IDS,
    /** Names are in quotes and numbers are not, as in R, so only a bare NA is missing. */
    QUOTED_NAMES,
    /** An apostrophe may keep a spreadsheet from running a name. */
    APOSTROPHES,
    /** Each end has its own set of ids. */
    BIPARTITE
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
