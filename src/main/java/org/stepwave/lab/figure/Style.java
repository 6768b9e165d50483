package org.stepwave.lab.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The one look of all figures. */
final class Style {
  static final int WIDTH = 820;
  static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  static final Font SMALL = TEXT.deriveFont(12f);
  static final Font TITLE = TEXT.deriveFont(Font.BOLD, 14f);
  static final Color INK = new Color(0x222222);
  static final Color GREY = new Color(0x666666);
  static final Color FAINT = new Color(0xDDDDDD);
  static final Color WRONG = new Color(0xC4260A);

  /** Viridis, which darkens evenly and so reads the same to every kind of eye. */
  static final List<Color> SHADES =
      IntStream.of(0xFDE725, 0xA0DA39, 0x4AC16D, 0x1FA187, 0x277F8E, 0x365C8D, 0x46327E, 0x440154)
          .mapToObj(Color::new)
          .toList();

  private Style() {}

  static BasicStroke solid(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  }

  static BasicStroke dashed() {
    return new BasicStroke(
        1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);
  }

  /**
   * A white image of the usual width and some height, with so many pixels for each unit of layout.
   */
  static BufferedImage image(int height, double resolution, Consumer<Graphics2D> paint) {
    BufferedImage image =
        new BufferedImage(
            (int) (WIDTH * resolution), (int) (height * resolution), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.scale(resolution, resolution);
    graphics.setFont(TEXT);
    paint.accept(graphics);
    graphics.dispose();
    return image;
  }
}
