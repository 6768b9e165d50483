package org.stepwave.lab;

import java.nio.file.Files;
import java.nio.file.Path;
import org.stepwave.graph.InputException;
import org.stepwave.internal.file.CommandFiles;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.lab.program.Adapter;
import org.stepwave.internal.lab.program.CommandTemplate;
import org.stepwave.internal.lab.program.GapAdapter;
import org.stepwave.internal.lab.program.PythonAdapter;

/**
 * Another program as a contestant: any command, GAP or Wasp, or a Python function.
 *
 * <pre>{@code
 * lab.experiment("mine").graphs(roads)
 *     .algorithms(Algorithm.auto())
 *     .programs(Program.command("mine", "./sssp {graph} {source}"), Program.gap(Path.of("gapbs/sssp")))
 *     .run();
 * }</pre>
 *
 * <p>A program times its own search. A crash, a hang or a wrong answer is a trial with a fault.
 */
public final class Program {
  private final String name;
  private final Adapter adapter;

  private Program(String name, Adapter adapter) {
    if (name.isBlank()) {
      throw new InputException("A program needs a name.");
    }
    this.name = name;
    this.adapter = adapter;
  }

  /**
   * A line of Bash, which is run once for each trial.
   *
   * <p>{@code {graph}} in it stands for a DIMACS .gr file, or {@code {graph.wsg}}, {@code
   * {graph.mtx}} or {@code {graph.wel}} for another. {@code {source}} is a vertex as that file
   * numbers it. It may also have {@code {threads}}, and for a sweep {@code {parameter}}.
   *
   * <p>It must print {@code ms TIME}, and then either {@code checksum SUM} or a line {@code VERTEX
   * DISTANCE} for each vertex reached.
   */
  public static Program command(String name, String command) {
    CommandTemplate template = new CommandTemplate(command);
    template.namedFiles().forEach(CommandFiles::willRead);
    return new Program(name, new Adapter.Plain(template));
  }

  /**
   * The GAP benchmark suite's {@code sssp}, at its best bucket width unless a sweep sets that. It
   * prints no distances, so its trials are self-checked and not certified.
   */
  public static Program gap(Path sssp) {
    return new Program("GAP", new GapAdapter(existing(sssp), false));
  }

  /** Wasp's {@code sssp-int32}, as {@link #gap}. */
  public static Program wasp(Path ssspInt32) {
    return new Program("Wasp", new GapAdapter(existing(ssspInt32), false));
  }

  /** Wasp's {@code sssp-float}, as {@link #gap}. It gets the weights rounded to 32-bit floats. */
  public static Program waspFloat(Path ssspFloat) {
    return new Program("Wasp, floats", new GapAdapter(existing(ssspFloat), true));
  }

  /**
   * Python code that defines {@code search(matrix, source)}, which returns each vertex's distance
   * or infinity. The matrix is a SciPy {@code csr_array} of floats, with the lightest of any
   * parallel arcs, and vertices count from 0. A sweep's value is a third argument. Only the call is
   * timed.
   */
  public static Program python(String name, String code) {
    return new Program(name, PythonAdapter.ofText(code));
  }

  /** As {@link #python(String, String)}, with the code in a file. */
  public static Program python(String name, Path file) {
    Path code = existing(file).toAbsolutePath();
    return new Program(name, new PythonAdapter(files -> code));
  }

  /** The same program under another name, such as for a second build of it. */
  public Program as(String otherName) {
    return new Program(otherName, adapter);
  }

  /** What tables and figures call it. */
  @Override
  public String toString() {
    return name;
  }

  public Adapter adapter() {
    return adapter;
  }

  private static Path existing(Path file) {
    if (!Files.isRegularFile(file)) {
      throw FileErrors.reading(file, "this is not a file.");
    }
    CommandFiles.willRead(file);
    return file;
  }
}
