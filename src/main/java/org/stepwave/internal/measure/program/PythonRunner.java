package org.stepwave.internal.measure.program;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stepwave.internal.data.Checksums;
import org.stepwave.internal.file.Scratch;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.measure.Entry;

/**
 * A Python function {@code search(matrix, source)}, which {@code contestant.py} calls and answers
 * for.
 */
public final class PythonRunner extends ProgramRunner {
  /** Given a scratch folder, the file that defines the function. */
  private final UnaryOperator<Path> code;

  public PythonRunner(String name, Path file) {
    super(name);
    Path existing = existing(file);
    code = folder -> existing;
  }

  public PythonRunner(String name, String text) {
    super(name);
    String fileName = "search_" + Checksums.sha256(text.getBytes(UTF_8)).substring(0, 8) + ".py";
    code = folder -> GraphFiles.once(folder.resolve(fileName), file -> WholeFile.write(file, text));
  }

  @Override
  public Session start(Entry entry, String firstSource) {
    Path folder = entry.testbed.scratchIn(Scratch.usualParent());
    Path script = GraphFiles.once(folder.resolve("contestant.py"), PythonRunner::copyScript);
    String words =
        Stream.of(interpreter(), "-B", script, code.apply(folder))
            .map(word -> CommandTemplate.quote(word.toString()))
            .collect(Collectors.joining(" "));
    double parameter = entry.contestant.swept();
    String more = Double.isNaN(parameter) ? "" : " {parameter}";
    CommandTemplate command = new CommandTemplate(words + " {graph} {source}" + more);
    return new Invocation(entry, command, Map.of(), parameter, "");
  }

  /** That of {@code STEPWAVE_PYTHON}, of the checkout, or of the PATH. */
  private static String interpreter() {
    String own = Commands.inCheckout(".venv/bin/python");
    return System.getenv()
        .getOrDefault("STEPWAVE_PYTHON", Files.exists(Path.of(own)) ? own : "python3");
  }

  private static void copyScript(Path file) {
    WholeFile.write(
        file,
        out -> {
          try (InputStream script =
              requireNonNull(PythonRunner.class.getResourceAsStream("contestant.py"))) {
            script.transferTo(out);
          }
        });
  }
}
