package org.stepwave.graph;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/** Numbers ids as they first appear, and then settles the graph's final numbering. */
@Internal
public final class IdIndex {
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
  private final Object2IntOpenHashMap<String> names = new Object2IntOpenHashMap<>();

  public IdIndex() {
    numbers.defaultReturnValue(VertexIds.NONE);
    names.defaultReturnValue(VertexIds.NONE);
  }

  /** The provisional vertex of this id. */
  public int vertex(long id) {
    int next = size();
    int known = numbers.putIfAbsent(id, next);
    return known == VertexIds.NONE ? next : known;
  }

  /** The provisional vertex of this id. */
  public int vertex(String id) {
    int known = names.getInt(id);
    if (known != VertexIds.NONE) {
      return known;
    }
    OptionalLong number = VertexIds.asNumber(id);
    if (number.isPresent()) {
      return vertex(number.getAsLong());
    }
    int next = size();
    names.put(id, next);
    return next;
  }

  /**
   * Gives the vertices their final numbers, in this index and in a list of arcs between them. If
   * all ids are numbers the vertices are in their order, which keeps the locality that the
   * numbering had.
   */
  public VertexIds settle(ArcList arcs) {
    return names.isEmpty() ? sortNumbers(arcs) : allAsNames();
  }

  private int size() {
    return numbers.size() + names.size();
  }

  private VertexIds sortNumbers(ArcList arcs) {
    long[] ascending = numbers.keySet().toLongArray();
    Arrays.sort(ascending);
    int[] finalVertex = new int[ascending.length];
    for (int v = 0; v < ascending.length; v++) {
      finalVertex[numbers.put(ascending[v], v)] = v;
    }
    arcs.renumber(finalVertex);
    return VertexIds.numbers(ascending);
  }

  private VertexIds allAsNames() {
    String[] ids = new String[size()];
    numbers
        .long2IntEntrySet()
        .fastForEach(entry -> ids[entry.getIntValue()] = Long.toString(entry.getLongKey()));
    names.object2IntEntrySet().fastForEach(entry -> ids[entry.getIntValue()] = entry.getKey());
    return VertexIds.names(List.of(ids));
  }
}
