/**
 * Reads and writes graph files, with a class for each format.
 *
 * <p>A silent misread is the worst fault here, so whatever is ambiguous is refused, as {@code
 * FILE:LINE: what is wrong, and what to do}. A header's counts are checked, never trusted.
 */
package org.stepwave.io;
