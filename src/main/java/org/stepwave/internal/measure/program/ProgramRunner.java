package org.stepwave.internal.measure.program;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.stepwave.graph.InputException;
import org.stepwave.internal.file.CommandFiles;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.measure.Contestant;
import org.stepwave.internal.measure.Runner;

/** Runs another program, which times its own search. Each kind starts as an {@link Invocation}. */
public abstract class ProgramRunner implements Runner {
  /** What it is called, unless it is given another name. */
  public final String name;

  ProgramRunner(String name) {
    this.name = checkName(name);
  }

  public static String checkName(String name) {
    if (name.isBlank()) {
      throw new InputException("A program needs a name.");
    }
    return name;
  }

  /** The program under a name, with a value for its parameter or with NaN. */
  public Contestant contestant(String title, double swept) {
    return Contestant.of(title, swept, this);
  }

  public final Contestant contestant() {
    return contestant(name, Double.NaN);
  }

  @Override
  public final Optional<String> key() {
    return Optional.empty();
  }

  @Override
  public final boolean isFromOutside() {
    return true;
  }

  static Path existing(Path file) {
    if (!Files.isRegularFile(file)) {
      throw FileErrors.reading(file, "this is not a file.");
    }
    CommandFiles.willRead(file);
    return file.toAbsolutePath();
  }
}
