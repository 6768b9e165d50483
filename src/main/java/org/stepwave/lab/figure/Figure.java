package org.stepwave.lab.figure;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.stepwave.Algorithm;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.frame.TrialNotes;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.LabelTree;
import org.stepwave.solver.PathTree;
import tech.tablesaw.api.Table;

/** Something that the lab can draw. */
public abstract class Figure {
  /** Pixels for each unit of layout, so that text stays sharp on a dense screen. */
  private static final double RESOLUTION = 1.5;

  private static final int NOTE_CHARACTERS = 128;
  private static final int NOTE_HEIGHT = 15;

  Figure() {}

  /** Lines through the medians of y at each x. */
  public static LineFigure lines(Table rows) {
    return new LineFigure(rows, false);
  }

  /** A thin upright stroke for each row, as for a count in each of many phases. */
  public static LineFigure spikes(Table rows) {
    return new LineFigure(rows, true);
  }

  /** A horizontal bar for each category, or a group of them. */
  public static BarFigure bars(Table rows) {
    return new BarFigure(rows);
  }

  /**
   * Each algorithm's median time on each graph, divided by the winner's there. The frame must have
   * one setting for each, as a league's has.
   */
  public static Figure heatMap(Table trials) {
    return new HeatMap(trials);
  }

  /**
   * The performance profile (Dolan and Moré, 2002) of such a frame: on what share of the graphs
   * each algorithm is within a factor of the winner.
   */
  public static Figure profile(Table trials) {
    return new PerformanceProfile(trials);
  }

  /** A graph: a small one with its ids and weights, and a large one as a map. */
  public static MapFigure graph(Graph graph) {
    return new MapFigure(Csr.of(graph), null);
  }

  /** A tree's graph, with the vertices coloured by their distance. */
  public static MapFigure graph(PathTree tree) {
    return new MapFigure(Csr.of(tree.graph()), (LabelTree) tree);
  }

  /**
   * Searches from one source, side by side and step by step. Each is made now, on one thread.
   *
   * @throws InputException if an algorithm does not say what it scans, as {@code auto} does not
   */
  public static StepsFigure steps(Graph graph, int source, Algorithm... algorithms) {
    return new StepsFigure(Csr.of(graph), source, List.of(algorithms));
  }

  /** Draws the picture. */
  public final BufferedImage toImage() {
    List<String> notes = Text.lines(footnote(), NOTE_CHARACTERS);
    int height = height();
    return Style.image(
        height + NOTE_HEIGHT * notes.size() + (notes.isEmpty() ? 0 : NOTE_HEIGHT / 2),
        RESOLUTION,
        graphics -> {
          paint((Graphics2D) graphics.create());
          graphics.setFont(Style.TEXT.deriveFont(11f));
          graphics.setColor(Style.GREY);
          for (int line = 0; line < notes.size(); line++) {
            Text.left(graphics, notes.get(line), 10, height + NOTE_HEIGHT * (line + 0.5));
          }
        });
  }

  /** The footnote of a figure of trials. */
  static String footnote(Table rows, boolean showsThePaper) {
    return ((showsThePaper ? "A black diamond is the paper's value. " : "")
            + TrialNotes.footnote(rows))
        .strip();
  }

  /** The name of a frame's graph, or nothing unless it has just one. */
  static String soleGraph(Table rows) {
    List<String> graphs =
        rows.containsColumn("graph") ? rows.stringColumn("graph").unique().asList() : List.of();
    return graphs.size() == 1 ? graphs.get(0) : "";
  }

  abstract int height();

  abstract void paint(Graphics2D graphics);

  /** What a reader must know to read it rightly, or nothing. */
  abstract String footnote();
}
