/** Runs a user's function as a solver, and keeps its counts. */
package org.stepwave.internal.custom;
