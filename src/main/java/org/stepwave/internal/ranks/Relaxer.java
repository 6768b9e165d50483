package org.stepwave.internal.ranks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.ranks.arcs.ArcKind;
import org.stepwave.internal.ranks.arcs.Arcs;
import org.stepwave.internal.ranks.arcs.OwnLabels;
import org.stepwave.internal.ranks.arcs.SharedVertices;
import org.stepwave.internal.ranks.comm.Messages;
import org.stepwave.internal.ranks.partition.ProcessorGrid;
import org.stepwave.internal.store.Prefetch;

/**
 * Relaxes the arcs of scanned vertices, whether they are on this rank or on the ranks that share
 * them.
 *
 * <p>With several threads, each only reads and collects the requests that may improve a label. One
 * thread then makes them in order, so nothing depends on which was quicker.
 */
final class Relaxer {
  /**
   * A rank's threads share a batch only if it has so many vertices. A smaller one takes less time
   * than a barrier.
   */
  private static final int FEWEST_FOR_THREADS = 512;

  private final ProcessorGrid grid;
  private final Arcs arcs;
  private final @Nullable SharedVertices sharedVertices;
  private final OwnLabels labels;
  private final Messages requests;
  private final Workers workers;
  private final IntArrayList shared = new IntArrayList();
  private final List<LongArrayList> kept = new ArrayList<>();

  Relaxer(RankSolver solver, OwnLabels labels, Messages requests, Workers workers) {
    grid = solver.part.grid;
    arcs = solver.arcs;
    sharedVertices = solver.sharedVertices;
    this.labels = labels;
    this.requests = requests;
    this.workers = workers;
  }

  /**
   * Relaxes the arcs of some own vertices, and returns how many. Those of shared vertices wait for
   * {@link #relaxShared}. The array is overwritten.
   */
  long relax(int[] vertices, int count, ArcKind kind) {
    int unshared = sharedVertices == null ? count : setSharedAside(sharedVertices, vertices, count);
    return inSlices(unshared, (from, to, offers) -> relaxOwn(vertices, from, to, kind, offers));
  }

  /** Collective: announces the shared vertices, and relaxes the arcs that this rank has of all. */
  long relaxShared(ArcKind kind) {
    SharedVertices sharing = sharedVertices;
    if (sharing == null) {
      return 0;
    }
    for (int vertex : shared) {
      int row = sharing.rowOf().applyAsInt(vertex);
      Messages.sendToAll(sharing.group(), grid.slotOfOwn(vertex), row, labels.get(vertex));
    }
    shared.clear();
    long looked = 0;
    for (LongArrayList words : sharing.group().exchangeMessages()) {
      looked +=
          inSlices(
              words.size() / 2,
              (from, to, offers) ->
                  relaxAnnounced(sharing.arcs(), words.elements(), from, to, kind, offers));
    }
    return looked;
  }

  private int setSharedAside(SharedVertices sharing, int[] vertices, int count) {
    int unshared = 0;
    for (int i = 0; i < count; i++) {
      if (sharing.rowOf().applyAsInt(vertices[i]) >= 0) {
        shared.add(vertices[i]);
      } else {
        vertices[unshared++] = vertices[i];
      }
    }
    return unshared;
  }

  private long relaxOwn(int[] vertices, int from, int to, ArcKind kind, Messages offers) {
    arcs.prefetch(vertices, from, to, kind, labels);
    long looked = 0;
    for (int i = from; i < to; i++) {
      int tail = vertices[i];
      looked += arcs.relax(tail, grid.slotOfOwn(tail), labels.get(tail), kind, labels, offers);
    }
    return looked;
  }

  private long relaxAnnounced(
      Arcs rows, long[] words, int from, int to, ArcKind kind, Messages offers) {
    long looked = 0;
    for (int i = 2 * from; i < 2 * to; i += 2) {
      int row = Messages.lower(words[i]);
      looked += rows.relax(row, Messages.upper(words[i]), words[i + 1], kind, labels, offers);
    }
    return looked;
  }

  private long inSlices(int count, Slice slice) {
    if (workers.count() > 1 && count >= FEWEST_FOR_THREADS) {
      return onThreads(count, slice);
    }
    long looked = 0;
    for (int from = 0; from < count; from += Prefetch.PREFETCH_BATCH) {
      looked += slice.relax(from, Math.min(count, from + Prefetch.PREFETCH_BATCH), requests);
    }
    return looked;
  }

  private long onThreads(int count, Slice slice) {
    int slices = (count - 1) / Prefetch.PREFETCH_BATCH + 1;
    while (kept.size() < slices) {
      kept.add(new LongArrayList());
    }
    LongAdder looked = new LongAdder();
    workers.forRange(
        count,
        Prefetch.PREFETCH_BATCH,
        (worker, from, to) -> {
          LongArrayList words = kept.get(from / Prefetch.PREFETCH_BATCH);
          looked.add(
              slice.relax(from, to, (tail, head, label) -> Messages.add(words, tail, head, label)));
        });
    for (LongArrayList words : kept.subList(0, slices)) {
      labels.prefetchSlots(words.elements(), words.size());
      Messages.forEach(words, requests);
      words.clear();
    }
    return looked.sum();
  }

  /** Relaxes the arcs of a run of vertices, and returns how many there were. */
  private interface Slice {
    long relax(int from, int to, Messages offers);
  }
}
