package org.stepwave.internal.store;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.file.ArrayQueue;

/**
 * Further numbers for each row of a graph's input, which can be added up along paths.
 *
 * @param weightTitle the title of the weights themselves, or empty. They are not stored again
 */
public record ArcColumns(String weightTitle, List<ArcColumns.Column> stored) {
  /** A double holds every integer up to this. */
  public static final double LARGEST_EXACT = 0x1p53;

  public static final ArcColumns NONE = new ArcColumns("", List.of());

  /** These and one more, which takes the place of any with its title. */
  public ArcColumns with(Column column) {
    return new ArcColumns(
        weightTitle.equals(column.title) ? "" : weightTitle,
        Stream.concat(
                stored.stream().filter(old -> !old.title.equals(column.title)), Stream.of(column))
            .toList());
  }

  public List<String> titles() {
    return Stream.concat(
            Stream.of(weightTitle).filter(title -> !title.isEmpty()),
            stored.stream().map(Column::title))
        .toList();
  }

  /**
   * The title that a user means. AequilibraE's users say "travel_time" for "travel_time_ab".
   *
   * @throws InputException if there is none
   */
  public String titleFor(String wanted) {
    String composed = Normalizer.normalize(wanted, Normalizer.Form.NFC);
    List<String> titles = titles();
    return Stream.<Predicate<String>>of(
            wanted::equals, composed::equalsIgnoreCase, (composed + "_ab")::equalsIgnoreCase)
        .flatMap(test -> titles.stream().filter(test))
        .findFirst()
        .orElseThrow(() -> unknown(wanted));
  }

  /** The column with a title, or nothing if that is the weights' own. */
  public Optional<Column> find(String wanted) {
    String title = titleFor(wanted);
    return stored.stream().filter(column -> column.title.equals(title)).findFirst();
  }

  static ArcColumns load(ArrayQueue saved) {
    List<String> titles = saved.takeTexts();
    List<double[]> arrays = Stream.generate(saved::takeDoubles).limit(saved.takeCount()).toList();
    List<Column> columns = new ArrayList<>();
    for (String title : titles.subList(1, titles.size())) {
      columns.add(new Column(title, arrays.get(saved.takeCount()), arrays.get(saved.takeCount())));
    }
    return new ArcColumns(titles.get(0), columns);
  }

  /** Two columns may share their arrays, and each array is written once. */
  void saveTo(ArrayQueue out) {
    out.putTexts(
        Stream.concat(Stream.of(weightTitle), stored.stream().map(Column::title)).toList());
    List<double[]> arrays =
        stored.stream()
            .flatMap(column -> Stream.of(column.forward, column.back))
            .distinct()
            .toList();
    out.putNumber(arrays.size());
    arrays.forEach(out::putDoubles);
    for (Column column : stored) {
      out.putNumber(arrays.indexOf(column.forward)).putNumber(arrays.indexOf(column.back));
    }
  }

  private InputException unknown(String wanted) {
    String known =
        titles().isEmpty()
            ? "It keeps none. Only a table has them, and they must be kept when it is read."
            : titles().stream().collect(Collectors.joining("\", \"", "It keeps \"", "\"."));
    return new InputException("The graph has no column \"" + wanted + "\" of numbers. " + known);
  }

  /**
   * A number for each row, which is NaN where it is missing. Nobody may change the arrays.
   *
   * @param back for each row's way back. It is the same array unless the table has a second column
   */
  @SuppressWarnings("ArrayRecordComponent") // They are large, and are compared by identity.
  public record Column(String title, double[] forward, double[] back) {
    /** Whether all its finite numbers are integers of at most some size. */
    public boolean isWhole(double largest) {
      return DoubleStream.concat(Arrays.stream(forward), Arrays.stream(back))
          .allMatch(x -> !Double.isFinite(x) || (x == Math.rint(x) && Math.abs(x) <= largest));
    }

    public double of(ArcIds ids, int arc) {
      return ofCode(ids.code(arc));
    }

    /** The numbers for some codes in {@link ArcIds}. */
    public double[] ofCodes(int[] codes) {
      return Arrays.stream(codes).mapToDouble(this::ofCode).toArray();
    }

    private double ofCode(int code) {
      return code < 0 ? back[~code] : forward[code];
    }
  }
}
