package org.stepwave.internal.read.table;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.stepwave.internal.advice.Setting;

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
}
