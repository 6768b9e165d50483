/** The options that several commands share: the graph, its file, the algorithm and the ranks. */
package org.stepwave.internal.cli.option;
