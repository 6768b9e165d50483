package org.stepwave.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Other people's data, which is no part of the project. A test that lacks it is skipped, and says
 * why.
 */
public final class SharedFiles {
  private SharedFiles() {}

  public static Path dataset(String name) {
    return find("STEPWAVE_DATA", name);
  }

  public static Path specimen(String name) {
    return find("STEPWAVE_SPECIMENS", name);
  }

  private static Path find(String variable, String name) {
    String folder = System.getenv(variable);
    assumeTrue(folder != null, variable + " is not set, so " + name + " is not at hand");
    Path file = Path.of(folder, name);
    assumeTrue(Files.exists(file), variable + " has no " + name);
    return file;
  }
}
