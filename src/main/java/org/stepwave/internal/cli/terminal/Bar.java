package org.stepwave.internal.cli.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.Progress;

/** Shows each stage of long work on a line of standard error, if a person is watching that. */
public final class Bar implements Progress, AutoCloseable {
  /** Shorter work is over before a bar could be read. */
  private static final Duration BEFORE_SHOWING = Duration.ofSeconds(1);

  private static final int WIDTH = 80;
  private static final int MILLIS_BETWEEN_DRAWINGS = 200;
  private static final int MEGABYTE = 1_000_000;

  private final PrintWriter err;
  private final boolean watched;
  private final long showsFrom;
  private String shown = "";
  private @Nullable ProgressBar bar;

  public Bar(Terminal terminal) {
    this(terminal.err(), Terminal.standardErrorIsWatched(), BEFORE_SHOWING);
  }

  Bar(PrintWriter err, boolean watched, Duration beforeShowing) {
    this.err = err;
    this.watched = watched;
    showsFrom = System.nanoTime() + beforeShowing.toNanos();
  }

  @Override
  public void report(String stage, long done, long total) {
    show(stage, done, total, design -> design);
  }

  /** Counts in megabytes. The total is negative if it is unknown. */
  public void reportBytes(String file, long bytes, long total) {
    show(file, bytes, total, design -> design.setUnit(" MB", MEGABYTE));
  }

  /** Ends the bar's line. A later report starts a new bar. */
  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      err.println();
      bar = null;
    }
  }

  private void show(String stage, long done, long total, UnaryOperator<ProgressBarBuilder> unit) {
    if (!watched || System.nanoTime() - showsFrom < 0) {
      return;
    }
    if (!stage.equals(shown)) {
      close();
      shown = stage;
    }
    if (bar != null) {
      bar.stepTo(done);
    } else if (done != total) {
      Consumer<String> draw = line -> err.append('\r').append(line).flush();
      bar =
          unit.apply(new ProgressBarBuilder())
              .setTaskName(stage)
              .setInitialMax(total)
              .startsFrom(done, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(MILLIS_BETWEEN_DRAWINGS)
              .setConsumer(new DelegatingProgressBarConsumer(draw, WIDTH))
              .build();
    }
    if (done == total) {
      close();
    }
  }
}
