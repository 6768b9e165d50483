package org.stepwave.internal.advice;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;

/**
 * An {@link InputException} that says more than its message: a kind, a place, vertices or advice.
 */
public final class Refusal extends InputException {
  private static final long serialVersionUID = 1;

  private Kind kind = Kind.ARGUMENT;
  private @Nullable String file;
  private long line;
  private String[] vertexIds = {};

  /** Words the message for other ids. Null if it names no vertex. */
  private transient @Nullable Function<List<String>, String> wording;

  /** The message with its advice as values. Null if it has none. */
  private transient @Nullable Message advised;

  /** An error whose message has advice. */
  public Refusal(Message message) {
    super(message.in(Advice::inJava));
    advised = message;
  }

  public Refusal(Kind kind, Message message) {
    this(message);
    this.kind = kind;
  }

  public Refusal(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  /** An error whose message names vertices. */
  public Refusal(Kind kind, List<String> ids, Function<List<String>, String> wording) {
    this(kind, wording.apply(ids));
    this.wording = wording;
    vertexIds = ids.toArray(String[]::new);
  }

  /** An error as one that can be given a place. */
  public static Refusal of(InputException error) {
    if (error instanceof Refusal refusal) {
      return refusal;
    }
    Refusal copy = new Refusal(error.kind(), String.valueOf(error.getMessage()));
    copy.initCause(error.getCause());
    return copy;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  @Override
  public OptionalLong line() {
    return line == 0 ? OptionalLong.empty() : OptionalLong.of(line);
  }

  @Override
  public List<String> vertexIds() {
    return List.of(vertexIds);
  }

  /**
   * The message with other {@link #vertexIds}, for a caller that knows the vertices by other names.
   */
  public String messageWith(String... ids) {
    return wording == null ? String.valueOf(getMessage()) : wording.apply(List.of(ids));
  }

  /** The message, with any advice in another caller's language than Java. */
  public String messageIn(Function<Advice, String> language) {
    return advised == null ? String.valueOf(getMessage()) : advised.in(language);
  }

  /** This error as one of a row in memory, which the caller knows how to name. */
  public Refusal atLine(long row) {
    kind = kind == Kind.ARGUMENT ? Kind.READING : kind;
    line = row;
    return this;
  }

  /** This error, with a context such as an option's name before its message. */
  public Refusal in(String context) {
    Refusal copy = new Refusal(kind, context + ": " + getMessage());
    copy.initCause(getCause() == null ? this : getCause());
    copy.advised = advised == null ? null : Message.of("%s: %s", context, advised);
    copy.file = file;
    copy.line = line;
    copy.vertexIds = vertexIds;
    return copy;
  }

  /** This error as one of a file, and of a line in it unless that is 0. */
  public Refusal inFile(Object path, long lineNumber) {
    Refusal placed = in(path + (lineNumber == 0 ? "" : ":" + lineNumber));
    placed.kind = kind == Kind.ARGUMENT ? Kind.READING : kind;
    placed.file = path.toString();
    placed.line = lineNumber;
    return placed;
  }

  /** A stack trace names the class that users catch. */
  @Override
  @SuppressWarnings("OverrideThrowableToString")
  public String toString() {
    return InputException.class.getName() + ": " + getMessage();
  }
}
