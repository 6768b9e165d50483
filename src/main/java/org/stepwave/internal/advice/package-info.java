/**
 * Refusals, and what they tell the user to do, as a value.
 *
 * <p>A {@code Refusal} has a {@code Message}, which holds {@code Advice}: a {@code Setting} and
 * perhaps its value. Whoever shows the message puts that into the caller's language: a flag, a
 * keyword or a call.
 */
package org.stepwave.internal.advice;
