package org.stepwave.internal.auto.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.VertexSet;
import org.stepwave.internal.store.ArcArray;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.Prefetch;

/** The passes for a {@link NarrowLabels}. */
final class NarrowPasses implements Passes {
  private static final VarHandle LABEL = MethodHandles.arrayElementVarHandle(int[].class);
  private static final int STRIDE = ArcArray.OVERREAD;
  private static final int UNREACHED = NarrowLabels.UNREACHED;
  private static final long LABEL_HALF = -1L << 32;

  private final int[] labels;

  NarrowPasses(int[] labels) {
    this.labels = labels;
  }

  @Override
  public long split(Entries all, long label, Entries low) {
    int count = all.size;
    long[] words = all.words;
    long[] lowWords = low.reserve(1, count);
    long last = lastEntryOf(label);
    int lowest = UNREACHED;
    int start = low.size;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long entry = words[i];
      lowWords[start + i - kept] = words[kept] = entry;
      kept += Passes.isBelow(last, entry);
      lowest = Math.min(lowest, label(entry));
    }
    all.size = kept;
    low.size = start + count - kept;
    return count == 0 ? Labels.INFINITE : lowest;
  }

  @Override
  public void touchLabels(long[] words, int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      sum += labels[(int) words[i]];
    }
    Prefetch.keep(sum);
  }

  @Override
  public void keepBelowStored(long[] words, int from, int to, int slack, Entries kept) {
    long[] out = kept.reserve(1, to - from);
    int size = kept.size;
    for (int i = from; i < to; i++) {
      long entry = words[i];
      int stored = labels[(int) entry];
      out[size] = entry;
      size += (label(entry) - slack - stored) >>> 31;
    }
    kept.size = size;
  }

  @Override
  public void dropScanned(
      long[] words, int from, int to, VertexSet scanned, long ceiling, Entries kept) {
    long[] out = kept.reserve(1, to - from);
    long last = lastEntryOf(ceiling);
    int size = kept.size;
    for (int i = from; i < to; i++) {
      long entry = words[i];
      int isUseless = scanned.lowestBit((int) entry) & Passes.isBelow(last, entry);
      out[size] = entry;
      size += isUseless ^ 1;
    }
    kept.size = size;
  }

  @Override
  public void grant(long[] words, int from, int to, Entries granted) {
    long[] out = granted.reserve(1, to - from);
    int size = granted.size;
    for (int i = from; i < to; i++) {
      long entry = words[i];
      int stored = labels[(int) entry];
      labels[(int) entry] = Math.min(stored, label(entry));
      out[size] = entry;
      size += (label(entry) - stored) >>> 31;
    }
    granted.size = size;
  }

  @Override
  public void grantAtomically(long[] words, int from, int to, Entries granted) {
    long[] out = granted.reserve(1, to - from);
    int[] all = labels;
    int size = granted.size;
    for (int i = from; i < to; i++) {
      long entry = words[i];
      int stored;
      do {
        stored = all[(int) entry];
      } while (!LABEL.compareAndSet(all, (int) entry, stored, Math.min(stored, label(entry))));
      out[size] = entry;
      size += (label(entry) - stored) >>> 31;
    }
    granted.size = size;
  }

  @Override
  public void moveForeign(Entries requests, Ownership ownership, int thread, Entries foreign) {
    int count = requests.size;
    long[] words = requests.words;
    long[] out = foreign.reserve(1, count);
    int start = foreign.size;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long entry = words[i];
      out[start + i - kept] = words[kept] = entry;
      kept += ownership.isOwner(thread, (int) entry);
    }
    requests.size = kept;
    foreign.size += count - kept;
  }

  @Override
  public void park(Entries entries, BucketScale scale, RadixBuckets queue) {
    long[] words = entries.words;
    int shift = scale.shift();
    for (int i = 0, count = entries.size; i < count; i++) {
      queue.add(words[i] >>> 32 >>> shift, words[i]);
    }
  }

  @Override
  public void listVertices(Entries batch, int[] vertices) {
    long[] words = batch.words;
    for (int i = 0, count = batch.size; i < count; i++) {
      vertices[i] = (int) words[i];
    }
  }

  @Override
  public void requestAStride(Csr graph, Entries batch, int skipped, Entries requests) {
    long[] words = batch.words;
    long[] out = requests.reserve(1, STRIDE * batch.size);
    int size = requests.size;
    int kept = 0;
    for (int i = 0, count = batch.size; i < count; i++) {
      long entry = words[i];
      int arc = graph.firstArc((int) entry) + skipped;
      int left = graph.endArc((int) entry) - arc;
      requestFour(graph, entry & LABEL_HALF, arc, out, size);
      size += Math.min(STRIDE, left);
      if (left > STRIDE) {
        words[kept++] = entry;
      }
    }
    requests.size = size;
    batch.size = kept;
  }

  @Override
  public void request(Csr graph, long key, int from, int to, Entries requests) {
    for (int arc = from; arc < to; arc += STRIDE) {
      requestFour(graph, key & LABEL_HALF, arc, requests.words, requests.size + arc - from);
    }
    requests.size += to - from;
  }

  @Override
  public void requestMarked(Csr graph, long key, int end, long marks, Entries requests) {
    long[] out = requests.words;
    int size = requests.size;
    for (long left = marks; left != 0; left &= left - 1) {
      out[size++] = (key & LABEL_HALF) + graph.arcWord(end - 1 - Long.numberOfTrailingZeros(left));
    }
    requests.size = size;
  }

  /**
   * {@code UNREACHED} is subtracted before comparing, so that adding a weight to an unreached tail
   * cannot overflow.
   */
  @Override
  public void descend(int[] cells, int from, int to) {
    for (int cell = from; cell < to; cell += CELL) {
      int first = labels[cells[cell + 1]] - UNREACHED + cells[cell + 2];
      int second = labels[cells[cell + 3]] - UNREACHED + cells[cell + 4];
      int head = cells[cell];
      labels[head] = Math.min(labels[head] - UNREACHED, Math.min(first, second)) + UNREACHED;
    }
  }

  private static void requestFour(Csr graph, long label, int arc, long[] out, int index) {
    out[index] = label + graph.arcWord(arc);
    out[index + 1] = label + graph.arcWord(arc + 1);
    out[index + 2] = label + graph.arcWord(arc + 2);
    out[index + 3] = label + graph.arcWord(arc + 3);
  }

  private static int label(long entry) {
    return (int) (entry >>> 32);
  }

  private static long lastEntryOf(long label) {
    return Math.min(label, UNREACHED) << 32 | ~LABEL_HALF;
  }
}
