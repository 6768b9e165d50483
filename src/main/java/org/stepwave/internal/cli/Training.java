package org.stepwave.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.stepwave.internal.cli.terminal.Terminal;

/** Runs typical commands in the working folder, for the launcher to record in a class archive. */
final class Training {
  private static final List<String> LINES =
      List.of(
          "generate road:n=120000 --output roads.gr.gz",
          "solve roads.gr.gz --source 1 --output tree.csv",
          "convert roads.gr.gz roads.csv",
          "solve roads.csv --source 1 --target 500 --threads 2 --verify",
          "solve towns.csv --source Köln --undirected",
          "route towns.csv --pairs towns.csv --paths",
          "matrix towns.csv --sources Köln,Bonn");

  private Training() {}

  /** First prints the class path, for which alone the archive will hold. */
  public static void main(String[] arguments) throws IOException {
    System.out.println(System.getProperty("java.class.path"));
    Files.writeString(Path.of("towns.csv"), "from,to,length\nKöln,Bonn,28.5\nBonn,Mainz,153\n");
    for (String line : LINES) {
      if (Main.run(Terminal.ofProcess(), line.split(" ", -1)) != 0) {
        throw new IllegalStateException("This command failed: " + line);
      }
    }
  }
}
