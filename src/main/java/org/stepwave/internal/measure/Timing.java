package org.stepwave.internal.measure;

import java.util.function.Supplier;

/**
 * What some work gave, and how long it took. Every time that Stepwave reports for a search is taken
 * here.
 */
public record Timing<T>(T result, double ms) {
  public static <T> Timing<T> of(Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    return new Timing<>(result, (System.nanoTime() - start) / 1e6);
  }
}
