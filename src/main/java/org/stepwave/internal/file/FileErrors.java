package org.stepwave.internal.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Refusal;

/** Puts the file system's exceptions into words. Their own messages are often only a path. */
public final class FileErrors {
  private FileErrors() {}

  /** The error for a file that cannot be read, or is broken or ambiguous. */
  public static InputException reading(Object file, String problem) {
    return new Refusal(InputException.Kind.READING, problem).inFile(file, 0);
  }

  /** The same, with the failure behind it. */
  public static InputException reading(Object file, String problem, IOException cause) {
    return Refusal.of(new InputException(problem, cause)).inFile(file, 0);
  }

  /** The error for a file or folder that cannot be written. */
  public static InputException writing(Path file, String problem) {
    return new Refusal(InputException.Kind.WRITING, problem).inFile(file, 0);
  }

  /** As {@link #writing(Path, String)}, with the system's reason after the problem. */
  static InputException writing(Path file, String problem, IOException cause) {
    Refusal error =
        new Refusal(InputException.Kind.WRITING, problem + ": " + describe(cause) + ".");
    error.initCause(cause);
    return error.inFile(file, 0);
  }

  public static String describe(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return reason == null ? e.getClass().getSimpleName() : reason;
  }

  /** Whether a write failed because the reader of its pipe has gone. */
  public static boolean isBrokenPipe(IOException failure) {
    // Java gives no error code, only the system's message in the user's language. So this
    // breaks a pipe of its own, and compares the two messages.
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return describe(broken).equals(describe(failure));
    }
  }
}
