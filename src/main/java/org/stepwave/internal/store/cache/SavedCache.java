package org.stepwave.internal.store.cache;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stepwave.graph.SearchCache;
import org.stepwave.internal.file.ArrayQueue;

/**
 * What was prepared for a graph, as plain arrays. It waits in the graph's cache, after loading or
 * after a change of weights, until the first query gives it back to the solver.
 *
 * <p>A section's name ends in the version of its layout. One that is not known is passed over, so
 * the graph still opens, and only has to be prepared again.
 */
public record SavedCache(Map<String, List<Object>> sections) implements CacheContents {
  public static final SavedCache EMPTY = new SavedCache(Map.of());

  public static final String TREES = "trees 1";
  public static final String ROUTES = "routes 1";

  /** The order of contraction, which is of use with other weights too. */
  public static final String ORDER = "order 1";

  /** Those of some sections that it knows. */
  public static SavedCache among(Map<String, List<Object>> sections) {
    return new SavedCache(sections).only(TREES, ROUTES, ORDER);
  }

  public SavedCache onlyTheOrder() {
    return only(ORDER);
  }

  public Optional<ArrayQueue> section(String name) {
    return Optional.ofNullable(sections.get(name)).map(ArrayQueue::new);
  }

  @Override
  public Map<String, Long> parts() {
    long bytes =
        sections.values().stream().flatMap(List::stream).mapToLong(ArrayQueue::bytesOf).sum();
    return Map.of("saved preparation", bytes);
  }

  @Override
  public SearchCache.State state() {
    return stateOf(TREES);
  }

  @Override
  public SearchCache.State routeState() {
    return stateOf(ROUTES);
  }

  @Override
  public SavedCache saved() {
    return this;
  }

  @Override
  public void close() {}

  private SearchCache.State stateOf(String name) {
    return sections.containsKey(name) ? SearchCache.State.PREPARED : SearchCache.State.NOT_PREPARED;
  }

  private SavedCache only(String... names) {
    Map<String, List<Object>> kept = new LinkedHashMap<>(sections);
    kept.keySet().retainAll(List.of(names));
    return new SavedCache(kept);
  }
}
