package org.stepwave.internal.auto.prepare;

import java.util.Map;
import org.stepwave.internal.file.ArrayQueue;
import org.stepwave.internal.spi.Solver;
import org.stepwave.internal.store.Csr;

/** A form of a graph in which whole searches are faster. It answers as the graph itself does. */
public interface Prepared extends Solver {
  /** Adds the bytes of each thing that it holds, under the names that the user sees. */
  void measure(Map<String, Long> parts);

  /** Takes it apart, for {@link #load}. */
  void saveTo(ArrayQueue out);

  /** What was prepared for a graph, and saved. */
  static Prepared load(Csr graph, ArrayQueue saved) {
    return graph.minWeight() < 0 ? Reweighted.load(graph, saved) : PreparedGraph.load(graph, saved);
  }
}
