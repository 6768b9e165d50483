/**
 * The {@code stepwave} command: its entry point, its help, and the subcommands that tell of
 * Stepwave itself. The other subcommands are in {@code query}, {@code graph} and {@code timing}.
 * All build on {@code option}, and that on {@code terminal}.
 */
package org.stepwave.internal.cli;
