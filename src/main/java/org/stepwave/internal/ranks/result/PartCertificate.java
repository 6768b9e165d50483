package org.stepwave.internal.ranks.result;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.stepwave.internal.ranks.load.ArcBroadcast;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.partition.ProcessorGrid;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Rounding;
import org.stepwave.solver.CertificateException;
import org.stepwave.solver.PathTree;

/**
 * The linear-time certificate, with each rank checking the arcs into its own vertices.
 *
 * <p>Each reached vertex offers its label along its arcs, which shows that none improves its head.
 * A breadth-first search over the tight arcs then gives the parents, and shows that each label is
 * the length of a path.
 *
 * @param sources as slots
 * @param labels by index; exact up to {@code limit}
 */
public record PartCertificate(
    GraphPart part, Metric metric, IntList sources, Labels labels, long limit) {
  /** An own vertex's label, or infinity if it is beyond the limit. */
  public long label(int vertex) {
    return labels.get(vertex) <= limit ? labels.get(vertex) : Labels.INFINITE;
  }

  /** Collective: proves the labels right, or throws the same fault on all ranks. */
  public Proof check() {
    Proof proof = new Proof(part.grid.ownCount());
    if (Rounding.appliesTo(metric)) {
      checkLevelByLevel(proof);
    } else {
      checkInOnePass(proof);
    }
    part.refuseAny(
        proof.improved::get, id -> new CertificateException("a path improves vertex " + id));
    part.refuseAny(
        vertex -> label(vertex) != Labels.INFINITE && proof.parents[vertex] == PathTree.NO_PARENT,
        id ->
            new CertificateException(
                "no path from a source is as short as vertex " + id + " claims"));
    return proof;
  }

  private void checkInOnePass(Proof proof) {
    ProcessorGrid grid = part.grid;
    ParentSearch tree = new ParentSearch(grid, proof.parents);
    grid.ownIndices(sources)
        .filter(source -> isTight(source, 0, 0, 0, proof))
        .forEach(tree::addRoot);
    IntList reached =
        IntArrayList.toList(
            IntStream.range(0, grid.ownCount()).filter(vertex -> label(vertex) != Labels.INFINITE));
    ArcBroadcast.send(
        part,
        reached,
        this::label,
        metric::extend,
        (tailSlot, head, through) -> {
          proof.arcs += tailSlot == grid.slotOfOwn(head) ? 0 : 1;
          // Where no label falls, the label after an arc is as good a scale as the one before it.
          if (isTight(head, through, through, through, proof)) {
            tree.addArc(tailSlot, head);
          }
        });
    tree.grow();
  }

  /** With rounding, an arc is judged by the length of its tail's path, so that must come first. */
  private void checkLevelByLevel(Proof proof) {
    IntArrayList next = new IntArrayList();
    long[] lengthsUp = new long[part.grid.ownCount()];
    ArcBroadcast.Receiver adoption =
        (tailSlot, head, from, through, roundedUp) -> {
          proof.arcs += tailSlot == part.grid.slotOfOwn(head) ? 0 : 1;
          if (isTight(head, from, through, roundedUp, proof)
              && proof.parents[head] == PathTree.NO_PARENT) {
            proof.parents[head] = tailSlot;
            lengthsUp[head] = roundedUp == Labels.INFINITE ? label(head) : roundedUp;
            next.add(head);
          }
        };
    part.grid
        .ownIndices(sources)
        .forEach(source -> adoption.accept(part.grid.slotOfOwn(source), source, 0, 0, 0));
    while (part.world.any(!next.isEmpty())) {
      IntList level = next.clone();
      next.clear();
      ArcBroadcast.sendWithLengths(
          part, level, this::label, metric, v -> lengthsUp[v], metric.roundedUp(), adoption);
    }
  }

  /**
   * Whether an arc gives an own vertex its label. If it gives a better one, the proof notes that.
   * The three labels are those that {@link Rounding#refutes} takes.
   */
  private boolean isTight(int head, long from, long through, long roundedUp, Proof proof) {
    long label = label(head);
    if (through <= limit && Rounding.refutes(metric, from, through, roundedUp, label)) {
      proof.improved.set(head);
    }
    return label != Labels.INFINITE && metric.isTight(from, through, label);
  }

  /** What the check finds on its way. */
  public static final class Proof {
    /** Each own vertex's parent as a slot. A root is its own. */
    final int[] parents;

    /** The own vertices to which a path is shorter than their label. */
    final BitSet improved = new BitSet();

    /** The arcs from reached vertices into own ones, without self-loops. */
    long arcs;

    Proof(int vertexCount) {
      parents = new int[vertexCount];
      Arrays.fill(parents, PathTree.NO_PARENT);
    }
  }
}
