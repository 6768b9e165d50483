package org.stepwave.internal.auto.route;

import it.unimi.dsi.fastutil.longs.LongArrays;
import org.stepwave.internal.store.WeightType;

/**
 * Follows all paths of two arcs from a vertex of an {@link Overlay}, and learns two things.
 *
 * <ul>
 *   <li>An arc is dropped if such a path, its <em>witness</em>, is no longer. Both arcs of the
 *       witness must be lighter than it, so that no two arcs can be dropped for each other's sake.
 *   <li>Where only one path is the shortest to a vertex that has no arc from here, to remove the
 *       path's middle would add a shortcut.
 * </ul>
 *
 * <p>Two arcs reach far, since they are shortcuts themselves. An arc whose witness has more does no
 * harm, and is mostly dropped in a later round. Each thread has one of these, and writes only to
 * the arcs that leave the vertex that it searches from.
 */
final class WitnessSearch {
  private static final int TIED = -1;

  private final WeightType type;

  /** For each vertex met, the arc to it or else the complement of its place in the two lists. */
  private final NearbyTable table = new NearbyTable();

  private long[] lengths = new long[64];
  private int[] firstArcs = new int[64];

  WitnessSearch(WeightType type) {
    this.type = type;
  }

  /** Drops the arcs of a vertex that have a witness, and returns how many paths it followed. */
  long dropArcs(Overlay overlay, int tail) {
    long paths = start(overlay, tail);
    int[] heads = overlay.heads;
    for (int arc = overlay.starts[tail], last = overlay.ends[tail]; arc < last; arc++) {
      int end = overlay.isHub(heads[arc]) ? 0 : overlay.ends[heads[arc]];
      for (int next = overlay.starts[heads[arc]]; next < end; next++) {
        int slot = table.find(heads[next]);
        if (slot >= 0) {
          dropIfWitnessed(overlay, table.values[slot], arc, next);
        }
      }
    }
    return paths;
  }

  /** Does the same, and counts the shortcuts. */
  long dropArcsAndCount(Overlay overlay, int tail, Priorities priorities) {
    long paths = start(overlay, tail);
    int listed = 0;
    for (int arc = overlay.starts[tail], last = overlay.ends[tail]; arc < last; arc++) {
      priorities.forget(arc);
      if (!overlay.isHub(overlay.heads[arc])) {
        listed = follow(overlay, tail, arc, listed);
      }
    }
    for (int i = 0; i < listed; i++) {
      if (firstArcs[i] != TIED) {
        priorities.noteShortcut(firstArcs[i]);
      }
    }
    return paths;
  }

  /** Enters a vertex's own arcs in the table, and returns the paths of one or two arcs from it. */
  private long start(Overlay overlay, int tail) {
    int[] heads = overlay.heads;
    long paths = overlay.degree(tail);
    for (int arc = overlay.starts[tail], end = overlay.ends[tail]; arc < end; arc++) {
      paths += overlay.isHub(heads[arc]) ? 0 : overlay.degree(heads[arc]);
    }
    int vertices = (int) Math.min(paths, overlay.count);
    table.clear(vertices);
    if (vertices > lengths.length) {
      lengths = LongArrays.grow(lengths, vertices, 0);
      firstArcs = new int[lengths.length];
    }
    for (int arc = overlay.starts[tail], end = overlay.ends[tail]; arc < end; arc++) {
      table.values[~table.claim(heads[arc])] = arc;
    }
    return paths;
  }

  /** Follows the paths that start with an arc, and returns how many vertices are now listed. */
  private int follow(Overlay overlay, int tail, int arc, int listedBefore) {
    int[] heads = overlay.heads;
    int[] values = table.values;
    long first = overlay.weights[arc];
    int listed = listedBefore;
    for (int next = overlay.starts[heads[arc]], end = overlay.ends[heads[arc]];
        next < end;
        next++) {
      if (heads[next] == tail) {
        continue;
      }
      long length = type.add(first, overlay.weights[next]);
      int slot = table.claim(heads[next]);
      if (slot < 0) {
        values[~slot] = ~listed;
        lengths[listed] = length;
        firstArcs[listed++] = arc;
      } else if (values[slot] >= 0) {
        dropIfWitnessed(overlay, values[slot], arc, next);
      } else if (length <= lengths[~values[slot]]) {
        int place = ~values[slot];
        firstArcs[place] = length < lengths[place] ? arc : TIED;
        lengths[place] = length;
      }
    }
    return listed;
  }

  private void dropIfWitnessed(Overlay overlay, int direct, int first, int second) {
    long[] weights = overlay.weights;
    if (type.add(weights[first], weights[second]) <= weights[direct]
        && weights[first] < weights[direct]
        && weights[second] < weights[direct]) {
      overlay.hops[direct] = Overlay.DROPPED;
    }
  }
}
