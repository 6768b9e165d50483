package org.stepwave.testing;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.stepwave.graph.SearchCache;
import org.stepwave.internal.store.Csr;

/** Waits for what a graph's cache does in the background. */
public final class Caches {
  private Caches() {}

  public static SearchCache.State settled(Csr graph) {
    return settled(graph.cache()::state);
  }

  public static SearchCache.State settled(Supplier<SearchCache.State> state) {
    while (state.get() == SearchCache.State.PREPARING) {
      LockSupport.parkNanos(1_000_000);
    }
    return state.get();
  }
}
