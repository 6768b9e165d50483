/**
 * The place that a graph has for whatever a solver keeps between searches. It knows nothing of the
 * contents but their size, their state, and how to save them.
 */
package org.stepwave.internal.store.cache;
