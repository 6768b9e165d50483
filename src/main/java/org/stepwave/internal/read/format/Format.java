package org.stepwave.internal.read.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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
import org.stepwave.internal.read.text.TableHeader;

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

  /** Some settings, with any format that they name checked, and under its title. */
  static ReadSettings spelledOut(ReadSettings settings) {
    return settings.has(Setting.FORMAT)
        ? settings.with(Setting.FORMAT, named(settings.text(Setting.FORMAT)).title)
        : settings;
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
          case STEPWAVE -> Set.of(Setting.WEIGHT_COLUMN, Setting.THROUGH_ZONES);
          case DIMACS -> Set.of(Setting.SKIP_MISSING, Setting.MISSING);
          case MATRIX_MARKET -> Set.of(Setting.SKIP_MISSING, Setting.MISSING, Setting.KEEP_ZEROS);
          case GRAPHML -> EnumSet.range(Setting.SOURCE_COLUMN, Setting.MISSING);
          case NETWORKX -> EnumSet.range(Setting.SOURCE_COLUMN, Setting.LITERAL_IDS);
          case TNTP -> EnumSet.range(Setting.WEIGHT_COLUMN, Setting.MISSING);
          case EDGES, MATRIX, PROFILES -> EnumSet.range(Setting.SHEET, Setting.KEEP_ZEROS);
        };
    Set<Setting> all = EnumSet.of(Setting.FORMAT, Setting.ENCODING);
    all.addAll(own);
    all.addAll(this == TNTP ? Set.of(Setting.THROUGH_ZONES) : Set.of());
    return all;
  }

  /** Reads a text's header. A table may turn out to be a matrix or profiles. */
  public Body readHeader(Lines lines, Input input, Graphalytics files) throws IOException {
    ReadSettings settings = files.settings();
    return switch (this) {
      case DIMACS -> new DimacsGraph(lines, new MissingValues(settings));
      case MATRIX_MARKET -> new MatrixMarket(lines, settings);
      case METIS -> new Metis(lines);
      case NETWORKX -> new NetworkxEdges(lines, settings);
      case TNTP -> new Tntp(lines, settings);
      case EDGES, MATRIX, PROFILES -> readTable(lines, input, files);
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

  private Body readTable(Lines lines, Input input, Graphalytics files) throws IOException {
    String extension = extension(input.innerName());
    ReadSettings settings = files.settings();
    RowSample sample = RowSample.of(lines);
    Preamble preamble = Preamble.of(sample.comments(), extension, settings, lines.place());
    boolean isStandard = preamble.isKonect() || List.of("e", "wel").contains(extension);
    Optional<MatrixShape> shape =
        this != MATRIX && (isStandard || List.of("edges", "el").contains(extension))
            ? Optional.empty()
            : MatrixShape.of(
                sample.cells(), sample.isWhole(), input.withTitles(settings), lines.place());
    if (shape.isPresent()) {
      return new MatrixText(lines, sample, shape.get(), settings);
    }
    settings.allowOnly(
        lines.place(), "a list of arcs", EnumSet.range(Setting.FORMAT, Setting.LITERAL_IDS));
    TableHeader header = new TableHeader(sample, input.withTitles(settings), lines.place());
    return new EdgeList(
        lines, header, preamble, settings, isStandard, files.vertices().isPresent());
  }
}
