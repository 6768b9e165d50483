package org.stepwave.distributed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import org.stepwave.solver.CertificateException;
import org.stepwave.solver.Labels;
import org.stepwave.solver.Metric;
import org.stepwave.solver.PathTree;

/**
 * The linear-time certificate, with each rank checking the arcs into its own vertices.
 *
 * <p>A breadth-first search over the tight arcs gives the parents. It offers a label along every
 * arc of the vertices it reaches, so the same pass shows that no arc improves its head.
 *
 * @param labels by index; exact up to {@code limit}
 */
record PartCertificate(GraphPart part, Metric metric, IntList sources, Labels labels, long limit) {
  /** An own vertex's label, or infinity if it is beyond the limit. */
  long label(int vertex) {
    return labels.get(vertex) <= limit ? labels.get(vertex) : Labels.INFINITE;
  }

  /**
   * Collective: returns each own vertex's parent as a slot, a source being its own, or throws on a
   * rank that finds a fault.
   */
  int[] check() {
    int[] parents = new int[part.rows.vertexCount()];
    Arrays.fill(parents, PathTree.NO_PARENT);
    IntArrayList next = new IntArrayList();
    sources
        .intStream()
        .map(part.partition::slotOf)
        .filter(part::owns)
        .forEach(slot -> offer(part.partition.indexOfSlot(slot), slot, 0, parents, next));
    while (part.world.any(!next.isEmpty())) {
      IntList level = next.clone();
      next.clear();
      ArcMail.send(
          part,
          level,
          (tail, arc) -> metric.extend(label(tail), arc),
          (head, tailSlot, through) -> offer(head, tailSlot, through, parents, next));
    }
    for (int v = 0; v < parents.length; v++) {
      if (label(v) != Labels.INFINITE && parents[v] == PathTree.NO_PARENT) {
        throw new CertificateException(
            "no path from a source is as short as vertex " + id(v) + " claims");
      }
    }
    return parents;
  }

  String id(int vertex) {
    return part.ids().id(part.partition.vertexOf(part.slotOfOwn(vertex)));
  }

  private void offer(int head, int tailSlot, long through, int[] parents, IntArrayList next) {
    if (through <= limit && through < label(head)) {
      throw new CertificateException(
          "a path improves vertex " + id(head) + " to " + metric.type().format(through));
    }
    if (through == label(head) && parents[head] == PathTree.NO_PARENT) {
      parents[head] = tailSlot;
      next.add(head);
    }
  }
}
