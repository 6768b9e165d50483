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
  private final long[] foreign = new long[REQUEST_WORDS];

  /** Holds the sum of what {@link #prefetch} loaded, or the compiler would drop the loads. */
  @SuppressWarnings("UnusedVariable")
  private long prefetched;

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
  void enqueue(int vertex) {
    queue.add(scale.bucketOf(labels[vertex]), labels[vertex], vertex);
    queued++;
  }

  @Override
  int dropStale(int words) {
    int kept = 0;
    for (int i = 0; i < words; i += 2) {
      long label = batch[i];
      long vertex = batch[i + 1];
      batch[kept] = label;
      batch[kept + 1] = vertex;
      kept += 2 - 2 * (int) ((labels[(int) vertex] - label) >>> 63);
    }
    queued -= words / 2;
    return kept / 2;
  }

  @Override
  int vertexInBatch(int index) {
    return (int) batch[2 * index + 1];
  }

  @Override
  void requeue(int live) {
    for (int i = 0; i < 2 * live; i += 2) {
      queue.add(scale.bucketOf(batch[i]), batch[i], batch[i + 1]);
    }
    queued += live;
  }

  @Override
  void scan(int live) {
    findArcs(live);
    prefetch(live);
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
    grant(dropUseless(words));
  }

  /** Java has no prefetch instruction, so this loads each vertex's first and last arc. */
  private void prefetch(int live) {
    long sum = 0;
    int lastArc = graph.arcCount() - 1;
    for (int i = 0; i < live && lastArc >= 0; i++) {
      sum +=
          graph.weightLabel(Math.min(lastArc, firstArcs[i]))
              + graph.weightLabel(Math.min(lastArc, endArcs[i]));
    }
    prefetched += sum;
  }

  private void dispatch(int words) {
    int useful = dropUseless(words);
    grant(ownership.lanes() == 1 ? useful : postForeign(useful));
  }

  private int dropUseless(int words) {
    int kept = 0;
    for (int i = 0; i < words; i += 2) {
      long label = requests[i];
      long vertex = requests[i + 1];
      requests[kept] = label;
      requests[kept + 1] = vertex;
      kept += 2 * (int) ((label - labels[(int) vertex]) >>> 63);
    }
    return kept;
  }

  private int postForeign(int words) {
    int kept = 0;
    for (int i = 0; i < words; i += 2) {
      long label = requests[i];
      long vertex = requests[i + 1];
      requests[kept] = foreign[i - kept] = label;
      requests[kept + 1] = foreign[i - kept + 1] = vertex;
      kept += 2 * (((ownership.ownerOf((int) vertex) ^ id) - 1) >>> 31);
    }
    for (int i = 0; i < words - kept; i += 2) {
      Mailbox.Bag bag = mailbox.bag(ownership.ownerOf((int) foreign[i + 1]), round);
      long[] mail = bag.reserve(2);
      mail[bag.size++] = foreign[i];
      mail[bag.size++] = foreign[i + 1];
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
