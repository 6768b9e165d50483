package org.stepwave.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;

/** The graph formats by name, and how a file's content and name tell them apart. */
@SuppressWarnings("ImmutableEnumChecker") // The fields are method references and immutable lists.
enum Format {
  DIMACS("dimacs", Dimacs::read, Dimacs::write, "gr"),
  EDGES("edges", EdgeList::read, EdgeList::write, "wel", "el", "txt", "tsv", "edges"),
  WSG("wsg", Wsg::read, Wsg::write, "wsg");

  private static final Pattern DIMACS_PROBLEM =
      Pattern.compile("(?im)^\\h*p\\h+(sp\\h+\\d+\\h+\\d+|aux\\h+sp\\h+\\w+\\h+\\d+)\\h*$");
  private static final Pattern MATRIX_MARKET_BANNER = Pattern.compile("(?i)\\W*%MatrixMarket");

  final String title;
  final Reading reading;
  final Writing writing;
  private final List<String> extensions;

  Format(String title, Reading reading, Writing writing, String... extensions) {
    this.title = title;
    this.reading = reading;
    this.writing = writing;
    this.extensions = List.of(extensions);
  }

  static Format named(String title) {
    return Arrays.stream(values())
        .filter(format -> format.title.equalsIgnoreCase(title))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no format \"" + title + "\". These are: " + titles() + "."));
  }

  /** The format that a file's name asks for. */
  static Optional<Format> ofName(Path path) {
    return Arrays.stream(values())
        .filter(format -> format.extensions.contains(extension(path)))
        .findFirst();
  }

  /** Content decides where it can, since names are often wrong. */
  static Format detect(Input input) throws IOException {
    byte[] start = input.peek(Input.BUFFER_SIZE);
    String text = new String(start, UTF_8).replace("\uFEFF", "");
    if (Wsg.isStart(start)) {
      return WSG;
    }
    if (DIMACS_PROBLEM.matcher(text).find()) {
      return DIMACS;
    }
    // Both of these would pass for edge lists, and give a wrong graph.
    if (MATRIX_MARKET_BANNER.matcher(text).lookingAt() || extension(input.path()).equals("mtx")) {
      throw input.error("Matrix Market files cannot be read. These formats can: " + titles() + ".");
    }
    if (List.of("graph", "metis").contains(extension(input.path()))) {
      throw input.error(
          "METIS files cannot be read. If this is an edge list, give --format edges.");
    }
    return ofName(input.path()).orElse(EDGES);
  }

  private static String extension(Path path) {
    String name =
        String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  private static String titles() {
    return Arrays.stream(values()).map(format -> format.title).collect(Collectors.joining(", "));
  }

  interface Reading {
    Graph read(Input input, boolean undirected) throws IOException;
  }

  interface Writing {
    void write(Graph graph, OutputStream out) throws IOException;
  }
}
