package org.stepwave.internal.ranks.graph500;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Inbox;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.partition.Partition;
import org.stepwave.solver.CertificateException;

/**
 * The specification's five rules for a search tree. They are checked against the edge list, so a
 * fault in the graph's construction shows too.
 *
 * <p>Rule 2 lets the ends of a tree edge differ by less than its weight, which distances of all
 * zeros would pass. Like the reference code, this demands the weight exactly.
 */
final class TreeValidation {
  static final int NONE = -1;

  /** Stands for the root among the ancestors. */
  private static final int ROOT = -2;

  private final GraphPart part;
  private final Communicator world;
  private final Partition partition;
  private final Tuples edges;
  private final SearchTree tree;

  /** The own vertices that an edge of the right weight joins to their parent. */
  private final BitSet confirmed = new BitSet();

  private long edgesInTheComponent;
  private boolean leavesTheComponent;
  private boolean hasAShortCut;

  TreeValidation(GraphPart part, Tuples edges, SearchTree tree) {
    this.part = part;
    this.edges = edges;
    this.tree = tree;
    world = part.world;
    partition = part.partition;
  }

  /**
   * Collective: returns the number of tuples in the root's component. Like the reference code, and
   * unlike the specification's text, it leaves out self-loops.
   *
   * @throws CertificateException on all ranks, if a rule is broken
   */
  long check() {
    require(
        !anyOwn(this::isWrongRoot), "the root, which must be its own parent, at the distance 0");
    require(allLeadToTheRoot(), "rule 1, that the parents form a tree");
    world.inRuns(edges.size(), Communicator.ARCS_IN_AN_EXCHANGE, this::checkEdges);
    require(!leavesTheComponent, "rule 4, that the tree spans a whole component");
    require(!hasAShortCut, "rule 3, that an edge's ends differ by at most its weight");
    require(
        !anyOwn(v -> tree.parents()[v] != NONE && !isRoot(v) && !confirmed.get(v)),
        "rules 2 and 5, that an edge of the right weight joins each vertex to its parent");
    return world.sum(edgesInTheComponent)[0];
  }

  private boolean isWrongRoot(int vertex) {
    return isRoot(vertex)
        && (tree.parents()[vertex] != tree.root() || tree.distances()[vertex] != 0);
  }

  private boolean allLeadToTheRoot() {
    int[] parents =
        Arrays.stream(tree.parents()).map(slot -> slot == tree.root() ? ROOT : slot).toArray();
    int[] ancestors = part.grid.farthestAncestors(parents, part.summary().vertices());
    return !anyOwn(vertex -> parents[vertex] != NONE && ancestors[vertex] != ROOT);
  }

  /** Collective: fetches what the tree says of some edges' ends, and confirms the tree edges. */
  private void checkEdges(int from, int to) {
    int[] vertices = new int[2 * (to - from)];
    for (int edge = from; edge < to; edge++) {
      vertices[2 * (edge - from)] = (int) edges.starts.getLong(edge);
      vertices[2 * (edge - from) + 1] = (int) edges.ends.getLong(edge);
    }
    int[] slots = partition.slotsOf(vertices);
    Inbox answers = Inbox.ask(world, slots, partition::ownerOfSlot, this::describe);
    for (int i = 0; i < slots.length; i += 2) {
      End start = read(answers, slots[i]);
      End end = read(answers, slots[i + 1]);
      checkArc(start, end, edges.weight(from + i / 2));
      checkArc(end, start, edges.weight(from + i / 2));
      edgesInTheComponent += start.parent == NONE || start.slot == end.slot ? 0 : 1;
    }
    world.exchangeWords().forEach(child -> confirmed.set((int) child));
  }

  private void checkArc(End tail, End head, double weight) {
    if (tail.parent == NONE) {
      return;
    }
    leavesTheComponent |= head.parent == NONE;
    hasAShortCut |= tail.distance + weight < head.distance;
    if (head.parent == tail.slot && tail.distance + weight == head.distance) {
      world.to(partition.ownerOfSlot(head.slot)).add(partition.indexOfSlot(head.slot));
    }
  }

  private void describe(LongArrayList answer, int slot) {
    answer.add(tree.parents()[partition.indexOfSlot(slot)]);
    answer.add(Double.doubleToRawLongBits(tree.distances()[partition.indexOfSlot(slot)]));
  }

  private End read(Inbox answers, int slot) {
    int owner = partition.ownerOfSlot(slot);
    return new End(slot, (int) answers.word(owner), Double.longBitsToDouble(answers.word(owner)));
  }

  private boolean isRoot(int vertex) {
    return part.grid.slotOfOwn(vertex) == tree.root();
  }

  private boolean anyOwn(IntPredicate test) {
    return IntStream.range(0, part.grid.ownCount()).anyMatch(test);
  }

  private void require(boolean holdsHere, String rule) {
    if (world.any(!holdsHere)) {
      throw new CertificateException("Graph500's validation fails at " + rule);
    }
  }

  /**
   * What kernel 3 returns for one rank's vertices, by their indices.
   *
   * @param root as a slot
   * @param parents as slots. The root is its own, and a vertex outside the tree has {@link #NONE}
   */
  @SuppressWarnings("ArrayRecordComponent") // Trees are never compared.
  record SearchTree(int root, double[] distances, int[] parents) {}

  /** One end of an edge, with what the tree says of it. */
  private record End(int slot, int parent, double distance) {}
}
