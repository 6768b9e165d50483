package org.stepwave.internal.lab.program;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.stepwave.graph.Graph;
import org.stepwave.internal.file.Scratch;
import org.stepwave.internal.store.Csr;

/** Runs programs on one graph, whose files it writes when they are first needed. */
public final class ProgramRunner implements AutoCloseable {
  final Graph graph;
  private final double seconds;
  private final Scratch scratch = new Scratch();
  private final Map<Integer, GraphFiles> files = new HashMap<>();

  /** Each run may take so many seconds. */
  public ProgramRunner(Graph graph, double seconds) {
    this.graph = graph;
    this.seconds = seconds;
  }

  /** Runs one search, whose answer is still to be checked. */
  public Answer run(Adapter.Invocation invocation, int source, int threads) {
    CommandTemplate command = invocation.command();
    int firstNumber = requireNonNull(GraphFiles.FIRST_NUMBERS.get(command.format()));
    double parameter = invocation.parameter();
    Map<String, String> values =
        Map.of(
            "graph", file(command.format(), source).toString(),
            "source", Integer.toString(source + firstNumber),
            "threads", Integer.toString(threads),
            "parameter",
                Double.isFinite(parameter)
                    ? BigDecimal.valueOf(parameter).stripTrailingZeros().toPlainString()
                    : "");
    ProcessBuilder bash = new ProcessBuilder("bash", "-c", command.fill(values));
    bash.environment().put("OMP_NUM_THREADS", Integer.toString(threads));
    bash.environment().putAll(invocation.environment());
    Answer answer = new Answer(graph, firstNumber);
    LimitedProcess.on(graph, scratch.folder, seconds, ProcessHandle::destroyForcibly)
        .run(bash, answer::read);
    return answer;
  }

  /** No format can say that paths keep out of zones, so then each source has files of its own. */
  GraphFiles files(int source) {
    return files.computeIfAbsent(
        graph.zoneCount() == 0 ? 0 : source,
        key ->
            new GraphFiles(
                () -> Csr.of(graph).asSeenFrom(new int[] {source}),
                scratch.folder.resolve(key.toString())));
  }

  @Override
  public void close() {
    scratch.close();
  }

  private Path file(String format, int source) {
    if (format.equals("wsg") && !Csr.of(graph).isNarrow()) {
      throw ContestantFault.broken(
          "It reads a .wsg file, which holds only integers of 32 bits, and this graph has "
              + Csr.of(graph).summary().describeWeights()
              + ".");
    }
    return files(source).numbered(format);
  }
}
