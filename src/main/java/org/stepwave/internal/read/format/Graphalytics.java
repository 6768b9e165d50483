package org.stepwave.internal.read.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.advice.Setting;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.read.table.Place;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.text.Compression;
import org.stepwave.internal.read.text.Input;

/**
 * The files of an LDBC Graphalytics graph: the edges in NAME.e, all vertices in NAME.v, and in
 * NAME.properties whether the graph is directed and which column is its weight. The user may name
 * the edges or the properties. Any other file is its own edges, with nothing beside it.
 *
 * @param settings the user's, with what the properties settle
 */
public record Graphalytics(
    Path edges, Optional<Path> vertices, Optional<Path> properties, ReadSettings settings) {
  private static final int MOST_BYTES = 1 << 20;
  private static final String DIRECTED = "graph\\.(.+)\\.directed";

  public static Graphalytics of(Path path, ReadSettings given) {
    ReadSettings settings = Format.spelledOut(given);
    boolean isProperties =
        Format.extension(path).equals("properties") && !settings.has(Setting.FORMAT);
    Optional<Path> properties =
        isProperties
            ? Optional.of(path)
            : beside(path, "properties").filter(file -> !settings.is(Setting.CONVENTION, "none"));
    if (properties.isEmpty()) {
      return new Graphalytics(path, beside(path, "v"), properties, settings);
    }
    Properties all = Input.read(properties.get(), Graphalytics::load);
    Map<String, String> own = settingsOf(all, path, properties.get());
    Path edges =
        isProperties ? sibling(path, own.getOrDefault("edge-file", stem(path) + ".e")) : path;
    Optional<Path> vertices =
        Optional.ofNullable(own.get("vertex-file"))
            .map(name -> sibling(path, name))
            .filter(Files::exists)
            .or(() -> beside(edges, "v"));
    return new Graphalytics(edges, vertices, properties, settle(settings, own, properties.get()));
  }

  /** The file with another extension that belongs to an .e file, however either is compressed. */
  private static Optional<Path> beside(Path edges, String extension) {
    Compression own = Compression.ofName(edges);
    String name = edges.toString();
    if (!name.endsWith(".e" + own.suffix)) {
      return Optional.empty();
    }
    String stem = name.substring(0, name.length() - own.suffix.length() - 1);
    return existing(stem + extension + own.suffix).or(() -> existing(stem + extension));
  }

  /** A file that the properties name is looked for in their own folder, and nowhere else. */
  private static Path sibling(Path path, String named) {
    try {
      Path file = path.resolveSibling(FilenameUtils.getName(named)).toAbsolutePath();
      return existing(file.toString()).orElse(file);
    } catch (IllegalArgumentException e) {
      throw FileErrors.reading(path, Message.quote(named) + " is not a file name here.");
    }
  }

  private static Optional<Path> existing(String name) {
    return Stream.of(Compression.values())
        .map(compression -> Path.of(name + compression.suffix))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private static String stem(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.substring(
        0, name.lastIndexOf('.', name.length() - Compression.ofName(path).suffix.length() - 1));
  }

  private static Properties load(Input input) throws IOException {
    byte[] bytes = input.bytes().readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw input.error("it is too large for a graph's properties.");
    }
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(new String(bytes, UTF_8).replace("\uFEFF", "")));
    } catch (IllegalArgumentException e) {
      throw input.error("it has a broken \\u escape.");
    }
    return properties;
  }

  /** The settings of the graph that a path is named after, or of the only one. */
  private static Map<String, String> settingsOf(Properties all, Path path, Path file) {
    List<String> graphs =
        all.stringPropertyNames().stream()
            .filter(key -> key.matches(DIRECTED))
            .map(key -> key.replaceFirst(DIRECTED, "$1"))
            .toList();
    String graph = graphs.size() == 1 ? graphs.get(0) : stem(path);
    if (!graphs.contains(graph)) {
      Place place = Place.ofFile(file);
      throw place.error(
          "it does not say whether the graph is directed: there is no graph.%s.directed. Add it, or give the .e file and %s.",
          graph, Setting.CONVENTION.to("none"));
    }
    String prefix = "graph." + graph + ".";
    return all.stringPropertyNames().stream()
        .filter(key -> key.startsWith(prefix))
        .collect(
            Collectors.toMap(
                key -> key.substring(prefix.length()), key -> all.getProperty(key, "").strip()));
  }

  private static ReadSettings settle(ReadSettings given, Map<String, String> own, Path file) {
    String directed = own.getOrDefault("directed", "").toLowerCase(Locale.ROOT);
    if (!directed.equals("true") && !directed.equals("false")) {
      throw FileErrors.reading(
          file, "\"directed\" must be true or false, not " + Message.quote(directed) + ".");
    }
    ReadSettings settings = directed.equals("true") ? given : given.with(Setting.UNDIRECTED, true);
    List<String> names =
        List.of(own.getOrDefault("edge-properties.names", "").split("\\s*+,\\s*+", -1));
    String usual = own.getOrDefault("sssp.weight-property", "weight");
    int property =
        names.indexOf(given.withDefault(Setting.WEIGHT_COLUMN, usual).text(Setting.WEIGHT_COLUMN));
    return property < 0 ? settings : settings.with(Setting.WEIGHT_COLUMN, 2 + property);
  }
}
