package org.stepwave.internal.read.format;

import static org.stepwave.internal.advice.Setting.CONVENTION;
import static org.stepwave.internal.advice.Setting.DIRECTION_COLUMN;
import static org.stepwave.internal.advice.Setting.ENCODING;
import static org.stepwave.internal.advice.Setting.FORMAT;
import static org.stepwave.internal.advice.Setting.KEEP_ZEROS;
import static org.stepwave.internal.advice.Setting.LITERAL_IDS;
import static org.stepwave.internal.advice.Setting.MISSING;
import static org.stepwave.internal.advice.Setting.REVERSE_WEIGHT_COLUMN;
import static org.stepwave.internal.advice.Setting.SHEET;
import static org.stepwave.internal.advice.Setting.SKIP_MISSING;
import static org.stepwave.internal.advice.Setting.SOURCE_COLUMN;
import static org.stepwave.internal.advice.Setting.THROUGH_ZONES;
import static org.stepwave.internal.advice.Setting.WEIGHT_COLUMN;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.read.table.Contents;
import org.stepwave.internal.read.table.MatrixShape;
import org.stepwave.internal.read.table.MissingValues;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.table.Rows;
import org.stepwave.internal.read.text.Body;
import org.stepwave.internal.read.text.Compression;
import org.stepwave.internal.read.text.EdgeList;
import org.stepwave.internal.read.text.Input;
import org.stepwave.internal.read.text.Lines;
import org.stepwave.internal.read.text.MatrixText;
import org.stepwave.internal.read.text.Preamble;
import org.stepwave.internal.read.text.RowSample;

/** The graph formats by name. */
public enum Format {
  DIMACS("gr"),
  EDGES("wel", "el", "txt", "tsv", "csv", "edges"),
  GRAPHML("graphml"),
  MATRIX,
  MATRIX_MARKET("mtx"),
  METIS("graph", "metis"),
  NETWORKX,
  PROFILES,
  STEPWAVE("stepwave"),
  TNTP("tntp"),
  WSG("wsg");

  public final String title = name().toLowerCase(Locale.ROOT).replace('_', '-');

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  Format(String... extensions) {
    this.extensions = List.of(extensions);
  }

  public static Format named(String title) {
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
    String extension = extension(path);
    return Arrays.stream(values())
        .filter(format -> format.extensions.contains(extension))
        .findFirst();
  }

  /** A name's extension, not counting .gz, .bz2 or .xz. */
  public static String extension(Path path) {
    String full = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    String name =
        full.substring(0, Math.max(0, full.length() - Compression.ofName(path).suffix.length()));
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  /** The settings that a file of this format may have a use for. Its lists may need an encoding. */
  Set<Setting> settings() {
    Set<Setting> own =
        switch (this) {
          case WSG, METIS -> Set.of();
          case STEPWAVE -> Set.of(WEIGHT_COLUMN, THROUGH_ZONES);
          case DIMACS -> Set.of(SKIP_MISSING, MISSING);
          case MATRIX_MARKET -> Set.of(SKIP_MISSING, MISSING, KEEP_ZEROS);
          case GRAPHML -> EnumSet.range(SOURCE_COLUMN, MISSING);
          case NETWORKX -> EnumSet.range(SOURCE_COLUMN, LITERAL_IDS);
          case TNTP ->
              EnumSet.of(
                  WEIGHT_COLUMN,
                  REVERSE_WEIGHT_COLUMN,
                  DIRECTION_COLUMN,
                  CONVENTION,
                  SKIP_MISSING,
                  MISSING,
                  THROUGH_ZONES);
          case EDGES, MATRIX, PROFILES -> EnumSet.range(SHEET, KEEP_ZEROS);
        };
    return Stream.concat(Stream.of(FORMAT, ENCODING), own.stream()).collect(Collectors.toSet());
  }

  /**
   * Reads a text's header. A table may turn out to be a matrix or profiles: see {@link #refined}.
   */
  public Body readHeader(Lines lines, Input input, Graphalytics files) throws IOException {
    ReadSettings settings = files.settings();
    return switch (this) {
      case DIMACS -> new DimacsGraph(lines, new MissingValues(settings));
      case MATRIX_MARKET -> new MatrixMarket(lines, settings);
      case METIS -> new Metis(lines);
      case NETWORKX -> new NetworkxEdges(lines, settings);
      case TNTP -> new Tntp(lines, settings);
      case EDGES, MATRIX, PROFILES -> readTable(lines, extension(input.innerName()), files);
      case GRAPHML, STEPWAVE, WSG ->
          throw new IllegalStateException(title + " is not read line by line.");
    };
  }

  /** The format that a text turned out to have. */
  public Format refined(Contents contents) {
    return contents instanceof MatrixText
        ? MATRIX
        : contents.table().filter(Rows::isTimeDependent).isPresent() ? PROFILES : this;
  }

  private Body readTable(Lines lines, String extension, Graphalytics files) throws IOException {
    ReadSettings settings = files.settings();
    RowSample sample = RowSample.of(lines);
    Preamble preamble = Preamble.of(sample.comments(), extension, settings, lines.place());
    boolean isStandard = preamble.isKonect() || List.of("e", "wel").contains(extension);
    Optional<MatrixShape> shape =
        this != MATRIX && (isStandard || List.of("edges", "el").contains(extension))
            ? Optional.empty()
            : MatrixShape.of(sample.cells(), sample.isWhole(), settings, lines.place());
    if (shape.isPresent()) {
      return new MatrixText(lines, sample, shape.get(), settings);
    }
    settings.allowOnly(lines.place(), "a list of arcs", EnumSet.range(FORMAT, LITERAL_IDS));
    return new EdgeList(
        lines, sample, preamble, settings, isStandard, files.vertices().isPresent());
  }
}
