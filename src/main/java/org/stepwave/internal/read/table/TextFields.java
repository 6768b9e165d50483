package org.stepwave.internal.read.table;

import java.util.function.IntFunction;

/** Fields that a parser has made strings of already. */
public record TextFields(IntFunction<String> texts, Place place, long lineNumber)
    implements Fields {
  @Override
  public String text(int field) {
    return texts.apply(field);
  }
}
