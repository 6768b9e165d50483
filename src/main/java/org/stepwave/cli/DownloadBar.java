package org.stepwave.cli;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.stepwave.data.Download;

/** Shows a download on standard error. */
final class DownloadBar implements Download.Listener, AutoCloseable {
  private static final int MEGABYTE = 1_000_000;
  private static final int WIDTH = 80;

  private final String name;
  private final Terminal terminal;
  private @Nullable ProgressBar bar;

  DownloadBar(String name, Terminal terminal) {
    this.name = name;
    this.terminal = terminal;
  }

  @Override
  public void progress(long bytes, long total) {
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(name)
              .setInitialMax(total)
              .setUnit(" MB", MEGABYTE)
              .setStyle(ProgressBarStyle.ASCII)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.stepTo(bytes);
    if (bytes == total) {
      close();
    }
  }

  @Override
  public void note(String message) {
    close();
    terminal.note("%s", message);
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      terminal.err().println();
    }
  }

  private void draw(String line) {
    terminal.err().append('\r').append(line).flush();
  }
}
