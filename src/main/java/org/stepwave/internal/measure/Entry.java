package org.stepwave.internal.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;

/** A contestant on one graph, and its trials there. */
public final class Entry {
  public final Contestant contestant;
  public final Testbed testbed;
  public final Rules rules;
  private final List<Trial> trials = new ArrayList<>();
  private final Map<String, TrialFrame.Row> latestBySource = new HashMap<>();
  private Runner.@Nullable Session session;
  private @Nullable ContestantFault firstFault;
  private String sourceOfTheFault = "";

  /** Set once it is not to be run again, since it would only repeat this fault. */
  private @Nullable ContestantFault retirement;

  public Entry(Contestant contestant, Testbed testbed, Rules rules) {
    this.contestant = contestant;
    this.testbed = testbed;
    this.rules = rules;
  }

  /**
   * Makes the searches of one turn. The contestant's fault is a failed trial. Bad input is thrown.
   */
  public List<Trial> measure(String source) {
    Runner runner = contestant.runner();
    runner.checkCosts(contestant, testbed);
    if (runner.isFromOutside()) {
      // A negative cycle is the graph's fault, and would hang the contestant.
      testbed.reference(testbed.graph().vertex(source));
    }
    if (retirement != null) {
      return List.of(retirement.toTrial(testbed.graphIfLoaded()));
    }
    try {
      if (session == null) {
        session = runner.start(this, source);
      }
      List<Trial> made = session.turn(source, rules.searchesInATurn());
      return rules.purpose() == Rules.Purpose.COUNTING
          ? made.stream().map(Trial::withoutTimes).toList()
          : made;
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return List.of(
          fail(
              source,
              e instanceof ContestantFault own ? own : ContestantFault.broken(e.toString())));
    }
  }

  /**
   * The time limit on a search. Unless the rules give one, only a function or a program has one:
   * some hundred times what Dijkstra's algorithm takes, with room to start and to read the graph.
   */
  public double seconds() {
    if (rules.seconds() != null) {
      return rules.seconds();
    }
    return contestant.runner().isFromOutside()
        ? 20 + ((long) testbed.graph().vertexCount() + testbed.graph().arcCount()) / 50_000
        : Double.POSITIVE_INFINITY;
  }

  /** What tuning chose, in a few words, or nothing. */
  public String setting() {
    return session == null ? "" : session.setting();
  }

  /** The trials that its contest has given it. */
  public List<Trial> trials() {
    return List.copyOf(trials);
  }

  /** The first search in which it went wrong. */
  public Optional<Failure> failure() {
    return Optional.ofNullable(firstFault)
        .map(
            fault ->
                new Failure(
                    contestant, testbed.graph(), testbed.graph().vertex(sourceOfTheFault), fault));
  }

  /** An instance is a graph and a source. To search the same one again is another round of it. */
  TrialFrame.Row add(Source source, String id, Trial trial) {
    TrialFrame.Row earlier = latestBySource.get(id);
    int instance = earlier == null ? source.ordinal() + 1 : earlier.instance();
    int round = earlier == null ? 1 : earlier.round() + 1;
    TrialFrame.Row row = new TrialFrame.Row(testbed.name, contestant, instance, id, round, trial);
    latestBySource.put(id, row);
    trials.add(trial);
    return row;
  }

  private Trial fail(String source, ContestantFault fault) {
    if (firstFault == null) {
      firstFault = fault;
      sourceOfTheFault = source;
    }
    if (fault.kind == ContestantFault.Kind.STOPPED) {
      retirement =
          new ContestantFault(
              fault.kind, "It was not run again, having been stopped on this graph.");
    } else if (rules.purpose() == Rules.Purpose.RACE) {
      retirement = new ContestantFault(fault.kind, "It was not run again, having gone wrong.");
    }
    return fault.toTrial(testbed.graphIfLoaded());
  }
}
