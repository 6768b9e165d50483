package org.stepwave.engine;

import org.stepwave.graph.ArcArray;
import org.stepwave.graph.Graph;
import org.stepwave.graph.WeightType;

/**
 * A lane for labels of 32 bits. An entry is {@code label << 32 | vertex} and an arc is {@code
 * weight << 32 | head}, so one addition makes a request.
 */
final class NarrowLane extends Lane {
  static final int UNREACHED = Integer.MAX_VALUE;

  private static final long LABEL_HALF = -1L << 32;
  private static final int STRIDE = ArcArray.OVERREAD;

  /** Fewer than one request in this many counts as few. */
  private static final int FEW = 8;

  private final int[] labels;
  private final int shift;
  private final int[] fetched = new int[REQUEST_WORDS];
  private boolean fewAreUseful;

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
  void enqueue(int vertex, long label) {
    queue.add(label >>> shift, label << 32 | vertex);
    queued++;
  }

  @Override
  int vertexInBatch(int index) {
    return (int) batch[index];
  }

  @Override
  long labelInBatch(int index) {
    return batch[index] >>> 32;
  }

  @Override
  int dropStale(int words) {
    queued -= words;
    return keepBelow(batch, words, 1);
  }

  @Override
  void scan(int live) {
    findArcs(live);
    prefetchArcs(live);
    int count = requestAStride(live);
    dispatch(requestTheRest(dropFinished(live), count));
  }

  @Override
  void accept(int words) {
    grant(keepBelow(requests, words, 0));
  }

  /**
   * Copies four arcs of each vertex, however few it has: a loop's exit would be mispredicted for
   * most.
   */
  private int requestAStride(int vertices) {
    int count = 0;
    for (int i = 0; i < vertices; i++) {
      long label = batch[i] & LABEL_HALF;
      int arc = firstArcs[i];
      int excess = endArcs[i] - arc - STRIDE;
      requests[count] = label + graph.arcWord(arc);
      requests[count + 1] = label + graph.arcWord(arc + 1);
      requests[count + 2] = label + graph.arcWord(arc + 2);
      requests[count + 3] = label + graph.arcWord(arc + 3);
      count += STRIDE + (excess & (excess >> 31));
    }
    return count;
  }

  /** Steps past a stride of arcs, and keeps the vertices that have more. */
  private int dropFinished(int vertices) {
    int kept = 0;
    for (int i = 0; i < vertices; i++) {
      long entry = batch[i];
      int arc = firstArcs[i] + STRIDE;
      int end = endArcs[i];
      batch[kept] = entry;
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

  /** Another lane's label may be read while it falls. That only lets a useless request through. */
  private void dispatch(int count) {

    int useful = fewAreUseful ? keepTheFewUseful(count) : keepBelow(requests, count, 0);
    fewAreUseful = FEW * useful < count;
    grant(ownership.lanes() == 1 ? useful : postForeign(useful));
  }

  /** Keeps the entries whose label is below their vertex's plus {@code slack}, and counts them. */
  private int keepBelow(long[] entries, int count, int slack) {
    fetchLabels(entries, count);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long entry = entries[i];
      int label = fetched[i];
      entries[kept] = entry;
      kept += ((int) (entry >>> 32) - slack - label) >>> 31;
    }
    return kept;
  }

  /**
   * In a dense graph nearly every request fails, and then a branch is predicted well and beats the
   * stores.
   */
  private int keepTheFewUseful(int count) {
    fetchLabels(requests, count);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if ((int) (requests[i] >>> 32) < fetched[i]) {
        requests[kept++] = requests[i];
      }
    }
    return kept;
  }

  private void fetchLabels(long[] entries, int count) {
    for (int i = 0; i < count; i++) {
      fetched[i] = labels[(int) entries[i]];
    }
  }

  /** Mails the requests for other lanes' vertices, and keeps the rest. */
  private int postForeign(int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long request = requests[i];
      requests[kept] = foreign[i - kept] = request;
      kept += isOwn((int) request);
    }
    for (int i = 0; i < count - kept; i++) {
      mailbox.post(bagFor((int) foreign[i]), foreign[i]);
      lowestPosted = Math.min(lowestPosted, foreign[i] >>> 32);
    }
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
