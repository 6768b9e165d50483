package org.stepwave.internal.cli;

import java.io.IOException;
import org.stepwave.internal.cli.terminal.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Prints a script that lets bash or zsh complete commands, options and names.")
final class CompletionCommand extends Subcommand {

  @Override
  protected void run() throws IOException {
    terminal().print(AutoComplete.bash("stepwave", Main.parser(terminal())));
  }
}
