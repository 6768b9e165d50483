package org.stepwave.internal.auto.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.VertexSet;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;
import org.stepwave.internal.store.WeightType;

/** The passes for a {@link WideLabels}, line for line those of {@link NarrowPasses}. */
final class WidePasses implements Passes {
  private static final VarHandle LABEL = MethodHandles.arrayElementVarHandle(long[].class);
  private static final int STRIDE = ArcArray.OVERREAD;

  private final WeightType type;
  private final long[] labels;

  WidePasses(WeightType type, long[] labels) {
    this.type = type;
    this.labels = labels;
  }

  @Override
  public long split(Entries all, long last, Entries low) {
    int end = 2 * all.size;
    long[] words = all.words;
    long[] lowWords = low.reserve(2, all.size);
    long lowest = Labels.INFINITE;
    int start = 2 * low.size;
    int kept = 0;
    for (int i = 0; i < end; i += 2) {
      long label = words[i];
      long vertex = words[i + 1];
      put(lowWords, start + i - kept, label, vertex);
      put(words, kept, label, vertex);
      kept += 2 * Passes.isBelow(last, label);
      lowest = Passes.min(lowest, label);
    }
    all.size = kept / 2;
    low.size = (start + end - kept) / 2;
    return lowest;
  }

  @Override
  public void touchLabels(long[] words, int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += labels[(int) words[2 * i + 1]];
    }
    Prefetch.keep(sum);
  }

  @Override
  public void keepBelowStored(long[] words, int from, int to, int slack, Entries kept) {
    long[] out = kept.reserve(2, to - from);
    int size = 2 * kept.size;
    for (int i = 2 * from; i < 2 * to; i += 2) {
      long label = words[i];
      long vertex = words[i + 1];
      long stored = labels[(int) vertex];
      put(out, size, label, vertex);
      size += 2 * Passes.isBelow(label - slack, stored);
    }
    kept.size = size / 2;
  }

  @Override
  public void dropScanned(
      long[] words, int from, int to, VertexSet scanned, long ceiling, Entries kept) {
    long[] out = kept.reserve(2, to - from);
    int size = 2 * kept.size;
    for (int i = 2 * from; i < 2 * to; i += 2) {
      long label = words[i];
      long vertex = words[i + 1];
      int isUseless = scanned.lowestBit((int) vertex) & Passes.isBelow(ceiling, label);
      put(out, size, label, vertex);
      size += 2 * (isUseless ^ 1);
    }
    kept.size = size / 2;
  }

  @Override
  public void grant(long[] words, int from, int to, Entries granted) {
    long[] out = granted.reserve(2, to - from);
    int size = 2 * granted.size;
    for (int i = 2 * from; i < 2 * to; i += 2) {
      long label = words[i];
      long vertex = words[i + 1];
      long stored = labels[(int) vertex];
      labels[(int) vertex] = Passes.min(stored, label);
      put(out, size, label, vertex);
      size += 2 * Passes.isBelow(label, stored);
    }
    granted.size = size / 2;
  }

  @Override
  public void grantAtomically(long[] words, int from, int to, Entries granted) {
    long[] out = granted.reserve(2, to - from);
    long[] all = labels;
    int size = 2 * granted.size;
    for (int i = 2 * from; i < 2 * to; i += 2) {
      long label = words[i];
      int vertex = (int) words[i + 1];
      long stored;
      do {
        stored = all[vertex];
      } while (!LABEL.compareAndSet(all, vertex, stored, Passes.min(stored, label)));
      put(out, size, label, vertex);
      size += 2 * Passes.isBelow(label, stored);
    }
    granted.size = size / 2;
  }

  @Override
  public void moveForeign(Entries requests, Ownership ownership, int thread, Entries foreign) {
    int end = 2 * requests.size;
    long[] words = requests.words;
    long[] out = foreign.reserve(2, requests.size);
    int start = 2 * foreign.size;
    int kept = 0;
    for (int i = 0; i < end; i += 2) {
      long label = words[i];
      long vertex = words[i + 1];
      put(out, start + i - kept, label, vertex);
      put(words, kept, label, vertex);
      kept += 2 * ownership.isOwner(thread, (int) vertex);
    }
    requests.size = kept / 2;
    foreign.size += (end - kept) / 2;
  }

  @Override
  public void park(Entries entries, BucketScale scale, RadixBuckets queue) {
    long[] words = entries.words;
    for (int i = 0, end = 2 * entries.size; i < end; i += 2) {
      queue.add(scale.bucketOf(words[i]), words[i], words[i + 1]);
    }
  }

  @Override
  public void listVertices(Entries batch, int[] vertices) {
    long[] words = batch.words;
    for (int i = 0, count = batch.size; i < count; i++) {
      vertices[i] = (int) words[2 * i + 1];
    }
  }

  @Override
  public void requestAStride(Csr graph, Entries batch, int skipped, Entries requests) {
    long[] words = batch.words;
    long[] out = requests.reserve(2, STRIDE * batch.size);
    int size = requests.size;
    int kept = 0;
    for (int i = 0, end = 2 * batch.size; i < end; i += 2) {
      long label = words[i];
      int vertex = (int) words[i + 1];
      int arc = graph.firstArc(vertex) + skipped;
      int left = graph.endArc(vertex) - arc;
      requestFour(graph, label, arc, out, 2 * size);
      size += Math.min(STRIDE, left);
      if (left > STRIDE) {
        put(words, kept, label, vertex);
        kept += 2;
      }
    }
    requests.size = size;
    batch.size = kept / 2;
  }

  @Override
  public void request(Csr graph, long key, int from, int to, Entries requests) {
    for (int arc = from; arc < to; arc += STRIDE) {
      requestFour(graph, key, arc, requests.words, 2 * (requests.size + arc - from));
    }
    requests.size += to - from;
  }

  @Override
  public void requestMarked(Csr graph, long key, int end, long marks, Entries requests) {
    long[] out = requests.words;
    int size = requests.size;
    for (long left = marks; left != 0; left &= left - 1) {
      int arc = end - 1 - Long.numberOfTrailingZeros(left);
      put(out, 2 * size++, type.add(key, graph.weightLabel(arc)), graph.head(arc));
    }
    requests.size = size;
  }

  @Override
  public void descend(int[] cells, int from, int to) {
    for (int cell = from; cell < to; cell += CELL) {
      long first = labels[cells[cell + 1]] - Labels.INFINITE + cells[cell + 2];
      long second = labels[cells[cell + 3]] - Labels.INFINITE + cells[cell + 4];
      int head = cells[cell];
      labels[head] =
          Math.min(labels[head] - Labels.INFINITE, Math.min(first, second)) + Labels.INFINITE;
    }
  }

  private void requestFour(Csr graph, long label, int arc, long[] out, int index) {
    put(out, index, type.add(label, graph.weightLabel(arc)), graph.head(arc));
    put(out, index + 2, type.add(label, graph.weightLabel(arc + 1)), graph.head(arc + 1));
    put(out, index + 4, type.add(label, graph.weightLabel(arc + 2)), graph.head(arc + 2));
    put(out, index + 6, type.add(label, graph.weightLabel(arc + 3)), graph.head(arc + 3));
  }

  private static void put(long[] words, int index, long label, long vertex) {
    words[index] = label;
    words[index + 1] = vertex;
  }
}
