package org.stepwave.internal.negative;

import java.util.stream.IntStream;
import org.stepwave.internal.store.Csr;

/** The vertices to which a {@link Corrector} keeps. */
public final class Component {
  private final int[] order;
  private final int from;
  private final int to;
  private final int[] numbers;
  private final int number;

  /** Takes a run of {@code order}, which are the vertices that share one of the {@code numbers}. */
  Component(int[] order, int from, int to, int[] numbers) {
    this.order = order;
    this.from = from;
    this.to = to;
    this.numbers = numbers;
    number = numbers[order[from]];
  }

  /** All vertices of a graph that has some, however they are connected. */
  public static Component whole(Csr graph) {
    int count = graph.vertexCount();
    return new Component(IntStream.range(0, count).toArray(), 0, count, new int[count]);
  }

  public int size() {
    return to - from;
  }

  public int vertex(int index) {
    return order[from + index];
  }

  public boolean contains(int vertex) {
    return numbers[vertex] == number;
  }
}
