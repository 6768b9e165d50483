package org.stepwave.internal.lab.frame;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Fits costs. */
public final class LeastSquares {
  private LeastSquares() {}

  /**
   * The factors for which each row's weighted sum is nearest to its total, by the squares of the
   * relative errors. One that noise has made negative is given as zero.
   */
  public static double[] factors(double[][] rows, double[] totals) {
    RealMatrix shares =
        new DiagonalMatrix(totals).inverse().multiply(MatrixUtils.createRealMatrix(rows));
    return new SingularValueDecomposition(shares)
        .getSolver()
        .solve(new ArrayRealVector(totals.length, 1))
        .map(factor -> Math.max(0, factor))
        .toArray();
  }
}
