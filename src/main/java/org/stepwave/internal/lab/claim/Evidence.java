package org.stepwave.internal.lab.claim;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.claim.JudgedClaim.Comparison;
import org.stepwave.internal.statistics.Numbers;

/**
 * One claim's checks, what they were measured on, and the verdict that follows.
 *
 * <p>A check that is outside its tolerance is a <em>finding</em> unless it has an <em>excuse</em>:
 * a stand-in, a graph below the paper's size, or another way in which the experiment is not the
 * paper's. Only a finding makes a claim differ.
 */
public final class Evidence {
  private final List<Entry> entries = new ArrayList<>();
  private final List<Hypothesis> hypotheses = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<String> departures = new ArrayList<>();
  private Basis basis = Basis.UNKNOWN;
  private double verticesInThePaper;
  private String setting = "";
  private boolean sizeMatters = true;
  private boolean testable = true;
  private int firstWithoutAHypothesis;

  /** Adds a check. If its basis is not known, it is the claim's. */
  public void add(String what, String paper, String measured, Fit fit, Basis own) {
    String title = setting.isEmpty() ? what : setting + ", " + what;
    entries.add(new Entry(new Comparison(title, paper, measured, fit), setting, own));
  }

  public void restOn(Basis trials, long paperVertices) {
    basis = basis.plus(trials);
    verticesInThePaper = Math.max(verticesInThePaper, (double) paperVertices);
  }

  /** The checks that follow are made under one of several readings of the paper. */
  public void beginSetting(String name) {
    setting = name;
  }

  public void note(String sentence) {
    notes.add(sentence);
  }

  public void ruleOutTesting() {
    testable = false;
  }

  public void ruleOutSize() {
    sizeMatters = false;
  }

  /** Gives every check an excuse. */
  public void depart(String how) {
    departures.add(how);
  }

  /** Offers a cause for the checks since the last one. It is tested only if one is a finding. */
  public void suppose(String cause, Supplier<Evidence> experiment) {
    hypotheses.add(
        new Hypothesis(
            cause,
            List.copyOf(entries.subList(firstWithoutAHypothesis, entries.size())),
            experiment));
    firstWithoutAHypothesis = entries.size();
  }

  public JudgedClaim decide(String id, String statement, String exhibit) {
    if (entries.isEmpty() && testable) {
      throw new InputException("The claim " + id + " has no check, so nothing could make it fail.");
    }
    Verdict verdict = verdict();
    List<Cause> causes = verdict == Verdict.DIFFERS ? findCauses() : List.of();
    Stream<String> why =
        verdict == Verdict.INCONCLUSIVE
            ? doubts().stream()
            : causes.stream().map(Cause::withItsTest);
    String note =
        Stream.of(why, departures.stream(), notes.stream(), caveats().stream())
            .flatMap(Function.identity())
            .filter(sentence -> !sentence.isEmpty())
            .collect(Collectors.joining(" "));
    Basis all = entries.stream().map(Entry::basis).reduce(basis, Basis::plus);
    List<Comparison> checks = entries.stream().map(Entry::check).toList();
    return new JudgedClaim(
        id,
        statement,
        describePaper(),
        describeMeasured(),
        verdict,
        note,
        exhibit,
        checks,
        verdict == Verdict.DIFFERS ? summarise(causes) : "",
        all.experiments());
  }

  private Verdict verdict() {
    if (!testable) {
      return Verdict.NOT_TESTABLE;
    }
    if (entries.stream().allMatch(entry -> entry.check().fit() == Fit.WITHIN)) {
      return Verdict.REPRODUCED;
    }
    Set<String> failing = settingsOf(findings());
    boolean underEveryReading =
        failing.contains("") || (!failing.isEmpty() && failing.containsAll(namedSettings()));
    return underEveryReading ? Verdict.DIFFERS : Verdict.INCONCLUSIVE;
  }

  private List<Entry> findings() {
    return misses().filter(entry -> excuse(entry).isEmpty()).toList();
  }

  private Stream<Entry> misses() {
    return entries.stream().filter(entry -> entry.check().fit() == Fit.OUTSIDE);
  }

  private Optional<String> excuse(Entry entry) {
    Basis own = entry.basis().isKnown() ? entry.basis() : basis;
    if (!own.standIns().isEmpty()) {
      return Optional.of("on a stand-in");
    }
    if (sizeMatters && own.vertices() < verticesInThePaper) {
      return Optional.of("below the paper's size");
    }
    return departures.stream().findAny().map(how -> "in another setting than the paper's");
  }

  /** Why it is inconclusive. */
  private List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (!findings().isEmpty()) {
      doubts.add(
          "It fails with %s only, and the paper does not say which it used."
              .formatted(String.join(" and ", settingsOf(findings()))));
    }
    List<String> excuses = misses().flatMap(entry -> excuse(entry).stream()).distinct().toList();
    if (!excuses.isEmpty()) {
      doubts.add(
          "A check is outside its tolerance, but %s, which could explain that."
              .formatted(String.join(" or ", excuses)));
    }
    if (entries.stream().anyMatch(entry -> entry.check().fit() == Fit.UNCLEAR)) {
      doubts.add("An interval is too near its limit to decide.");
    }
    return doubts;
  }

  private List<Cause> findCauses() {
    List<Cause> causes = new ArrayList<>();
    List<Entry> unexplained = new ArrayList<>(findings());
    for (Hypothesis hypothesis : hypotheses) {
      if (hypothesis.covers().stream().anyMatch(unexplained::contains)) {
        Evidence test = hypothesis.experiment().get();
        boolean confirmed = !test.entries.isEmpty() && test.verdict() == Verdict.REPRODUCED;
        String status =
            confirmed
                ? "Cause, confirmed by experiment: "
                : "A cause that its experiment did not confirm: ";
        causes.add(new Cause(status + hypothesis.cause(), test.describeMeasured()));
        if (confirmed) {
          unexplained.removeAll(hypothesis.covers());
        }
      }
    }
    if (!unexplained.isEmpty()) {
      causes.add(new Cause(admitIgnorance(unexplained), ""));
    }
    return causes;
  }

  private String admitIgnorance(List<Entry> unexplained) {
    if (unexplained.size() == findings().size()) {
      return "The cause is not known.";
    }
    return unexplained.stream()
        .map(entry -> entry.check().what())
        .collect(Collectors.joining("; ", "The cause is not known for: ", "."));
  }

  /** The findings beside the paper's values, and their causes. */
  private String summarise(List<Cause> causes) {
    Stream<String> gaps =
        findings().stream()
            .map(Entry::check)
            .map(
                check ->
                    "%s: %s, where the paper has %s."
                        .formatted(check.what(), check.measured(), check.paper()));
    return Stream.concat(gaps, causes.stream().map(Cause::sentence))
        .collect(Collectors.joining(" "));
  }

  private List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    if (!basis.standIns().isEmpty()) {
      caveats.add("Measured on generated stand-ins: " + String.join(", ", basis.standIns()) + ".");
    }
    if (basis.vertices() < verticesInThePaper) {
      caveats.add(
          "Below the paper's size: at most %s vertices, against %s."
              .formatted(Numbers.format(basis.vertices()), Numbers.format(verticesInThePaper)));
    }
    return caveats;
  }

  private Set<String> namedSettings() {
    return settingsOf(entries.stream().filter(entry -> !entry.setting().isEmpty()).toList());
  }

  private static Set<String> settingsOf(List<Entry> some) {
    return some.stream().map(Entry::setting).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** A value that all the checks share is given once. */
  private String describePaper() {
    boolean shared =
        entries.size() > 1
            && entries.stream().map(entry -> entry.check().paper()).distinct().count() == 1;
    return shared ? entries.get(0).check().paper() + ", for each" : describe(Comparison::paper);
  }

  private String describeMeasured() {
    return describe(
        check ->
            check.measured()
                + (testable && check.fit() != Fit.WITHIN ? " " + check.fit().mark : ""));
  }

  private String describe(Function<Comparison, String> value) {
    return entries.stream()
        .map(Entry::check)
        .map(check -> check.what() + ": " + value.apply(check))
        .collect(Collectors.joining("; "));
  }

  /** A sentence on a cause, and what its experiment measured, if it had one. */
  private record Cause(String sentence, String test) {
    String withItsTest() {
      return test.isEmpty() ? sentence : sentence + " The test: " + test + ".";
    }
  }

  private record Entry(Comparison check, String setting, Basis basis) {}

  private record Hypothesis(String cause, List<Entry> covers, Supplier<Evidence> experiment) {}
}
