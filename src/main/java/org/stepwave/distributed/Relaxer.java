package org.stepwave.distributed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.stepwave.solver.Prefetch;
import org.stepwave.solver.Workers;

/**
 * Relaxes the arcs of scanned vertices wherever they live: here, or on the ranks that share them.
 *
 * <p>Threads only read, and keep the offers that may matter. The leader then makes those in order,
 * so nothing depends on which thread was quicker.
 */
final class Relaxer {
  /** Fewer vertices than this are relaxed sooner than threads could meet. */
  private static final int FEWEST_FOR_THREADS = 4 * Prefetch.BATCH;

  private final Layout layout;
  private final Arcs arcs;
  private final @Nullable Sharing sharing;
  private final OwnLabels labels;
  private final Pairs requests;
  private final Workers workers;
  private final IntArrayList shared = new IntArrayList();
  private final List<LongArrayList> kept = new ArrayList<>();

  Relaxer(RankSolver solver, OwnLabels labels, Pairs requests, Workers workers) {
    layout = solver.part.layout;
    arcs = solver.arcs;
    sharing = solver.sharing;
    this.labels = labels;
    this.requests = requests;
    this.workers = workers;
  }

  /**
   * Relaxes the arcs of some own vertices, and returns how many. Those of shared vertices wait for
   * {@link #relaxShared}. The array is overwritten.
   */
  long relax(int[] vertices, int count, RankQueue.Reach reach) {
    int unshared = sharing == null ? count : setSharedAside(sharing, vertices, count);
    return inSlices(unshared, (from, to, offers) -> relaxOwn(vertices, from, to, reach, offers));
  }

  /** Collective: announces the shared vertices, and relaxes the arcs that this rank has of all. */
  long relaxShared(RankQueue.Reach reach) {
    Sharing spread = sharing;
    if (spread == null) {
      return 0;
    }
    for (int vertex : shared) {
      int row = spread.rowOf().applyAsInt(vertex);
      Pairs.postToAll(spread.group(), layout.slotOfOwn(vertex), row, labels.get(vertex));
    }
    shared.clear();
    long looked = 0;
    for (LongArrayList words : spread.group().allToAll()) {
      looked +=
          inSlices(
              words.size() / 2,
              (from, to, offers) ->
                  relaxAnnounced(spread.arcs(), words.elements(), from, to, reach, offers));
    }
    return looked;
  }

  private int setSharedAside(Sharing spread, int[] vertices, int count) {
    int unshared = 0;
    for (int i = 0; i < count; i++) {
      if (spread.rowOf().applyAsInt(vertices[i]) >= 0) {
        shared.add(vertices[i]);
      } else {
        vertices[unshared++] = vertices[i];
      }
    }
    return unshared;
  }

  private long relaxOwn(int[] vertices, int from, int to, RankQueue.Reach reach, Pairs offers) {
    arcs.prefetch(vertices, from, to, reach, labels);
    long looked = 0;
    for (int i = from; i < to; i++) {
      int tail = vertices[i];
      looked += arcs.relax(tail, layout.slotOfOwn(tail), labels.get(tail), reach, labels, offers);
    }
    return looked;
  }

  private long relaxAnnounced(
      Arcs rows, long[] words, int from, int to, RankQueue.Reach reach, Pairs offers) {
    long looked = 0;
    for (int i = 2 * from; i < 2 * to; i += 2) {
      looked +=
          rows.relax(
              Pairs.lower(words[i]), Pairs.upper(words[i]), words[i + 1], reach, labels, offers);
    }
    return looked;
  }

  private long inSlices(int count, Slice slice) {
    if (workers.count() > 1 && count >= FEWEST_FOR_THREADS) {
      return onThreads(count, slice);
    }
    long looked = 0;
    for (int from = 0; from < count; from += Prefetch.BATCH) {
      looked += slice.relax(from, Math.min(count, from + Prefetch.BATCH), requests);
    }
    return looked;
  }

  private long onThreads(int count, Slice slice) {
    int slices = (count - 1) / Prefetch.BATCH + 1;
    while (kept.size() < slices) {
      kept.add(new LongArrayList());
    }
    LongAdder looked = new LongAdder();
    workers.forRange(
        count,
        Prefetch.BATCH,
        (worker, from, to) -> {
          LongArrayList words = kept.get(from / Prefetch.BATCH);
          looked.add(
              slice.relax(from, to, (tail, head, label) -> Pairs.add(words, tail, head, label)));
        });
    for (LongArrayList words : kept.subList(0, slices)) {
      labels.prefetchSlots(words.elements(), words.size());
      Pairs.forEach(words, requests);
      words.clear();
    }
    return looked.sum();
  }

  /** Relaxes the arcs of a run of vertices, and returns how many there were. */
  private interface Slice {
    long relax(int from, int to, Pairs offers);
  }
}
