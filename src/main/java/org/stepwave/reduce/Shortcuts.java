package org.stepwave.reduce;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Writes the rows of the vertices that a round keeps, in their new numbers. An arc into a removed
 * vertex becomes an arc to each of that vertex's heads, and of parallel arcs the lightest stays.
 */
final class Shortcuts implements Rows.Writer {
  private final Rows rows;
  private final Selection selection;

  /** Where in the output each head was last put. */
  private final int[] positions = HeadTable.create();

  private int tail;
  private int start;

  Shortcuts(Rows rows, Selection selection) {
    this.rows = rows;
    this.selection = selection;
  }

  @Override
  public void write(int vertex, LongArrayList out) {
    tail = vertex;
    start = out.size();
    int old = selection.kept[vertex];
    long[] arcs = rows.block(old);
    for (int arc = rows.start(old), end = rows.end(old); arc < end; arc++) {
      int head = Rows.head(arcs[arc]);
      if (selection.places[head] >= 0) {
        add(selection.places[head], Rows.weight(arcs[arc]), out);
      } else {
        addThrough(head, Rows.weight(arcs[arc]), out);
      }
    }
  }

  private void addThrough(int removed, int weight, LongArrayList out) {
    long[] arcs = rows.block(removed);
    for (int arc = rows.start(removed), end = rows.end(removed); arc < end; arc++) {
      add(selection.places[Rows.head(arcs[arc])], weight + Rows.weight(arcs[arc]), out);
    }
  }

  /** A head is negative if it is the removed vertex itself, by a self-loop. */
  private void add(int head, int weight, LongArrayList out) {
    if (head < 0 || head == tail) {
      return;
    }
    int slot = HeadTable.slot(head);
    int position = positions[slot];
    long[] arcs = out.elements();
    if (position >= start && position < out.size() && Rows.head(arcs[position]) == head) {
      arcs[position] = Rows.arc(head, Math.min(weight, Rows.weight(arcs[position])));
    } else {
      positions[slot] = out.size();
      out.add(Rows.arc(head, weight));
    }
  }
}
