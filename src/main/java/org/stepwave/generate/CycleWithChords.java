package org.stepwave.generate;

/**
 * The DIMACS random graph: a Hamiltonian cycle, so that every vertex reaches every other, and the
 * remaining arcs between uniformly random ends. Self-loops and parallel arcs stay.
 */
record CycleWithChords(int vertexCount, long itemCount) implements Topology {
  @Override
  public void emit(long item, Draws draws, Sink sink) {
    if (item < vertexCount) {
      sink.arc((int) item, (int) ((item + 1) % vertexCount));
    } else {
      sink.arc(draws.vertexBelow(vertexCount), draws.vertexBelow(vertexCount));
    }
  }
}
