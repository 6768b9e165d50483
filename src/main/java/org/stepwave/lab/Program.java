package org.stepwave.lab;

import java.nio.file.Path;
import org.stepwave.internal.measure.Contestant;
import org.stepwave.internal.measure.program.CommandRunner;
import org.stepwave.internal.measure.program.GapRunner;
import org.stepwave.internal.measure.program.ProgramRunner;
import org.stepwave.internal.measure.program.PythonRunner;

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
  private final ProgramRunner runner;

  private Program(ProgramRunner runner) {
    this(runner.name, runner);
  }

  private Program(String name, ProgramRunner runner) {
    this.name = ProgramRunner.checkName(name);
    this.runner = runner;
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
    return new Program(new CommandRunner(name, command));
  }

  /**
   * The GAP benchmark suite's {@code sssp}, at its best bucket width unless a sweep sets that. It
   * prints no distances, so its trials are self-checked and not certified.
   */
  public static Program gap(Path sssp) {
    return new Program(GapRunner.gap(sssp));
  }

  /** Wasp's {@code sssp-int32}, as {@link #gap}. */
  public static Program wasp(Path ssspInt32) {
    return new Program(GapRunner.wasp(ssspInt32));
  }

  /** Wasp's {@code sssp-float}, as {@link #gap}. It gets the weights rounded to 32-bit floats. */
  public static Program waspFloat(Path ssspFloat) {
    return new Program(GapRunner.waspFloat(ssspFloat));
  }

  /**
   * Python code that defines {@code search(matrix, source)}, which returns each vertex's distance
   * or infinity. The matrix is a SciPy {@code csr_array} of floats, with the lightest of any
   * parallel arcs, and vertices count from 0. A sweep's value is a third argument. Only the call is
   * timed.
   */
  public static Program python(String name, String code) {
    return new Program(new PythonRunner(name, code));
  }

  /** As {@link #python(String, String)}, with the code in a file. */
  public static Program python(String name, Path file) {
    return new Program(new PythonRunner(name, file));
  }

  /** The same program under another name, such as for a second build of it. */
  public Program as(String otherName) {
    return new Program(otherName, runner);
  }

  /** What tables and figures call it. */
  @Override
  public String toString() {
    return name;
  }

  /** With a value for its parameter, or with NaN. */
  Contestant at(double swept) {
    return runner.contestant(name, swept);
  }
}
