package org.stepwave.internal.lab.snippet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.file.Scratch;
import org.stepwave.internal.measure.program.Commands;
import tech.tablesaw.api.Table;

/**
 * Runs a notebook's Python or Bash in a process of its own. Frames go in and out through the files
 * of a scratch folder, and the process works in the notebook's folder.
 *
 * @param say shows what the process printed besides its result
 */
public record Snippets(Consumer<String> say) {
  public Table python(String code, Map<String, Table> frames) {
    return inScratch(
        frames,
        scratch -> {
          Path given = Files.writeString(scratch.resolve("frames.json"), FrameJson.write(frames));
          Path file = Files.writeString(scratch.resolve("snippet.py"), code);
          Path result = scratch.resolve("result.json");
          ProcessBuilder python =
              new ProcessBuilder(Commands.inCheckout(".venv/bin/python"), "-B", "-u", "-Xutf8");
          python.command().addAll(List.of("-m", "stepwave_lab.snippet"));
          Stream.of(file, given, result).forEach(path -> python.command().add(path.toString()));
          python.environment().put("PYTHONPATH", Commands.inCheckout("src/main/python"));
          Path log = scratch.resolve("log");
          run("Python", python.redirectErrorStream(true).redirectOutput(log.toFile()), log);
          return Files.exists(result) ? FrameJson.read(Files.readString(result)) : Table.create("");
        });
  }

  public Table shell(String script, Map<String, Table> frames) {
    return inScratch(
        frames,
        scratch -> {
          Path file = Files.writeString(scratch.resolve("snippet.sh"), script);
          ProcessBuilder bash =
              new ProcessBuilder("bash", "-eu", "-o", "pipefail", file.toString());
          Path folder = Files.createDirectory(scratch.resolve("frames"));
          for (Map.Entry<String, Table> frame : frames.entrySet()) {
            Path csv = folder.resolve(frame.getKey() + ".csv");
            Files.writeString(csv, FrameCsv.write(frame.getValue()));
            bash.environment().put(frame.getKey(), csv.toString());
          }
          bash.environment()
              .merge("PATH", Commands.inCheckout("bin"), (path, bin) -> bin + ":" + path);
          Path result = scratch.resolve("result.csv");
          Path log = scratch.resolve("log");
          run("shell", bash.redirectOutput(result.toFile()).redirectError(log.toFile()), log);
          return FrameCsv.read(Commands.text(result));
        });
  }

  private void run(String language, ProcessBuilder command, Path log) throws IOException {
    int exit = Commands.await(command, ProcessHandle::destroyForcibly);
    String printed = Commands.text(log).stripTrailing();
    if (exit != 0) {
      throw new InputException(
          "The " + language + " snippet failed with exit code " + exit + ".\n" + printed);
    }
    if (!printed.isEmpty()) {
      say.accept(printed);
    }
  }

  private static Table inScratch(Map<String, Table> frames, Work work) {
    frames.keySet().forEach(Snippets::checkName);
    try (Scratch scratch = new Scratch()) {
      return work.in(scratch.folder);
    } catch (IOException e) {
      throw new InputException("The snippet cannot be run: " + FileErrors.describe(e) + ".", e);
    }
  }

  private static void checkName(String name) {
    if (!name.matches("[A-Za-z_]\\w*")) {
      throw new InputException(
          "\""
              + name
              + "\" names a variable, so it must be a letter and then letters, digits or _.");
    }
  }

  private interface Work {
    Table in(Path scratch) throws IOException;
  }
}
