package org.stepwave.internal.asynchronous;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.stepwave.internal.classic.QuaternaryHeap;
import org.stepwave.internal.spi.Labels;

/**
 * A relaxed priority queue made of c · p ordinary heaps for p threads: Rihani, Sanders and
 * Dementiev, SPAA 2015. It was written from their abstract and its description by Walzer and
 * Williams (2025).
 *
 * <p>An entry goes into a random heap. To take one, a thread looks at the minima of two random
 * heaps, and takes the smaller. One choice would let the heaps drift apart; with two, only O(c · p)
 * smaller entries are left behind on average. No thread waits for a lock: if its heap is in use, it
 * draws again.
 */
final class MultiQueue implements Worklist {
  private final LockedHeap[] heaps;

  MultiQueue(int heapCount) {
    heaps = new LockedHeap[heapCount];
    Arrays.setAll(heaps, index -> new LockedHeap());
  }

  @Override
  public Access open(int worker) {
    return new Access() {
      private final SplittableRandom random = new SplittableRandom(worker);
      private long takenLabel;

      @Override
      public void add(int vertex, long label) {
        LockedHeap heap;
        do {
          heap = any();
        } while (!heap.tryLock());
        heap.entries.add(vertex, label);
        heap.unlock();
      }

      @Override
      public int take() {
        while (true) {
          LockedHeap heap = lesser(any(), any());
          if (heap.isEmpty()) {
            if (isEmpty()) {
              return NONE;
            }
          } else if (heap.tryLock()) {
            takenLabel = heap.entries.minLabel();
            int vertex = takenLabel == Labels.INFINITE ? NONE : heap.entries.removeMin();
            heap.unlock();
            if (vertex != NONE) {
              return vertex;
            }
          }
        }
      }

      @Override
      public long takenLabel() {
        return takenLabel;
      }

      private LockedHeap any() {
        return heaps[random.nextInt(heaps.length)];
      }
    };
  }

  /** Two empty heaps do not prove that all are. */
  private boolean isEmpty() {
    for (LockedHeap heap : heaps) {
      if (!heap.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static LockedHeap lesser(LockedHeap a, LockedHeap b) {
    return a.min.getAcquire() <= b.min.getAcquire() ? a : b;
  }

  /** A heap with its lock, and a copy of its minimum that is read without the lock. */
  private static final class LockedHeap {
    final AtomicLong min = new AtomicLong(Labels.INFINITE);
    private final AtomicBoolean locked = new AtomicBoolean();

    /** It comes last, so that its arrays lie between this heap's lock and the next one's. */
    final QuaternaryHeap entries = new QuaternaryHeap();

    boolean isEmpty() {
      return min.getAcquire() == Labels.INFINITE;
    }

    boolean tryLock() {
      return locked.compareAndSet(false, true);
    }

    void unlock() {
      min.setRelease(entries.minLabel());
      locked.setRelease(false);
    }
  }
}
