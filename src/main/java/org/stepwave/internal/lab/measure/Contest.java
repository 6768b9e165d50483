package org.stepwave.internal.lab.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.stepwave.internal.lab.frame.Check;
import org.stepwave.internal.lab.frame.Spread;
import org.stepwave.internal.lab.program.GapAdapter;

/**
 * Lets contestants take turns at first queries, for {@code stepwave race} and {@code bin/compare}.
 * Unlike an experiment it stores nothing, and needs none of the lab's libraries.
 */
public final class Contest {
  /** In a race, a contestant's turn ends after so long, even with searches left. */
  private static final double LONGEST_TURN_MS = 2000;

  private final List<Standing> standings = new ArrayList<>();

  /** Enters a contestant on a runner's graph, or throws if it cannot take the costs. */
  public Standing enter(Contestant contestant, TrialRunner runner) {
    runner.checkCosts(contestant);
    Standing standing = new Standing(contestant, runner, new ArrayList<>());
    standings.add(standing);
    return standing;
  }

  /**
   * Gives each contestant a turn for each source and round. One that has gone wrong gets no more.
   *
   * @param progress is told whose turn it is
   * @return all, the fastest first, and those without a time last
   */
  public List<Standing> run(int[] sources, int rounds, Consumer<Contestant> progress) {
    for (int source : sources) {
      for (int round = 0; round < rounds; round++) {
        for (Standing standing : standings) {
          if (standing.check().hasPassed()) {
            progress.accept(standing.contestant());
            standing.turns().add(turn(standing, source));
          }
        }
      }
    }
    return standings.stream()
        .sorted(Comparator.comparingDouble(each -> each.ms().median()))
        .toList();
  }

  /**
   * An algorithm makes several searches in a row, as GAP does in one process. The middle one
   * counts.
   */
  private static Trial turn(Standing standing, int source) {
    TrialRunner runner = standing.runner();
    int searches =
        standing.contestant().program() == null
            ? GapAdapter.searchesInATurn(runner.graph.arcCount())
            : 1;
    List<Trial> trials = new ArrayList<>();
    for (double spent = 0; trials.size() < searches && spent < LONGEST_TURN_MS; ) {
      Trial trial = runner.measure(standing.contestant(), source);
      if (!trial.check().hasPassed()) {
        return trial;
      }
      trials.add(trial);
      spent += trial.ms();
    }
    trials.sort(Comparator.comparingDouble(Trial::ms));
    return trials.get(trials.size() / 2);
  }

  /** A contestant and its turns. */
  public record Standing(Contestant contestant, TrialRunner runner, List<Trial> turns) {
    public double[] turnsMs() {
      return turns.stream().mapToDouble(Trial::ms).filter(Double::isFinite).toArray();
    }

    public Spread ms() {
      return Spread.of(turnsMs());
    }

    /** That of its worst turn. */
    public Check check() {
      return turns.stream()
          .map(Trial::check)
          .max(Comparator.naturalOrder())
          .orElse(Check.CERTIFIED);
    }

    public String fault() {
      return turns.stream().map(Trial::fault).collect(Collectors.joining());
    }

    public String setting() {
      return runner.setting(contestant);
    }
  }
}
