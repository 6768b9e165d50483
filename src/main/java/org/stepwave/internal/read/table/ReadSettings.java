package org.stepwave.internal.read.table;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Setting;
import org.stepwave.io.ReadOptions;

/** What the user has said about how to read a graph. All else is told from the data. */
public record ReadSettings(Map<Setting, Object> given) {
  public static final ReadSettings DEFAULTS = new ReadSettings(Map.of());

  /** The "column" that says that there is none. */
  public static final String NO_COLUMN = "none";

  /** Those that say what a list's columns are for. */
  public static final Set<Setting> OF_COLUMNS =
      Collections.unmodifiableSet(EnumSet.range(Setting.SOURCE_COLUMN, Setting.CONVENTION));

  /** Those that apply to any graph. */
  private static final Set<Setting> GENERAL =
      EnumSet.range(Setting.UNDIRECTED, Setting.WITHOUT_ARC_IDS);

  /** What a Java program has said. */
  public static ReadSettings of(ReadOptions options) {
    ReadSettings settings = DEFAULTS;
    for (Map.Entry<String, Object> option : options.asMap().entrySet()) {
      settings = settings.choose(Setting.valueOf(option.getKey()), option.getValue());
    }
    return settings;
  }

  /** A copy with a user's value, once checked. Null or an empty list leaves it as it is. */
  public ReadSettings choose(Setting setting, @Nullable Object value) {
    if (value instanceof List<?> texts) {
      List<String> tidy = texts.stream().map(text -> Fields.tidy(text.toString())).toList();
      return tidy.isEmpty() ? this : with(setting, tidy);
    }
    return value == null
        ? this
        : with(setting, value instanceof String text ? checked(setting, text) : value);
  }

  public ReadSettings withoutArcIds() {
    return with(Setting.WITHOUT_ARC_IDS, true);
  }

  public ReadSettings keepAllColumns() {
    return with(Setting.KEEP_ALL_COLUMNS, true);
  }

  public ReadSettings undirected() {
    return with(Setting.UNDIRECTED, true);
  }

  /** A copy with a value: a text, a boolean, a list of texts, or a column's place from 0. */
  public ReadSettings with(Setting setting, Object value) {
    Map<Setting, Object> copy = new TreeMap<>(given);
    copy.put(setting, value);
    return new ReadSettings(copy);
  }

  /** The same, unless the user has given another. */
  public ReadSettings withDefault(Setting setting, Object value) {
    return has(setting) ? this : with(setting, value);
  }

  public boolean has(Setting setting) {
    return given.containsKey(setting);
  }

  public boolean is(Setting setting, Object value) {
    return value.equals(given.get(setting));
  }

  /** A value, or else the empty text. */
  public String text(Setting setting) {
    return given.getOrDefault(setting, "").toString();
  }

  public List<String> texts(Setting setting) {
    return given.get(setting) instanceof List<?> texts
        ? texts.stream().map(String::valueOf).toList()
        : List.of();
  }

  public boolean keepsArcIds() {
    return !is(Setting.WITHOUT_ARC_IDS, true);
  }

  /** Whether a column or a tool is named, as only a list of arcs has them. */
  public boolean choosesColumns() {
    return OF_COLUMNS.stream()
        .anyMatch(
            setting -> has(setting) && !(setting == Setting.CONVENTION && is(setting, "none")));
  }

  /** Refuses any setting that would have no effect on some data. */
  public void allowOnly(Place place, String data, Set<Setting> some, Setting... more) {
    given.forEach(
        (setting, value) -> {
          if (!GENERAL.contains(setting)
              && !some.contains(setting)
              && !List.of(more).contains(setting)) {
            Object shown = value instanceof Boolean ? setting.to(value) : setting;
            throw place.error("%s does not apply to %s. Leave it out.", shown, data);
          }
        });
  }

  private static String checked(Setting setting, String text) {
    if (setting == Setting.DECIMAL_MARK && !text.equals(".") && !text.equals(",")) {
      throw new InputException("The decimal mark is \".\" or \",\", not \"" + text + "\".");
    }
    return switch (setting) {
      case FORMAT -> text.toLowerCase(Locale.ROOT);
      case CONVENTION -> Convention.checkName(text);
      case ENCODING -> charsetNamed(text);
      default -> Fields.tidy(text);
    };
  }

  /** Python's utf-8-sig, latin-1 and utf_16 are known to Java by other spellings. */
  private static String charsetNamed(String name) {
    try {
      return Charset.forName(
              name.replaceFirst("(?i)[-_]sig$", "")
                  .replaceFirst("(?i)(?<=^latin|16|32)[-_]", "")
                  .replaceFirst("(?i)^utf_", "utf-"))
          .name();
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "There is no encoding \"" + name + "\". Some are UTF-16LE, windows-1252 and Shift_JIS.");
    }
  }
}
