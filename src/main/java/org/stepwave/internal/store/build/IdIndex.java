package org.stepwave.internal.store.build;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.stepwave.internal.store.VertexIds;

/** Numbers ids as they first appear, and then settles the graph's final numbering. */
final class IdIndex {
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
  private final Map<String, Integer> names = new HashMap<>();

  IdIndex() {
    numbers.defaultReturnValue(VertexIds.NONE);
  }

  /** The provisional vertex of this id. */
  int vertex(long id) {
    int next = size();
    int known = numbers.putIfAbsent(id, next);
    return known == VertexIds.NONE ? next : known;
  }

  /** The provisional vertex of this id. */
  int vertex(String id) {
    OptionalLong number = VertexIds.asNumber(id);
    if (number.isPresent()) {
      return vertex(number.getAsLong());
    }
    Integer known = names.get(id);
    if (known != null) {
      return known;
    }
    int next = size();
    names.put(id, next);
    return next;
  }

  Stream<String> names() {
    return names.keySet().stream();
  }

  boolean hasNames() {
    return !names.isEmpty();
  }

  /** Adds these ids to another index, in their order here, and returns their vertices there. */
  int[] addTo(IdIndex other) {
    return Arrays.stream(inOrder()).mapToInt(other::vertex).toArray();
  }

  /** Takes all ids for names, in order of first appearance. */
  Numbering asNames() {
    return Numbering.dense(VertexIds.names(Arrays.asList(inOrder())));
  }

  /** Sorts ids that are all numbers, which keeps the locality that their numbering had. */
  Numbering asNumbers() {
    long[] ascending = numbers.keySet().toLongArray();
    Arrays.sort(ascending);
    int[] finalVertex = new int[ascending.length];
    for (int v = 0; v < ascending.length; v++) {
      finalVertex[numbers.get(ascending[v])] = v;
    }
    return new Numbering(VertexIds.numbers(ascending), provisional -> finalVertex[provisional]);
  }

  int size() {
    return numbers.size() + names.size();
  }

  String[] inOrder() {
    String[] ids = new String[size()];
    numbers
        .long2IntEntrySet()
        .fastForEach(entry -> ids[entry.getIntValue()] = Long.toString(entry.getLongKey()));
    names.forEach((name, vertex) -> ids[vertex] = name);
    return ids;
  }
}
