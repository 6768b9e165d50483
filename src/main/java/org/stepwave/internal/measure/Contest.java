package org.stepwave.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The trial loop of experiments, leagues and races. The entries take turns, source by source and
 * round by round, so that a noisy moment does not favour one.
 */
public final class Contest {
  private final Rules rules;
  private final List<Entry> entries = new ArrayList<>();

  public Contest(Rules rules) {
    this.rules = rules;
  }

  public Entry enter(Contestant contestant, Testbed testbed) {
    Entry entry = new Entry(contestant, testbed, rules);
    entries.add(entry);
    return entry;
  }

  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  /**
   * Gives each entry all of its turns, and returns their trials in the order in which they were
   * made.
   *
   * @param take is {@link Turn#measure}, or shows the progress too, or looks in a store first
   */
  public List<TrialFrame.Row> run(List<Source> sources, Function<Turn, Result> take) {
    List<TrialFrame.Row> rows = new ArrayList<>();
    for (Source source : sources) {
      for (int round = 0; round < rules.rounds(); round++) {
        for (Entry entry : entries) {
          Result result = take.apply(new Turn(entry, source, round));
          result.trials.forEach(trial -> rows.add(entry.add(source, result.source, trial)));
        }
      }
    }
    return rows;
  }

  /** A turn that is due. Rounds count from 0. */
  public record Turn(Entry entry, Source source, int round) {
    public Result measure() {
      String id = entry.testbed.idOf(source);
      return new Result(id, entry.measure(id));
    }
  }

  /** The trials of a turn, and the id of their source. */
  public record Result(String source, List<Trial> trials) {}
}
