package org.stepwave.internal.measure.program;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stepwave.internal.file.Scratch;
import org.stepwave.internal.measure.Entry;
import org.stepwave.internal.measure.Runner;
import org.stepwave.internal.measure.Trial;
import org.stepwave.internal.store.Csr;

/**
 * A program's command on one graph, ready for any source.
 *
 * @param parameter what {@code {parameter}} stands for, or NaN
 */
record Invocation(
    Entry entry,
    CommandTemplate command,
    Map<String, String> environment,
    double parameter,
    String setting)
    implements Runner.Session {

  @Override
  public List<Trial> turn(String source, int searches) {
    int vertex = entry.testbed.graph().vertex(source);
    return Stream.generate(() -> run(vertex).check(entry.testbed, vertex)).limit(searches).toList();
  }

  /** Runs one search, whose answer is still to be checked. */
  Answer run(int source) {
    Csr graph = entry.testbed.graph();
    Path folder = entry.testbed.scratchIn(Scratch.usualParent());
    int firstNumber = requireNonNull(GraphFiles.FIRST_NUMBERS.get(command.format()));
    String threads = Integer.toString(entry.contestant.threads());
    Map<String, String> values =
        Map.of(
            "graph",
            GraphFiles.numbered(graph, source, command.format(), folder).toString(),
            "source",
            Integer.toString(source + firstNumber),
            "threads",
            threads,
            "parameter",
            Double.isFinite(parameter)
                ? BigDecimal.valueOf(parameter).stripTrailingZeros().toPlainString()
                : "");
    ProcessBuilder bash = new ProcessBuilder("bash", "-c", command.fill(values));
    bash.environment().put("OMP_NUM_THREADS", threads);
    bash.environment().putAll(environment);
    Answer answer = new Answer(graph, firstNumber);
    LimitedProcess.on(graph, folder, entry.seconds(), ProcessHandle::destroyForcibly)
        .run(bash, answer::read);
    return answer;
  }
}
