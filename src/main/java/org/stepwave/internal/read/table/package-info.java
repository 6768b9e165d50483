/**
 * The one way from a table to arcs, for files, frames and the attributes of other libraries'
 * graphs. It reads what is certain, and refuses the rest with the setting that would settle it.
 *
 * <p>A source gives its first rows, and then each row as {@code Fields}. {@code MatrixShape} sees
 * whether it is an adjacency matrix, which {@code MatrixRows} reads. Otherwise {@code Columns}
 * gives each column of its {@code TableSample} a role: by the user's {@code ReadSettings}, by a
 * tool's {@code Convention}, or by the rules in {@code Ends} and {@code Costs}. {@code ArcRows}
 * then makes the arcs, and {@code TableIds} settles what their ids mean.
 *
 * <p>The first rows only suggest a reading. Whatever would contradict it is looked for in all rows,
 * by a {@code Guard} or in the {@code Totals}. So the order of the rows never changes the graph.
 */
package org.stepwave.internal.read.table;
