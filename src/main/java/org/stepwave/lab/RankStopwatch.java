package org.stepwave.lab;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stepwave.Graphs;
import org.stepwave.distributed.GraphPart;
import org.stepwave.distributed.Partition;
import org.stepwave.distributed.RankSettings;
import org.stepwave.distributed.RankSolver;
import org.stepwave.distributed.ThreadRanks;
import org.stepwave.distributed.TreePart;
import org.stepwave.graph.Graph;
import org.stepwave.graph.GraphArcs;
import org.stepwave.graph.InputException;
import org.stepwave.io.OwnerTable;
import org.stepwave.io.WholeFile;
import org.stepwave.solver.Counts;
import org.stepwave.solver.Query;
import org.stepwave.solver.Workers;

/**
 * Times and certifies searches of one graph on ranks: as threads, or through the cluster's launcher
 * if there is one.
 */
final class RankStopwatch {
  /** Stands for a source that is drawn when the graph is at hand. */
  static final String ANY_SOURCE = "";

  private final Workload workload;
  private final List<String> launcher;

  /** A folder that a cluster's ranks can read too. */
  private final Path scratch;

  private final Map<Integer, Path> metisFiles = new HashMap<>();
  private @Nullable Path graphFile;

  RankStopwatch(Workload workload, Setup setup) {
    this.workload = workload;
    launcher = setup.launcher();
    scratch = setup.results().resolve(".trials").resolve("scratch").toAbsolutePath();
    WholeFile.makeFolder(scratch);
  }

  /** Ranks that share a core count as usual, but are not timed. */
  List<Trial> measure(OnRanks contestant, int ranks, String wanted, int rounds) {
    String source = wanted.equals(ANY_SOURCE) ? drawSource() : wanted;
    try {
      return launcher.isEmpty()
          ? onThreads(contestant, ranks, source, rounds)
          : onTheCluster(contestant, ranks, source, rounds);
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return List.of(
          new Trial(
              0,
              0,
              Double.NaN,
              source,
              Double.NaN,
              Double.NaN,
              e.toString(),
              0,
              Double.NaN,
              Map.of("ranks", (long) ranks),
              Map.of()));
    }
  }

  private String drawSource() {
    if (!launcher.isEmpty() && workload.specification() != null) {
      return "0";
    }
    return workload.graph().id(Sources.draw(workload.graph(), 1, 0));
  }

  private List<Trial> onThreads(OnRanks contestant, int ranks, String source, int rounds) {
    RankSettings settings = contestant.settings(ranks);
    Graph graph = workload.graph();
    Partition.Rule rule = rule(contestant.partition(), ranks);
    boolean timed = ranks * settings.threads() <= Workers.processors();
    double warmUpMs = timed ? Stopwatch.warmUpMs("on ranks: " + settings.algorithm()) : 0;
    return ThreadRanks.run(
        ranks,
        world -> {
          GraphPart part = GraphPart.load(world, new GraphArcs(graph), rule, settings.columns());
          long start = System.nanoTime();
          RankSolver solver = new RankSolver(part, settings);
          double prepareMs = timed ? (System.nanoTime() - start) / 1e6 : Double.NaN;
          Query query =
              new Query(
                  new int[] {graph.vertex(source)}, Query.NO_TARGET, solver.type().overflow(), 1);
          for (long began = System.nanoTime();
              world.any((System.nanoTime() - began) / 1e6 < warmUpMs); ) {
            solver.solve(query);
          }
          return IntStream.range(0, timed ? rounds : 1)
              .mapToObj(round -> search(solver, query, graph, prepareMs, ranks))
              .toList();
        });
  }

  private static Trial search(
      RankSolver solver, Query query, Graph graph, double prepareMs, int ranks) {
    long start = System.nanoTime();
    TreePart tree = solver.solve(query);
    double ms = Double.isNaN(prepareMs) ? Double.NaN : (System.nanoTime() - start) / 1e6;
    long reached = tree.verify().reachedCount();
    Counts counts = tree.counts().with("ranks", ranks).with("bytes_of_arcs", solver.bytesOfArcs());
    counts =
        Double.isNaN(ms)
            ? counts
            : counts.with("communication_us", Math.round(1000 * tree.communicationMs()));
    return new Trial(
        graph.vertexCount(),
        graph.arcCount(),
        graph.maxWeight(),
        graph.id(query.sources().getInt(0)),
        ms,
        prepareMs,
        "",
        (int) reached,
        tree.checksum().doubleValue() / (double) reached,
        counts.totals(),
        Map.of());
  }

  private List<Trial> onTheCluster(OnRanks contestant, int ranks, String source, int rounds) {
    List<String> command = new ArrayList<>(launcher);
    String specification = workload.specification();
    command.addAll(
        List.of(
            "-n",
            "" + ranks,
            Commands.inCheckout("bin/stepwave"),
            "bench",
            specification == null ? graphFile().toString() : specification,
            "--mpi",
            "--json",
            "--source=" + source,
            "--trials=" + rounds));
    contestant
        .options(ranks)
        .forEach(
            (option, value) ->
                command.add(
                    "--" + option + "=" + (value.equals("metis") ? metisFile(ranks) : value)));
    JsonObject bench = JsonParser.parseString(Commands.run(command, scratch)).getAsJsonObject();
    return bench.getAsJsonArray("trials_ms").asList().stream()
        .map(ms -> trial(bench, source, ms.getAsDouble()))
        .toList();
  }

  private static Trial trial(JsonObject bench, String source, double ms) {
    Map<String, Long> counts = new LinkedHashMap<>();
    bench
        .getAsJsonObject("counts")
        .asMap()
        .forEach((name, count) -> counts.put(name, count.getAsLong()));
    counts.put("ranks", bench.get("ranks").getAsLong());
    counts.put(
        "communication_us", Math.round(1000 * ms * bench.get("communication_share").getAsDouble()));
    long reached = bench.get("reached").getAsLong();
    return new Trial(
        bench.get("vertices").getAsInt(),
        bench.get("arcs").getAsLong(),
        bench.get("max_weight").getAsDouble(),
        source,
        ms,
        bench.get("prepare_ms").getAsDouble(),
        "",
        (int) reached,
        bench.get("checksum").getAsDouble() / (double) reached,
        counts,
        Map.of());
  }

  private Partition.Rule rule(String kind, int ranks) {
    if (!kind.equals("metis")) {
      return kind.equals("hashed") ? Partition::hashed : Partition::block;
    }
    Partition partition =
        Partition.byTable(
            OwnerTable.read(metisFile(ranks), workload.graph().vertexCount(), ranks), ranks);
    return (vertexCount, unused) -> partition;
  }

  private Path metisFile(int ranks) {
    return metisFiles.computeIfAbsent(
        ranks,
        parts -> {
          Path file = scratch.resolve("graph.part." + parts);
          WholeFile.write(
              file,
              Commands.run(
                  List.of(
                      Commands.inCheckout(".venv/bin/python"),
                      Commands.inCheckout("src/main/python/metis_partition.py"),
                      graphFile().toString(),
                      "" + parts),
                  scratch));
          return file;
        });
  }

  private Path graphFile() {
    if (graphFile == null) {
      graphFile = scratch.resolve("graph.wel");
      Graphs.write(workload.graph(), graphFile);
    }
    return graphFile;
  }
}
