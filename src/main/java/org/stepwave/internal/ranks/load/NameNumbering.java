package org.stepwave.internal.ranks.load;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Inbox;
import org.stepwave.internal.ranks.comm.Messages;
import org.stepwave.internal.ranks.partition.DistributedDirectory;
import org.stepwave.internal.ranks.partition.IdDirectory;
import org.stepwave.internal.ranks.partition.RankRanges;
import org.stepwave.internal.read.table.Spellings;
import org.stepwave.internal.store.VertexIds;

/**
 * Numbers the vertices of a file whose ids are names, in order of first appearance.
 *
 * <p>Each name's hash picks a rank as its <em>home</em>. Every rank that has read the name sends it
 * there, and gets back a <em>handle</em> to use in its place: the name's place at its home times
 * the number of ranks, plus the home. The lowest of those ranks then gives the name its number.
 */
final class NameNumbering {
  /** The names that a rank sends at a time. They are fewer than arcs, since they are longer. */
  private static final int NAMES_IN_AN_EXCHANGE = 1 << 14;

  private static final int EXAMPLES = 3;

  private final Communicator world;

  /** The names that are at home here, with their places in the lists below. */
  private final Object2IntOpenHashMap<String> places = new Object2IntOpenHashMap<>();

  private final IntArrayList firstToMeet = new IntArrayList();
  private final IntArrayList vertices = new IntArrayList();
  private int total;

  private NameNumbering(Communicator world) {
    this.world = world;
  }

  /**
   * Collective: takes the names that this rank has met, in order.
   *
   * @param inArcs how many of them came from arcs. A list of vertices adds its names after all
   *     those
   */
  static DistributedNumbering take(Communicator world, VertexIds met, int inArcs) {
    NameNumbering numbering = new NameNumbering(world);
    IntArrayList vertices = IntArrayList.wrap(numbering.number(met, 0, inArcs));
    vertices.addAll(IntArrayList.wrap(numbering.number(met, inArcs, met.size())));
    return new DistributedNumbering(numbering.toDirectory(), vertices::getInt);
  }

  /**
   * Collective: sends each id to a rank that gets all others with its {@link Spellings#essence}
   * too.
   */
  static Set<String> byEssence(Communicator world, VertexIds met) {
    Set<String> received = new LinkedHashSet<>();
    world.inRuns(
        met.size(),
        NAMES_IN_AN_EXCHANGE,
        (from, to) -> {
          for (int v = from; v < to; v++) {
            int home = Math.floorMod(Spellings.essence(met.id(v)).hashCode(), world.size());
            Inbox.addText(world.to(home), met.id(v));
          }
          Inbox inbox = new Inbox(world);
          inbox.readAll(sender -> received.add(inbox.text(sender)));
        });
    return received;
  }

  private int[] number(VertexIds met, int from, int to) {
    IntArrayList all = new IntArrayList(to - from);
    world.inRuns(
        to - from,
        NAMES_IN_AN_EXCHANGE,
        (first, end) ->
            register(IntStream.range(from + first, from + end).mapToObj(met::id).toList(), all));
    int[] handles = all.toIntArray();
    int[] first = askHomes(handles, firstToMeet);
    IntStream own = IntStream.range(0, handles.length).filter(i -> first[i] == world.rank());
    numberTheNew(own.map(i -> handles[i]).toArray());
    // These names have their numbers now, so a later call must not number them again.
    Arrays.fill(firstToMeet.elements(), -1);
    return askHomes(handles, vertices);
  }

  /** Sends some names to their homes, and adds their handles to a list. */
  private void register(List<String> names, IntList handles) {
    names.forEach(name -> Inbox.addText(world.to(homeOf(name)), name));
    Inbox asked = new Inbox(world);
    asked.readAll(sender -> world.to(sender).add(admit(asked.text(sender), sender)));
    Inbox answers = new Inbox(world);
    names.forEach(name -> handles.add((int) answers.word(homeOf(name))));
  }

  private int admit(String name, int sender) {
    int place = places.getOrDefault(name, vertices.size());
    if (place == vertices.size()) {
      places.put(name, place);
      vertices.add(VertexIds.NONE);
      firstToMeet.add(sender);
    }
    firstToMeet.set(place, Math.min(sender, firstToMeet.getInt(place)));
    return Capacity.checkedCount((long) place * world.size() + world.rank(), "vertices");
  }

  private void numberTheNew(int[] handles) {
    RankRanges added = RankRanges.ofLengths(world.allGather(handles.length));
    long next = (long) total + added.start(world.rank());
    total = Capacity.checkedCount((long) total + added.total(), "vertices");
    for (int handle : handles) {
      Messages.add(world.to(handle % world.size()), 0, handle / world.size(), next++);
    }
    Messages.forEach(
        world.allToAll(), (unused, place, vertex) -> vertices.set(place, (int) vertex));
  }

  private int[] askHomes(int[] handles, IntList byPlace) {
    int ranks = world.size();
    return Inbox.lookUp(
        world, handles, handle -> handle % ranks, handle -> byPlace.getInt(handle / ranks));
  }

  private IdDirectory toDirectory() {
    RankRanges ranges = RankRanges.equal(total, world.size());
    VertexIds own = VertexIds.names(Arrays.asList(moveToRanges(ranges)));
    String[] examples =
        new DistributedDirectory(world, ranges, own, own)
            .idsOf(IntStream.range(0, Math.min(EXAMPLES, total)).toArray());
    return new DistributedDirectory(world, ranges, own, VertexIds.names(List.of(examples)));
  }

  /** Moves each name from its home to the rank whose range has its vertex. */
  private String[] moveToRanges(RankRanges ranges) {
    String[] names = new String[ranges.length(world.rank())];
    int start = ranges.start(world.rank());
    Iterator<String> left = places.keySet().iterator();
    world.inRuns(
        places.size(),
        NAMES_IN_AN_EXCHANGE,
        (from, to) -> {
          for (int sent = from; sent < to; sent++) {
            String name = left.next();
            int vertex = vertices.getInt(places.getInt(name));
            left.remove();
            world.to(ranges.holderOf(vertex)).add(vertex);
            Inbox.addText(world.to(ranges.holderOf(vertex)), name);
          }
          Inbox moved = new Inbox(world);
          moved.readAll(sender -> names[(int) moved.word(sender) - start] = moved.text(sender));
        });
    places.trim();
    return names;
  }

  private int homeOf(String name) {
    return new SplittableRandom(name.hashCode()).nextInt(world.size());
  }
}
