package org.stepwave.internal.advice;

import java.util.List;
import java.util.function.Function;

/**
 * A text whose {@link Advice} is not yet put into words.
 *
 * @param form has {@code %s} for each of the parts. Without parts it is taken as it stands, so a
 *     user's text goes into a part, or into a form that has none
 */
public record Message(String form, List<?> parts) {
  /** A part may be advice, a setting whose value the user must choose, or another message. */
  public static Message of(String form, Object... parts) {
    return new Message(form, List.of(parts));
  }

  /** The text in a caller's language. */
  public String in(Function<Advice, String> language) {
    String[] between = form.split("%s", parts.size() + 1);
    StringBuilder text = new StringBuilder(between[0]);
    for (int i = 0; i < parts.size(); i++) {
      Object part = parts.get(i) instanceof Setting any ? new Advice(any, null) : parts.get(i);
      if (part instanceof Message message) {
        text.append(message.in(language));
      } else {
        text.append(part instanceof Advice advice ? language.apply(advice) : part);
      }
      text.append(between[i + 1]);
    }
    return text.toString();
  }

  /** A user's text in quotes, cut to a length that suits a message. */
  public static String quote(String text) {
    String shown = text.length() > 60 ? text.substring(0, 60) + "…" : text;
    return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
  }
}
