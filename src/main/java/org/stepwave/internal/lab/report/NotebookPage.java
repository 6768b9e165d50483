package org.stepwave.internal.lab.report;

import static org.stepwave.internal.lab.report.Markdown.escape;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.lab.claim.JudgedClaim;

/**
 * One notebook's page: what it claims, what was found, a card for each claim, and its other
 * figures.
 *
 * @param failure what it said if it stopped early
 */
record NotebookPage(Section section, @Nullable String failure, Medium medium) {
  String markdown() {
    Section.Prose prose = section.proseOrNone();
    StringBuilder text = new StringBuilder("[All papers](../" + medium.page + ")\n\n");
    text.append("# " + escape(section.title()) + "\n\n");
    text.append(failure == null ? "" : OverviewPage.warning(section.name(), failure));
    text.append(escape(prose.about) + "\n\n");
    text.append(
        "[The notebook](%s.%s) tells the whole story, with its code.\n\n"
            .formatted(section.name(), medium.notebookExtension));
    String conclusion = Conclusion.of(section, claim -> link("", claim));
    text.append(conclusion.isEmpty() ? "" : "## What was found\n\n" + conclusion);
    if (!section.claims().isEmpty()) {
      text.append("## The claims\n\n");
      section.claims().forEach(claim -> text.append(card(claim)));
    }
    List<Exhibit> shown =
        section.claims().stream().flatMap(claim -> exhibitOf(claim).stream()).toList();
    List<Exhibit> rest =
        section.exhibits().values().stream().filter(exhibit -> !shown.contains(exhibit)).toList();
    if (!rest.isEmpty()) {
      text.append(shown.isEmpty() ? "## Figures and tables\n\n" : "## More figures and tables\n\n");
      rest.forEach(exhibit -> text.append(medium.box("exhibit", show(exhibit))));
    }
    if (!prose.notDrawn.isEmpty()) {
      text.append("## What is not drawn\n\n");
      prose.notDrawn.forEach(
          (what, why) -> text.append("- **" + escape(what) + ".** " + escape(why) + "\n"));
      text.append("\n");
    }
    if (!section.experiments().isEmpty()) {
      text.append("## The trials\n\n" + OverviewPage.describe(section.allTrials()) + " ");
      text.append(trials(section.experiments().keySet()));
    }
    return text.toString().strip() + "\n";
  }

  /** A link to a claim's card on some page. */
  static String link(String page, JudgedClaim claim) {
    return "[" + escape(claim.id()) + "](" + page + "#" + anchor(claim) + ")";
  }

  private static String anchor(JudgedClaim claim) {
    return claim.id().replaceAll("[^A-Za-z0-9._-]", "-");
  }

  private String card(JudgedClaim claim) {
    List<String> experiments =
        section.experiments().keySet().stream()
            .filter(name -> claim.experiments() != null && claim.experiments().contains(name))
            .toList();
    return medium.box(
        "card " + Medium.style(claim.verdict()),
        "<a id=\"%s\"></a>\n\n### %s\n\n%s %s\n\n%s%s%s"
            .formatted(
                anchor(claim),
                escape(claim.statement()),
                medium.badge(claim.verdict()),
                escape(claim.id()),
                ClaimCard.evidence(claim),
                exhibitOf(claim).map(NotebookPage::show).orElse(""),
                experiments.isEmpty() ? "" : "Its trials: " + trials(experiments)));
  }

  private Optional<Exhibit> exhibitOf(JudgedClaim claim) {
    return section.exhibits().values().stream()
        .filter(exhibit -> exhibit.id().equals(claim.exhibit()))
        .reduce((first, second) -> first.isFigure() ? first : second);
  }

  /** A figure links to its file, where a small screen can enlarge it. */
  private static String show(Exhibit exhibit) {
    String picture =
        "[![%s](%s)](%s)\n"
            .formatted(escape(exhibit.title()), exhibit.content(), exhibit.content());
    return (exhibit.isFigure() ? picture : exhibit.content())
        + "\n"
        + exhibit.captionAsMarkdown()
        + "\n";
  }

  private static String trials(Collection<String> experiments) {
    return experiments.stream()
        .map(name -> "[" + escape(name) + ".csv](" + name + ".csv)")
        .collect(Collectors.joining(", ", "", ".\n"));
  }
}
