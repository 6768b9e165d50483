package org.stepwave.internal.store;

import java.util.Arrays;
import java.util.BitSet;
import org.stepwave.graph.InputException;
import org.stepwave.internal.parallel.Interruption;

/** Gives the rows of a graph's input other weights, and tells those that they have. */
public final class NewWeights {
  /** The label of a weight that closes its arc. */
  public static final long CLOSED = Long.MAX_VALUE;

  private NewWeights() {}

  /**
   * The graph with a column for its weights. They are integers if all are whole, and none is larger
   * than a limit.
   */
  public static Csr fromColumn(Csr graph, ArcColumns.Column column, double largest) {
    return fromNumbers(
        graph, column, column.isWhole(largest) ? WeightType.INTEGER : WeightType.REAL);
  }

  /** The same, as weights of a type. A closed arc that is given no number stays closed. */
  public static Csr fromNumbers(Csr graph, ArcColumns.Column column, WeightType type) {
    BitSet openForward = rowsThatGo(graph, false);
    BitSet openBack = rowsThatGo(graph, true);
    return apply(
        graph,
        type,
        (id, back) -> {
          double weight = (back ? column.back() : column.forward())[id];
          if (Double.isFinite(weight)) {
            return type == WeightType.INTEGER ? (long) weight : type.floor(weight);
          }
          if (weight > 0 || (Double.isNaN(weight) && !(back ? openBack : openForward).get(id))) {
            return CLOSED;
          }
          throw new InputException(
              "The new weight for the arc id %s is %s. Give it a number, or infinity to close the arc."
                  .formatted(id, weight));
        });
  }

  /**
   * The graph with a new label for each row. Its old weights stay, as a column, if they had a
   * title.
   */
  public static Csr apply(Csr graph, WeightType type, RowLabels labels) {
    Csr whole = graph.withClosedArcs();
    ArcIds ids = whole.arcIds().require();
    boolean narrow = type == WeightType.INTEGER;
    boolean closesSome = false;
    for (int arc = 0; arc < whole.arcCount(); arc++) {
      Interruption.checkAt(arc);
      long label = labels.of(ids.id(arc), ids.isWayBack(arc));
      closesSome |= label == CLOSED;
      narrow &= label == (int) label || label == CLOSED;
    }
    Csr changed;
    if (closesSome) {
      Assembler.Mapping open =
          (block, tail, arc) -> {
            long label = labels.of(ids.id(arc), ids.isWayBack(arc));
            if (label != CLOSED) {
              block.add(tail, whole.head(arc), label, ids.code(arc));
            }
          };
      changed = Assembler.reassemble(whole, type, Direction.DIRECTED, open);
    } else {
      ArcArray arcs = new ArcArray(whole.arcCount(), narrow);
      for (int arc = 0; arc < arcs.size(); arc++) {
        Interruption.checkAt(arc);
        arcs.set(arc, whole.head(arc), labels.of(ids.id(arc), ids.isWayBack(arc)));
      }
      changed = whole.withArcs(type, false, arcs).withArcIds(ids);
    }
    return changed.inPlaceOf(
        graph,
        whole.isUndirected() && Imbalance.isSymmetric(changed),
        withOldWeights(graph),
        closesSome ? whole : null);
  }

  /**
   * Each row's label, which is {@link #CLOSED} if the row has no arc. Where a row goes both ways,
   * {@code back} says which is meant.
   */
  public static long[] byId(Csr graph, boolean back) {
    ArcIds ids = graph.arcIds().require();
    long[] labels = new long[ids.rowCount()];
    Arrays.fill(labels, CLOSED);
    BitSet goesThatWay = rowsThatGo(graph.withClosedArcs(), back);
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (ids.isWayBack(arc) == back || !goesThatWay.get(ids.id(arc))) {
        labels[ids.id(arc)] = graph.weightLabel(arc);
      }
    }
    return labels;
  }

  /**
   * Refuses a graph in which one number cannot stand for both directions of each row.
   *
   * @param advice what to do instead, in the caller's language
   */
  public static void requireSameBothWays(Csr graph, String advice) {
    if (rowsThatGo(graph.withClosedArcs(), true).isEmpty()) {
      return;
    }
    int id = Arrays.mismatch(byId(graph, false), byId(graph, true));
    if (id >= 0) {
      throw new InputException(
          "Some rows weigh differently in their two directions, such as that of the arc id %s. %s"
              .formatted(id, advice));
    }
  }

  /** The same as numbers, with infinity for a row that has no arc. */
  public static double[] numbersById(Csr graph, boolean back) {
    return Arrays.stream(byId(graph, back))
        .mapToDouble(
            label ->
                label == CLOSED ? Double.POSITIVE_INFINITY : graph.weightType().toDouble(label))
        .toArray();
  }

  /** A graph's weights as a column, under their title. */
  public static ArcColumns.Column asColumn(Csr graph) {
    double[] forward = numbersById(graph, false);
    double[] back = numbersById(graph, true);
    return new ArcColumns.Column(
        graph.arcColumns().weightTitle(), forward, Arrays.equals(forward, back) ? forward : back);
  }

  private static BitSet rowsThatGo(Csr graph, boolean back) {
    ArcIds ids = graph.arcIds().require();
    BitSet rows = new BitSet(ids.rowCount());
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      if (ids.isWayBack(arc) == back) {
        rows.set(ids.id(arc));
      }
    }
    return rows;
  }

  private static ArcColumns withOldWeights(Csr graph) {
    ArcColumns columns = graph.arcColumns();
    return columns.weightTitle().isEmpty() ? columns : columns.with(asColumn(graph));
  }

  /** Gives the label of a row's way forward or back. */
  public interface RowLabels {
    long of(int id, boolean back);
  }
}
