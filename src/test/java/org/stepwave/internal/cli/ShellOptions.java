package org.stepwave.internal.cli;

import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.cli.option.FileOptions;
import org.stepwave.internal.cli.terminal.Failures;
import org.stepwave.internal.read.table.ReadSettings;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lets a test write reading options as a user types them. */
public final class ShellOptions {
  @Mixin private FileOptions fileOptions;

  @Option(names = "--undirected")
  private boolean undirected;

  private ShellOptions() {}

  public static ReadSettings parse(String words) {
    ShellOptions parsed =
        CommandLine.populateCommand(
            new ShellOptions(), words.isBlank() ? new String[0] : words.split(" ", -1));
    ReadSettings options = parsed.fileOptions.toReadOptions();
    return parsed.undirected ? options.undirected() : options;
  }

  public static String messageOf(InputException error) {
    return Refusal.of(error).messageIn(Failures::flagOf);
  }
}
