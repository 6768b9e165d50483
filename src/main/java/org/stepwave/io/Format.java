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
import org.stepwave.graph.ArcList;
import org.stepwave.graph.ArcSink;
import org.stepwave.graph.Graph;
import org.stepwave.graph.IdIndex;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Profiles;

/** The graph formats by name, and how a file's content and name tell them apart. */
enum Format {
  DIMACS("dimacs", "gr"),
  EDGES("edges", "wel", "el", "txt", "tsv", "edges"),
  MATRIX_MARKET("matrix-market", "mtx"),
  PROFILES("profiles"),
  WSG("wsg", "wsg");

  private static final Pattern DIMACS_PROBLEM =
      Pattern.compile("(?im)^\\h*p\\h+(sp\\h+\\d+\\h+\\d+|aux\\h+sp\\h+\\w+\\h+\\d+)\\h*$");

  final String title;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  Format(String title, String... extensions) {
    this.title = title;
    this.extensions = List.of(extensions);
  }

  static Format named(String title) {
    for (Format format : values()) {
      if (format.title.equalsIgnoreCase(title) || format.extensions.contains(title)) {
        return format;
      }
    }
    String titles =
        Arrays.stream(values()).map(format -> format.title).collect(Collectors.joining(", "));
    throw new InputException("There is no format \"" + title + "\". These are: " + titles + ".");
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
    if (MatrixMarket.isStart(text)) {
      return MATRIX_MARKET;
    }
    if (DIMACS_PROBLEM.matcher(text).find()) {
      return DIMACS;
    }
    if (ProfileCsv.isStart(text)) {
      return PROFILES;
    }
    if (List.of("graph", "metis").contains(extension(input.path()))) {
      // It would pass for an edge list, and give a wrong graph.
      throw input.error(
          "METIS files cannot be read. If this is an edge list, give --format edges.");
    }
    return ofName(input.path()).orElse(EDGES);
  }

  GraphFile read(Input input, boolean undirected) throws IOException {
    if (this == WSG) {
      return new GraphFile(Wsg.read(input, undirected), title);
    }
    if (this == PROFILES) {
      Profiles profiles = ProfileCsv.read(input, undirected);
      return new GraphFile(profiles.graph(), title, profiles);
    }
    ArcList arcs = new ArcList();
    Outline outline = scan(input, new IdIndex(), arcs);
    return new GraphFile(
        arcs.toGraph(outline.ids().apply(arcs), undirected || outline.undirected()), title);
  }

  /** Hands a file's arcs on as they are read. An edge list numbers its ids in the index. */
  Outline scan(Input input, IdIndex ids, ArcSink arcs) throws IOException {
    return switch (this) {
      case DIMACS -> Dimacs.scan(input, arcs);
      case EDGES -> EdgeList.scan(input, ids, arcs);
      case MATRIX_MARKET -> MatrixMarket.scan(input, arcs);
      case WSG -> Wsg.scan(input, arcs);
      case PROFILES -> ProfileCsv.scan(input, ids, arcs, false);
    };
  }

  /** How to write this format, if Stepwave can. */
  Optional<Writing> writing() {
    return switch (this) {
      case DIMACS -> Optional.of(Dimacs::write);
      case EDGES -> Optional.of(EdgeList::write);
      case WSG -> Optional.of(Wsg::write);
      case MATRIX_MARKET, PROFILES -> Optional.empty();
    };
  }

  private static String extension(Path path) {
    String name =
        String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  interface Writing {
    void write(Graph graph, OutputStream out) throws IOException;
  }
}
