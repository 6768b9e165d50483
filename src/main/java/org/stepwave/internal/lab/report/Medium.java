package org.stepwave.internal.lab.report;

import org.stepwave.internal.lab.claim.Verdict;

/**
 * Where a page is read. Both kinds are written as Markdown. That for a browser has some HTML in it
 * for the stylesheet, which GitHub would drop.
 */
enum Medium {
  GITHUB("README.md", "ipynb"),
  BROWSER("index.html", "html");

  final String page;
  final String notebookExtension;

  Medium(String page, String notebookExtension) {
    this.page = page;
    this.notebookExtension = notebookExtension;
  }

  /** A verdict in colour and in words. */
  String badge(Verdict verdict) {
    if (this == BROWSER) {
      return "<span class=\"badge " + style(verdict) + "\">" + verdict.title + "</span>";
    }
    String square =
        switch (verdict) {
          case REPRODUCED -> "🟦";
          case DIFFERS -> "🟥";
          case INCONCLUSIVE -> "🟨";
          case NOT_TESTABLE -> "⬜";
        };
    return square + " **" + verdict.title + "**";
  }

  /** Sets some Markdown apart, as an element of some classes of the stylesheet. */
  String box(String classes, String markdown) {
    return this == BROWSER
        ? "<section class=\"" + classes + "\">\n\n" + markdown + "\n</section>\n\n"
        : markdown + "\n";
  }

  static String style(Verdict verdict) {
    return verdict.title.replace(' ', '-');
  }
}
