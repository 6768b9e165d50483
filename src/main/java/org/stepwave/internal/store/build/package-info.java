/**
 * Arcs on their way from a reader or a builder to a graph.
 *
 * <p>A thread collects them in an {@code ArcBatch}. They wait as {@code PackedArcs} in an {@code
 * ArcList} until all ids are known. The ids get a {@code Numbering}, and the arcs go to the {@code
 * Assembler}. A generator needs none of this.
 */
package org.stepwave.internal.store.build;
