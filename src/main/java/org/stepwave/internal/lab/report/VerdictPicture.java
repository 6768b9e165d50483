package org.stepwave.internal.lab.report;

import java.util.List;
import org.stepwave.internal.lab.claim.Verdict;
import org.stepwave.internal.lab.frame.Names;

/**
 * The report's one picture, as SVG: a row for each paper, with a tile for each claim. A tile has a
 * sign as well as a colour. It is narrow, so that a phone shows it at nearly its size.
 */
final class VerdictPicture {
  private static final int WIDTH = 456;
  private static final int PITCH = 24;
  private static final int LINE = 24;
  private static final int MOST_CHARACTERS = 62;

  private final StringBuilder shapes = new StringBuilder();
  private int top;

  private VerdictPicture() {}

  static String of(List<Section> sections) {
    VerdictPicture picture = new VerdictPicture();
    sections.stream().filter(section -> !section.claims().isEmpty()).forEach(picture::addRow);
    picture.addLegend();
    return """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="-8 -6 %1$s %2$s" width="%3$s" font-family="system-ui, sans-serif" font-size="14">
        <rect x="-8" y="-6" width="%1$s" height="%2$s" fill="#fff"/>
        %4$s</svg>
        """
        .formatted(WIDTH + 16, picture.top + 12, WIDTH * 5 / 4, picture.shapes);
  }

  private void addRow(Section paper) {
    addText(0, Names.shortened(paper.title(), MOST_CHARACTERS));
    top += LINE;
    int left = 0;
    for (Verdict verdict : Verdict.values()) {
      for (int count = Conclusion.with(verdict, paper.claims()).size(); count > 0; count--) {
        if (left + PITCH > WIDTH) {
          left = 0;
          top += PITCH;
        }
        addTile(left, verdict);
        left += PITCH;
      }
    }
    top += PITCH + LINE / 2;
  }

  private void addLegend() {
    int place = 0;
    for (Verdict verdict : Verdict.values()) {
      int left = place % 2 * 7 * PITCH;
      addTile(left, verdict);
      addText(left + PITCH + 4, verdict.title);
      top += place++ % 2 * (LINE + 2);
    }
  }

  private void addText(int left, String text) {
    shapes.append(
        "<text x=\"%s\" y=\"%s\" fill=\"#222\">%s</text>\n"
            .formatted(left, top + 16, Report.escapeHtml(text)));
  }

  /** The colours are those of style.css. */
  private void addTile(int left, Verdict verdict) {
    String look =
        switch (verdict) {
          case REPRODUCED -> look("#0072b2", "#fff", "M5 11.5l4 4 7-9");
          case DIFFERS -> look("#c4460a", "#fff", "M6 6l9 9m0-9l-9 9");
          case INCONCLUSIVE ->
              look("#f0d042", "#222", "M7.5 7.5a3 3 0 1 1 4.5 2.6q-1.5 .9-1.5 2.4m0 3.5v.1");
          case NOT_TESTABLE -> look("#dddddd", "#555", "M6 10.5h9");
        };
    shapes.append("<g transform=\"translate(%s %s)\">%s</g>\n".formatted(left, top, look));
  }

  private static String look(String ground, String ink, String sign) {
    return "<rect width=\"21\" height=\"21\" rx=\"4\" fill=\"%s\"/><path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\" stroke-linecap=\"round\"/>"
        .formatted(ground, sign, ink);
  }
}
