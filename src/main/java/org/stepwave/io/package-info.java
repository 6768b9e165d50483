/**
 * Reads and writes graph files, with a class for each format.
 *
 * <p>A silent misread is the worst fault here, so whatever is ambiguous is refused, as {@code
 * FILE:LINE: what is wrong, and what to do}. A header's counts are checked, never trusted.
 *
 * <p>Reading goes through layers. {@code Input} unpacks and decodes, and {@code Detection} tells
 * the format. {@code Lines} and {@code Row} find lines and fields in the bytes. A text's header
 * gives a {@code Body}, which can parse any record on its own, so {@code BodyParser} shares the
 * lines among threads, and {@code FilePiece} among ranks. A table has no fixed header: its {@code
 * Layout} is worked out from a {@code Sample} of its first rows.
 */
package org.stepwave.io;
