package org.stepwave;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stepwave.solver.Workers;

/** Many searches at once, one on each thread, which scales better than many threads on one. */
final class EachSource {
  private EachSource() {}

  /** Applies {@code task} to each source. A failure stops the searches that have not begun. */
  static <R> List<R> map(int[] sources, int threads, IntFunction<R> task) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(sources.length);
    AtomicInteger next = new AtomicInteger();
    try (Workers workers = new Workers(threads)) {
      workers.run(
          threads,
          part -> {
            try {
              for (int i; (i = next.getAndIncrement()) < sources.length; ) {
                results.set(i, task.apply(sources[i]));
              }
            } finally {
              next.set(sources.length);
            }
          });
    }
    return IntStream.range(0, sources.length).mapToObj(results::get).toList();
  }
}
