package org.stepwave.engine;

import org.stepwave.graph.ArcArray;
import org.stepwave.graph.Graph;
import org.stepwave.graph.WeightType;

/**
 * A lane for labels of 32 bits. An entry is {@code label << 32 | vertex} and an arc is {@code
 * weight << 32 | head}, so one addition makes a request.
 *
 * <p>The passes keep an element by writing it and then advancing the count by 0 or 1, taken from a
 * sign bit. There is no branch to mispredict, so the cache misses overlap.
 */
final class NarrowLane extends Lane {
  static final int UNREACHED = Integer.MAX_VALUE;

  private static final long LABEL_HALF = -1L << 32;
  private static final int STRIDE = ArcArray.OVERREAD;
  private static final int SWEEPS = Integer.getInteger("sweeps", 2);
  private static final int PRE = Integer.getInteger("pre", 1);

  private final int[] labels;
  private final int shift;

  NarrowLane(
      Graph graph,
      int id,
      Ownership ownership,
      int shift,
      BucketQueue queue,
      Mailbox mailbox,
      int[] labels) {
    super(graph, id, ownership, new Scale(WeightType.INTEGER, shift), queue, mailbox);
    this.labels = labels;
    this.shift = shift;
  }

  @Override
  void enqueue(int vertex) {
    queue.add((long) labels[vertex] >>> shift, (long) labels[vertex] << 32 | vertex);
    queued++;
  }

  @Override
  int dropStale(int words) {
    int live = 0;
    for (int i = 0; i < words; i++) {
      long entry = batch[i];
      batch[live] = entry;
      live += 1 - ((labels[(int) entry] - (int) (entry >>> 32)) >>> 31);
    }
    queued -= words;
    return live;
  }

  @Override
  int vertexInBatch(int index) {
    return (int) batch[index];
  }

  @Override
  void requeue(int live) {
    for (int i = 0; i < live; i++) {
      queue.add(batch[i] >>> 32 >>> shift, batch[i]);
    }
    queued += live;
  }

  @Override
  void scan(int live) {
    findArcs(live);
    int count = 0;
    int unfinished = live;
    for (int sweep = 0; sweep < SWEEPS && unfinished > 0; sweep++) {
      count = requestAStride(unfinished, count);
      unfinished = dropFinished(unfinished);
    }
    dispatch(requestTheRest(unfinished, count));
  }

  @Override
  void accept(int words) {
    grant(dropUseless(words));
  }

  /**
   * Copies four arcs of each vertex, however few it has: a loop's exit would be mispredicted for
   * most.
   */
  private int requestAStride(int vertices, int start) {
    int count = start;
    for (int i = 0; i < vertices; i++) {
      long label = batch[i] & LABEL_HALF;
      int arc = firstArcs[i];
      requests[count] = label + graph.arcWord(arc);
      requests[count + 1] = label + graph.arcWord(arc + 1);
      requests[count + 2] = label + graph.arcWord(arc + 2);
      requests[count + 3] = label + graph.arcWord(arc + 3);
      int excess = endArcs[i] - arc - STRIDE;
      count += STRIDE + (excess & (excess >> 31));
    }
    return count;
  }

  /** Steps past a stride of arcs, and keeps the vertices that have more. */
  private int dropFinished(int vertices) {
    int kept = 0;
    for (int i = 0; i < vertices; i++) {
      int arc = firstArcs[i] + STRIDE;
      int end = endArcs[i];
      batch[kept] = batch[i];
      firstArcs[kept] = arc;
      endArcs[kept] = end;
      kept += (arc - end) >>> 31;
    }
    return kept;
  }

  private int requestTheRest(int vertices, int start) {
    int count = start;
    for (int i = 0; i < vertices; i++) {
      long label = batch[i] & LABEL_HALF;
      for (int arc = firstArcs[i]; arc < endArcs[i]; ) {
        int arcs = Math.min(endArcs[i] - arc, REQUEST_WORDS - count);
        for (int k = 0; k < arcs; k++) {
          requests[count + k] = label + graph.arcWord(arc + k);
        }
        arc += arcs;
        count += arcs;
        if (count == REQUEST_WORDS) {
          dispatch(count);
          count = 0;
        }
      }
    }
    return count;
  }

  private void dispatch(int count) {
    if (PRE == 0) {
      grant(dropUseless(ownership.lanes() == 1 ? count : postForeign(count)));
      return;
    }
    int useful = dropUseless(count);
    grant(ownership.lanes() == 1 ? useful : postForeign(useful));
  }

  /** Another lane's label may be read while it falls. That only lets a useless request through. */
  private int dropUseless(int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long request = requests[i];
      requests[kept] = request;
      kept += ((int) (request >>> 32) - labels[(int) request]) >>> 31;
    }
    return kept;
  }

  private final long[] foreign = new long[REQUEST_WORDS];

  /** Mails the requests for other lanes' vertices, and keeps the rest. */
  private int postForeign(int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long request = requests[i];
      requests[kept] = request;
      foreign[i - kept] = request;
      kept += ((ownership.ownerOf((int) request) ^ id) - 1) >>> 31;
    }
    long lowest = lowestPosted;
    for (int i = 0; i < count - kept; i++) {
      long request = foreign[i];
      Mailbox.Bag bag = mailbox.bag(ownership.ownerOf((int) request), round);
      bag.reserve(1)[bag.size++] = request;
      lowest = Math.min(lowest, request >>> 32);
    }
    lowestPosted = lowest;
    return kept;
  }

  private void grant(int count) {
    int granted = 0;
    long inThisBucket = 0;
    for (int i = 0; i < count; i++) {
      long request = requests[i];
      int label = (int) (request >>> 32);
      int old = labels[(int) request];
      if (label < old) {
        labels[(int) request] = label;
        queue.add((long) label >>> shift, request);
        granted++;
        inThisBucket += (old - bucketEnd) >>> 63;
      }
    }
    insertions += granted;
    rescans += inThisBucket;
  }
}
