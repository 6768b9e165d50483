package org.stepwave.internal.python;

import java.util.Objects;
import java.util.stream.IntStream;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.store.WeightType;

/**
 * The memory of a contiguous, aligned NumPy array of int32, int64 or float64, which Python keeps
 * alive until the call that uses it has ended.
 */
public final class NumpyArray {
  /**
   * The items of a NumPy array that a thread copies at a time. Fewer balances better, and wakes
   * threads for smaller arrays.
   */
  static final int NUMPY_GRAIN = 1 << 14;

  /** The items of a NumPy array that are fetched or stored in one go. They fit the first cache. */
  static final int NUMPY_BATCH = 1 << 10;

  private static final int INT32 = 0;
  private static final int FLOAT64 = 2;

  private final long address;
  private final long size;
  private final int type;
  private final AddressSpace.Window[] windows;

  /**
   * Wraps an array.
   *
   * @param type 0 for int32, 1 for int64 and 2 for float64
   */
  public NumpyArray(long address, long size, int type) {
    this.address = address;
    this.size = size;
    this.type = type;
    windows = AddressSpace.over(address, size * itemBytes());
  }

  /** The arrays that are described one after the other, each as the constructor takes it. */
  static NumpyArray[] all(long[] described) {
    NumpyArray[] arrays = new NumpyArray[described.length / 3];
    for (int i = 0; i < arrays.length; i++) {
      arrays[i] =
          new NumpyArray(described[3 * i], described[3 * i + 1], (int) described[3 * i + 2]);
    }
    return arrays;
  }

  long size() {
    return size;
  }

  boolean isReal() {
    return type == FLOAT64;
  }

  /** An item of an array of integers, or the bits of a float64. */
  long integer(long index) {
    return type == INT32
        ? window(index).ints().get(place(index))
        : window(index).longs().get(place(index));
  }

  /** An item of an array of float64. */
  double real(long index) {
    return Double.longBitsToDouble(integer(index));
  }

  int[] toInts() {
    return IntStream.range(0, Math.toIntExact(size)).map(index -> (int) integer(index)).toArray();
  }

  double[] toReals() {
    return IntStream.range(0, Math.toIntExact(size)).mapToDouble(this::real).toArray();
  }

  void setInteger(long index, long value) {
    if (type == INT32) {
      window(index).ints().put(place(index), (int) value);
    } else {
      window(index).longs().put(place(index), value);
    }
  }

  void setReal(long index, double value) {
    setInteger(index, Double.doubleToRawLongBits(value));
  }

  /** Stores a distance or a weight: as a float64, with inf for none, or else exactly. */
  void setLabel(long index, WeightType type, long label) {
    setInteger(
        index, isReal() ? Double.doubleToRawLongBits(Labels.toDistance(type, label)) : label);
  }

  /** Fetches a run of items, as {@link #integer} gives them. */
  void read(long start, long[] items, int count) {
    if (type != INT32 && isInOneWindow(start, count)) {
      window(start).longs().get(place(start), items, 0, count);
    } else {
      for (int i = 0; i < count; i++) {
        items[i] = integer(start + i);
      }
    }
  }

  /** Fetches a run of integers, with -1 for each that does not fit. */
  void read(long start, int[] items, int count) {
    if (type == INT32 && isInOneWindow(start, count)) {
      window(start).ints().get(place(start), items, 0, count);
    } else {
      for (int i = 0; i < count; i++) {
        long item = integer(start + i);
        items[i] = item == (int) item ? (int) item : -1;
      }
    }
  }

  /** Stores a run of items, as {@link #setInteger} does. */
  void write(long start, long[] items, int count) {
    if (type != INT32 && isInOneWindow(start, count)) {
      window(start).longs().put(place(start), items, 0, count);
    } else {
      for (int i = 0; i < count; i++) {
        setInteger(start + i, items[i]);
      }
    }
  }

  void write(long start, int[] items, int count) {
    if (type == INT32 && isInOneWindow(start, count)) {
      window(start).ints().put(place(start), items, 0, count);
    } else {
      for (int i = 0; i < count; i++) {
        setInteger(start + i, items[i]);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // To compare buffers would read all of their memory.
  private boolean isInOneWindow(long start, int count) {
    return count > 0 && window(start) == window(start + count - 1);
  }

  private AddressSpace.Window window(long index) {
    long item = address + Objects.checkIndex(index, size) * itemBytes();
    return windows[AddressSpace.windowsBetween(address, item)];
  }

  private int place(long index) {
    return AddressSpace.offsetOf(address + index * itemBytes()) >> (type == INT32 ? 2 : 3);
  }

  private int itemBytes() {
    return type == INT32 ? Integer.BYTES : Long.BYTES;
  }
}
