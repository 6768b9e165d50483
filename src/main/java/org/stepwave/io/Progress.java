package org.stepwave.io;

import org.stepwave.graph.Internal;

/** Hears how much of a file has been read, on the thread that asked for it. */
@Internal
public interface Progress {
  /** Tells no one. */
  Progress SILENT = (bytes, total) -> {};

  /** Both are bytes as they are stored. The total is -1 for a pipe. */
  void progress(long bytes, long total);
}
