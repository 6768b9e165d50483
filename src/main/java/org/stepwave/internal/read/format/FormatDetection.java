package org.stepwave.internal.read.format;

import static org.stepwave.internal.advice.Setting.FORMAT;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.text.Input;

/** Tells a file's format. Content decides where it can, since names are often wrong. */
public final class FormatDetection {
  private static final Pattern DIMACS_PROBLEM =
      Pattern.compile("p\\h++(sp\\h++\\d++\\h++\\d++|aux\\h++sp\\h++\\w++\\h++\\d++)");

  /** How other files start, in lower case, and what they are. Some would pass for names. */
  private static final String OTHER_FORMATS =
      """
      \u00f0\u00ef\u0011\u00e0 => an old or encrypted Excel workbook. Save it as .xlsx or CSV
      \\(\u00b5/\u00fd|7z\u00bc\u00af|rar!\u001a => packed with zstd, 7-Zip or RAR. Unpack it, or pack it with gzip, bzip2, xz or zip
      (?s).{257}ustar[\0 ] => a tar archive. Unpack it, and name the graph's file in it
      <!doctype html|<html => a web page. Download the graph again
      par1\u0015 => a Parquet file, which Python's stepwave.Graph reads, and the command that pip installs
      arrow1\0\0 => an Arrow or Feather file, which Python's stepwave.Graph reads, and the command that pip installs
      sqlite format 3\0 => an SQLite database, such as a GeoPackage. Export its table of links as CSV
      <\\?xml|<gexf|<osm => XML, but not GraphML. Export its edges as GraphML or CSV
      \\{\\s*+"[^"]*+"\\s*+:|\\[\\s*+[\\[{] => JSON. Export its edges as GraphML or CSV
      (creator .*\\s++(version .*\\s++)?)?graph\\s*+\\[ => GML. Export its edges as GraphML or CSV
      (strict )?(di)?graph( [^\\s,;]++)?\\s*+\\{ => Graphviz's DOT. Export its edges as GraphML or CSV
      (\\*network.*\\s++)?\\*vertices => a Pajek network. Export its edges as CSV
      type octile\\s++height => a grid map of Moving AI's. Write the moves between its cells as CSV
      name\\s*+:.*\\s++(type|comment)\\s*+: => a problem of TSPLIB's. Export its distances as a matrix in CSV
      -\\[ record 1 ] => psql's expanded display. Export the rows with psql --csv
      (?s).*\u00e2\u0094\u0080\u00e2\u0094\u00bc => a table drawn with box characters. Export the rows as CSV
      version https://git-lfs => a Git LFS pointer. Fetch the file with git lfs pull
      """;

  private FormatDetection() {}

  /** The format that the settings name, or else the one that the file shows. */
  public static Format of(Input input, ReadSettings settings) {
    Format format = settings.has(FORMAT) ? Format.named(settings.text(FORMAT)) : detect(input);
    settings.allowOnly(input.place(), "the format " + format.title, format.settings());
    return format;
  }

  private static Format detect(Input input) {
    if (input.startsAsSaved() || input.startsAsWsg()) {
      return input.startsAsSaved() ? Format.STEPWAVE : Format.WSG;
    }
    String text = textOf(input);
    if (text.startsWith("<") && text.contains("<graphml")) {
      return Format.GRAPHML;
    }
    if (text.contains("<end of metadata>") && (text.startsWith("<") || text.startsWith("~"))) {
      return Format.TNTP;
    }
    if (text.startsWith("%%matrixmarket") || text.startsWith("%matrixmarket")) {
      return Format.MATRIX_MARKET;
    }
    if (lines(text, "c").limit(1).anyMatch(DIMACS_PROBLEM.asMatchPredicate())) {
      return Format.DIMACS;
    }
    refuseOthers(input, text);
    if (lines(text, "#").limit(1).anyMatch(NetworkxEdges::isEdge)) {
      return Format.NETWORKX;
    }
    return Format.ofName(input.innerName())
        .orElseGet(() -> hasAdjacencyLines(text) ? Format.METIS : Format.EDGES);
  }

  /** Refuses a kind of file that is not read, by its name. */
  static void refuseOthers(Input input) {
    refuseOthers(input, textOf(input));
  }

  private static void refuseOthers(Input input, String text) {
    for (String line : OTHER_FORMATS.split("\n", 0)) {
      String[] other = line.split(" => ", 2);
      if (Pattern.compile(other[0]).matcher(text).lookingAt()) {
        throw input.error("this is %s.", other[1]);
      }
    }
  }

  private static String textOf(Input input) {
    return input.start().replace("\u00ef\u00bb\u00bf", "").toLowerCase(Locale.ROOT).stripLeading();
  }

  private static Stream<String> lines(String text, String comment) {
    return text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith(comment));
  }

  /** Whether the lines have only whole numbers, and three different counts of them. */
  private static boolean hasAdjacencyLines(String text) {
    List<String> lines = lines(text, "%").limit(100).toList();
    return lines.stream().allMatch(line -> line.matches("[\\d\\s]++"))
        && lines.stream().map(line -> line.split("\\s++", -1).length).distinct().count() > 2;
  }
}
