package org.stepwave;

import org.stepwave.internal.query.SolverChoice;

/** An {@link Algorithm} that the internal packages can take as their {@link SolverChoice}. */
final class Chosen extends SolverChoice implements Algorithm {
  Chosen(SolverChoice choice) {
    super(choice);
  }

  @Override
  public Chosen with(String name, double value) {
    return new Chosen(super.with(name, value));
  }
}
