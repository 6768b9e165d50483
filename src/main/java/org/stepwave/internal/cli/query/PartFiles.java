package org.stepwave.internal.cli.query;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.ranks.comm.Communicator;

/** A table in a folder, as one CSV file for each rank. All of its methods are collective. */
record PartFiles(Path folder, Communicator world, boolean underMpi) {
  private static final Pattern NAME = Pattern.compile("part-\\d+-of-\\d+\\.csv");

  /**
   * Refuses a bad place now, rather than after a long computation. Old parts are never replaced,
   * since a job that died while replacing them would leave a mixture that looks whole.
   */
  void check() {
    if (!Files.exists(folder)) {
      WholeFile.checkPlace(folder);
    } else if (!Files.isDirectory(folder)) {
      throw FileErrors.writing(folder, "this is a file. Name a folder for the parts.");
    } else if (Stream.ofNullable(folder.toFile().listFiles())
        .flatMap(Arrays::stream)
        .map(File::getName)
        .anyMatch(NAME.asMatchPredicate())) {
      throw FileErrors.writing(
          folder, "this folder holds the parts of another result. Remove them, or name another.");
    } else {
      WholeFile.checkPlace(file());
    }
    world.any(false);
  }

  /** No part gets its name until all have been written. */
  void write(CsvRows.Table share) {
    WholeFile.makeFolder(folder);
    CsvOutput.write(
        file(),
        out -> {
          CsvRows.write(share, Long.MAX_VALUE, out);
          world.any(false);
        },
        underMpi);
  }

  private Path file() {
    return folder.resolve(Terminal.format("part-%05d-of-%05d.csv", world.rank(), world.size()));
  }
}
