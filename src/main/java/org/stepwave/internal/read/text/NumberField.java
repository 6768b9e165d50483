package org.stepwave.internal.read.text;

import org.stepwave.internal.store.ArcBatch;

/**
 * Reads one kind of number from rows, however it is spelled.
 *
 * @param what what a message calls it, such as "weight"
 * @param advice what a message adds if the field is no number
 */
public record NumberField(String what, DecimalMark mark, String advice) {
  /** The weights of a format that programs write. */
  public static final NumberField WEIGHT =
      new NumberField("weight", DecimalMark.POINT_PRESUMED, "");

  /** Finishes an arc with a field that is an integer, a real number, or "inf" for a closed one. */
  public void weigh(ArcBatch arc, Fields row, int field) {
    long integer = row.plainInteger(field);
    if (integer != PlainNumbers.NOT_PLAIN) {
      arc.weigh(integer);
      return;
    }
    double real = plainReal(row, field);
    if (Double.isFinite(real)) {
      arc.weigh(real);
    } else {
      weighSpelledOut(arc, row, row.text(field));
    }
  }

  /** A field that must be a finite number. */
  public double real(Fields row, int field) {
    long integer = row.plainInteger(field);
    double real = integer == PlainNumbers.NOT_PLAIN ? plainReal(row, field) : (double) integer;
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

  public static boolean isInfinity(String text) {
    String word = text.startsWith("+") ? text.substring(1) : text;
    return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity") || word.equals("∞");
  }

  private double plainReal(Fields row, int field) {
    boolean pointIsDecimal = mark == DecimalMark.POINT || mark == DecimalMark.POINT_PRESUMED;
    return pointIsDecimal ? row.plainReal(field) : Double.NaN;
  }

  private void weighSpelledOut(ArcBatch arc, Fields row, String text) {
    if (isInfinity(text)) {
      arc.close();
      return;
    }
    String number = standardize(row, text);
    if (number.contains(".") || number.contains("e") || number.contains("E")) {
      arc.weigh(parseReal(row, number));
    } else {
      arc.weigh(row.parseInteger(number, what));
    }
  }

  private String standardize(Fields row, String text) {
    String number = mark.standardize(text);
    if (number != null) {
      return number;
    }
    String fault =
        DecimalMark.isNumber(text)
            ? " is ambiguous: the file does not show clearly whether a point or a comma sets off"
                + " decimals. Use one mark throughout, and for a table name it with --decimal-mark."
            : " is not a number." + advice;
    throw row.error("the " + what + " " + Row.quote(text) + fault);
  }

  private double parseReal(Fields row, String number) {
    double value = Double.parseDouble(number);
    if (Double.isInfinite(value)) {
      throw row.error(
          "the " + what + " " + Row.quote(number) + " does not fit in a double. Scale it down.");
    }
    return value;
  }
}
