package org.stepwave.internal.spi;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.WeightType;
import org.stepwave.solver.NegativeCycleException;

/**
 * The sum of weights of which some are negative.
 *
 * @param roundsUp whether doubles are added as {@link Rounding} has it
 */
public record SignedWeights(Csr graph, boolean roundsUp) implements Metric {
  public SignedWeights(Csr graph) {
    this(graph, false);
  }

  /** The sum of some weights, which neither rounds nor overflows. */
  public static BigDecimal exactSum(WeightType type, LongStream labels) {
    return labels
        .mapToObj(
            label ->
                type == WeightType.REAL
                    ? new BigDecimal(type.toDouble(label))
                    : BigDecimal.valueOf(label))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  @Override
  public WeightType type() {
    return graph.weightType();
  }

  @Override
  public long extend(long label, int arc) {
    long weight = graph.weightLabel(arc);
    return roundsUp ? Rounding.addWeight(label, weight) : type().addSigned(label, weight);
  }

  @Override
  public boolean mayOverflow() {
    return new Weights(graph).mayOverflow();
  }

  @Override
  public boolean mayFall() {
    return true;
  }

  @Override
  public Metric roundedUp() {
    return new SignedWeights(graph, Rounding.appliesTo(this));
  }

  @Override
  public BigDecimal weigh(int[] cycle, long label) {
    return exactSum(type(), Arrays.stream(cycle).mapToLong(graph::weightLabel));
  }

  /** The error that spells a negative cycle out. */
  public static NegativeCycleException cycleError(
      VertexIds ids, WeightType type, int[] vertices, BigDecimal weight) {
    String sum =
        type == WeightType.REAL
            ? type.format(type.floor(weight.doubleValue()))
            : weight.toPlainString();
    String path = Arrays.stream(vertices).mapToObj(ids::id).collect(Collectors.joining(" -> "));
    return new NegativeCycleException(
        "There is a negative cycle, of weight %s: %s -> %s"
            .formatted(sum, path, ids.id(vertices[0])),
        vertices,
        weight.doubleValue());
  }
}
