package org.stepwave.internal.store.cache;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.graph.SearchCache;

/**
 * The place where a solver keeps its {@link CacheContents} for a graph, and the settings for it.
 */
public final class CacheSlot implements SearchCache {
  private final AtomicReference<@Nullable CacheContents> contents = new AtomicReference<>();
  private volatile OptionalLong budget = OptionalLong.empty();
  private volatile boolean automatic =
      !"false".equalsIgnoreCase(System.getProperty("stepwave.prepareAutomatically"));

  @Override
  public Map<String, Long> parts() {
    CacheContents held = contents.get();
    return held == null ? Map.of() : held.parts();
  }

  @Override
  public State state() {
    CacheContents held = contents.get();
    return held == null ? State.NOT_PREPARED : held.state();
  }

  @Override
  public State routeState() {
    CacheContents held = contents.get();
    return held == null ? State.NOT_PREPARED : held.routeState();
  }

  @Override
  public void setBudget(long bytes) {
    if (bytes < 0) {
      throw new InputException("A budget must be zero or more bytes, not " + bytes + ".");
    }
    budget = OptionalLong.of(bytes);
  }

  @Override
  public void setAutomatic(boolean allowed) {
    automatic = allowed;
  }

  @Override
  public void clear() {
    CacheContents held = contents.getAndSet(null);
    if (held != null) {
      held.close();
    }
  }

  /** Does some work. If that is interrupted, a preparation in the background stops with it. */
  public void runInterruptibly(Runnable work) {
    try {
      work.run();
    } catch (CancellationException e) {
      CacheContents held = contents.get();
      if (held != null) {
        held.stopPreparing();
      }
      throw e;
    }
  }

  public OptionalLong budget() {
    return budget;
  }

  public boolean isAutomatic() {
    return automatic;
  }

  /** The solver's contents. If there are none yet, they are made from whatever was restored. */
  public CacheContents contents(Function<SavedCache, CacheContents> make) {
    UnaryOperator<@Nullable CacheContents> working =
        now ->
            now == null
                ? make.apply(SavedCache.EMPTY)
                : now instanceof SavedCache saved ? make.apply(saved) : now;
    CacheContents held = contents.get();
    return held == null || held instanceof SavedCache
        ? requireNonNull(contents.updateAndGet(working))
        : held;
  }

  /** What has been prepared, as plain arrays. */
  public SavedCache saved() {
    CacheContents held = contents.get();
    return held == null ? SavedCache.EMPTY : held.saved();
  }

  /** Fills the cache of a graph that has just been made. */
  public void restore(SavedCache saved) {
    if (!saved.sections().isEmpty()) {
      contents.set(saved);
    }
  }

  public void takeSettingsOf(CacheSlot other) {
    budget = other.budget;
    automatic = other.automatic;
  }
}
