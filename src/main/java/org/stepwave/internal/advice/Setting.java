package org.stepwave.internal.advice;

import java.util.Locale;

/** Something that a user can say about how a graph is to be read. */
public enum Setting {
  FORMAT,
  ENCODING,
  SHEET,
  HEADER,
  DECIMAL_MARK,
  /** As advice, it stands for the target's column too. */
  SOURCE_COLUMN,
  TARGET_COLUMN,
  WEIGHT_COLUMN,
  REVERSE_WEIGHT_COLUMN,
  DIRECTION_COLUMN,
  DEPARTURE_COLUMN,
  CONVENTION,
  SKIP_MISSING,
  MISSING,
  LITERAL_IDS,
  KEEP_ZEROS,
  THROUGH_ZONES,
  UNDIRECTED,
  KEEP_COLUMNS,
  KEEP_ALL_COLUMNS,
  WITHOUT_ARC_IDS;

  /** The advice to give this setting a text, or to switch it on or off. */
  public Advice to(Object value) {
    return new Advice(this, value);
  }

  /** Its name in lower case, with something between the words. */
  public String words(String between) {
    return name().toLowerCase(Locale.ROOT).replace("_", between);
  }
}
