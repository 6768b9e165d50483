/**
 * What a command has of its process: the streams, a progress bar and an exit code. Results go to
 * standard output, and everything else to standard error. Commands throw, and only {@code Failures}
 * turns a failure into a message and an exit code.
 */
package org.stepwave.internal.cli.terminal;
