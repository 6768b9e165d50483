package org.stepwave.internal.auto.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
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
  private final StepController controller;
  private final ReusableLabels labelStore;
  private final Workspace workspace;
  private final Workers workers;
  private final WeightType type;
  private final long heaviest;
  private final WorkCounters counters = new WorkCounters();
  private final WasteGuard guard;
  private final boolean guarded;
  private final Labelling labelling;
  private final @Nullable CutoffRule cutoffRule;
  private StepChoice choice;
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
      Csr graph,
      ArcSample sample,
      boolean sorted,
      Query query,
      SearchMode mode,
      ReusableLabels labelStore,
      Workspace workspace,
      Workers workers) {
    this.graph = graph;
    this.sample = sample;
    this.sorted = sorted;
    this.query = query;
    controller = mode.controller();
    guard = new WasteGuard(graph, query, mode.isLazy());
    guarded = mode.guarded();
    labelling = mode.labelling();
    cutoffRule = mode.cutoff();
    this.labelStore = labelStore;
    this.workspace = workspace;
    this.workers = workers;
    type = graph.weightType();
    heaviest = graph.summary().maxLabel();
    if (query.highestStart() > highestSafeLabel()) {
      labelStore.widen();
    }
    freeHandovers = 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(query.threads() - 1)) - 1;
    choice = controller.initial();
    threads = newThreads();
  }

  void run() {
    threads.offer(VertexLabelPairs.of(query));
    if (cutoffRule != null) {
      searchWithin(cutoffRule);
    }
    while (hasWorkUpTo(Labels.INFINITE)) {
      superstep(Labels.INFINITE);
    }
  }

  /** The result, given the labels that the engine ended with. */
  Searcher.Found result(Labels labels) {
    return new Searcher.Found(
        guard.outcome(labels, counters),
        guard.dijkstraHasWon() ? Labels.INFINITE : Math.max(ceiling, highestRepaired));
  }

  /** Finishes the vertices up to a cutoff, and then makes the requests that it skipped. */
  private void searchWithin(CutoffRule rule) {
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
        && (!guarded || guard.allows(counters, labelStore.labels(), ceiling));
  }

  private void superstep(long cutoff) {
    choice = controller.next(choice, counters);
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
    VertexLabelPairs pairs = threads.drain();
    if (--freeHandovers < 0) {
      counters.overhead += (long) WorkCosts.HANDED_OVER * pairs.vertices.size();
    }
    if (lowest > highestSafeLabel()) {
      labelStore.widen();
    }
    threads = newThreads();
    threads.adopt(pairs);
  }

  private SearchThreads newThreads() {
    boolean shared = labelling == Labelling.SHARED && choice.threads() > 1;
    Ownership ownership = Ownership.of(shared ? 1 : choice.threads(), graph.vertexCount());
    SearchThreads.Plan plan =
        new SearchThreads.Plan(
            graph, sample, sorted, query, labelStore.labels(), ownership, shared, ceiling);
    SearchThread[] made = new SearchThread[choice.threads()];
    Arrays.setAll(made, id -> labelStore.newThread(plan, id, workspace.buffers(id, made.length)));
    return new SearchThreads(plan, made, workers, counters);
  }
}
