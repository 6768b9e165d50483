package org.stepwave.lab;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stepwave.Algorithm;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.Setup;
import org.stepwave.internal.lab.kernel.CellValues;
import org.stepwave.internal.lab.kernel.Kernel;
import org.stepwave.internal.lab.report.ClaimCard;
import org.stepwave.internal.lab.report.Exhibit;
import org.stepwave.internal.lab.report.Png;
import org.stepwave.internal.lab.report.SectionFolder;
import org.stepwave.internal.lab.snippet.Snippets;
import org.stepwave.internal.measure.Contestant;
import org.stepwave.internal.measure.Failure;
import org.stepwave.internal.measure.Testbed;
import org.stepwave.internal.measure.program.Commands;
import org.stepwave.internal.measure.shrink.SmallTests;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.query.SolverChoice;
import org.stepwave.internal.store.Csr;
import org.stepwave.lab.figure.Figure;
import org.stepwave.lab.figure.StepsFigure;
import tech.tablesaw.api.Table;

/**
 * A notebook's connection to the lab: it shows what the notebook makes, and files it for the
 * report.
 *
 * <pre>{@code
 * Lab lab = Lab.open("delta-stepping", "Δ-stepping (2007)");
 * }</pre>
 *
 * <p>Once it is open, a cell whose value is a graph, a tree, a frame or a figure shows it.
 */
public final class Lab {
  private final Setup setup;
  private final BiConsumer<Object, String> display;
  private final SectionFolder folder;
  private final RealGraphs realGraphs;

  Lab(String name, String title, Setup setup, BiConsumer<Object, String> display) {
    this.setup = setup;
    this.display = display;
    folder =
        new SectionFolder(
            setup.results(), name, title, setup.paperScale() ? setup.seconds() : null);
    realGraphs = new RealGraphs(setup, this::say);
  }

  /**
   * Starts a notebook's section of the report afresh, on JJava or IJava. Outside a kernel, its text
   * goes to standard output.
   *
   * @param name the notebook's file name without .ipynb, which names its folder of results
   */
  public static Lab open(String name, String title) {
    return open(name, title, Kernel::display);
  }

  /** Opens the lab for the notebook that the kernel says it is running, as the loader does. */
  public static Lab openForThisNotebook() {
    String title = Kernel.notebookName();
    String name = title.replaceAll("[^A-Za-z0-9._]+", "-").replaceFirst("^[-._]+", "");
    return open(name.isEmpty() ? "notebook" : name, title);
  }

  /**
   * As {@link #open(String, String)}, for any other way of showing things.
   *
   * @param display takes an item and its MIME type, as the kernel's {@code display} does
   */
  public static Lab open(String name, String title, BiConsumer<Object, String> display) {
    Setup.endWithTheRunner();
    CellValues.register();
    return new Lab(name, title, Setup.fromEnvironment(), display);
  }

  /** Chooses between a value for the quick run and one for the run at the papers' scale. */
  public <T> T scaled(T quick, T paper) {
    return setup.paperScale() ? paper : quick;
  }

  /**
   * The numbers of threads to measure scaling with, up to a paper's number of processors: the
   * powers of two below this machine's processors, and all.
   */
  public int[] threadCounts(int most) {
    int processors = Math.min(most, Runtime.getRuntime().availableProcessors());
    return IntStream.concat(
            IntStream.iterate(1, count -> count < processors, count -> 2 * count),
            IntStream.of(processors))
        .toArray();
  }

  /**
   * Starts to choose a graph's size. A quick run takes the first number of vertices. One at paper
   * scale takes as many as its heap and its budget of time allow, up to the second.
   */
  public Size size(long quick, long paper) {
    Runtime machine = Runtime.getRuntime();
    return new Size(
        quick,
        paper,
        scaled(0.0, setup.seconds()),
        machine.maxMemory(),
        machine.availableProcessors());
  }

  /** A real graph of the catalogue or, if it is not at hand, a stand-in of its size and shape. */
  public Workload dataset(String name) {
    return realGraphs.findOrStandIn(name);
  }

  /** Those of these real graphs that are at hand. */
  public List<Workload> datasetsAtHand(String... names) {
    return Arrays.stream(names).flatMap(name -> realGraphs.find(name).stream()).toList();
  }

  /**
   * As {@link #dataset(String)} at paper scale. At quick scale, a stand-in with {@code 1 / shrink}
   * of the vertices and edges.
   */
  public Workload dataset(String name, int shrink) {
    return setup.paperScale() ? dataset(name) : realGraphs.standIn(name, shrink);
  }

  /** As {@link #dataset(String)} if its whole size fits, and otherwise a smaller stand-in. */
  public Workload dataset(String name, Size size) {
    return size.divisor() == 1 ? dataset(name) : realGraphs.standIn(name, size.divisor());
  }

  /**
   * The ids in the DIMACS Challenge's file of sources for a road graph, {@code NAME.ss}, if that is
   * among the datasets.
   */
  public List<String> challengeSources(String name) {
    return realGraphs.challengeSources(name);
  }

  /** A road graph with its coordinates or, unless both are at hand, a stand-in. */
  public RoadMap roadMap(String name) {
    return realGraphs.roadMap(name);
  }

  /** Starts the design of an experiment, whose trials are filed as {@code NAME.csv}. */
  public Experiment experiment(String name) {
    SectionFolder.checkName(name);
    return new Experiment(name, setup, this::file);
  }

  /**
   * Starts the design of a league, in which every algorithm gets its best parameter on every graph.
   */
  public League league(String name) {
    return new League(SectionFolder.checkName(name), this::experiment);
  }

  /**
   * Tries an algorithm on some hundred small, awkward graphs without negative weights. If it goes
   * wrong, the lab shrinks that graph and draws it.
   */
  public Optional<Counterexample> check(Algorithm algorithm) {
    return check(Contestant.of((SolverChoice) algorithm), 4);
  }

  /** As {@link #check(Algorithm)}, on fewer graphs, since each takes a process. */
  public Optional<Counterexample> check(Program program) {
    return check(program.at(Double.NaN), 1);
  }

  /**
   * The numbers of ranks to try: those in {@code STEPWAVE_RANKS}, such as "1,16,64", or else these.
   * One is always among them.
   */
  int[] rankCounts(int... usual) {
    String given = String.join(",", Commands.words("STEPWAVE_RANKS"));
    if (!given.matches("([1-9]\\d{0,5},*)*")) {
      throw new InputException(
          "STEPWAVE_RANKS must list numbers of ranks, such as 1,16,64, not \"" + given + "\".");
    }
    IntStream counts =
        given.isEmpty()
            ? Arrays.stream(usual)
            : Pattern.compile(",+").splitAsStream(given).mapToInt(Integer::parseInt);
    return IntStream.concat(IntStream.of(1), counts).distinct().sorted().toArray();
  }

  /**
   * The numbers of ranks to measure scaling with: 1, and those in {@code STEPWAVE_RANKS}. Without
   * that, the {@link #threadCounts} and 2, with some more that may only be counted.
   */
  public int[] scalingRanks(int... more) {
    return rankCounts(
        Stream.of(threadCounts(Integer.MAX_VALUE), new int[] {2}, more)
            .flatMapToInt(Arrays::stream)
            .toArray());
  }

  /** Says in a few sentences what the paper claims or the notebook asks, for its page. */
  public void about(String summary) {
    folder.describe(summary);
  }

  /** Says on the notebook's page why one of the paper's figures or tables is not there. */
  public void notDrawn(String exhibit, String reason) {
    folder.leaveOut(exhibit, reason);
  }

  /** Shows what the verdicts so far add up to, after any sentences of the notebook's own. */
  public void conclude(String... findings) {
    display.accept(folder.conclude(List.of(findings)), "text/markdown");
  }

  /**
   * Shows a figure and files it. The id is its number in the paper, or a word if the paper has
   * none.
   */
  public void figure(String id, String caption, Figure figure) {
    file(id, caption, figure.toImage());
  }

  /** As {@link #figure(String, String, Figure)}, for a PNG that another library has drawn. */
  public void figure(String id, String caption, byte[] png) throws IOException {
    file(id, caption, Png.read(png));
  }

  /**
   * Files trials that the notebook has measured itself, as {@code NAME.csv}. A false in their
   * column "certified" fails the run.
   */
  public void trials(String name, Table trials) {
    file(trials.copy().setName(SectionFolder.checkName(name)), List.of());
  }

  /** Shows searches as a film that repeats. It is not filed. */
  public void play(StepsFigure searches) {
    display.accept(CellValues.picture("gif", searches.toFilm()), "text/markdown");
  }

  /** Shows a small table and files it. The id is its number in the paper, or a word. */
  public void table(String id, String caption, Table table) {
    Exhibit exhibit = folder.addTable(id, caption, table);
    display.accept(exhibit.content() + "\n" + exhibit.captionAsMarkdown(), "text/markdown");
  }

  /**
   * Runs Python, with each frame as a pandas DataFrame of its name, and shows what it prints.
   *
   * @return the last line's value if that is a DataFrame or a Series, and otherwise an empty frame
   * @throws InputException with Python's traceback, if the code fails
   */
  public Table python(String code, Map<String, Table> frames) {
    return new Snippets(this::say).python(code, frames);
  }

  /**
   * Runs Bash, with each frame as a CSV file whose path is in the variable of its name, and shows
   * its standard error.
   *
   * @return its standard output, read as CSV with a header
   * @throws InputException with its standard error, if a command fails
   */
  public Table shell(String script, Map<String, Table> frames) {
    return new Snippets(this::say).shell(script, frames);
  }

  /** Starts the test of a claim, such as {@code claim("delta-03", "Random4 takes 84 phases")}. */
  public Claim claim(String id, String statement) {
    return new Claim(
        id,
        statement,
        verdict -> {
          folder.addVerdict(verdict);
          display.accept(ClaimCard.inANotebook(verdict), "text/markdown");
        });
  }

  private void file(String id, String caption, BufferedImage image) {
    Exhibit exhibit = folder.addFigure(id, caption, image);
    display.accept(image, "image/png");
    display.accept(exhibit.captionAsMarkdown(), "text/markdown");
  }

  private void file(Table trials, List<Failure> failures) {
    say(folder.addTrials(trials));
    failures.forEach(this::show);
  }

  private Optional<Counterexample> check(Contestant contestant, int seeds) {
    List<Csr> all = SmallTests.graphs(seeds);
    List<Csr> graphs = all.stream().filter(graph -> contestant.takes(Testbed.of(graph))).toList();
    Optional<Failure> failure =
        SmallTests.firstFailure(contestant.withThreads(Workers.processors()), graphs);
    if (failure.isEmpty()) {
      say(
          graphs.size() == all.size()
              ? "%s is right on all %s test graphs, which have %s."
                  .formatted(contestant, all.size(), SmallTests.KINDS)
              : "%s is right on %s test graphs, and refuses the weights of the other %s."
                  .formatted(contestant, graphs.size(), all.size() - graphs.size()));
    }
    return failure.map(this::show);
  }

  private Counterexample show(Failure failure) {
    Counterexample small = new Counterexample(failure);
    String name = failure.contestant().name();
    // Names that differ only in letters that a file's name lacks must still get a figure each.
    String mark = name.matches("[A-Za-z0-9 ]+") ? "" : "-" + Integer.toHexString(name.hashCode());
    figure(
        "counterexample-" + name.replaceAll("[^A-Za-z0-9]+", "-") + mark,
        name + " fails. " + small.fault(),
        small.figure());
    say(small.toString());
    return small;
  }

  private void say(String sentence) {
    display.accept(sentence, "text/plain");
  }
}
