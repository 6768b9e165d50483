package org.stepwave.internal.auto.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.Csr;

/**
 * The memory that outlives a search. Memory touched for the first time costs far more than the work
 * done in it.
 */
final class Workspace {
  private final List<ThreadBuffers> buffersByThread = new ArrayList<>();

  /** The labels that a search reset when it stopped early. */
  private @Nullable ReusableLabels spare;

  /** Labels in which no vertex is reached: the spare ones if they suit, and otherwise new ones. */
  ReusableLabels labelStore(Csr graph, boolean lazy, boolean mayStopEarly) {
    ReusableLabels kept = spare;
    if (kept == null || !mayStopEarly || kept.isLazy() != lazy) {
      return new ReusableLabels(graph, lazy, mayStopEarly);
    }
    spare = null;
    return kept;
  }

  /** Returns the labels of a finished search, and keeps its arrays if they can be reset cheaply. */
  Labels close(ReusableLabels labelStore) {
    if (!labelStore.isSparse()) {
      return labelStore.labels();
    }
    spare = labelStore;
    return labelStore.extract();
  }

  long bytes() {
    long bytes = spare == null ? 0 : spare.bytes();
    for (ThreadBuffers buffers : buffersByThread) {
      bytes += buffers.bytes();
    }
    return bytes;
  }

  /** A thread's lists, emptied. */
  ThreadBuffers buffers(int thread, int threads) {
    if (thread == buffersByThread.size()) {
      buffersByThread.add(new ThreadBuffers());
    }
    return buffersByThread.get(thread).reset(threads);
  }
}
