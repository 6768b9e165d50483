/**
 * What every writer of files shares. {@code WholeFile} writes a file whole or not at all, {@code
 * CommandFiles} keeps a command from writing what it reads, {@code FileErrors} puts failures into
 * words, and {@code CsvCells} keeps users' text from being run by a spreadsheet. {@code ArrayFile}
 * is the container of a saved graph, and {@code Scratch} a temporary folder.
 */
package org.stepwave.internal.file;
