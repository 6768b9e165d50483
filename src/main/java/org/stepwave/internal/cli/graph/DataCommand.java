package org.stepwave.internal.cli.graph;

import static org.stepwave.internal.cli.terminal.Terminal.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.stepwave.internal.cli.terminal.Bar;
import org.stepwave.internal.cli.terminal.Subcommand;
import org.stepwave.internal.data.DataFolders;
import org.stepwave.internal.data.Dataset;
import org.stepwave.internal.data.Download;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "data",
    description = "Lists and downloads the real graphs that the papers use.",
    subcommands = {DataCommand.ListCommand.class, DataCommand.FetchCommand.class})
public final class DataCommand {
  private DataCommand() {}

  @Command(name = "list", description = "Lists the catalogue, and where each graph is.")
  static final class ListCommand extends Subcommand {
    @Override
    protected void run() throws IOException {
      DataFolders folders = DataFolders.fromEnvironment();
      print("NAME", "VERTICES", "EDGES", "WHERE");
      for (Dataset dataset : Dataset.catalogue()) {
        String absence = dataset.url() == null ? "not here, and no download" : "not downloaded";
        print(
            dataset.name(),
            count(dataset.vertices()),
            count(dataset.edges()),
            folders.find(dataset).map(Path::toString).orElse(absence));
      }
    }

    private static String count(long count) {
      return count == 0 ? "" : format("%,d", count);
    }

    private void print(String name, String vertices, String edges, String where)
        throws IOException {
      terminal().print(String.format("%-18s %11s %12s  %s\n", name, vertices, edges, where));
    }
  }

  @Command(name = "fetch", description = "Downloads graphs into datasets/, and checks them.")
  static final class FetchCommand extends Subcommand {

    @Parameters(
        paramLabel = "NAME",
        arity = "1..*",
        completionCandidates = Names.class,
        description = "See: stepwave data list.")
    private List<String> names;

    @Override
    protected void run() throws IOException {
      DataFolders folders = DataFolders.fromEnvironment();
      for (Dataset dataset : names.stream().map(Dataset::named).toList()) {
        try (Bar bar = new Bar(terminal())) {
          terminal().print(folders.fetch(dataset, showing(dataset, bar)) + "\n");
        }
      }
    }

    private Download.Listener showing(Dataset dataset, Bar bar) {
      return new Download.Listener() {
        @Override
        public void progress(long bytes, long total) {
          bar.reportBytes(dataset.name(), bytes, total);
        }

        @Override
        public void note(String message) {
          bar.close();
          terminal().err().println(message);
        }
      };
    }
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Dataset.catalogue().stream().map(Dataset::name).iterator();
    }
  }
}
