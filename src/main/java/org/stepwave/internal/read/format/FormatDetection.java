package org.stepwave.internal.read.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.stepwave.internal.advice.Setting.FORMAT;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.text.Input;

/** Tells a file's format. Content decides where it can, since names are often wrong. */
public final class FormatDetection {
  private static final Pattern DIMACS_PROBLEM =
      Pattern.compile("p\\h++(sp\\h++\\d++\\h++\\d++|aux\\h++sp\\h++\\w++\\h++\\d++)");

  private static final String VIA_PYTHON =
      ", which Python's stepwave.Graph reads, and the command that pip installs";

  /**
   * How other kinds of file start, in lower case, and what they are. Some would pass for a list of
   * names.
   */
  private static final List<List<String>> OTHER_FORMATS =
      List.of(
          List.of("pk\3\4|\u001f\u008b", "packed twice. Unpack it once"),
          List.of(
              "\u00f0\u00ef\u0011\u00e0",
              "an old or encrypted Excel workbook. Save it as .xlsx or CSV"),
          List.of(
              "\\(\u00b5/\u00fd|7z\u00bc\u00af|rar!\u001a",
              "packed with zstd, 7-Zip or RAR. Unpack it, or pack it with gzip, bzip2, xz or zip"),
          List.of(
              "(?s).{257}ustar[\0 ]", "a tar archive. Unpack it, and name the graph's file in it"),
          List.of("<!doctype html|<html", "a web page. Download the graph again"),
          List.of("par1\u0015", "a Parquet file" + VIA_PYTHON),
          List.of("arrow1\0\0", "an Arrow or Feather file" + VIA_PYTHON),
          List.of(
              "sqlite format 3\0",
              "an SQLite database, such as a GeoPackage. Export its table of links as CSV"),
          List.of("<\\?xml|<gexf|<osm", "XML, but not GraphML. Export its edges as GraphML or CSV"),
          List.of(
              "\\{\\s*+\"[^\"]*+\"\\s*+:|\\[\\s*+[\\[{]",
              "JSON. Export its edges as GraphML or CSV"),
          List.of(
              "(creator .*\\s++(version .*\\s++)?)?graph\\s*+\\[",
              "GML. Export its edges as GraphML or CSV"),
          List.of(
              "(strict )?(di)?graph( [^\\s,;]++)?\\s*+\\{",
              "Graphviz's DOT. Export its edges as GraphML or CSV"),
          List.of("(\\*network.*\\s++)?\\*vertices", "a Pajek network. Export its edges as CSV"),
          List.of(
              "type octile\\s++height",
              "a grid map of Moving AI's. Write the moves between its cells as CSV"),
          List.of(
              "name\\s*+:.*\\s++(type|comment)\\s*+:",
              "a problem of TSPLIB's. Export its distances as a matrix in CSV"),
          List.of("-\\[ record 1 ]", "psql's expanded display. Export the rows with psql --csv"),
          List.of(
              "version https://git-lfs", "a Git LFS pointer. Fetch the file with git lfs pull"));

  /** The UTF-8 bytes of the place where a drawn table's rule crosses its columns. */
  private static final String BOX_CROSSING = new String("─┼─".getBytes(UTF_8), ISO_8859_1);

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
    String text =
        input
            .start()
            .replace("\u00ef\u00bb\u00bf", "")
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^\\s++", "");
    if (text.startsWith("<") && text.contains("<graphml")) {
      return Format.GRAPHML;
    }
    if (text.contains("<end of metadata>") && (text.startsWith("<") || text.startsWith("~"))) {
      return Format.TNTP;
    }
    if (text.startsWith("%%matrixmarket") || text.startsWith("%matrixmarket")) {
      return Format.MATRIX_MARKET;
    }
    // Stepwave's own .wel may have a vertex "p sp".
    if (firstLine(text, "c").filter(DIMACS_PROBLEM.asMatchPredicate()).isPresent()) {
      return Format.DIMACS;
    }
    for (List<String> other : OTHER_FORMATS) {
      if (Pattern.compile(other.get(0)).matcher(text).lookingAt()) {
        throw input.error("this is %s.", other.get(1));
      }
    }
    if (text.contains(BOX_CROSSING)) {
      throw input.error("this table is drawn with box characters. Export the rows as CSV.");
    }
    if (firstLine(text, "#").filter(NetworkxEdges::isEdge).isPresent()) {
      return Format.NETWORKX;
    }
    return Format.ofName(input.innerName())
        .orElseGet(() -> hasAdjacencyLines(text) ? Format.METIS : Format.EDGES);
  }

  private static Optional<String> firstLine(String text, String comment) {
    return text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith(comment))
        .findFirst();
  }

  /** Whether the lines have only whole numbers, and three different counts of them. */
  private static boolean hasAdjacencyLines(String text) {
    List<String> lines =
        text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("%"))
            .limit(100)
            .toList();
    return lines.stream().allMatch(line -> line.matches("[\\d\\s]++"))
        && lines.stream().map(line -> line.split("\\s++", -1).length).distinct().count() > 2;
  }
}
