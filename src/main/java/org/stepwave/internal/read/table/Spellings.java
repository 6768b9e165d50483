package org.stepwave.internal.read.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stepwave.internal.store.WholeNumbers;

/** Finds ids that are likely to be one, typed in two ways. */
public final class Spellings {
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]++");
  private static final Pattern WORDS = Pattern.compile("[\\p{L} .'-]{3,}");

  private Spellings() {}

  /**
   * What is left of an id without its accidents. In words those are capitals and points too, but a
   * code such as "aB" or "x7K" may well differ from another by those alone.
   */
  public static String essence(String id) {
    OptionalLong number = WholeNumbers.spelledAsFloat(id);
    if (number.isPresent()) {
      return Long.toString(number.getAsLong());
    }
    String text = id;
    if (!id.chars().allMatch(c -> c > ' ' && c < 127)) {
      text = Normalizer.normalize(INVISIBLE.matcher(id).replaceAll(""), Normalizer.Form.NFKC);
      text = SPACES.matcher(text.replace('\u2019', '\'').replace('\u2013', '-')).replaceAll(" ");
    }
    return WORDS.matcher(text).matches()
        ? text.toLowerCase(Locale.ROOT).replace(". ", " ").replace('.', ' ').strip()
        : text;
  }

  /** Two different ids with one essence, or none. */
  static List<String> twins(Iterable<String> ids) {
    Map<String, String> seen = new HashMap<>();
    for (String id : ids) {
      String other = seen.putIfAbsent(essence(id), id);
      if (other != null && !other.equals(id)) {
        return Stream.of(id, other).sorted().toList();
      }
    }
    return List.of();
  }
}
