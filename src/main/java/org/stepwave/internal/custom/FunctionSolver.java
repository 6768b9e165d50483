package org.stepwave.internal.custom;

import org.jspecify.annotations.Nullable;
import org.stepwave.custom.SearchFunction;
import org.stepwave.custom.Toolkit;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.Solution;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;
import org.stepwave.solver.CertificateException;

/** A user's function as a solver. It is called once for each source, and searches all it can. */
public record FunctionSolver(Csr graph, SearchFunction function) implements Solver {
  @Override
  public Solution solve(Query query) {
    long[] labels = Labels.unreached(graph.vertexCount());
    Tally tally = new Tally(query.threads());
    try (Workers workers = new Workers(query.threads())) {
      for (int source : query.sources()) {
        Interruption.check();
        Toolkit tools = new CountingToolkit(graph, source, workers, query.trace(), tally);
        lower(labels, function.distances(graph, source, tools));
      }
    }
    return new Solution(labels, tally.toCounts());
  }

  private void lower(long[] labels, double @Nullable [] distances) {
    if (distances == null || distances.length != labels.length) {
      throw new CertificateException(
          "the function must return a distance for each of the %s vertices, and returned %s"
              .formatted(labels.length, distances == null ? "null" : distances.length));
    }
    for (int v = 0; v < labels.length; v++) {
      if (distances[v] != Double.POSITIVE_INFINITY) {
        labels[v] = Math.min(labels[v], label(v, distances[v]));
      }
    }
  }

  private long label(int vertex, double distance) {
    long label = graph.weightType().floor(distance);
    if (!Double.isFinite(distance)
        || label == Labels.INFINITE
        || graph.weightType().toDouble(label) != distance) {
      String hint = distance >= 0x1p63 ? ". Give infinity where no path leads" : "";
      throw new CertificateException(
          "the function gives vertex %s the distance %s, which no sum of these weights is%s"
              .formatted(graph.id(vertex), distance, hint));
    }
    return label;
  }
}
