/**
 * The tuned solver, {@code auto}: Δ-stepping rebuilt around the cache, with nothing to set.
 *
 * <p>A shortest-path search spends its time waiting for memory and recovering from mispredicted
 * branches. Five decisions follow from that.
 *
 * <ol>
 *   <li><b>Batches, in separate passes.</b> A {@code Lane} takes up to 256 queued vertices and does
 *       one kind of load in each loop: labels, offsets, arcs, the heads' labels. No loop branches
 *       on what it loads, so the processor keeps many cache misses in flight.
 *   <li><b>One owner for each vertex.</b> Each thread has a lane, and only that lane writes the
 *       labels of its blocks of vertices ({@code Ownership}). Requests for other lanes' vertices
 *       are posted in bulk and read in the next round ({@code Mailbox}), so no label needs an
 *       atomic.
 *   <li><b>No fresh memory but the result.</b> The {@code BucketQueue} is made of recycled chunks,
 *       and outlives the query. An entry is never deleted: it is skipped if its label is stale.
 *   <li><b>Narrow labels while they fit.</b> A {@code NarrowLane} holds a label in 32 bits and a
 *       request in one word. For doubles, and once distances outgrow that, {@code WideLane}s go on.
 *   <li><b>Pace by what is seen.</b> The {@code Pacer} starts from a bucket width that a sample of
 *       the weights suggests, on one thread. It widens buckets that are too thin to be worth their
 *       overhead, narrows those that cause rescans, and uses as many lanes as a bucket can feed.
 * </ol>
 *
 * <p>{@code Search} is the loop that ties them together. Any change of width, lanes or label size
 * is the same step there: take every queued vertex out, and queue it again under the new {@code
 * Pace}.
 */
package org.stepwave.engine;
