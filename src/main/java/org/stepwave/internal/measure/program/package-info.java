/**
 * Other programs as contestants, which may be wrong, crash or hang.
 *
 * <p>A {@code ProgramRunner} sets up an {@code Invocation}. That gives the program its {@code
 * GraphFiles}, runs it as a {@code LimitedProcess}, and checks its {@code Answer}.
 */
package org.stepwave.internal.measure.program;
