package org.stepwave.internal.read.table;

import static org.stepwave.internal.advice.Setting.DECIMAL_MARK;

import java.util.stream.Stream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.read.table.Totals.Count;
import org.stepwave.internal.store.build.ArcBatch;

/**
 * Reads one kind of number from rows, however it is spelled.
 *
 * @param what what a message calls it, such as "weight"
 * @param currency the sign that a number may have, or the empty text
 * @param advice what a message adds if the field is no number
 */
public record NumberField(String what, DecimalMark mark, String currency, Message advice) {
  /** The numbers of a format that programs write. */
  public static NumberField plain(String what) {
    return new NumberField(what, DecimalMark.POINT_PRESUMED, "", Message.of(""));
  }

  /** The numbers of a table, whose first cells show their currency. */
  static NumberField of(String what, DecimalMark mark, Stream<String> cells, Message advice) {
    String currency =
        cells.map(DecimalMark::currencyOf).filter(sign -> !sign.isEmpty()).findFirst().orElse("");
    return new NumberField(what, mark, currency, advice);
  }

  /**
   * Finishes an arc with a field that is an integer, a real number, or "inf" for a closed one. It
   * counts what the field shows of the decimal mark, for {@link #checkMark}.
   */
  public void weigh(ArcBatch arc, Fields row, int field, Totals totals) {
    long integer = row.plainInteger(field);
    if (integer != Fields.NOT_PLAIN) {
      totals.add(Math.abs(integer) < 1000 ? Count.SMALL_INTEGERS : Count.LARGE_INTEGERS, 1);
      arc.weigh(integer);
      return;
    }
    double real = plainReal(row, field);
    if (!Double.isFinite(real)) {
      weighSpelledOut(arc, row, field, totals);
      return;
    }
    if (row.mayGroupThousands(field)) {
      totals.doubt(Count.TWOFOLD_NUMBERS, () -> ambiguous(row, row.text(field)));
    } else {
      totals.add(Count.POINTS, 1);
    }
    arc.weigh(real);
  }

  /**
   * Refuses weights like 1.200 if others show another mark than they were read by, or if none shows
   * one and they stand among whole numbers below a thousand.
   */
  void checkMark(Totals total) {
    boolean contradicted = total.has(mark == DecimalMark.COMMA ? Count.POINTS : Count.COMMAS);
    boolean mayBeThousands =
        mark == DecimalMark.POINT_PRESUMED
            && total.has(Count.SMALL_INTEGERS)
            && !total.has(Count.LARGE_INTEGERS)
            && !total.has(Count.POINTS);
    if (contradicted || mayBeThousands) {
      total.raise(Count.TWOFOLD_NUMBERS);
    }
  }

  /** A field that must be a finite number. */
  public double real(Fields row, int field) {
    long integer = row.plainInteger(field);
    double real = integer == Fields.NOT_PLAIN ? plainReal(row, field) : (double) integer;
    return Double.isFinite(real) ? real : parseReal(row, standardize(row, row.text(field)));
  }

  /** A field that must be a number, or "inf" for infinity. */
  public double realOrInfinity(Fields row, int field) {
    return !row.startsWithDigit(field) && isInfinity(row.text(field))
        ? Double.POSITIVE_INFINITY
        : real(row, field);
  }

  /** Whether a text is a number with either decimal mark, or infinity. */
  public static boolean isWeight(String text) {
    return DecimalMark.isNumber(text) || isInfinity(text);
  }

  static boolean isInfinity(String text) {
    String word = text.startsWith("+") ? text.substring(1) : text;
    return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity") || word.equals("∞");
  }

  private double plainReal(Fields row, int field) {
    boolean pointIsDecimal = mark == DecimalMark.POINT || mark == DecimalMark.POINT_PRESUMED;
    return pointIsDecimal || !row.mayGroupThousands(field) ? row.plainReal(field) : Double.NaN;
  }

  private void weighSpelledOut(ArcBatch arc, Fields row, int field, Totals totals) {
    String text = row.text(field);
    if (isInfinity(text)) {
      arc.close();
      return;
    }
    String number = standardize(row, text);
    DecimalMark shown = DecimalMark.shownBy(text);
    if (shown != DecimalMark.UNKNOWN) {
      totals.add(shown == DecimalMark.POINT ? Count.POINTS : Count.COMMAS, 1);
    } else if (text.contains(".") || text.contains(",")) {
      totals.doubt(Count.TWOFOLD_NUMBERS, () -> ambiguous(row, text));
    } else {
      totals.add(Count.SMALL_INTEGERS, 1);
    }
    if (number.contains(".") || number.contains("e") || number.contains("E")) {
      arc.weigh(parseReal(row, number));
    } else {
      arc.weigh(row.parseInteger(number, what));
    }
  }

  private String standardize(Fields row, String text) {
    String sign = DecimalMark.currencyOf(text);
    if (!sign.isEmpty() && !sign.equals(currency)) {
      throw row.error(
          "the %s %s is not in the currency of the first rows. Convert it.",
          what, Message.quote(text));
    }
    String number = mark.standardize(text);
    if (number == null) {
      throw DecimalMark.isNumber(text)
          ? ambiguous(row, text)
          : row.error("the %s %s is not a number.%s", what, Message.quote(text), advice);
    }
    return number;
  }

  private InputException ambiguous(Fields row, String text) {
    return row.error(
        "the %s %s is ambiguous: the numbers do not show whether a point or a comma sets off decimals. For a table, say which with %s.",
        what, Message.quote(text), DECIMAL_MARK);
  }

  private double parseReal(Fields row, String number) {
    double value = Double.parseDouble(number);
    if (Double.isInfinite(value)) {
      throw row.error(
          "the %s %s does not fit in a double. Scale it down.", what, Message.quote(number));
    }
    return value;
  }
}
