package org.stepwave.internal.store;

import static org.stepwave.graph.InputException.Kind.UNKNOWN_VERTEX;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.file.ArrayQueue;

/** The two-way map between the ids that users give vertices and the dense numbers 0 to n − 1. */
public abstract class VertexIds {
  /** What {@link #find} returns for an id that no vertex has. */
  public static final int NONE = -1;

  // The kinds of ids, as a .stepwave file numbers them.
  private static final int RANGE = 0;
  private static final int NUMBERS = 1;
  private static final int NAMES = 2;
  private static final int TEXTS = 3;

  private VertexIds() {}

  /** The ids {@code first}, {@code first + 1} and so on. */
  public static VertexIds range(long first, int size) {
    return new Range(first, size);
  }

  /** Ids that are distinct numbers. The caller must not touch the array again. */
  public static VertexIds numbers(long[] ascending) {
    int size = ascending.length;
    if (size == 0) {
      return range(0, 0);
    }
    return ascending[size - 1] - ascending[0] == size - 1
        ? range(ascending[0], size)
        : new Numbers(ascending);
  }

  /**
   * Ids that are distinct names or, if all are digits, integers in an order of their own. The
   * caller must not touch the list again.
   */
  public static VertexIds names(List<String> names) {
    return new Names(names, false);
  }

  /** The same, but that they are text even if all are digits. */
  public static VertexIds texts(List<String> names) {
    return new Names(names, true);
  }

  /** Ids that are distinct numbers, in any order. The caller must not touch the array again. */
  public static VertexIds integers(long[] numbers) {
    return IntStream.range(1, numbers.length).allMatch(i -> numbers[i - 1] < numbers[i])
        ? numbers(numbers)
        : names(Arrays.stream(numbers).mapToObj(Long::toString).toList());
  }

  /** The number that prints as exactly this id. So "7" is a number, and "007" is a name. */
  public static OptionalLong asNumber(String id) {
    int first = id.startsWith("-") ? 1 : 0;
    boolean plain = id.length() > first && (id.charAt(first) != '0' || id.length() == 1);
    for (int i = first; plain && i < id.length(); i++) {
      plain = id.charAt(i) >= '0' && id.charAt(i) <= '9';
    }
    try {
      return plain ? OptionalLong.of(Long.parseLong(id)) : OptionalLong.empty();
    } catch (NumberFormatException e) {
      return OptionalLong.empty(); // Beyond 64 bits.
    }
  }

  /** Where all ids are numbers, 7.0 can only mean 7. */
  private static OptionalLong asNumberInAnySpelling(String id) {
    OptionalLong number = asNumber(id);
    return number.isPresent() ? number : WholeNumbers.spelledAsFloat(id);
  }

  static VertexIds load(ArrayQueue saved) {
    return switch (saved.takeCount()) {
      case RANGE -> range(saved.takeNumber(), saved.takeCount());
      case NUMBERS -> numbers(saved.takeLongs());
      case TEXTS -> texts(saved.takeTexts());
      default -> names(saved.takeTexts());
    };
  }

  abstract void saveTo(ArrayQueue out);

  public abstract int size();

  public abstract String id(int vertex);

  public abstract int find(String id);

  /** As {@link #find}, and throws if no vertex has the id. */
  public final int vertex(String id) {
    int vertex = find(id);
    if (vertex == NONE) {
      String known = ". The ids are " + describe() + ".";
      throw new Refusal(
          UNKNOWN_VERTEX,
          List.of(id),
          ids -> "No vertex has the id \"" + ids.get(0) + "\"" + known);
    }
    return vertex;
  }

  /** Whether the ids are integers, and not text. */
  public boolean areIntegers() {
    return true;
  }

  /** Whether they are the integers from one up, in order. */
  public final boolean countFrom(long first) {
    return size() == 0 || (this instanceof Range range && range.first == first);
  }

  /** The same ids as text. */
  public final VertexIds asTexts() {
    return areIntegers() ? texts(IntStream.range(0, size()).mapToObj(this::id).toList()) : this;
  }

  /** Says what the ids look like, to finish "the ids are". */
  public abstract String describe();

  /** Ids that are all numbers. */
  public interface Numeric {
    long number(int vertex);
  }

  private static final class Range extends VertexIds implements Numeric {
    private final long first;
    private final int size;

    Range(long first, int size) {
      this.first = first;
      this.size = size;
    }

    @Override
    void saveTo(ArrayQueue out) {
      out.putNumber(RANGE).putNumber(first).putNumber(size);
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public String id(int vertex) {
      return Long.toString(number(vertex));
    }

    @Override
    public long number(int vertex) {
      return first + vertex;
    }

    @Override
    public int find(String id) {
      OptionalLong number = asNumberInAnySpelling(id);
      boolean inRange =
          number.isPresent()
              && size > 0
              && number.getAsLong() >= first
              && number.getAsLong() <= first + (size - 1);
      return inRange ? (int) (number.getAsLong() - first) : NONE;
    }

    @Override
    public String describe() {
      return size == 0 ? "none: the graph is empty" : first + " to " + id(size - 1);
    }
  }

  private static final class Numbers extends VertexIds implements Numeric {
    private final long[] ascending;

    Numbers(long[] ascending) {
      this.ascending = ascending;
    }

    @Override
    void saveTo(ArrayQueue out) {
      out.putNumber(NUMBERS).putLongs(ascending);
    }

    @Override
    public int size() {
      return ascending.length;
    }

    @Override
    public String id(int vertex) {
      return Long.toString(number(vertex));
    }

    @Override
    public long number(int vertex) {
      return ascending[vertex];
    }

    @Override
    public int find(String id) {
      OptionalLong number = asNumberInAnySpelling(id);
      return number.isEmpty()
          ? NONE
          : Math.max(NONE, Arrays.binarySearch(ascending, number.getAsLong()));
    }

    @Override
    public String describe() {
      return id(0) + " to " + id(size() - 1) + ", with gaps";
    }
  }

  private static final class Names extends VertexIds {
    private static final List<Normalizer.Form> FORMS =
        List.of(Normalizer.Form.NFC, Normalizer.Form.NFD);

    private final List<String> names;
    private final boolean areDigits;
    private final boolean areText;
    private final Object2IntOpenHashMap<String> vertices;

    Names(List<String> names, boolean areText) {
      this.names = names;
      areDigits = names.stream().allMatch(name -> asNumber(name).isPresent());
      this.areText = areText && areDigits;
      vertices = new Object2IntOpenHashMap<>(names.size());
      vertices.defaultReturnValue(NONE);
      names.forEach(name -> vertices.put(name, vertices.size()));
      if (vertices.size() < names.size()) {
        throw new InputException(
            "Some ids are the same as text, which is how Java holds them. Rename them.");
      }
    }

    @Override
    public boolean areIntegers() {
      return areDigits && !areText;
    }

    @Override
    void saveTo(ArrayQueue out) {
      out.putNumber(areText ? TEXTS : NAMES).putTexts(names);
    }

    @Override
    public int size() {
      return names.size();
    }

    @Override
    public String id(int vertex) {
      return names.get(vertex);
    }

    @Override
    public int find(String id) {
      int vertex = vertices.getInt(id);
      // Keyboards and file systems differ on whether an accent is a character of its own.
      for (int i = 0; vertex == NONE && i < FORMS.size(); i++) {
        vertex = vertices.getInt(Normalizer.normalize(id, FORMS.get(i)));
      }
      return vertex;
    }

    @Override
    public String describe() {
      return names.stream()
          .limit(3)
          .collect(Collectors.joining("\", \"", "names, such as \"", "\""));
    }
  }
}
