package org.stepwave.internal.read.text;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.parallel.Task;
import org.stepwave.internal.read.table.Totals;
import org.stepwave.internal.read.table.Totals.Count;
import org.stepwave.internal.store.build.ArcBatch;
import org.stepwave.internal.store.build.ArcList;
import org.stepwave.internal.store.build.PackedArcs;

/**
 * Parses a text's body in parallel. The caller's thread reads runs of lines, other threads parse
 * them, and the caller collects them in order. So the arcs, and the first error, are those that one
 * thread would find.
 */
public final class BodyParser {
  /**
   * The threads that parse. One thread reads and splits lines for all, and cannot feed more than
   * this.
   */
  private static final int PARSING_THREADS =
      Math.min(12, Runtime.getRuntime().availableProcessors());

  private final Lines lines;
  private final Body body;
  private final ArcList arcs;
  private final Totals total = new Totals();

  private BodyParser(Lines lines, Body body, ArcList arcs) {
    this.lines = lines;
    this.body = body;
    this.arcs = arcs;
  }

  /** Adds the arcs of the remaining lines to a list. A short text starts no thread. */
  public static Totals parse(Lines lines, Body body, ArcList arcs) throws IOException {
    BodyParser parser = new BodyParser(lines, body, arcs);
    Lines first = parser.takeRun(null);
    if (first != null) {
      Parsed spare = parser.collect(parser.parse(first, new ArcBatch()));
      Lines second = parser.takeRun(spare);
      if (second != null) {
        parser.parseInParallel(second);
      }
    }
    return parser.total;
  }

  private void parseInParallel(Lines first) throws IOException {
    Deque<Task<Parsed>> pending = new ArrayDeque<>();
    try {
      Parsed spare = null;
      for (Lines run = first; run != null; run = takeRun(spare)) {
        Lines own = run;
        ArcBatch room = spare == null ? new ArcBatch() : spare.batch();
        pending.add(Task.start(() -> parse(own.copy(), room.successor())));
        spare = pending.size() < PARSING_THREADS + 2 ? null : collect(pending.remove().result());
      }
      while (!pending.isEmpty()) {
        collect(pending.remove().result());
      }
    } finally {
      pending.forEach(Task::cancel);
    }
  }

  private @Nullable Lines takeRun(@Nullable Parsed spare) throws IOException {
    return lines.takeRun(
        spare == null ? null : spare.run(), body.countsRecords() ? body::isRecord : null);
  }

  private Parsed parse(Lines run, ArcBatch batch) throws IOException {
    Totals totals = new Totals();
    Row row = new Row(run, body.separator());
    long records = 0;
    while (run.advance()) {
      if (body.isRecord(run.initial())) {
        row.split();
        body.parse(row, run.records() + records++, batch, totals);
      }
    }
    totals.add(Count.RECORDS, records);
    return new Parsed(batch.drain(), totals, run, batch);
  }

  private Parsed collect(Parsed parsed) {
    arcs.add(parsed.arcs());
    Capacity.checkedCount(arcs.size(), "arcs");
    total.add(parsed.totals());
    return parsed;
  }

  /** The result of a run of lines, with its buffers, which the next run reuses. */
  private record Parsed(PackedArcs arcs, Totals totals, Lines run, ArcBatch batch) {}
}
