package org.stepwave.internal.semiring;

/** What the products compute in: min-plus, or a user's {@code Semiring}, which explains these. */
public interface Algebra {
  long zero();

  long one();

  long plus(long a, long b);

  long times(long value, int arc);
}
