package org.stepwave.io;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells a file's format. Content decides where it can, since names are often wrong. */
final class Detection {
  private static final Pattern DIMACS_PROBLEM =
      Pattern.compile(
          "(?m)^\\h*+p\\h++(sp\\h++\\d++\\h++\\d++|aux\\h++sp\\h++\\w++\\h++\\d++)\\h*+$");
  private static final int TAR_MARK_POSITION = 257;

  /** How other kinds of file start, in lower case. Some would pass for a list of names. */
  private static final List<Stranger> STRANGERS =
      List.of(
          new Stranger(
              "pk\3\4", "a zip archive or a workbook. Unpack it, or save the sheet as CSV"),
          new Stranger("\u00f0\u00ef\u0011\u00e0", "an Excel workbook. Save the sheet as CSV"),
          new Stranger(
              "(\u00b5/\u00fd", "packed with zstd. Unpack it, or pack it with gzip, bzip2 or xz"),
          new Stranger("\u001f\u008b", "packed twice. Unpack it once"),
          new Stranger("<!doctype html", "a web page. Download the graph again"),
          new Stranger("<html", "a web page. Download the graph again"),
          new Stranger("<?xml", "XML, such as GraphML or GEXF. Export its edges as CSV"),
          new Stranger("*vertices", "a Pajek network. Export its edges as CSV"),
          new Stranger(
              "version https://git-lfs", "a Git LFS pointer. Fetch the file with git lfs pull"));

  private Detection() {}

  /** The format that the options name, or else the one that the file shows. */
  static Format of(Input input, ReadOptions options) {
    Format format = options.format == null ? detect(input) : options.format;
    if (options.isForTables() && format != Format.EDGES && format != Format.PROFILES) {
      throw input.error(
          "its format is "
              + format.title
              + ", which has no choice of columns, header or decimal mark."
              + " Leave those options out.");
    }
    return format;
  }

  private static Format detect(Input input) {
    if (Wsg.isStart(input.start())) {
      return Format.WSG;
    }
    String text =
        input.start().replace("\u00ef\u00bb\u00bf", "").stripLeading().toLowerCase(Locale.ROOT);
    refuseStrangers(input, text);
    if (text.startsWith("%%matrixmarket") || text.startsWith("%matrixmarket")) {
      return Format.MATRIX_MARKET;
    }
    if (DIMACS_PROBLEM.matcher(text).find()) {
      return Format.DIMACS;
    }
    return Format.ofName(input.path())
        .orElseGet(() -> hasAdjacencyLines(text) ? Format.METIS : Format.EDGES);
  }

  private static void refuseStrangers(Input input, String text) {
    for (Stranger stranger : STRANGERS) {
      if (text.startsWith(stranger.start())) {
        throw input.error("this is " + stranger.description() + ".");
      }
    }
    if (input.start().startsWith("ustar", TAR_MARK_POSITION) && text.contains("\0")) {
      throw input.error("this is a tar archive. Unpack it, and name the graph's file in it.");
    }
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

  private record Stranger(String start, String description) {}
}
