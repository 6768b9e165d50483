package org.stepwave.distributed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stepwave.graph.Capacity;
import org.stepwave.graph.VertexIds;

/**
 * Numbers the vertices of a file whose ids are names, in order of first appearance. Each name's
 * hash picks a <em>home</em>, the rank that hears from all who have met it.
 */
final class NameCensus {
  private static final int EXAMPLES = 3;

  private final Communicator world;

  /** The names that are at home here, each with its place in {@link #vertices}. */
  private final Map<String, Integer> places = new HashMap<>();

  private final IntArrayList vertices = new IntArrayList();
  private int total;

  private NameCensus(Communicator world) {
    this.world = world;
  }

  /**
   * Collective: takes the names that this rank has met, in order.
   *
   * @param inArcs how many of them came from arcs. A list of vertices adds its names after all
   *     those
   */
  static Census take(Communicator world, VertexIds met, int inArcs) {
    NameCensus census = new NameCensus(world);
    IntArrayList vertices = census.number(met, 0, inArcs);
    vertices.addAll(census.number(met, inArcs, met.size()));
    return new Census(census.toDirectory(), vertices::getInt);
  }

  private IntArrayList number(VertexIds met, int from, int to) {
    int[] homes = IntStream.range(from, to).map(i -> homeOf(met.id(i))).toArray();
    IntStream.range(from, to).forEach(i -> Inbox.addText(world.to(homes[i - from]), met.id(i)));
    IntList[] asked = register(new Inbox(world));
    numberTheNew(homes);
    for (int asker = 0; asker < world.size(); asker++) {
      for (int place : asked[asker]) {
        world.to(asker).add(vertices.getInt(place));
      }
    }
    Inbox answers = new Inbox(world);
    return IntArrayList.toList(Arrays.stream(homes).map(home -> (int) answers.word(home)));
  }

  /** Tells each sender which of its names no earlier rank has met, and returns all their places. */
  private IntList[] register(Inbox names) {
    IntList[] asked = new IntList[world.size()];
    for (int sender = 0; sender < world.size(); sender++) {
      asked[sender] = new IntArrayList();
      while (names.hasMore(sender)) {
        int next = places.size();
        Integer known = places.putIfAbsent(names.text(sender), next);
        asked[sender].add(known == null ? next : known.intValue());
        world.to(sender).add(known == null ? 1 : 0);
      }
    }
    return asked;
  }

  /** The first to meet a name numbers it. Its home hears the numbers in the order of the places. */
  private void numberTheNew(int[] homes) {
    Inbox isNew = new Inbox(world);
    int[] homesOfNew = Arrays.stream(homes).filter(home -> isNew.word(home) == 1).toArray();
    Runs added = Runs.ofLengths(world.allGather(homesOfNew.length));
    int first = total;
    total = Capacity.checkedCount((long) total + added.total(), "vertices");
    for (int i = 0; i < homesOfNew.length; i++) {
      world.to(homesOfNew[i]).add(first + added.start(world.rank()) + (long) i);
    }
    for (LongArrayList numbers : world.allToAll()) {
      numbers.forEach(vertex -> vertices.add((int) vertex));
    }
  }

  /** Moves each name from its home to the rank whose run has its vertex. */
  private Directory toDirectory() {
    Runs runs = Runs.equal(total, world.size());
    places.forEach(
        (name, place) -> {
          LongArrayList words = world.to(runs.holderOf(vertices.getInt(place)));
          words.add(vertices.getInt(place));
          Inbox.addText(words, name);
        });
    places.clear();
    String[] names = new String[runs.length(world.rank())];
    Inbox moved = new Inbox(world);
    for (int sender = 0; sender < world.size(); sender++) {
      while (moved.hasMore(sender)) {
        names[(int) moved.word(sender) - runs.start(world.rank())] = moved.text(sender);
      }
    }
    VertexIds own = VertexIds.names(List.of(names));
    String[] examples =
        new SpreadDirectory(world, runs, own, own)
            .idsOf(IntStream.range(0, Math.min(EXAMPLES, total)).toArray());
    return new SpreadDirectory(world, runs, own, VertexIds.names(List.of(examples)));
  }

  private int homeOf(String name) {
    return new SplittableRandom(name.hashCode()).nextInt(world.size());
  }
}
