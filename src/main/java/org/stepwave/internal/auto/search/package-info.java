/**
 * One search by {@code auto}: Δ-stepping rebuilt around the cache, with nothing to set.
 *
 * <p>A <em>round</em> scans the pending vertices whose labels are within one <em>step</em> of the
 * lowest. {@code Search} runs <em>supersteps</em>, in which each thread makes one round or several,
 * with a barrier between them. Such a search spends its time waiting for memory and recovering from
 * mispredicted branches, and these decisions follow from that.
 *
 * <ol>
 *   <li><b>Batches, in separate passes.</b> A {@code SearchThread} takes a few hundred vertices,
 *       and does one kind of load in each loop: their labels, their arcs, the heads' labels. The
 *       loops do not branch on what they load, so the processor keeps many cache misses in flight.
 *       Roads are loaded ahead in {@code LoadedRegions}.
 *   <li><b>One owner for each vertex,</b> where arcs lead all over the graph. Only the owner's
 *       thread writes a label, so none needs an atomic. Requests for other threads' vertices go
 *       into an {@code Outbox}, and are read in the next superstep. All threads share the arcs of a
 *       hub.
 *   <li><b>Territories,</b> on roads and grids. Their rounds are short, so each thread runs ahead
 *       for many rounds from its own part of the frontier, and lowers labels atomically.
 *   <li><b>No request along a heavy arc.</b> In a dense graph, a {@code RequestCutoff} forecasts
 *       the distance that nearly all vertices are within. Arcs that lead beyond it are skipped, and
 *       a {@code Repair} then serves the vertices that are left.
 *   <li><b>No queue while a list will do.</b> {@code PendingVertices} is an unsorted list, and uses
 *       buckets only when most entries are far from due. An entry is never deleted: it is skipped
 *       if its label is stale.
 *   <li><b>Labels as seldom as can be.</b> Where arcs lead all over memory, a {@code LazyThread}
 *       reads a bitmap in place of the labels. Elsewhere an {@code EagerThread} keeps fewer entries
 *       pending.
 *   <li><b>Narrow labels while they fit.</b> A label has 32 bits until distances outgrow that.
 *   <li><b>No fresh memory but the result.</b> Lists outlive the query in a {@code Workspace}. So
 *       do the labels of a query that stops early ({@code ReusableLabels}).
 *   <li><b>A step that adapts.</b> The {@code AdaptiveController} starts with a step that an {@code
 *       ArcSample} suggests. It lengthens the step when rounds are small, shortens it when vertices
 *       are scanned twice, and adds threads as rounds grow. To change the threads or the labels'
 *       width, the search collects all pending entries and gives them to new {@code SearchThreads}.
 *   <li><b>Never much worse than Dijkstra.</b> A {@code WasteGuard} compares the search's counted
 *       cost with its progress. Where it falls behind, the two take turns.
 * </ol>
 */
package org.stepwave.internal.auto.search;
