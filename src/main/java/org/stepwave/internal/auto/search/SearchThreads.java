package org.stepwave.internal.auto.search;

import java.util.Arrays;
import org.stepwave.internal.auto.kernel.Entries;
import org.stepwave.internal.auto.kernel.LabelWidth;
import org.stepwave.internal.auto.kernel.Ownership;
import org.stepwave.internal.parallel.Interruption;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.ArcSample;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.store.Csr;

/** The threads of a search, for as long as their number and the labels' width stay as they are. */
final class SearchThreads {
  private final Ownership ownership;
  private final boolean shared;
  private final boolean hasACoreEach;
  private final SearchThread[] threads;
  private final Workers workers;
  private final WorkCounters counters;

  SearchThreads(Plan plan, SearchThread[] threads, Workers workers, WorkCounters counters) {
    ownership = plan.ownership();
    shared = plan.shared();
    hasACoreEach = shared && threads.length <= Workers.processors();
    this.threads = threads;
    this.workers = workers;
    this.counters = counters;
  }

  int size() {
    return threads.length;
  }

  /** Offers a source its label. */
  void seed(int vertex, long label) {
    threads[ownership.ownerOf(vertex)].seed(vertex, label);
  }

  /**
   * Gives the entries that earlier threads left, at the width that those had, to their new owners.
   * Returns how many were not stale.
   */
  int adopt(Entries entries, LabelWidth width) {
    int adopted = 0;
    for (int i = 0; i < entries.size; i++) {
      int vertex = width.vertex(entries.words, i);
      long label = width.labelOf(width.key(entries.words, i));
      if (label <= width.stored(vertex)) {
        threads[ownership.ownerOf(vertex)].restore(vertex, label);
        adopted++;
      }
    }
    if (shared) {
      Territories.divide(threads, 0, threads.length);
    }
    return adopted;
  }

  /** Runs a superstep, and returns a lower bound on the labels that are still pending. */
  long work(Superstep superstep) {
    if (threads.length == 1) {
      Interruption.check();
      threads[0].work(superstep, threads);
    } else if (shared) {
      workers.run(threads.length, id -> workInTerritory(threads[id], superstep));
      Territories.balance(threads, superstep.step());
    } else {
      workers.run(threads.length, id -> threads[id].work(superstep, threads));
    }
    return finishSuperstep();
  }

  /** Threads that take turns on too few cores do not hurry each other, since none of them idles. */
  private void workInTerritory(SearchThread thread, Superstep superstep) {
    thread.work(superstep, threads);
    if (hasACoreEach && thread.counters.scans > 0) {
      superstep.awaited().set(true);
    }
  }

  /** No vertex was scanned at a label above this. */
  long ceiling() {
    long ceiling = 0;
    for (SearchThread thread : threads) {
      ceiling = Math.max(ceiling, thread.ceiling);
    }
    return ceiling;
  }

  /** Lets each thread repair its own vertices, in as many supersteps as that takes. */
  void repair(Repair repair, int vertexCount) {
    int[] next = new int[threads.length];
    while (Arrays.stream(next).anyMatch(vertex -> vertex < vertexCount)) {
      workers.run(threads.length, id -> next[id] = repair(repair, id, next[id], vertexCount));
      finishSuperstep();
    }
  }

  /** Returns the vertex from which to go on. */
  private int repair(Repair repair, int id, int first, int vertexCount) {
    SearchThread thread = threads[id];
    thread.scanner.cutoff = Labels.INFINITE;
    thread.receive(counters.supersteps, threads);
    int from = first;
    while (from < vertexCount && thread.hasArcsLeft()) {
      int to = (int) Math.min(vertexCount, ownership.endOfBlock(from));
      if (ownership.ownerOf(from) == id) {
        to = from + Math.min(to - from, ThreadBuffers.BATCH);
        repair.repair(from, to, thread);
      }
      from = to;
    }
    return from;
  }

  /** Delivers all requests that were sent, and takes every pending entry out. */
  Entries drain() {
    // Twice, because scanning a share of a hub sends more requests.
    for (int i = 0; i < 2 && ownership.threads() > 1; i++) {
      workers.run(threads.length, id -> threads[id].receive(counters.supersteps, threads));
      finishSuperstep();
    }
    Entries pending = new Entries();
    for (SearchThread thread : threads) {
      thread.drainTo(pending);
    }
    return pending;
  }

  private long finishSuperstep() {
    long lowest = Labels.INFINITE;
    long busiest = 0;
    long rounds = 0;
    long steps = 0;
    for (SearchThread thread : threads) {
      lowest = Math.min(lowest, thread.lowest);
      busiest = Math.max(busiest, thread.counters.arcsLookedAt());
      rounds = Math.max(rounds, thread.counters.rounds);
      steps = Math.max(steps, thread.counters.steps);
      counters.absorb(thread.counters);
    }
    counters.busiest += busiest;
    counters.rounds += rounds;
    counters.steps += steps;
    counters.overhead += WorkCosts.BARRIER * (threads.length - 1L);
    counters.supersteps++;
    return lowest;
  }

  /**
   * What the threads have in common.
   *
   * @param sorted whether each vertex's arcs are in order of weight
   * @param shared whether several threads write any label, so that each acts as the only owner
   * @param ceiling no vertex was scanned at a label above this
   */
  record Plan(
      Csr graph,
      ArcSample sample,
      boolean sorted,
      Query query,
      LabelWidth labels,
      Ownership ownership,
      boolean shared,
      long ceiling) {}
}
