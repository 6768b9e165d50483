/**
 * What the lab's API is built on: its {@code Setup} and {@code TrialStore} here, and the rest
 * below.
 */
package org.stepwave.internal.lab;
