/**
 * From bytes to rows.
 *
 * <p>{@code Input} unpacks and decodes, {@code Lines} finds the lines, and {@code Row} splits one
 * into fields. A format reads its header and returns a {@code Body}, which can parse any later line
 * on its own. So {@code BodyParser} can share the lines among threads.
 *
 * <p>For a table, {@code RowSample} finds the separator and {@code TableHeader} the titles. {@code
 * EdgeList} or {@code MatrixText} then hands the rows to the package {@code table}.
 */
package org.stepwave.internal.read.text;
