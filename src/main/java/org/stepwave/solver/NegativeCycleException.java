package org.stepwave.solver;

/**
 * A source reaches a cycle of negative weight, so some vertices have no shortest path. The message
 * spells it out.
 */
public final class NegativeCycleException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int[] vertices;
  private final double weight;

  public NegativeCycleException(String message, int[] vertices, double weight) {
    super(message);
    this.vertices = vertices.clone();
    this.weight = weight;
  }

  /**
   * The cycle's vertices, each once. An arc leads from each to the next, and from the last to the
   * first.
   */
  public int[] vertices() {
    return vertices.clone();
  }

  /** The cycle's weight, over the lightest of any parallel arcs. */
  public double weight() {
    return weight;
  }
}
