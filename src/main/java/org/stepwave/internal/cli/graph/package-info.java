/** The commands that describe, convert, generate, prepare and download graphs. */
package org.stepwave.internal.cli.graph;
