package org.stepwave.graph;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.advice.Advice;
import org.stepwave.internal.advice.Message;

/**
 * A file, id, option or graph that cannot be used. The message stands alone: it names the cause
 * and, where there is one, the remedy.
 *
 * <p>Messages are for people, and their wording may change. A program should ask for the {@link
 * #kind} and the other fields.
 */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** What went wrong. Later releases may add kinds. */
  public enum Kind {
    /** An argument or option is wrong, and no other kind says more. */
    ARGUMENT,
    /** A file cannot be read, or is broken or ambiguous. */
    READING,
    /** A file or folder cannot be written. */
    WRITING,
    /** No vertex has an id. */
    UNKNOWN_VERTEX,
    /** The algorithm cannot take the graph's weights or travel times. */
    UNSUPPORTED_WEIGHTS,
    /** A distance does not fit its type. */
    OVERFLOW,
    /** A graph has more vertices or arcs than Stepwave can number. */
    TOO_LARGE,
    /** The heap is too small for the graph. */
    OUT_OF_MEMORY
  }

  private Kind kind = Kind.ARGUMENT;
  private @Nullable String file;
  private long line;
  private String[] vertexIds = {};

  /** Words the message for other ids. Null if it names no vertex. */
  private transient @Nullable Function<List<String>, String> wording;

  /** The message with its advice as values. Null if it has none. */
  private transient @Nullable Message advised;

  public InputException(String message) {
    super(message);
  }

  /** An error whose message has advice. */
  @Internal
  public InputException(Message message) {
    super(message.in(Advice::inJava));
    advised = message;
  }

  @Internal
  public InputException(Kind kind, Message message) {
    this(message);
    this.kind = kind;
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  @Internal
  public InputException(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  /** An error whose message names vertices. */
  @Internal
  public InputException(Kind kind, List<String> ids, Function<List<String>, String> wording) {
    this(kind, wording.apply(ids));
    this.wording = wording;
    vertexIds = ids.toArray(String[]::new);
  }

  /** What went wrong. */
  public Kind kind() {
    return kind;
  }

  /** The file at fault, as the message names it. */
  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  /** The line at fault, counted from 1. */
  public OptionalLong line() {
    return line == 0 ? OptionalLong.empty() : OptionalLong.of(line);
  }

  /**
   * The ids at fault: one that is unknown, a vertex whose distance overflows, or the tail and head
   * of an arc.
   */
  public List<String> vertexIds() {
    return List.of(vertexIds);
  }

  /**
   * The message with other {@link #vertexIds}, for a caller that knows the vertices by other names.
   */
  @Internal
  public String messageWith(String... ids) {
    return wording == null ? String.valueOf(getMessage()) : wording.apply(List.of(ids));
  }

  /** The message, with any advice in another caller's language than Java. */
  @Internal
  public String messageIn(Function<Advice, String> language) {
    return advised == null ? String.valueOf(getMessage()) : advised.in(language);
  }

  /** This error as one of a row in memory, which the caller knows how to name. */
  @Internal
  public InputException atLine(long row) {
    kind = kind == Kind.ARGUMENT ? Kind.READING : kind;
    line = row;
    return this;
  }

  /** This error, with a context such as an option's name before its message. */
  @Internal
  public InputException in(String context) {
    InputException copy =
        new InputException(context + ": " + getMessage(), getCause() == null ? this : getCause());
    copy.advised = advised == null ? null : Message.of("%s: %s", context, advised);
    copy.kind = kind;
    copy.file = file;
    copy.line = line;
    copy.vertexIds = vertexIds;
    return copy;
  }

  /** This error as one of a file, and of a line in it unless that is 0. */
  @Internal
  public InputException inFile(Object path, long lineNumber) {
    InputException placed = in(path + (lineNumber == 0 ? "" : ":" + lineNumber));
    placed.kind = kind == Kind.ARGUMENT ? Kind.READING : kind;
    placed.file = path.toString();
    placed.line = lineNumber;
    return placed;
  }
}
