package org.stepwave.internal.lab.report;

import static org.stepwave.internal.lab.report.Markdown.escape;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stepwave.internal.lab.claim.JudgedClaim;
import org.stepwave.internal.lab.claim.Verdict;

/** Puts into words what some verdicts add up to. */
final class Conclusion {
  private Conclusion() {}

  /**
   * A notebook's own findings and its claims by verdict, as Markdown. {@code label} names a claim.
   */
  static String of(Section section, Function<JudgedClaim, String> label) {
    StringBuilder text = new StringBuilder();
    section.proseOrNone().findings.forEach(finding -> text.append(escape(finding) + "\n\n"));
    List<JudgedClaim> claims = section.claims();
    if (!claims.isEmpty()) {
      text.append(
          "Of "
              + claims.size()
              + (claims.size() == 1 ? " claim, " : " claims, ")
              + tally(claims)
              + ".\n\n");
    }
    for (Verdict verdict : Verdict.values()) {
      if (!with(verdict, claims).isEmpty()) {
        text.append("**" + heading(verdict) + "**\n\n" + list(with(verdict, claims), label));
      }
    }
    return text.toString();
  }

  /** Such as "9 are reproduced, 1 differs and 2 are inconclusive". */
  static String tally(List<JudgedClaim> claims) {
    List<String> parts =
        Arrays.stream(Verdict.values())
            .filter(verdict -> !with(verdict, claims).isEmpty())
            .map(verdict -> phrase(with(verdict, claims).size(), verdict))
            .toList();
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }

  static List<JudgedClaim> with(Verdict verdict, List<JudgedClaim> claims) {
    return claims.stream().filter(claim -> claim.verdict() == verdict).toList();
  }

  static String list(List<JudgedClaim> claims, Function<JudgedClaim, String> label) {
    return claims.stream()
        .map(claim -> "- " + label.apply(claim) + " " + escape(claim.statement()) + ".\n")
        .collect(Collectors.joining("", "", "\n"));
  }

  private static String phrase(int count, Verdict verdict) {
    if (verdict == Verdict.DIFFERS) {
      return count + (count == 1 ? " differs" : " differ");
    }
    return count + (count == 1 ? " is " : " are ") + verdict.title;
  }

  private static String heading(Verdict verdict) {
    return switch (verdict) {
      case REPRODUCED -> "What holds";
      case DIFFERS -> "What differs";
      case INCONCLUSIVE -> "What stays open";
      case NOT_TESTABLE -> "What this machine cannot test";
    };
  }
}
