/**
 * The algorithm of Duan, Mao, Mao, Shu and Yin, "Breaking the Sorting Barrier for Directed
 * Single-Source Shortest Paths", STOC 2025.
 *
 * <table>
 *   <caption>Where the paper's parts are</caption>
 *   <tr><td>The total order of paths, 2<td>{@code Key} and {@code Estimates}
 *   <tr><td>Algorithm 1, FindPivots<td>{@code Pivots}
 *   <tr><td>Algorithms 2 and 3, BaseCase and BMSSP<td>{@code BmsspSearch}
 *   <tr><td>Lemma 3.3's structure 𝒟<td>{@code PartialQueue}: a {@code BlockList}, or for M = 1 a
 *       {@code KeyHeap}
 * </table>
 */
package org.stepwave.internal.bmssp;
