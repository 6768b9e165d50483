package org.stepwave.internal.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class BarTest {
  private final StringWriter err = new StringWriter();

  /** For CliJarIT, which draws with what the jar has of the library. */
  public static void main(String[] arguments) {
    read(new Bar(Terminal.ofProcess().err(), true, Duration.ZERO));
  }

  @ParameterizedTest
  @CsvSource({"true, 0, true", "false, 0, false", "true, 24, false"})
  void onlyWatchedWorkThatHasLastedGetsABar(boolean watched, int hoursBefore, boolean shown) {
    read(new Bar(new PrintWriter(err), watched, Duration.ofHours(hoursBefore)));
    assertThat(err.toString()).matches(shown ? "\rroads[^\n]*100%[^\n]*90/90 MB[^\n]*\n" : "");
  }

  @Test
  void eachStageHasALineOfItsOwn() {
    try (Bar bar = new Bar(new PrintWriter(err), true, Duration.ZERO)) {
      bar.report("preparing", 1, 4);
      bar.report("searching", 1, 2);
    }
    assertThat(err.toString()).matches("\rpreparing +25%[^\n]*\n\rsearching +50%[^\n]*\n");
  }

  private static void read(Bar bar) {
    for (long bytes : new long[] {45_000_000, 90_000_000, 90_000_000}) {
      bar.reportBytes("roads", bytes, 90_000_000);
    }
  }
}
