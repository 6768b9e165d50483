package org.stepwave.engine;

/**
 * Stores a label only when its vertex is scanned, and until then lets every request wait that the
 * {@link ScannedSet} cannot rule out. More entries wait, but a vertex costs one cache miss in the
 * labels, where it would cost one for each arc.
 */
final class LazyLane extends Lane {
  private final ScannedSet scanned;
  private final int[] vertices;

  LazyLane(Crew.Plan plan, int id, LaneMemory memory, Trail trail, ScannedSet scanned) {
    super(plan, id, memory, trail);
    this.scanned = scanned;
    vertices = memory.vertices;
  }

  /** To mail a request costs less than to read a bit that another lane keeps writing. */
  @Override
  void screen(Entries requests) {}

  @Override
  void offer(long[] requests, int from, int to, Entries waiting) {
    layout.passes.keepHopeful(requests, from, to, scanned, ceiling, waiting);
  }

  @Override
  public void readmit(Entries parked, Entries waiting) {
    offer(parked.words, 0, parked.size, waiting);
  }

  @Override
  void select(long[] due, int from, int to) {
    layout.passes.touchLabels(due, from, to);
    grant(due, from, to, batch);
    layout.passes.listVertices(batch, vertices);
    scanned.addAll(vertices, batch.size);
  }
}
