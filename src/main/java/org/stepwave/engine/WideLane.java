package org.stepwave.engine;

import org.stepwave.graph.Graph;
import org.stepwave.graph.WeightType;

/**
 * A lane for labels of 64 bits, integers or doubles. An entry is two words: the label, and then the
 * vertex. The passes are those of {@link NarrowLane}.
 */
final class WideLane extends Lane {
  private final long[] labels;
  private final WeightType type;
  private final long[] fetched = new long[REQUEST_WORDS / 2];

  WideLane(
      Graph graph,
      int id,
      Ownership ownership,
      int shift,
      BucketQueue queue,
      Mailbox mailbox,
      long[] labels) {
    super(graph, id, ownership, new Scale(graph.weightType(), shift), queue, mailbox);
    this.labels = labels;
    type = graph.weightType();
  }

  @Override
  void enqueue(int vertex, long label) {
    queue.add(scale.bucketOf(label), label, vertex);
    queued++;
  }

  @Override
  int vertexInBatch(int index) {
    return (int) batch[2 * index + 1];
  }

  @Override
  long labelInBatch(int index) {
    return batch[2 * index];
  }

  @Override
  int dropStale(int words) {
    queued -= words / 2;
    return keepBelow(batch, words, 1) / 2;
  }

  @Override
  void scan(int live) {
    findArcs(live);
    prefetchArcs(live);
    int words = 0;
    for (int i = 0; i < live; i++) {
      long label = batch[2 * i];
      for (int arc = firstArcs[i], end = endArcs[i]; arc < end; arc++) {
        requests[words] = type.add(label, graph.weightLabel(arc));
        requests[words + 1] = graph.head(arc);
        words += 2;
        if (words == REQUEST_WORDS) {
          dispatch(words);
          words = 0;
        }
      }
    }
    dispatch(words);
  }

  @Override
  void accept(int words) {
    grant(keepBelow(requests, words, 0));
  }

  private void dispatch(int words) {
    int useful = keepBelow(requests, words, 0);
    grant(ownership.lanes() == 1 ? useful : postForeign(useful));
  }

  private int keepBelow(long[] entries, int words, int slack) {
    fetchLabels(entries, words / 2);
    int kept = 0;
    for (int i = 0; i < words; i += 2) {
      long label = entries[i];
      long vertex = entries[i + 1];
      long below = (label - slack - fetched[i >> 1]) >>> 63;
      entries[kept] = label;
      entries[kept + 1] = vertex;
      kept += 2 * (int) below;
    }
    return kept;
  }

  private void fetchLabels(long[] entries, int count) {
    for (int i = 0; i < count; i++) {
      fetched[i] = labels[(int) entries[2 * i + 1]];
    }
  }

  private int postForeign(int words) {
    int kept = 0;
    for (int i = 0; i < words; i += 2) {
      long label = requests[i];
      long vertex = requests[i + 1];
      requests[kept] = foreign[i - kept] = label;
      requests[kept + 1] = foreign[i - kept + 1] = vertex;
      kept += 2 * isOwn((int) vertex);
    }
    for (int i = 0; i < words - kept; i += 2) {
      int bag = bagFor((int) foreign[i + 1]);
      mailbox.post(bag, foreign[i]);
      mailbox.post(bag, foreign[i + 1]);
      lowestPosted = Math.min(lowestPosted, foreign[i]);
    }
    return kept;
  }

  private void grant(int words) {
    for (int i = 0; i < words; i += 2) {
      long label = requests[i];
      int vertex = (int) requests[i + 1];
      long old = labels[vertex];
      if (label < old) {
        labels[vertex] = label;
        queue.add(scale.bucketOf(label), label, vertex);
        insertions++;
        rescans += (old - bucketEnd) >>> 63;
      }
    }
  }
}
