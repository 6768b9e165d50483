package org.stepwave.lab;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.claim.Basis;
import org.stepwave.internal.lab.claim.Evidence;
import org.stepwave.internal.lab.claim.Fit;
import org.stepwave.internal.lab.claim.InstanceValues;
import org.stepwave.internal.lab.claim.JudgedClaim;
import org.stepwave.internal.lab.claim.Tolerance;
import org.stepwave.internal.lab.frame.Groups;
import org.stepwave.internal.statistics.Spread;
import tech.tablesaw.api.Table;

/**
 * One claim of a paper, and the checks that decide it.
 *
 * <pre>{@code
 * lab.claim("delta-03", "Random4 takes 84 phases")
 *     .shownIn("3a").restsOn(trials, 1 << 20)
 *     .count("phases", 84, Sample.of(trials, "phases"))
 *     .judge();
 * }</pre>
 *
 * <p>A check takes a {@link Sample}, and sets the 95% bootstrap interval of its median against a
 * tolerance that is the same for all papers. The claim is {@code reproduced} if every interval is
 * wholly within its tolerance, and {@code differs} if one is wholly outside. It is {@code
 * inconclusive} if one straddles a limit, or is outside but was measured on a stand-in, below the
 * paper's size or {@linkplain #unlikeThePaper otherwise unlike the paper}.
 */
public final class Claim {
  private static final int LEAST_SOURCES = 5;

  private final String id;
  private final String statement;
  private final Consumer<JudgedClaim> filing;
  private final Evidence evidence = new Evidence();
  private String figure = "";

  Claim(String id, String statement, Consumer<JudgedClaim> filing) {
    this.id = id;
    this.statement = statement;
    this.filing = filing;
  }

  /** Names the figure or table of this notebook that shows the evidence. */
  public Claim shownIn(String figureId) {
    figure = figureId;
    return this;
  }

  /**
   * Names trials that the claim rests on. The verdict then says which graphs were stand-ins or
   * smaller than the paper's, and there is none if a trial failed.
   */
  public Claim restsOn(Table trials, long verticesInThePaper) {
    evidence.restOn(Basis.of(trials), verticesInThePaper);
    return trials.booleanColumn("certified").all() ? this : notTestable("A trial failed.");
  }

  /** Makes the claim {@code not testable here} on a machine with fewer processors. */
  public Claim needsProcessors(int count) {
    int here = Runtime.getRuntime().availableProcessors();
    return here >= count
        ? this
        : notTestable("It takes " + count + " processors, and this machine has " + here + ".");
  }

  /**
   * Makes the claim {@code not testable here} unless some of these trials were timed on so many
   * ranks.
   */
  public Claim needsRanks(Table trials, int count) {
    int timed = Frames.mostTimedRanks(trials);
    String reason =
        "It takes " + count + " ranks with a core each, and " + timed + " could be timed here.";
    return timed >= count ? this : notTestable(reason);
  }

  /**
   * Makes the claim {@code not testable here}. Any checks still show what was measured in its
   * place.
   */
  public Claim notTestable(String reason) {
    evidence.ruleOutTesting();
    return note(reason);
  }

  /** Says how the experiment departs from the paper's, in a way that could explain any gap. */
  public Claim unlikeThePaper(String how) {
    evidence.depart(how);
    return this;
  }

  /** Says why a smaller graph cannot explain a gap, so that one makes the claim differ. */
  public Claim atAnySize(String reason) {
    evidence.ruleOutSize();
    return note(reason);
  }

  /**
   * Makes the checks that follow under one reading of a paper that leaves something open, such as
   * "unit weights". The claim differs only if it does under every reading.
   */
  public Claim with(String reading) {
    evidence.beginSetting(reading);
    return this;
  }

  /** Checks an operation count, to a factor of 1.5. */
  public Claim count(String what, double paper, Sample measured) {
    return check(what, Tolerance.count(paper), measured);
  }

  /** Checks a ratio of times, to a factor of 2. */
  public Claim ratio(String what, double paper, Sample measured) {
    return check(what, Tolerance.ratio(paper), measured);
  }

  /** Checks a ratio against the paper's range, widened by a quarter. */
  public Claim ratio(String what, double paperLow, double paperHigh, Sample measured) {
    return check(what, Tolerance.range(paperLow, paperHigh), measured);
  }

  /** Checks a ratio against a range on each graph of a frame, which has the ratio in a column. */
  public Claim ratios(Table trials, String column, double paperLow, double paperHigh) {
    Groups.by(trials, "graph")
        .forEach((graph, rows) -> ratio(graph, paperLow, paperHigh, Sample.of(rows, column)));
    return this;
  }

  /** Checks the exponent of a power law, to within 0.08. */
  public Claim exponent(String what, double paper, Sample measured) {
    return check(what, Tolerance.exponent(paper), measured);
  }

  /** Checks a value that the algorithm fixes, to 2%. */
  public Claim exact(String what, double paper, Sample measured) {
    return check(what, Tolerance.exact(paper), measured);
  }

  /** Checks a lower limit, without any margin. */
  public Claim atLeast(String what, double limit, Sample measured) {
    return check(what, Tolerance.atLeast(limit), measured);
  }

  /** Checks an upper limit, without any margin. */
  public Claim atMost(String what, double limit, Sample measured) {
    return check(what, Tolerance.atMost(limit), measured);
  }

  /** Checks that the ratio of two samples is exactly 1. */
  public Claim equal(String what, Sample one, Sample other) {
    return check(what, Tolerance.EQUAL, one.over(other));
  }

  /** Checks that the ratio of two samples is within 10% of 1. */
  public Claim same(String what, Sample one, Sample other) {
    return check(what, Tolerance.SAME, one.over(other));
  }

  /** Checks that a speed-up is within 10% of 1. A greater loss is inconclusive. */
  public Claim noGain(String what, Sample speedUp) {
    return check(what, Tolerance.NO_GAIN, speedUp);
  }

  /**
   * Checks that the ratio of two samples is below 1. Of times, only one above 1.1 contradicts that.
   */
  public Claim ordering(String what, Sample lower, Sample higher) {
    return check(what, less(lower), lower.over(higher));
  }

  /** Checks that one sample is at most half of another. */
  public Claim farBelow(String what, Sample lower, Sample higher) {
    return check(what, Tolerance.FAR_LESS, lower.over(higher));
  }

  /** Checks that one group of rows has a lower value than every other group. */
  public Claim lowest(String what, Table trials, String column, String groupColumn, Object group) {
    return extreme(what, trials, column, groupColumn, group.toString(), true);
  }

  /** Checks that one group of rows has a higher value than every other group. */
  public Claim highest(String what, Table trials, String column, String groupColumn, Object group) {
    return extreme(what, trials, column, groupColumn, group.toString(), false);
  }

  /** Adds a check of a fact that has no error, with the paper's value and ours in words. */
  public Claim holds(String what, String paper, boolean holds, String measured) {
    evidence.add(what, paper, measured, holds ? Fit.WITHIN : Fit.OUTSIDE, Basis.UNKNOWN);
    return this;
  }

  /** Adds a sentence to the verdict. */
  public Claim note(String sentence) {
    evidence.note(sentence);
    return this;
  }

  /**
   * Offers a cause for the checks since the last call, and a test of it. The test runs only if one
   * of them makes the claim differ, and confirms the cause if all the checks that it adds hold.
   */
  public Claim cause(String sentence, Consumer<Claim> test) {
    evidence.suppose(
        sentence,
        () -> {
          Claim cause = new Claim(id, sentence, filing);
          test.accept(cause);
          return cause.evidence;
        });
    return this;
  }

  /** Computes the verdict, shows it, and files it for the report. */
  public void judge() {
    filing.accept(evidence.decide(id, statement, figure));
  }

  private Claim check(String what, Tolerance tolerance, Sample sample) {
    return check(what, tolerance.paper(), tolerance, "", sample.instances());
  }

  /** The verdict shows the interval after the prefix. */
  private Claim check(
      String what, String paper, Tolerance tolerance, String prefix, InstanceValues values) {
    Spread interval = values.interval();
    evidence.add(what, paper, prefix + interval, tolerance.fit(interval), values.basis());
    return values.independent() < LEAST_SOURCES
        ? note("An interval rests on fewer than five sources.")
        : this;
  }

  private static Tolerance less(Sample sample) {
    return sample.isOfTimes() ? Tolerance.FASTER : Tolerance.LESS;
  }

  /** The check is that against the rival which fits the claim worst. */
  private Claim extreme(
      String what, Table trials, String column, String by, String claimed, boolean lowest) {
    Sample all = Sample.of(trials, column);
    Sample champion = all.where(by, claimed);
    Map<String, InstanceValues> ratios = new LinkedHashMap<>();
    for (String name : Groups.by(trials, by).keySet()) {
      if (!name.equals(claimed)) {
        Sample rival = all.where(by, name);
        ratios.put(
            lowest ? claimed + " ÷ " + name : name + " ÷ " + claimed,
            (lowest ? champion.over(rival) : rival.over(champion)).instances());
      }
    }
    if (ratios.isEmpty()) {
      throw new InputException("No other " + by + " has rows to compare " + claimed + " with.");
    }
    Comparator<Spread> byFit = Comparator.comparing(less(all)::fit).thenComparing(Spread::median);
    Map.Entry<String, InstanceValues> worst =
        Collections.max(
            ratios.entrySet(), Comparator.comparing(ratio -> ratio.getValue().interval(), byFit));
    return check(what, claimed, less(all), worst.getKey() + " = ", worst.getValue());
  }
}
