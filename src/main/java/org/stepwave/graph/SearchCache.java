package org.stepwave.graph;

import java.util.Map;

/**
 * What the algorithm {@code auto} keeps for one graph between searches: working memory, and
 * whatever it has prepared. All queries on the graph share it.
 *
 * <pre>{@code
 * ShortestPaths.in(roads).prepare();
 * roads.cache().state(); // PREPARED
 * roads.cache().parts(); // {contraction=21034812, working memory=81520}
 * roads.cache().clear();
 * }</pre>
 *
 * <p>After eight searches of the whole graph, a thread prepares it in the background, and no query
 * waits for that. The working memory, and what was prepared unasked, give way when the heap is
 * short.
 *
 * <p>It changes how long a search takes, and never a tree. With it, a route may be another of the
 * same length, whose real weights are added in another order. Any thread may use it at any time.
 */
public interface SearchCache {
  /** How far the preparation for many searches has come. */
  enum State {
    /** Nothing has called for it yet. */
    NOT_PREPARED,
    /** It is under way, and queries search the graph as it is meanwhile. */
    PREPARING,
    /** Queries use it. */
    PREPARED,
    /** It would not make searches of this graph faster, and nothing is kept. */
    NO_GAIN,
    /** It did not fit in the {@linkplain SearchCache#setBudget budget}, and nothing is kept. */
    OVER_BUDGET
  }

  /**
   * About how much memory it holds, without the graph itself and without the searches that are
   * running.
   */
  default long bytes() {
    return parts().values().stream().mapToLong(Long::longValue).sum();
  }

  /** Those bytes, by what they hold. The names are for people to read, and may change. */
  Map<String, Long> parts();

  /** Whether the graph is prepared for trees, and if not, why. */
  State state();

  /** Whether the graph is prepared for routes and matrices, and if not, why. */
  State routeState();

  /** Whether the {@link #state} is {@link State#PREPARED}. */
  default boolean isPrepared() {
    return state() == State.PREPARED;
  }

  /**
   * Sets the most memory that later preparations may hold together, while they are built and
   * afterwards. A step that would need more is left out. Without this call, that is eight times the
   * graph's size for trees and forty times for routes, and at most the free heap, or half of it for
   * a preparation that nobody asked for. What is built already stays until {@link #clear}.
   */
  void setBudget(long bytes);

  /**
   * Says whether the graph may be prepared without a call of {@code prepare()}. It may, unless Java
   * was started with {@code -Dstepwave.prepareAutomatically=false}.
   */
  void setAutomatic(boolean allowed);

  /**
   * Drops everything but the settings, so that the next search is as the graph's first. A
   * preparation in the background stops, and running searches are not disturbed.
   */
  void clear();
}
