/**
 * The shared-memory parallel algorithms of the papers, written to be read beside them.
 *
 * <p>{@link org.stepwave.stepping.DeltaStepping} follows Madduri, Bader, Berry and Crobak (2007)
 * count for count.
 */
package org.stepwave.stepping;
