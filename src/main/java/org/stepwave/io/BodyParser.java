package org.stepwave.io;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.stepwave.graph.ArcBatch;
import org.stepwave.graph.ArcList;
import org.stepwave.graph.Capacity;
import org.stepwave.graph.PackedArcs;

/**
 * Parses a text's body in parallel. The caller's thread reads runs of lines, other threads parse
 * them, and the caller collects them in order. So the arcs, and the first error, are those that one
 * thread would find.
 */
final class BodyParser {
  /** One thread reads and counts lines about as fast as this many parse them. */
  private static final int THREADS = Math.min(12, Runtime.getRuntime().availableProcessors());

  private final Input input;
  private final Lines lines;
  private final Body body;
  private final ArcList arcs;
  private final Tally total = new Tally();

  private BodyParser(Input input, Lines lines, Body body, ArcList arcs) {
    this.input = input;
    this.lines = lines;
    this.body = body;
    this.arcs = arcs;
  }

  /** Adds the arcs of the remaining lines to a list. A short text starts no thread. */
  static Tally parse(Input input, Lines lines, Body body, ArcList arcs) throws IOException {
    BodyParser parser = new BodyParser(input, lines, body, arcs);
    Run first = parser.new Run();
    if (first.fill()) {
      parser.collect(first.call());
      if (first.fill()) {
        parser.parseInParallel(first);
      }
    }
    return parser.total;
  }

  private void parseInParallel(Run filled) throws IOException {
    ExecutorService threads = Executors.newFixedThreadPool(THREADS, BodyParser::daemon);
    try {
      Deque<Future<Parsed>> pending = new ArrayDeque<>();
      Run run = filled;
      do {
        pending.add(threads.submit(run));
        run = pending.size() < THREADS + 2 ? new Run() : collect(await(pending.remove()));
      } while (run.fill());
      while (!pending.isEmpty()) {
        collect(await(pending.remove()));
      }
    } finally {
      threads.shutdownNow();
    }
  }

  /** Returns the run, which is then free for other lines. */
  private Run collect(Parsed parsed) {
    arcs.add(parsed.arcs());
    total.add(parsed.tally().toArray());
    Capacity.checkedCount(arcs.size(), "arcs");
    return parsed.run();
  }

  private static Parsed await(Future<Parsed> parsed) {
    try {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      return parsed.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Reading was interrupted.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "stepwave-parser");
    thread.setDaemon(true);
    return thread;
  }

  private record Parsed(Run run, PackedArcs arcs, Tally tally) {}

  /** Some lines, and the room to parse them in. */
  private final class Run implements Callable<Parsed> {
    private final Lines own = new Lines(input.name());
    private final ArcBatch batch = new ArcBatch();

    boolean fill() throws IOException {
      return lines.handOver(own, body::isRecord);
    }

    @Override
    public Parsed call() throws IOException {
      Tally tally = new Tally();
      Row row = new Row(own);
      row.useSeparator(body.separator());
      while (own.advance()) {
        if (body.isRecord(own.initial())) {
          row.split();
          body.parse(row, own.records() + tally.records++, batch, tally);
        }
      }
      tally.codePage = row.sawCodePage() ? 1 : 0;
      return new Parsed(this, batch.drain(), tally);
    }
  }
}
