package org.stepwave.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.stepwave.graph.InputException;
import org.stepwave.internal.cli.ShellOptions;
import org.stepwave.internal.ranks.load.FilePiece;
import org.stepwave.internal.ranks.load.FilePieceTest;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.io.ReadOptions;
import org.stepwave.testing.Arc;

/** Reads a file as one process does, and checks that ranks come to the same graph or error. */
public record Reading(Path file, ReadSettings options) {
  private static final int[] RANK_COUNTS = {2, 5};

  public Reading(Path file, ReadOptions options) {
    this(file, ReadSettings.of(options));
  }

  /**
   * Writes a file, in which a slash ends a line unless it has real line ends. The options are the
   * shell's.
   */
  public static Reading of(Path file, String text, String options) throws IOException {
    return new Reading(
        Files.writeString(file, text.contains("\n") ? text : text.replace('/', '\n')),
        ShellOptions.parse(options == null ? "" : options));
  }

  public GraphFile read() {
    FilePieceTest.assertPiecesAreTheWhole(file, options, RANK_COUNTS);
    return GraphFile.read(file, options);
  }

  /** The arcs are sorted, as in "a>b 3, b>c 1". */
  public void assertGives(String arcs) {
    assertGives(arcs, 0);
  }

  public void assertGives(String arcs, int skippedRows) {
    GraphFile read = read();
    assertThat(String.join(", ", Arc.describeAll(read.graph()))).isEqualTo(arcs);
    assertThat(read.skippedRows()).isEqualTo(skippedRows);
  }

  /** An outcome is the arcs, or an exclamation mark and some parts of a refusal with & between. */
  public void assertOutcome(String outcome) {
    if (outcome.startsWith("!")) {
      assertIsRefused(outcome.substring(1).strip().split(" & ", -1));
    } else {
      assertGives(outcome);
    }
  }

  /** The parts have the shell's words for the advice. */
  public void assertIsRefused(String... parts) {
    Throwable whole = catchThrowable(() -> GraphFile.read(file, options));
    assertThat(whole).isInstanceOf(InputException.class);
    assertThat(ShellOptions.messageOf((InputException) whole)).contains(parts);
    for (int ranks : RANK_COUNTS) {
      for (CompletableFuture<FilePiece> rank : FilePieceTest.start(file, options, ranks)) {
        assertThat(catchThrowable(rank::join)).cause().hasMessage(whole.getMessage());
      }
    }
  }
}
