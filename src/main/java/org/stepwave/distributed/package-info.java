/**
 * Shortest paths in a graph that no one process holds.
 *
 * <p>Every <em>rank</em> runs the same code on its own {@code GraphPart}: some of the vertices,
 * with the arcs that leave them. Ranks meet only in the collective operations of a {@code
 * Communicator}, so each algorithm is written once, and runs alike on threads ({@code ThreadRanks})
 * and on MPI.
 *
 * <p>No rank holds anything for every vertex of a large graph. Each reads a piece of the file, a
 * {@code Census} numbers the ids that they have met, and {@code ArcDelivery} mails the arcs to
 * their homes. Ids and partition tables stay spread over the ranks, and are looked up by mail.
 *
 * <p>All algorithms are one bulk-synchronous loop, {@code Search}. In a round the ranks agree on
 * how far to go, scan the vertices that their {@code RankQueue} lets out, and exchange the requests
 * for each other's vertices. Only the queue differs.
 *
 * <p>A method that is called <em>collective</em> must be called by all ranks, in the same order.
 */
package org.stepwave.distributed;
