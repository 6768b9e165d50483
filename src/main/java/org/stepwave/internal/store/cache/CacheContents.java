package org.stepwave.internal.store.cache;

import java.util.Map;
import org.stepwave.graph.SearchCache;

/** What a solver keeps in a graph's {@code SearchCache}. */
public interface CacheContents {
  /** The name of the part that any search leaves behind. */
  String WORKING_MEMORY = "working memory";

  /** About how many bytes each of its parts holds. */
  Map<String, Long> parts();

  SearchCache.State state();

  SearchCache.State routeState();

  /** What it has prepared, as arrays that it shares. */
  SavedCache saved();

  /** Stops any preparation that runs in the background. A later query may start it again. */
  default void stopPreparing() {}

  /** The same for good. */
  void close();
}
