package org.stepwave.internal.python;

import java.util.concurrent.atomic.AtomicBoolean;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.store.WeightType;

/**
 * An array of weights, as the labels that a graph stores.
 *
 * <p>SciPy users hold whole numbers as floats. If all of them fit 32 bits they become integers,
 * which take less memory and time and give the same distances.
 *
 * @param narrow whether all are integers of 32 bits
 */
record ArcWeights(NumpyArray values, boolean narrow) {
  static ArcWeights of(NumpyArray values, Workers workers) {
    AtomicBoolean narrow = new AtomicBoolean(true);
    workers.forRange(
        (int) values.size(),
        NumpyArray.NUMPY_GRAIN,
        (worker, from, to) -> {
          if (narrow.get() && !isNarrow(values, from, to)) {
            narrow.set(false);
          }
        });
    return new ArcWeights(values, narrow.get());
  }

  WeightType type() {
    return values.isReal() && !narrow ? WeightType.REAL : WeightType.INTEGER;
  }

  long label(int arc) {
    if (!values.isReal()) {
      return values.integer(arc);
    }
    return narrow ? (int) values.real(arc) : WeightType.REAL.floor(values.real(arc));
  }

  /** The labels of a run of arcs. */
  void readLabels(int first, long[] labels, int count) {
    values.read(first, labels, count);
    if (values.isReal() && narrow) {
      for (int i = 0; i < count; i++) {
        labels[i] = (int) Double.longBitsToDouble(labels[i]);
      }
    } else if (values.isReal() && hasASign(labels, count)) { // The others' bits are their labels.
      for (int i = 0; i < count; i++) {
        labels[i] = WeightType.REAL.floor(Double.longBitsToDouble(labels[i]));
      }
    }
  }

  private static boolean hasASign(long[] bits, int count) {
    long signs = 0;
    for (int i = 0; i < count; i++) {
      signs |= bits[i];
    }
    return signs < 0;
  }

  private static boolean isNarrow(NumpyArray values, int from, int to) {
    long[] items = new long[Math.min(to - from, NumpyArray.NUMPY_BATCH)];
    for (int first = from, count; first < to; first += count) {
      count = Math.min(items.length, to - first);
      values.read(first, items, count);
      for (int i = 0; i < count; i++) {
        double weight = values.isReal() ? Double.longBitsToDouble(items[i]) : (double) items[i];
        if (weight != (int) weight) {
          return false;
        }
      }
    }
    return true;
  }
}
