/**
 * One search, from its settings to its tree.
 *
 * <p>A {@code Plan} holds the settings. Its {@code Binding} takes the {@code Solver} of a {@code
 * SolverChoice} from the {@code Catalogue}, and keeps it. The API, the command line and Python all
 * enter here.
 */
package org.stepwave.internal.query;
