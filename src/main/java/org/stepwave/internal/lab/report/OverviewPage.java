package org.stepwave.internal.lab.report;

import static org.stepwave.internal.lab.report.Markdown.escape;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.stepwave.internal.lab.claim.JudgedClaim;
import org.stepwave.internal.lab.claim.Verdict;
import org.stepwave.internal.statistics.Numbers;

/**
 * The report's first page: what was found, a way into each notebook's page, and the method.
 *
 * @param failures for each notebook that stopped early, what it said
 */
record OverviewPage(List<Section> sections, Map<String, String> failures, Medium medium) {
  static final String TITLE = "Stepwave: the papers, reproduced";
  static final String PICTURE = "verdicts.svg";

  private static final String TOLERANCES =
      """
      An interval is a 95% bootstrap over sources, and over seeds where a graph is generated. A count may be off by a factor of 1.5,
      a ratio of times by a factor of 2, an exponent by 0.08, and a value that the algorithm fixes by 2%. A range is widened by a
      quarter. "The same" is within 10%, and "far" is a factor of 2. An id with a letter is the part of a claim that counts can
      decide, or the claim in another setting. All verdicts are also in [claims.csv](claims.csv).

      """;

  private static final String REPEATABILITY =
      """
      Figures show medians, and whiskers the middle half of the trials. A claim takes each source's median first, so its value can
      be a little off its figure's. A graph marked "stand-in" was generated in place of a real one.

      Graphs and sources come from fixed seeds, so a second run repeats the counts, with two exceptions. They vary a little
      where threads race: in auto, delta-star, rho, radius, frontier-bellman-ford, bucket-fusion, multi-queue and chaotic. And
      an experiment that takes the fastest parameter of a sweep may take another. Times vary, so a verdict near its limit can turn
      inconclusive.
      """;

  String markdown() {
    StringBuilder text = new StringBuilder("# " + TITLE + "\n\n");
    failures.forEach((notebook, message) -> text.append(warning(notebook, message)));
    Section.Trials trials =
        sections.stream().map(Section::allTrials).reduce(Section.Trials.NONE, Section.Trials::plus);
    if (papers().isEmpty()) {
      text.append(describe(trials) + "\n\n");
    } else {
      text.append(findings(trials) + "## The papers\n\n" + contents(papers()));
    }
    List<Section> others = sections.stream().filter(section -> section.claims().isEmpty()).toList();
    if (!others.isEmpty()) {
      text.append(
          (papers().isEmpty() ? "## The notebooks\n\n" : "## Beyond the papers\n\n")
              + contents(others));
    }
    if (!papers().isEmpty()) {
      text.append("## How a claim is judged\n\n");
      for (Verdict verdict : Verdict.values()) {
        text.append("- " + medium.badge(verdict) + " " + verdict.meaning + "\n");
      }
      text.append("\n" + TOLERANCES);
    }
    return text + "## This run\n\n" + describeRuns() + REPEATABILITY;
  }

  /** The sections that have claims. */
  private List<Section> papers() {
    return sections.stream().filter(section -> !section.claims().isEmpty()).toList();
  }

  static String warning(String notebook, String failure) {
    return "> **The notebook %s failed, so its results are incomplete.** %s\n\n"
        .formatted(escape(notebook), escape(failure));
  }

  static String describe(Section.Trials all) {
    String count = Numbers.format(all.count());
    if (all.failed() > 0) {
      return "**" + all.failed() + " of " + all.count() + " trials failed.**";
    }
    return all.others() != null
        ? "There are " + count + " trials, " + all.describe() + "."
        : "All " + count + " trials are certified.";
  }

  private String findings(Section.Trials trials) {
    List<JudgedClaim> claims = papers().stream().flatMap(paper -> paper.claims().stream()).toList();
    String tally = Conclusion.tally(claims);
    StringBuilder text =
        new StringBuilder(
            "We ran the experiments of %s again, and tested %s: **%s.** %s%s\n\n"
                .formatted(
                    papers().size() == 1 ? "one paper" : papers().size() + " papers",
                    claims.size() == 1 ? "one claim" : claims.size() + " claims",
                    tally,
                    describe(trials),
                    papers().stream().anyMatch(paper -> paper.scale().equals("quick"))
                        ? " A quick run has small graphs, and so leaves much open."
                        : ""));
    text.append(
        medium.box("picture", "![The verdicts by paper: " + tally + "](" + PICTURE + ")\n"));
    if (!Conclusion.with(Verdict.DIFFERS, claims).isEmpty()) {
      text.append("## What differs from the papers\n\n");
      for (Section paper : papers()) {
        for (JudgedClaim claim : Conclusion.with(Verdict.DIFFERS, paper.claims())) {
          text.append(
              "- %s **%s.** %s\n"
                  .formatted(
                      NotebookPage.link(pageOf(paper), claim),
                      escape(claim.statement()),
                      escape(finding(claim))));
        }
      }
      text.append("\n");
    }
    return text.toString();
  }

  private static String finding(JudgedClaim claim) {
    return claim.finding() == null ? "Measured: " + claim.measured() + "." : claim.finding();
  }

  private String contents(List<Section> some) {
    StringBuilder text = new StringBuilder();
    for (Section section : some) {
      Section.Prose prose = section.proseOrNone();
      String found =
          section.claims().isEmpty()
              ? prose.findings.stream().findFirst().orElse("")
              : "Of its claims, " + Conclusion.tally(section.claims()) + ".";
      text.append(
          "### [%s](%s)\n\n%s\n\n"
              .formatted(
                  escape(section.title()),
                  pageOf(section),
                  escape(prose.about + " " + found).strip()));
    }
    return text.toString();
  }

  private String pageOf(Section section) {
    return section.name() + "/" + medium.page;
  }

  /** Where the notebooks were not all run alike, it says which of them each run made. */
  private String describeRuns() {
    Map<String, List<Section>> runs =
        sections.stream()
            .collect(
                Collectors.groupingBy(
                    OverviewPage::describeRun, LinkedHashMap::new, Collectors.toList()));
    StringBuilder text = new StringBuilder();
    runs.forEach(
        (run, own) -> {
          double seconds =
              own.stream()
                  .mapToDouble(
                      section -> section.budgetSeconds() == null ? 0 : section.budgetSeconds())
                  .sum();
          String names =
              own.stream()
                  .map(Section::name)
                  .collect(Collectors.joining(", ", " Notebooks: ", "."));
          text.append(
              escape(
                  run
                      + (seconds > 0
                          ? " Its budget was " + Numbers.format(seconds / 60) + " minutes."
                          : "")
                      + (runs.size() > 1 ? names : "")));
          text.append(" See [environment.json](environment.json).\n\n");
        });
    return text.toString();
  }

  private static String describeRun(Section section) {
    Machine machine = section.machine();
    return "Run at %s scale on %s processors (%s), with %s."
        .formatted(section.scale(), machine.processors(), machine.processor(), machine.java());
  }
}
