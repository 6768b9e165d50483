package org.stepwave.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A structure taken apart into arrays of numbers, so that it can be saved. They are taken out in
 * the order in which they were put in. Nothing is copied, so nobody may change them.
 */
public final class ArrayQueue {
  private final Deque<Object> arrays;

  /** Each must be a {@code byte[]}, an {@code int[]}, a {@code long[]} or a {@code double[]}. */
  public ArrayQueue(List<Object> arrays) {
    this.arrays = new ArrayDeque<>(arrays);
  }

  public static long bytesOf(Object array) {
    int size = array instanceof byte[] ? 1 : array instanceof int[] ? Integer.BYTES : Long.BYTES;
    return (long) size * Array.getLength(array);
  }

  /** The arrays that something puts in. */
  public static List<Object> collect(Consumer<ArrayQueue> saving) {
    ArrayQueue queue = new ArrayQueue(List.of());
    saving.accept(queue);
    return List.copyOf(queue.arrays);
  }

  public ArrayQueue putInts(int[] values) {
    arrays.add(values);
    return this;
  }

  public ArrayQueue putLongs(long[] values) {
    arrays.add(values);
    return this;
  }

  public ArrayQueue putDoubles(double[] values) {
    arrays.add(values);
    return this;
  }

  public ArrayQueue putBytes(byte[] values) {
    arrays.add(values);
    return this;
  }

  public ArrayQueue putNumber(long value) {
    return putLongs(new long[] {value});
  }

  public ArrayQueue putFlag(boolean value) {
    return putNumber(value ? 1 : 0);
  }

  /** Texts go in as their ends in one array of UTF-8. */
  public ArrayQueue putTexts(List<String> texts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int[] ends = new int[texts.size()];
    for (int i = 0; i < ends.length; i++) {
      bytes.writeBytes(texts.get(i).getBytes(UTF_8));
      ends[i] = bytes.size();
    }
    return putInts(ends).putBytes(bytes.toByteArray());
  }

  /** Puts in whether there is a value, and then has it put in. */
  public <T> ArrayQueue putOptional(@Nullable T value, Consumer<T> put) {
    putFlag(value != null);
    if (value != null) {
      put.accept(value);
    }
    return this;
  }

  public <T> @Nullable T takeOptional(Function<ArrayQueue, T> take) {
    return takeFlag() ? take.apply(this) : null;
  }

  public int[] takeInts() {
    return (int[]) arrays.remove();
  }

  public long[] takeLongs() {
    return (long[]) arrays.remove();
  }

  public double[] takeDoubles() {
    return (double[]) arrays.remove();
  }

  public byte[] takeBytes() {
    return (byte[]) arrays.remove();
  }

  public long takeNumber() {
    return takeLongs()[0];
  }

  public int takeCount() {
    return Math.toIntExact(takeNumber());
  }

  public boolean takeFlag() {
    return takeNumber() != 0;
  }

  public List<String> takeTexts() {
    int[] ends = takeInts();
    byte[] bytes = takeBytes();
    List<String> texts = new ArrayList<>(ends.length);
    for (int i = 0, start = 0; i < ends.length; start = ends[i++]) {
      texts.add(new String(bytes, start, ends[i] - start, UTF_8));
    }
    return texts;
  }
}
