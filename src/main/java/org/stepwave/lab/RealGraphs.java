package org.stepwave.lab;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.data.Checksums;
import org.stepwave.internal.data.Dataset;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.lab.Setup;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.format.DimacsLists;
import org.stepwave.internal.read.table.ReadSettings;

/**
 * Finds the catalogue's graphs for a notebook, and makes stand-ins for those that are not at hand.
 */
record RealGraphs(Setup setup, Consumer<String> warnings) {
  Optional<Workload> find(String name) {
    Dataset dataset = Dataset.named(name);
    ReadSettings options = ReadSettings.DEFAULTS;
    Function<Path, Graph> read =
        file -> GraphFile.read(file, dataset.undirected() ? options.undirected() : options).graph();
    return locate(dataset)
        .map(file -> new Workload(name, fingerprint(file), () -> read.apply(file)));
  }

  Workload findOrStandIn(String name) {
    return find(name).orElseGet(() -> standIn(name, 1));
  }

  /** A stand-in with {@code 1 / shrink} of the real graph's vertices and edges. */
  Workload standIn(String name, int shrink) {
    Dataset dataset = Dataset.named(name);
    if (dataset.standIn() == null) {
      throw new InputException(
          name + " is not at hand, and has no stand-in. Get it with: stepwave data fetch " + name);
    }
    String specification =
        Pattern.compile("\\b([nm])=(\\d+)")
            .matcher(dataset.standIn())
            .replaceAll(size -> size.group(1) + "=" + Long.parseLong(size.group(2)) / shrink);
    return Workload.standIn(shrink == 1 ? name : name + " ÷ " + shrink, specification);
  }

  List<String> challengeSources(String name) {
    List<String> ids = new ArrayList<>();
    setup
        .data()
        .find(name + ".ss")
        .ifPresent(
            file ->
                DimacsLists.sources(
                    file,
                    id -> {
                      ids.add(id);
                      return 0;
                    }));
    return ids;
  }

  RoadMap roadMap(String name) {
    Optional<Path> coordinates = locate(Dataset.named(name + ".co"));
    Optional<Workload> roads = coordinates.isPresent() ? find(name) : Optional.empty();
    return roads.isPresent()
        ? RoadMap.surveyed(roads.get(), coordinates.get())
        : RoadMap.meshed(standIn(name, 1));
  }

  private Optional<Path> locate(Dataset dataset) {
    if (setup.download()) {
      try {
        setup.report(0, "fetching " + dataset.name());
        return Optional.of(setup.data().fetch(dataset, warnings::accept));
      } catch (InputException e) {
        warnings.accept(String.valueOf(e.getMessage()));
        return Optional.empty();
      }
    }
    return setup.data().find(dataset);
  }

  private static String fingerprint(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return Checksums.sha256(in);
    } catch (IOException e) {
      throw FileErrors.reading(file, FileErrors.describe(e) + ".", e);
    }
  }
}
