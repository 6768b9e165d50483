package org.stepwave.internal.lab.snippet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.stepwave.internal.lab.measure.Setup;
import org.stepwave.internal.lab.report.Png;
import org.stepwave.internal.lab.report.SectionFolder;
import org.stepwave.lab.Lab;
import org.stepwave.lab.RoadMap;

/**
 * The lab as {@code stepwave_lab/lab.py} calls it, so that a notebook on the Python kernel has a
 * section of the report like any other. Frames come as {@link FrameJson}.
 */
public final class PythonLab {
  private final Setup setup = Setup.fromEnvironment();
  private final Lab lab;

  /** Opens the lab. Python shows its own images, so {@code display} gets only text. */
  public PythonLab(String name, String title, BiConsumer<Object, String> display) {
    Setup.endWithTheRunner();
    BiConsumer<Object, String> textOnly =
        (item, mime) -> {
          if (item instanceof String) {
            display.accept(item, mime);
          }
        };
    lab = new Lab(name, title, setup, textOnly);
  }

  public Lab lab() {
    return lab;
  }

  /** The folder of the report. */
  public Path results() {
    return setup.results();
  }

  /** Each vertex's x, and each vertex's y. */
  public double[][] places(RoadMap map) {
    int count = map.roads().graph().vertexCount();
    return new double[][] {
      IntStream.range(0, count).mapToDouble(map.coordinates()::x).toArray(),
      IntStream.range(0, count).mapToDouble(map.coordinates()::y).toArray()
    };
  }

  public void trials(String name, String frame) {
    lab.file(FrameJson.read(frame).setName(SectionFolder.checkName(name)));
  }

  public void figure(String id, String caption, byte[] png) throws IOException {
    lab.file(id, caption, Png.read(png));
  }

  public void table(String id, String caption, String frame) {
    lab.table(id, caption, FrameJson.read(frame));
  }
}
