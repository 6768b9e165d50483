package org.stepwave.cli;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stepwave.generate.Generator;
import org.stepwave.graph.ArcStream;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.io.FileArcs;
import org.stepwave.io.GraphFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The GRAPH argument, and the options that say how to read it. */
final class GraphOptions {
  private static final Pattern SPECIFICATION = Pattern.compile("[a-z][a-z0-9-]+:[^/\\\\]*");

  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description = "A file, - for standard input, or a generator such as random4:scale=20,seed=1.")
  private String graph;

  @Option(names = "--undirected", description = "Let every arc be used in both directions.")
  private boolean undirected;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "dimacs, edges, matrix-market, profiles or wsg. Default: told from the file.")
  private @Nullable String format;

  String name() {
    return graph;
  }

  GraphFile load() {
    if (isFile()) {
      return GraphFile.read(path(), format, undirected);
    }
    Graph generated = Generator.generate(graph);
    return new GraphFile(undirected ? generated.toUndirected() : generated, "generated");
  }

  /** The graph as ranks take it. */
  ArcStream stream() {
    if (isFile()) {
      return new FileArcs(path(), format, undirected);
    }
    Generator generator = Generator.of(graph);
    return undirected ? generator.bothWays() : generator;
  }

  private boolean isFile() {
    boolean looksGenerated =
        SPECIFICATION.matcher(graph).matches() || Generator.families().contains(graph);
    if (!looksGenerated || new File(graph).exists()) {
      return true;
    }
    if (format != null) {
      throw new InputException(
          "--format is for files, and " + graph + " is a generator. Leave it out.");
    }
    return false;
  }

  private Path path() {
    try {
      return Path.of(graph);
    } catch (InvalidPathException e) {
      throw new InputException(graph + ": this is not a file name here: " + e.getReason() + ".", e);
    }
  }
}
