package org.stepwave.graph;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.store.CacheContents;
import org.stepwave.internal.store.SavedCache;

/**
 * What the algorithm {@code auto} keeps for one graph between searches: working memory, and
 * whatever it has prepared. All queries on the graph share it.
 *
 * <pre>{@code
 * ShortestPaths.in(roads).prepare();
 * roads.cache().state(); // PREPARED
 * roads.cache().parts(); // {contraction=21034812, working memory=81520}
 * roads.cache().clear();
 * }</pre>
 *
 * <p>After eight searches of the whole graph, a thread prepares it in the background, and no query
 * waits for that. The working memory, and what was prepared unasked, give way when the heap is
 * short.
 *
 * <p>It changes how long a search takes, and never a tree. With it, a route may be another of the
 * same length, whose real weights are added in another order. Any thread may use it at any time.
 */
public final class SearchCache {
  /** How far the preparation for many searches has come. */
  public enum State {
    /** Nothing has called for it yet. */
    NOT_PREPARED,
    /** It is under way, and queries search the graph as it is meanwhile. */
    PREPARING,
    /** Queries use it. */
    PREPARED,
    /** It would not make searches of this graph faster, and nothing is kept. */
    NO_GAIN,
    /** It did not fit in the {@linkplain SearchCache#setBudget budget}, and nothing is kept. */
    OVER_BUDGET
  }

  private final AtomicReference<@Nullable CacheContents> contents = new AtomicReference<>();
  private volatile OptionalLong budget = OptionalLong.empty();
  private volatile boolean automatic =
      !"false".equalsIgnoreCase(System.getProperty("stepwave.prepareAutomatically"));

  SearchCache() {}

  /**
   * About how much memory it holds, without the graph itself and without the searches that are
   * running.
   */
  public long bytes() {
    return parts().values().stream().mapToLong(Long::longValue).sum();
  }

  /** Those bytes, by what they hold. The names are for people to read, and may change. */
  public Map<String, Long> parts() {
    CacheContents held = contents.get();
    return held == null ? Map.of() : held.parts();
  }

  /** Whether the graph is prepared for trees, and if not, why. */
  public State state() {
    CacheContents held = contents.get();
    return held == null ? State.NOT_PREPARED : held.state();
  }

  /** Whether the graph is prepared for routes and matrices, and if not, why. */
  public State routeState() {
    CacheContents held = contents.get();
    return held == null ? State.NOT_PREPARED : held.routeState();
  }

  /** Whether the {@link #state} is {@link State#PREPARED}. */
  public boolean isPrepared() {
    return state() == State.PREPARED;
  }

  /**
   * Sets the most memory that later preparations may hold together, while they are built and
   * afterwards. A step that would need more is left out. Without this call, that is eight times the
   * graph's size for trees and forty times for routes, and at most the free heap, or half of it for
   * a preparation that nobody asked for. What is built already stays until {@link #clear}.
   */
  public void setBudget(long bytes) {
    if (bytes < 0) {
      throw new InputException("A budget must be zero or more bytes, not " + bytes + ".");
    }
    budget = OptionalLong.of(bytes);
  }

  /**
   * Says whether the graph may be prepared without a call of {@code prepare()}. It may, unless Java
   * was started with {@code -Dstepwave.prepareAutomatically=false}.
   */
  public void setAutomatic(boolean allowed) {
    automatic = allowed;
  }

  /**
   * Drops everything but the settings, so that the next search is as the graph's first. A
   * preparation in the background stops, and running searches are not disturbed.
   */
  public void clear() {
    CacheContents held = contents.getAndSet(null);
    if (held != null) {
      held.close();
    }
  }

  /** Does some work. If that is interrupted, a preparation in the background stops with it. */
  @Internal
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

  @Internal
  public OptionalLong budget() {
    return budget;
  }

  @Internal
  public boolean isAutomatic() {
    return automatic;
  }

  /** The solver's contents. If there are none yet, they are made from whatever was restored. */
  @Internal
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
  @Internal
  public SavedCache saved() {
    CacheContents held = contents.get();
    return held == null ? SavedCache.EMPTY : held.saved();
  }

  /** Fills the cache of a graph that has just been made. */
  @Internal
  public void restore(SavedCache saved) {
    if (!saved.sections().isEmpty()) {
      contents.set(saved);
    }
  }

  void takeSettingsOf(SearchCache other) {
    budget = other.budget;
    automatic = other.automatic;
  }
}
