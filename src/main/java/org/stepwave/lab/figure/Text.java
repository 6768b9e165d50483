package org.stepwave.lab.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Writes labels in the present font and colour. A place is that of the line's middle. */
final class Text {
  private Text() {}

  static void left(Graphics2D graphics, String label, double left, double middle) {
    graphics.drawString(label, (float) left, (float) middle + 4.5f);
  }

  static void right(Graphics2D graphics, String label, double right, double middle) {
    left(graphics, label, right - width(graphics, label), middle);
  }

  static void centred(Graphics2D graphics, String label, double centre, double middle) {
    left(graphics, label, centre - width(graphics, label) / 2.0, middle);
  }

  /** Writes on a white ground, so that no line runs through the label. */
  static void onWhite(Graphics2D graphics, String label, double left, double middle) {
    if (!label.isEmpty()) {
      graphics.clearRect((int) left - 1, (int) middle - 6, width(graphics, label) + 2, 13);
      left(graphics, label, left, middle);
    }
  }

  static void centredOnWhite(Graphics2D graphics, String label, double centre, double middle) {
    onWhite(graphics, label, centre - width(graphics, label) / 2.0, middle);
  }

  /** Draws a square of a colour with a label after it, and returns where that ends. */
  static double legend(
      Graphics2D graphics, Color colour, String label, double left, double middle) {
    graphics.setColor(colour);
    graphics.fill(new Rectangle2D.Double(left, middle - 6, 12, 12));
    graphics.setColor(Style.INK);
    left(graphics, label, left + 18, middle);
    return left + 18 + width(graphics, label);
  }

  static int width(Graphics2D graphics, String label) {
    return graphics.getFontMetrics().stringWidth(label);
  }

  /** Breaks text at blanks into lines of about so many characters. */
  static List<String> lines(String text, int most) {
    return Pattern.compile("\\S.{0," + most + "}(?=\\s|$)|\\S+")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
