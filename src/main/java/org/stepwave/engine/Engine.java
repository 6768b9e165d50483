package org.stepwave.engine;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.stepwave.graph.Graph;
import org.stepwave.graph.Internal;
import org.stepwave.solver.Query;
import org.stepwave.solver.Solution;
import org.stepwave.solver.Solver;
import org.stepwave.solver.Workers;

/** The tuned solver for one graph, with the memory that its searches share. */
@Internal
public final class Engine implements Solver {
  private final Graph graph;
  private final Survey survey;

  /** Each search takes one of these for itself, so there are as many as ever ran at once. */
  private final Deque<Workspace> idle = new ConcurrentLinkedDeque<>();

  private Engine(Graph graph) {
    this.graph = graph;
    survey = Survey.of(graph);
  }

  /** The engine of a graph without negative weights. It lives as long as the graph. */
  public static Engine of(Graph graph) {
    return graph.companion(Engine.class, Engine::new);
  }

  @Override
  public Solution solve(Query query) {
    return solve(query, new AdaptivePacer(survey, graph.weightType(), query.threads()));
  }

  Solution solve(Query query, Pacer pacer) {
    Workspace kept = idle.poll();
    Workspace workspace = kept == null ? new Workspace() : kept;
    try (Workers workers = new Workers(query.threads())) {
      Solution solution = new Search(graph, survey, query, pacer, workspace, workers).run();
      idle.push(workspace); // Not after a failure, which may have left it in any state.
      return solution;
    }
  }
}
