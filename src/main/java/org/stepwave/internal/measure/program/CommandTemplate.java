package org.stepwave.internal.measure.program;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stepwave.graph.InputException;

/** A line of Bash with placeholders, such as {@code ./sssp {graph} {source}}. */
public record CommandTemplate(String text) {
  /** One after a dollar is Bash's own variable. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?<!\\$)\\{(graph(?:\\.([\\w.]*))?|source|threads|parameter)}");

  private static final Pattern PLAIN = Pattern.compile("[\\w./+-]+");

  /** Text in quotes, or a bare word. One after {@code >} is written, and not read. */
  private static final Pattern WORD =
      Pattern.compile("(>\\s*)?('[^']*'|\"[^\"]*\"|[^\\s'\"<>|&;()=]+)");

  public CommandTemplate {
    if (text.isBlank()) {
      throw new InputException("A program needs a command, such as \"./sssp {graph} {source}\".");
    }
    List<String> formats = formatsIn(text);
    if (formats.size() > 1 || !GraphFiles.FIRST_NUMBERS.keySet().containsAll(formats)) {
      throw new InputException(
          "A command takes its graph in one format: {graph}, which is DIMACS, {graph.wsg}, {graph.mtx} or {graph.wel}. This one asks for "
              + String.join(" and ", formats)
              + ".");
    }
  }

  /** Makes text one word to Bash, in which no placeholder is seen. */
  public static String quote(String word) {
    return PLAIN.matcher(word).matches()
        ? word
        : "'" + word.replace("'", "'\\''").replace("{", "{''") + "'";
  }

  /** The format of the file that it is given. */
  public String format() {
    return formatsIn(text).stream().findFirst().orElse("gr");
  }

  public boolean has(String placeholder) {
    return PLACEHOLDER.matcher(text).results().anyMatch(found -> name(found).equals(placeholder));
  }

  /** The files that its words name: the program, its script, and what else it may read. */
  public List<Path> namedFiles() {
    return WORD.matcher(text)
        .results()
        .filter(word -> word.group(1) == null)
        .map(word -> new File(word.group(2).replaceAll("^['\"]|['\"]$", "")))
        .filter(File::isFile)
        .map(File::toPath)
        .toList();
  }

  String fill(Map<String, String> values) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            found -> Matcher.quoteReplacement(quote(requireNonNull(values.get(name(found))))));
  }

  private static List<String> formatsIn(String text) {
    return PLACEHOLDER
        .matcher(text)
        .results()
        .filter(found -> name(found).equals("graph"))
        .map(found -> Objects.requireNonNullElse(found.group(2), "gr"))
        .distinct()
        .toList();
  }

  private static String name(MatchResult found) {
    return found.group(2) == null ? found.group(1) : "graph";
  }
}
