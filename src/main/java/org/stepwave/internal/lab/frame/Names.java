package org.stepwave.internal.lab.frame;

/** Fits names into pictures. */
public final class Names {
  private Names() {}

  /** At most so many characters, of which the last is an ellipsis if any were cut. */
  public static String shortened(String name, int most) {
    return name.codePointCount(0, name.length()) <= most
        ? name
        : name.substring(0, name.offsetByCodePoints(0, most - 1)) + "…";
  }
}
