package org.stepwave.internal.tree;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.WeightType;
import org.stepwave.solver.Distances;

/**
 * {@link Distances} that are held as labels. Nobody may change the arrays.
 *
 * @param columns the titles of those that were added up
 */
@SuppressWarnings("ArrayRecordComponent")
public record LabelRow(WeightType type, long[] labels, List<String> columns, double[][] sums)
    implements Distances {
  @Override
  public int size() {
    return labels.length;
  }

  @Override
  public double get(int index) {
    return Labels.toDistance(type, labels[index]);
  }

  @Override
  public long getExact(int index) {
    return Labels.toExactDistance(type, labels[index], "get");
  }

  @Override
  public double[] toArray() {
    return IntStream.range(0, labels.length).mapToDouble(this::get).toArray();
  }

  @Override
  public double sum(String column, int index) {
    int place = columns.indexOf(column);
    if (place < 0) {
      throw new InputException(
          "The column \"" + column + "\" was not added up. Ask for it with Routes.summing.");
    }
    return sums[place][index];
  }

  /** A distance as a label: see {@link WeightType}. */
  public long label(int index) {
    return labels[index];
  }

  @Override
  public String toString() {
    return Arrays.toString(toArray());
  }
}
