package org.stepwave.internal.measure.program;

import java.util.Map;
import org.stepwave.graph.InputException;
import org.stepwave.internal.file.CommandFiles;
import org.stepwave.internal.measure.Contestant;
import org.stepwave.internal.measure.Entry;

/** The user's own line of Bash. */
public final class CommandRunner extends ProgramRunner {
  private final CommandTemplate command;

  public CommandRunner(String name, String line) {
    super(name);
    command = new CommandTemplate(line);
    command.namedFiles().forEach(CommandFiles::willRead);
  }

  /** Whether its command names both the graph and the source. */
  public boolean knowsWhatToSearch() {
    return command.has("graph") && command.has("source");
  }

  @Override
  public Contestant contestant(String title, double swept) {
    if (command.has("parameter") == Double.isNaN(swept)) {
      throw new InputException(
          Double.isNaN(swept)
              ? "The command of "
                  + title
                  + " has {parameter} in it, and only a sweep gives that a value."
              : "To be swept, the command of " + title + " needs {parameter} in it.");
    }
    return super.contestant(title, swept);
  }

  @Override
  public Session start(Entry entry, String firstSource) {
    return new Invocation(entry, command, Map.of(), entry.contestant.swept(), "");
  }
}
