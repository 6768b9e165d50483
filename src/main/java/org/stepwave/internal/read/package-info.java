/**
 * Reads and writes graph files. {@code GraphFile} is the way in, {@code GraphAssembly} makes a
 * graph of what any source has given, and {@code GraphWriter} is the way out.
 *
 * <p>What is certain is read, and the rest is refused, as {@code FILE:LINE: what is in doubt, and
 * what would settle it}. A header's counts are checked, never trusted.
 *
 * <p>The work is in three packages below this one: {@code table} turns any table into arcs, {@code
 * text} turns bytes into rows, and {@code format} has a class for each format.
 */
package org.stepwave.internal.read;
