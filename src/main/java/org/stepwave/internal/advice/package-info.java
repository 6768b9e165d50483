/**
 * What a refusal tells the user to do, as a value.
 *
 * <p>A {@code Message} holds {@code Advice}, which names a {@code Setting} and perhaps its value.
 * Whoever shows the message puts that into the caller's language: a flag, a keyword or a call.
 */
package org.stepwave.internal.advice;
