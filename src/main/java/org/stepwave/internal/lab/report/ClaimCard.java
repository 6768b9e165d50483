package org.stepwave.internal.lab.report;

import static org.stepwave.internal.lab.report.Markdown.escape;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.stepwave.internal.lab.claim.JudgedClaim;
import org.stepwave.internal.lab.claim.Verdict;

/** A verdict as Markdown: the paper's values beside ours, and what a reader must know. */
public final class ClaimCard {
  private ClaimCard() {}

  public static String inANotebook(JudgedClaim claim) {
    String card =
        "%s **%s.** %s.\n\n%s"
            .formatted(
                Medium.GITHUB.badge(claim.verdict()),
                escape(claim.id()),
                escape(claim.statement()),
                evidence(claim));
    return card.strip()
        .lines()
        .map(line -> ("> " + line).strip() + "\n")
        .collect(Collectors.joining());
  }

  /** The checks as a table, and the note. */
  static String evidence(JudgedClaim claim) {
    String note = claim.note().isEmpty() ? "" : escape(claim.note()) + "\n\n";
    if (claim.checks() == null) {
      return "- The paper: %s\n- Measured: %s\n\n%s"
          .formatted(escape(claim.paperValue()), escape(claim.measured()), note);
    }
    boolean decides = claim.verdict() != Verdict.NOT_TESTABLE;
    List<List<String>> rows =
        claim.checks().stream()
            .map(
                check ->
                    List.of(
                        escape(check.what()),
                        escape(check.paper()),
                        escape(check.measured()),
                        decides ? check.fit().mark + " " + check.fit().word : "not judged"))
            .toList();
    List<String> header = List.of("Check", "The paper", "Measured (95% interval)", "Result");
    return (rows.isEmpty()
            ? ""
            : Markdown.table(header, Collections.nCopies(4, "---"), rows) + "\n")
        + note;
  }
}
