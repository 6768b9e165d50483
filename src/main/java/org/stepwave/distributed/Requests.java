package org.stepwave.distributed;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;
import org.stepwave.solver.PathTree;

/**
 * Takes the labels that arcs offer, carries them to their owners, and grants those that improve.
 */
final class Requests implements Pairs {
  private static final int WORDS_FETCHED_AT_ONCE = 512;

  private final Layout layout;
  private final OwnLabels labels;
  private final RankQueue queue;
  private final @Nullable CycleWatch cycles;
  private final boolean deferred;
  private long limit;
  private long granted;

  /**
   * @param deferred whether a label that falls takes effect only when the round ends, even on the
   *     rank that owns it
   */
  Requests(
      Layout layout,
      OwnLabels labels,
      RankQueue queue,
      @Nullable CycleWatch cycles,
      boolean deferred) {
    this.layout = layout;
    this.labels = labels;
    this.queue = queue;
    this.cycles = cycles;
    this.deferred = deferred;
  }

  /** Makes an own vertex a source. */
  void start(int vertex) {
    grant(PathTree.NO_PARENT, vertex, 0);
  }

  void dropBeyond(long label) {
    limit = label;
  }

  long granted() {
    return granted;
  }

  @Override
  public void accept(int tailSlot, int headSlot, long label) {
    if (label > limit || !labels.mayImprove(headSlot, label)) {
      return;
    }
    boolean own = layout.owns(headSlot);
    if (own && !deferred) {
      grant(tailSlot, layout.partition.indexOfSlot(headSlot), label);
      return;
    }
    if (labels.hasLookUp && !own) {
      labels.array[headSlot] = label;
    }
    layout.post(headSlot, tailSlot, label);
  }

  /** Collective: delivers the round's requests. */
  void exchange() {
    for (LongArrayList words : layout.gridColumn.allToAll()) {
      for (int from = 0; from < words.size(); from += WORDS_FETCHED_AT_ONCE) {
        receive(words.elements(), from, Math.min(words.size(), from + WORDS_FETCHED_AT_ONCE));
      }
    }
  }

  private void receive(long[] words, int from, int to) {
    labels.prefetch(words, from, to);
    for (int i = from; i < to; i += 2) {
      grant(Pairs.upper(words[i]), Pairs.lower(words[i]), words[i + 1]);
    }
  }

  private void grant(int parentSlot, int vertex, long label) {
    if (label < labels.get(vertex)
        && (cycles == null || cycles.admits(vertex, parentSlot, label))) {
      labels.set(vertex, label);
      queue.add(vertex, label);
      granted++;
    }
  }
}
