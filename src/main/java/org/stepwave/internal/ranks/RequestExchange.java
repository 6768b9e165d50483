package org.stepwave.internal.ranks;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.ranks.RankSolver.ParentListener;
import org.stepwave.internal.ranks.arcs.OwnLabels;
import org.stepwave.internal.ranks.comm.Messages;
import org.stepwave.internal.ranks.partition.ProcessorGrid;
import org.stepwave.internal.ranks.queue.RankQueue;
import org.stepwave.internal.spi.Labels;
import org.stepwave.solver.PathTree;

/**
 * Where ranks exchange requests. It collects the labels that a round's arcs offer, sends each to
 * the owner of its vertex, and stores those that improve.
 */
final class RequestExchange implements Messages {

  private final ProcessorGrid grid;
  private final OwnLabels labels;
  private final RankQueue queue;
  private final @Nullable ParentListener parents;
  private final boolean deferred;
  private long limit;
  private long granted;
  private long unsent;
  private long leastUnsent = Labels.INFINITE;

  /**
   * @param parents if there is none, requests travel without their tails
   * @param deferred whether a label that falls takes effect only when the round ends, even on the
   *     rank that owns it
   */
  RequestExchange(
      ProcessorGrid grid,
      OwnLabels labels,
      RankQueue queue,
      @Nullable ParentListener parents,
      boolean deferred) {
    this.grid = grid;
    this.labels = labels;
    this.queue = queue;
    this.parents = parents;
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
    boolean own = grid.owns(headSlot);
    if (own && !deferred) {
      grant(tailSlot, grid.partition.indexOfSlot(headSlot), label);
      return;
    }
    if (labels.hasLookUp && !own) {
      labels.array[headSlot] = label;
    }
    unsent++;
    leastUnsent = Math.min(leastUnsent, label);
    grid.send(headSlot, parents == null ? 0 : tailSlot, label);
  }

  /** How many requests wait for the exchange. */
  long unsent() {
    return unsent;
  }

  /** The least label among those. */
  long leastUnsent() {
    return leastUnsent;
  }

  /**
   * Collective: delivers the round's requests, and replaces some values by their minima over the
   * grid's column.
   */
  void exchange(long... minima) {
    unsent = 0;
    leastUnsent = Labels.INFINITE;
    for (LongArrayList words : grid.gridColumn.exchangeMessages(minima)) {
      receive(words);
    }
  }

  private void receive(LongArrayList list) {
    long[] words = list.elements();
    for (int i = 0; i < list.size(); i += 2) {
      labels.prefetchAhead(list, i);
      grant(Messages.upper(words[i]), Messages.lower(words[i]), words[i + 1]);
    }
  }

  private void grant(int parentSlot, int vertex, long label) {
    if (label < labels.get(vertex)) {
      if (parents != null) {
        parents.noteFall(vertex, parentSlot);
      }
      labels.set(vertex, label);
      queue.add(vertex, label);
      granted++;
    }
  }
}
