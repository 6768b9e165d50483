/** Runs a user's function as a solver, with its toolkit and its counts. */
package org.stepwave.internal.custom;
