package org.stepwave.semiring;

/**
 * A way to value paths and choose between them. Values are {@code long}s, so nothing is boxed.
 *
 * <p>The sum must be one of its two terms, which is what gives each vertex a parent. For an
 * iteration to end, going round a cycle must never improve a value. It is called from many threads
 * at once.
 */
public interface Semiring {
  /** The value of having no path: the identity of {@link #plus}. */
  long zero();

  /** The value of the empty path, which a source starts with. */
  long one();

  /** The better of two values. */
  long plus(long a, long b);

  /** The value of a path that is extended by an arc. It is never given {@link #zero}. */
  long times(long value, int arc);
}
