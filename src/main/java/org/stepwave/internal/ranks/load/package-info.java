/**
 * From a file or a generator to each rank's {@code GraphPart}. Each rank reads a piece, a {@code
 * DistributedNumbering} numbers the ids in all pieces, and {@code PartLoader} sends each arc to the
 * rank that is to hold it.
 */
package org.stepwave.internal.ranks.load;
