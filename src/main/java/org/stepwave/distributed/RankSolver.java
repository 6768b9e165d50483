package org.stepwave.distributed;

import org.stepwave.graph.Internal;
import org.stepwave.graph.WeightType;
import org.stepwave.solver.Metric;
import org.stepwave.solver.Query;

/** An algorithm that is prepared for one graph, as one rank holds it. */
@Internal
public final class RankSolver {
  private final GraphPart part;
  private final Strategy strategy;
  private final boolean lookUp;

  RankSolver(GraphPart part, Strategy strategy, boolean lookUp) {
    this.part = part;
    this.strategy = strategy;
    this.lookUp = lookUp;
  }

  /** Whether the distances are integers or doubles. */
  public WeightType type() {
    return strategy.metric().type();
  }

  /** Collective: searches, with the same query on every rank. */
  public TreePart solve(Query query) {
    part.world.traffic().reset();
    OwnLabels labels = new OwnLabels(part, lookUp);
    Search search = new Search(part, strategy, labels);
    long limit = search.run(query);
    double communicationMs = part.world.traffic().nanos() / 1e6;
    Metric metric =
        strategy.metric() instanceof Metric.Hops
            ? strategy.metric()
            : new Metric.Weights(part.rows);
    return new TreePart(
        new PartCertificate(part, metric, query.sources(), labels::get, limit),
        search.counts(),
        communicationMs);
  }
}
