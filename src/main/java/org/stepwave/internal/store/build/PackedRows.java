package org.stepwave.internal.store.build;

import it.unimi.dsi.fastutil.doubles.DoubleList;

/**
 * The rows of the input that a batch of arcs came from.
 *
 * @param places for each entry, twice its row within the batch, plus 1 for the row's way back, less
 *     twice its own index. So where each row is one arc, all are zero and take no memory
 * @param cells the numbers in the columns that are kept, row by row
 */
record PackedRows(int count, PackedLongs places, DoubleList cells) {
  int rowOf(int entry) {
    return (int) (places.get(entry) >> 1) + entry;
  }

  boolean isWayBack(int entry) {
    return (places.get(entry) & 1) != 0;
  }

  /** An entry's code in {@link ArcIds}, if so many rows come before the batch. */
  int codeOf(int entry, int rowsBefore) {
    int id = rowsBefore + rowOf(entry);
    return isWayBack(entry) ? ~id : id;
  }
}
