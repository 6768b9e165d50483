package org.stepwave.internal.lab.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;

/**
 * Pivot MDS (Brandes and Pich, 2006): classical multidimensional scaling from the distances to a
 * few vertices only, so that it takes linear time.
 */
final class PivotScaling {
  private PivotScaling() {}

  /** The two main axes, from each pivot's distances. These are overwritten. */
  static double[][] of(float[][] distances) {
    centreTheSquares(distances);
    int pivots = distances.length;
    double[][] gram = new double[pivots][pivots];
    for (int a = 0; a < pivots; a++) {
      for (int b = 0; b <= a; b++) {
        for (int v = 0; v < distances[a].length; v++) {
          gram[a][b] += (double) distances[a][v] * distances[b][v];
        }
        gram[b][a] = gram[a][b];
      }
    }
    EigenDecomposition axes = new EigenDecomposition(MatrixUtils.createRealMatrix(gram));
    return new double[][] {
      project(distances, axes.getEigenvector(0)), project(distances, axes.getEigenvector(1))
    };
  }

  private static void centreTheSquares(float[][] rows) {
    int count = rows[0].length;
    double[] columnMeans = new double[count];
    for (float[] row : rows) {
      double mean =
          IntStream.range(0, count).mapToDouble(v -> (double) row[v] * row[v]).average().orElse(0);
      for (int v = 0; v < count; v++) {
        row[v] = (float) ((double) row[v] * row[v] - mean);
        columnMeans[v] += (double) row[v] / rows.length;
      }
    }
    for (float[] row : rows) {
      for (int v = 0; v < count; v++) {
        row[v] = (float) (row[v] - columnMeans[v]);
      }
    }
  }

  /** The projection grows with the square of an axis's length, so its root is taken out again. */
  private static double[] project(float[][] rows, RealVector axis) {
    double[] places = new double[rows[0].length];
    for (int pivot = 0; pivot < rows.length; pivot++) {
      for (int v = 0; v < places.length; v++) {
        places[v] += axis.getEntry(pivot) * rows[pivot][v];
      }
    }
    double root = Math.max(Double.MIN_NORMAL, Math.sqrt(MathArrays.safeNorm(places)));
    return Arrays.stream(places).map(place -> place / root).toArray();
  }
}
