package org.stepwave.internal.lab.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Pictures as PNG. Given a plain stream, ImageIO would make a file in /tmp, whatever TMPDIR says.
 */
public final class Png {
  private Png() {}

  public static void write(BufferedImage image, OutputStream out) throws IOException {
    try (ImageOutputStream inMemory = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", inMemory);
    }
  }

  public static BufferedImage read(byte[] png) throws IOException {
    return ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
  }
}
