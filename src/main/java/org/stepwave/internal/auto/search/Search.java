package org.stepwave.internal.auto.search;

import java.util.Arrays;
import org.stepwave.internal.auto.kernel.Entries;
import org.stepwave.internal.auto.kernel.LabelWidth;
import org.stepwave.internal.auto.kernel.Ownership;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.spi.ArcSample;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/** One query: supersteps that scan the waiting vertices near the lowest label, until none waits. */
final class Search {
  /**
   * A thread may run so many steps ahead of the lowest label. More needs fewer barriers, and causes
   * rescans. On roads and grids, two was slower and six no faster.
   */
  private static final int STEPS_AHEAD = 4;

  private final Csr graph;
  private final ArcSample sample;
  private final boolean sorted;
  private final Query query;
  private final SearchMode mode;
  private final ReusableLabels labelStore;
  private final Workspace workspace;
  private final Workers workers;
  private final WeightType type;
  private final long heaviest;
  private final WorkCounters counters = new WorkCounters();
  private final WasteGuard guard;
  private SearchMode.StepChoice choice;
  private SearchThreads threads;

  /** Any search may double its threads until it has all, and halve them again. More is waste. */
  private int freeHandovers;

  /** No entry waits below this label. */
  private long lowest;

  /** No vertex was scanned above this label. */
  private long ceiling;

  /** A repair gives some vertices their last label without a scan, and none above this. */
  private long highestRepaired;

  Search(
      ArcSample sample,
      boolean sorted,
      Query query,
      SearchMode mode,
      Workspace workspace,
      Workers workers) {
    this.sample = sample;
    this.sorted = sorted;
    this.query = query;
    this.mode = mode;
    this.workspace = workspace;
    this.workers = workers;
    graph = sample.graph();
    guard = new WasteGuard(graph, query, mode.isLazy());
    labelStore = workspace.labelStore(graph, mode.isLazy(), query.isLimited(graph.weightType()));
    type = graph.weightType();
    heaviest = graph.summary().maxLabel();
    if (query.highestStart() > highestSafeLabel()) {
      labelStore.widen();
    }
    freeHandovers = 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(query.threads() - 1)) - 1;
    choice = mode.controller().initial();
    threads = newThreads();
  }

  Searcher.Found run() {
    query.forEachStart(threads::seed);
    if (mode.cutoff() != null) {
      searchWithin(mode.cutoff());
    }
    while (hasWorkUpTo(Labels.INFINITE)) {
      superstep(Labels.INFINITE);
    }
    return new Searcher.Found(
        guard.outcome(workspace.close(labelStore), counters),
        guard.dijkstraHasWon() ? Labels.INFINITE : Math.max(ceiling, highestRepaired));
  }

  /** Finishes the vertices up to a cutoff, and then makes the requests that it skipped. */
  private void searchWithin(SearchMode.CutoffRule rule) {
    long cutoff = Labels.INFINITE;
    while (hasWorkUpTo(cutoff)) {
      superstep(cutoff);
      cutoff = Math.min(cutoff, Math.max(ceiling, rule.next(ceiling, counters.relaxations)));
    }
    if (cutoff < query.limit(labelStore.labels()) && !guard.dijkstraHasWon()) {
      if (cutoff > highestSafeLabel()) {
        lowest = cutoff;
        replaceThreads();
      }
      Repair repair = Repair.of(graph, labelStore.labels(), cutoff, counters.relaxations);
      threads.repair(repair, graph.vertexCount());
      lowest = cutoff;
      highestRepaired = type.add(cutoff, heaviest);
    }
  }

  private boolean hasWorkUpTo(long cutoff) {
    return lowest <= Math.min(cutoff, query.limit(labelStore.labels()))
        && (!mode.guarded() || guard.allows(counters, labelStore.labels(), ceiling));
  }

  private void superstep(long cutoff) {
    choice = mode.controller().next(choice, counters);
    if (lowest > highestSafeLabel() || choice.threads() != threads.size()) {
      replaceThreads();
    }
    Step step = Step.at(lowest, type, choice.shift());
    long horizon = Math.min(cutoff, highestSafeLabel());
    if (threads.size() > 1) {
      horizon = Math.min(horizon, step.beyond(lowest, STEPS_AHEAD));
    }
    long limit = query.limit(labelStore.labels());
    // No request beyond the limit matters, but only a dense graph gains by testing for that.
    long useful = limit < type.overflow() && sample.isDense() ? Math.min(cutoff, limit) : cutoff;
    Superstep superstep = new Superstep(counters.supersteps, step, lowest, horizon, useful);
    lowest = Math.max(lowest, threads.work(superstep));
    ceiling = threads.ceiling();
  }

  /** The highest label that can be scanned without overflowing the labels' current width. */
  private long highestSafeLabel() {
    return labelStore.labels().highestSafeLabel(heaviest);
  }

  private void replaceThreads() {
    LabelWidth before = labelStore.labels();
    Entries pending = threads.drain();
    if (lowest > highestSafeLabel()) {
      labelStore.widen();
    }
    threads = newThreads();
    int handedOver = threads.adopt(pending, before);
    if (--freeHandovers < 0) {
      counters.overhead += (long) WorkCosts.HANDED_OVER * handedOver;
    }
  }

  private SearchThreads newThreads() {
    boolean shared = mode.labelling() == SearchMode.Labelling.SHARED && choice.threads() > 1;
    Ownership ownership = Ownership.of(shared ? 1 : choice.threads(), graph.vertexCount());
    SearchThreads.Plan plan =
        new SearchThreads.Plan(
            graph, sample, sorted, query, labelStore.labels(), ownership, shared, ceiling);
    SearchThread[] made = new SearchThread[choice.threads()];
    Arrays.setAll(made, id -> labelStore.newThread(plan, id, workspace.buffers(id, made.length)));
    return new SearchThreads(plan, made, workers, counters);
  }
}
