package org.stepwave.lab.figure;

import com.madgag.gif.fmsware.AnimatedGifEncoder;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.stepwave.Algorithm;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.frame.Names;
import org.stepwave.internal.spi.Trace;
import org.stepwave.internal.statistics.Numbers;
import org.stepwave.internal.store.Csr;

/**
 * Searches side by side on one map, as a strip with a column for each algorithm and a row for each
 * of some moments. It shows what each pays: Dijkstra's algorithm many steps, and Bellman-Ford's
 * many scans in vain. {@code lab.play} shows it as a film.
 */
public final class StepsFigure extends Figure {
  private static final int HEADING = 28;
  private static final int CAPTION = 40;
  private static final int LEGEND = 26;
  private static final int MOST_ALGORITHMS = 5;
  private static final int FRAMES = 30;
  private static final int FRAME_MS = 250;
  private static final int LAST_FRAME_MS = 2500;

  private final Placement placement;
  private final int source;
  private final List<Replay> replays;
  private List<ToIntFunction<Trace>> moments =
      Stream.of(0.1, 0.4, 0.7).map(StepsFigure::share).toList();

  StepsFigure(Csr graph, int source, List<Algorithm> algorithms) {
    if (algorithms.isEmpty() || algorithms.size() > MOST_ALGORITHMS) {
      throw new InputException(
          "One to %s algorithms fit side by side, not %s."
              .formatted(MOST_ALGORITHMS, algorithms.size()));
    }
    placement = new Placement(graph);
    this.source = source;
    replays = algorithms.stream().map(algorithm -> new Replay(graph, source, algorithm)).toList();
  }

  /** Places the vertices. Without this, they are laid out by their distances in the graph. */
  public StepsFigure at(Coordinates coordinates) {
    placement.set(coordinates);
    return this;
  }

  /**
   * Shows all searches after the same numbers of steps. Without this, each is shown after a tenth,
   * four tenths and seven tenths of its own.
   */
  public StepsFigure afterSteps(int... steps) {
    if (steps.length == 0 || Arrays.stream(steps).anyMatch(step -> step < 0)) {
      throw new InputException(
          "Give one or more numbers of steps, none negative, not " + Arrays.toString(steps) + ".");
    }
    moments =
        Arrays.stream(steps)
            .<ToIntFunction<Trace>>mapToObj(step -> trace -> Math.min(step, trace.steps()))
            .toList();
    return this;
  }

  /** The searches from start to end as an animated GIF, each at a pace of its own. */
  public byte[] toFilm() {
    int frames =
        Math.min(FRAMES, replays.stream().mapToInt(replay -> replay.trace.steps()).max().orElse(1));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    AnimatedGifEncoder film = new AnimatedGifEncoder();
    film.start(bytes);
    film.setRepeat(0); // For ever.
    for (int frame = 1; frame <= frames; frame++) {
      List<ToIntFunction<Trace>> moment = List.of(share((double) frame / frames));
      film.setDelay(frame < frames ? FRAME_MS : LAST_FRAME_MS);
      film.addFrame(Style.image(height(1), 1, graphics -> paint(graphics, moment)));
    }
    film.finish();
    return bytes.toByteArray();
  }

  @Override
  int height() {
    return height(moments.size());
  }

  @Override
  void paint(Graphics2D graphics) {
    paint(graphics, moments);
  }

  @Override
  String footnote() {
    return "";
  }

  private static ToIntFunction<Trace> share(double fraction) {
    return trace -> (int) Math.ceil(fraction * trace.steps());
  }

  private int height(int rows) {
    return HEADING + rows * (mapHeight() + CAPTION) + LEGEND;
  }

  private void paint(Graphics2D graphics, List<ToIntFunction<Trace>> rows) {
    for (int column = 0; column < replays.size(); column++) {
      Replay replay = replays.get(column);
      graphics.setFont(Style.TEXT.deriveFont(Font.BOLD));
      graphics.setColor(Style.INK);
      Text.centred(
          graphics,
          Names.shortened(replay.name, columnWidth() / 8),
          (column + 0.5) * columnWidth(),
          HEADING / 2.0);
      for (int row = 0; row < rows.size(); row++) {
        Rectangle2D box =
            new Rectangle2D.Double(
                column * columnWidth() + 12.0,
                HEADING + row * (mapHeight() + CAPTION) + 12.0,
                columnWidth() - 24.0,
                mapHeight() - 16.0);
        drawPanel(graphics, box, replay, rows.get(row).applyAsInt(replay.trace));
      }
    }
    double left = 12;
    for (Replay.State state : Replay.State.values()) {
      left =
          20
              + Text.legend(
                  graphics, state.colour, state.meaning, left, height(rows.size()) - LEGEND / 2.0);
    }
  }

  private void drawPanel(Graphics2D graphics, Rectangle2D box, Replay replay, int steps) {
    Projection page = placement.fitInto(box);
    double dot = page.dotSize() * 1.6;
    if (dot > 3) {
      page.drawArcs(graphics, vertex -> Style.FAINT);
    }
    Replay.State[] states = replay.after(steps);
    for (Replay.State state : Replay.State.values()) {
      for (int v = 0; v < states.length; v++) {
        if (states[v] == state) {
          // Dijkstra's one vertex would be lost on a large map.
          boolean isAlone =
              state == Replay.State.NOW && replay.trace.steps() == replay.trace.scans();
          page.drawDot(graphics, v, isAlone ? Math.max(5, dot) : dot, state.colour);
        }
      }
    }
    page.drawSource(graphics, source);
    page.drawIds(graphics);
    graphics.setFont(Style.SMALL);
    graphics.setColor(Style.INK);
    Text.centred(
        graphics,
        "step " + Numbers.format(steps) + " of " + Numbers.format(replay.trace.steps()),
        box.getCenterX(),
        box.getMaxY() + 14);
    graphics.setColor(Style.GREY);
    Text.centred(
        graphics,
        "scans so far: " + Numbers.format(replay.trace.scansIn(steps)),
        box.getCenterX(),
        box.getMaxY() + 29);
  }

  private int columnWidth() {
    return Style.WIDTH / replays.size();
  }

  private int mapHeight() {
    return placement.heightAt(columnWidth() - 16.0, 60, Math.min(400, columnWidth()));
  }
}
