package org.stepwave.engine;

import org.stepwave.graph.Graph;
import org.stepwave.solver.Labels;
import org.stepwave.solver.Prefetch;

/**
 * One thread's share of a search: the vertices it owns, its queue of them, and its mail.
 *
 * <p>This class has the order of work in a round. Its two subclasses have the passes over a batch,
 * for the two sizes of label. An <em>entry</em> in the queue and a <em>request</em> in the mail are
 * the same thing, a label with its vertex.
 *
 * <p>A pass that filters writes each entry, and then advances its count by 0 or 1, taken from a
 * sign bit: a branch would often be mispredicted. The labels it needs are fetched in a pass before
 * it, because on many processors no load overtakes a store whose address waits for a cache miss.
 */
abstract class Lane {
  /**
   * A round ends after this many arcs, so that lanes finish together and mail stays in the cache.
   */
  private static final int ARCS_IN_A_ROUND = 1 << 15;

  /** The words of requests that are made before any is granted. */
  static final int REQUEST_WORDS = 1 << 12;

  final Graph graph;
  final int id;
  final Ownership ownership;
  final Scale scale;
  final BucketQueue queue;
  final Mailbox mailbox;
  final long[] batch = new long[BucketQueue.CHUNK];
  final long[] requests = new long[REQUEST_WORDS];
  final long[] foreign = new long[REQUEST_WORDS];

  /** The arcs of the batch's live vertices that are still to be relaxed. */
  final int[] firstArcs = new int[BucketQueue.CHUNK];

  final int[] endArcs = new int[BucketQueue.CHUNK];

  long round;
  long bucketEnd;
  long lowestPosted;

  long insertions;
  long scans;
  long relaxations;
  long rescans;
  long queued;

  /** After a round, the first bucket in which this lane has or has posted anything. */
  long nextBucket;

  Lane(Graph graph, int id, Ownership ownership, Scale scale, BucketQueue queue, Mailbox mailbox) {
    this.graph = graph;
    this.id = id;
    this.ownership = ownership;
    this.scale = scale;
    this.queue = queue;
    this.mailbox = mailbox;
  }

  /** Scans vertices of a bucket, until this lane has no more or the round has been long enough. */
  final void work(long round, long bucket, Lane[] lanes) {
    begin(round, bucket, lanes);
    int list = queue.currentList();
    for (int words; relaxations < ARCS_IN_A_ROUND && (words = queue.take(list, batch)) > 0; ) {
      scan(dropStale(words));
    }
    nextBucket =
        Math.min(
            queue.lowerBound(),
            lowestPosted == Labels.INFINITE ? BucketQueue.NONE : scale.bucketOf(lowestPosted));
  }

  /** Moves on to a bucket, and grants the requests that were posted in the last round. */
  final void begin(long round, long bucket, Lane[] lanes) {
    this.round = round;
    bucketEnd = scale.endOf(bucket);
    lowestPosted = Labels.INFINITE;
    int due = queue.advanceTo(bucket);
    for (int words; due >= 0 && (words = queue.take(due, batch)) > 0; ) {
      for (int i = 0, live = dropStale(words); i < live; i++) {
        enqueue(vertexInBatch(i), labelInBatch(i));
      }
    }
    for (Lane sender : lanes) {
      for (int words;
          (words = sender.mailbox.collect(Mailbox.bag(id, round - 1), requests)) > 0; ) {
        accept(words);
      }
    }
  }

  /** Empties the queue, and adds what was live in it to a backlog. */
  final void surrender(Backlog backlog) {
    for (int list; (list = queue.anyList()) >= 0; ) {
      for (int i = 0, live = dropStale(queue.take(list, batch)); i < live; i++) {
        backlog.add(vertexInBatch(i), labelInBatch(i));
      }
    }
  }

  /** Moves this lane's counts since the last call to the search's. */
  final void report(Tally tally) {
    tally.insertions += insertions;
    tally.scans += scans;
    tally.relaxations += relaxations;
    tally.rescans += rescans;
    tally.queued += queued + insertions;
    insertions = scans = relaxations = rescans = queued = 0;
  }

  /** Looks up the arcs of the batch's first {@code live} vertices. */
  final void findArcs(int live) {
    long arcs = 0;
    for (int i = 0; i < live; i++) {
      int vertex = vertexInBatch(i);
      firstArcs[i] = graph.firstArc(vertex);
      endArcs[i] = graph.endArc(vertex);
      arcs += endArcs[i] - firstArcs[i];
    }
    scans += live;
    relaxations += arcs;
  }

  /** Java has no prefetch instruction, so this loads both ends of each vertex's arcs. */
  final void prefetchArcs(int live) {
    long sum = 0;
    for (int i = 0; i < live; i++) {
      sum += graph.touchArc(firstArcs[i]) + graph.touchArc(endArcs[i]);
    }
    Prefetch.keep(sum);
  }

  /** 1 if this lane owns a vertex, and 0 if not. */
  final int isOwn(int vertex) {
    return ((ownership.ownerOf(vertex) ^ id) - 1) >>> 31;
  }

  final int bagFor(int vertex) {
    return Mailbox.bag(ownership.ownerOf(vertex), round);
  }

  /** Queues an owned vertex at the label it has. */
  abstract void enqueue(int vertex, long label);

  /**
   * Keeps those entries of the batch's first {@code words} that still have their vertex's label,
   * and counts them.
   */
  abstract int dropStale(int words);

  abstract int vertexInBatch(int index);

  abstract long labelInBatch(int index);

  /** Relaxes the arcs of the batch's first {@code live} vertices. */
  abstract void scan(int live);

  /**
   * Grants those of the first {@code words} of requests that improve a label. All are for owned
   * vertices.
   */
  abstract void accept(int words);
}
