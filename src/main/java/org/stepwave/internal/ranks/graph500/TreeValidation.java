package org.stepwave.internal.ranks.graph500;

import static org.stepwave.internal.ranks.graph500.SearchTree.NONE;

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

  private TreeValidation(GraphPart part, Tuples edges, SearchTree tree) {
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
  static long check(GraphPart part, Tuples edges, SearchTree tree) {
    return new TreeValidation(part, edges, tree).check();
  }

  private long check() {
    require(
        !anyOwn(this::isWrongRoot), "the root, which must be its own parent, at the distance 0");
    require(allLeadToTheRoot(), "rule 1, that the parents form a tree");
    for (long from = 0; world.any(from < edges.size()); from += GraphPart.ARCS_IN_AN_EXCHANGE) {
      long to = Math.min(edges.size(), from + GraphPart.ARCS_IN_AN_EXCHANGE);
      checkEdges((int) Math.min(from, to), (int) to);
    }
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

  /** Pointer jumping: each pass doubles the way from a vertex to the ancestor that it knows. */
  private boolean allLeadToTheRoot() {
    int[] ancestors = tree.parents().clone();
    IntPredicate isOnItsWay =
        vertex -> ancestors[vertex] != NONE && ancestors[vertex] != tree.root();
    for (long reach = 1;
        reach <= part.summary().vertices() && world.any(anyOwn(isOnItsWay));
        reach *= 2) {
      int[] askers = IntStream.range(0, ancestors.length).filter(isOnItsWay).toArray();
      int[] further =
          Inbox.lookUp(
              world,
              Arrays.stream(askers).map(vertex -> ancestors[vertex]).toArray(),
              partition::ownerOfSlot,
              slot -> ancestors[partition.indexOfSlot(slot)]);
      IntStream.range(0, askers.length).forEach(i -> ancestors[askers[i]] = further[i]);
    }
    return !anyOwn(vertex -> tree.parents()[vertex] != NONE && ancestors[vertex] != tree.root());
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
    for (LongArrayList children : world.allToAll()) {
      children.forEach(child -> confirmed.set((int) child));
    }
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

  /** One end of an edge, with what the tree says of it. */
  private record End(int slot, int parent, double distance) {}
}
