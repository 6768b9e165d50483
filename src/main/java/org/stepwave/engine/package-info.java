/**
 * The tuned solver, {@code auto}: Δ-stepping rebuilt around the cache, with nothing to set.
 *
 * <h2>A search</h2>
 *
 * <p>{@code Search} runs rounds. Each scans the waiting vertices that are within a step of the
 * lowest label. Such a search spends its time waiting for memory and recovering from mispredicted
 * branches, and these decisions follow from that.
 *
 * <ol>
 *   <li><b>Batches, in separate passes.</b> A {@code Lane} takes up to 256 vertices and does one
 *       kind of load in each loop: labels, offsets, arcs, the heads' labels. These {@code Passes}
 *       do not branch on what they load, so the processor keeps many cache misses in flight.
 *   <li><b>One owner for each vertex.</b> Each thread has a lane, and only that lane writes the
 *       labels of its blocks of vertices ({@code Ownership}). Requests for other lanes' vertices
 *       are posted in bulk and read in the next round ({@code Mailbox}), so no label needs an
 *       atomic. A hub's arcs are shared out among all lanes.
 *   <li><b>No queue while a list will do.</b> A {@code Wave} is an unsorted list, and parks entries
 *       in a {@code BucketQueue} only when most are far from due. An entry is never deleted: it is
 *       skipped if its label is stale.
 *   <li><b>Labels as seldom as can be.</b> Where arcs lead all over memory, a {@code LazyLane} asks
 *       a bitmap in place of the labels. Elsewhere an {@code EagerLane} keeps fewer entries
 *       waiting.
 *   <li><b>Narrow labels while they fit.</b> The {@code Layout} starts with 32 bits for a label and
 *       one word for a request, and widens if distances outgrow that.
 *   <li><b>No fresh memory but the result.</b> Lists outlive the query in a {@code Workspace}. So
 *       do the labels of a query that stops early ({@code Ledger}).
 *   <li><b>Pace by what is seen.</b> The {@code Pacer} starts from a step that a {@code Survey} of
 *       the weights suggests, on one thread. It lengthens steps that are too thin to be worth their
 *       overhead, shortens those that cause rescans, and uses as many lanes as a round can feed. To
 *       change lanes or layout, the search takes every entry back and deals them to a new {@code
 *       Crew}.
 * </ol>
 *
 * <h2>Many searches</h2>
 *
 * <p>Beyond that, speed comes only from less work. For a graph that is asked again and again,
 * {@code Engine} has {@code org.stepwave.reduce} drop useless arcs and remove vertices of low
 * degree. A {@code Hierarchy} then searches the core that is left, and sweeps over the rest. If
 * what is left is dense, its arcs are sorted by weight, and a {@code Horizon} spares the search
 * most of them.
 */
package org.stepwave.engine;
