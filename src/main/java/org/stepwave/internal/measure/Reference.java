package org.stepwave.internal.measure;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.statistics.Numbers;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.tree.LabelTree;

/**
 * A certified tree, with which other people's distances are compared. Integers must be equal.
 * Doubles may differ by a relative 1e-9, since another order of adding rounds in another way.
 */
public record Reference(LabelTree right) {
  private static final double TOLERANCE = 1e-9;

  /** Throws if any distance is wrong, and names the wrong vertex that is nearest to the source. */
  public void checkDistances(Labels claimed) {
    int[] wrong =
        IntStream.range(0, graph().vertexCount()).filter(v -> !accepts(v, claimed)).toArray();
    if (wrong.length > 0) {
      int first =
          Arrays.stream(wrong)
              .reduce((a, b) -> right.label(b) < right.label(a) ? b : a)
              .orElseThrow();
      String others =
          wrong.length == 1
              ? ""
              : " In all, " + Numbers.format(wrong.length) + " distances are wrong.";
      throw ContestantFault.wrong(
              "From vertex %s it gives vertex %s the distance %s, and the right one is %s.%s"
                  .formatted(
                      graph().id(right.sources().getInt(0)),
                      graph().id(first),
                      format(claimed.get(first)),
                      format(right.label(first)),
                      others))
          .claiming(claimed);
    }
  }

  /** Whether a vertex's claimed distance is right. */
  public boolean accepts(int vertex, Labels claimed) {
    long label = claimed.get(vertex);
    if (label == right.label(vertex)) {
      return true;
    }
    if (type() == WeightType.INTEGER || label == Labels.INFINITE || !right.reaches(vertex)) {
      return false;
    }
    return Math.abs(type().toDouble(label) - right.distanceTo(vertex)) <= allowance(vertex);
  }

  /** Throws if the sum of the reached distances is wrong. Integers are compared modulo 2^62. */
  public void checkSum(BigDecimal claimed) {
    Number sum = right.checksum();
    boolean agrees =
        type() == WeightType.INTEGER
            ? isWhole(claimed) && (claimed.longValue() & Labels.CHECKSUM_MASK) == sum.longValue()
            : Math.abs(claimed.doubleValue() - sum.doubleValue())
                <= IntStream.range(0, graph().vertexCount())
                    .filter(right::reaches)
                    .mapToDouble(this::allowance)
                    .sum();
    if (!agrees) {
      throw ContestantFault.wrong(
          "Its checksum is " + claimed + ", and the right one " + sum + ".");
    }
  }

  public void checkReached(long claimed) {
    if (claimed != right.reachedCount()) {
      throw ContestantFault.wrong(
          "It reaches " + claimed + " vertices, and should reach " + right.reachedCount() + ".");
    }
  }

  public static boolean isWhole(BigDecimal number) {
    return number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0;
  }

  /** A label as a message shows it. */
  public String format(long label) {
    return label == Labels.INFINITE ? "inf" : type().format(label);
  }

  /** Negative weights can cancel, and leave a distance that is small beside its rounding errors. */
  private double allowance(int vertex) {
    return TOLERANCE * Math.max(Math.abs(right.distanceTo(vertex)), -graph().minWeight());
  }

  private Csr graph() {
    return right.graph();
  }

  private WeightType type() {
    return graph().weightType();
  }
}
