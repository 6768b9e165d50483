package org.stepwave.internal.cli;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.ShortestPaths;
import org.stepwave.graph.InputException;
import org.stepwave.graph.WeightType;
import org.stepwave.internal.ranks.RankQuery;
import org.stepwave.internal.ranks.partition.IdDirectory;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.store.VertexIds;
import picocli.CommandLine.Option;

/** The options of {@code solve} that say what is asked. */
final class QueryOptions {
  @Option(
      names = "--source",
      paramLabel = "ID[,ID...]",
      required = true,
      description = "Where to start. With several, each distance is to the nearest.")
  private List<String> sources = new ArrayList<>();

  @Option(
      names = "--target",
      paramLabel = "ID",
      description = "Stop at this vertex, and print the path to it.")
  private @Nullable String target;

  @Option(
      names = "--max-distance",
      paramLabel = "X",
      description = "Count what is farther than this as unreached.")
  private String maxDistance = "inf";

  /** See {@link SolveCommand#ofPlainLine}. */
  static QueryOptions ofPlainLine(Map<String, String> options) {
    QueryOptions made = new QueryOptions();
    made.sources.add(options.remove("--source"));
    made.target = options.remove("--target");
    made.maxDistance = requireNonNullElse(options.remove("--max-distance"), made.maxDistance);
    return made;
  }

  /** Refuses a bad bound now, rather than after a large graph has loaded. */
  void check() {
    if (!maxDistance.matches("inf|\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
      throw new InputException(
          "--max-distance must be a number that is zero or more, not \"" + maxDistance + "\".");
    }
  }

  /** Each value is a list with commas, unless it is itself a name that has one. */
  int[] sources(IdDirectory ids) {
    return sources.stream()
        .flatMap(
            value ->
                ids.find(value) == VertexIds.NONE
                    ? Arrays.stream(value.split(",", -1)).map(String::strip)
                    : Stream.of(value))
        .mapToInt(id -> vertex(ids, "--source", id))
        .toArray();
  }

  int target(IdDirectory ids) {
    return target == null ? Query.NO_TARGET : vertex(ids, "--target", target);
  }

  /** A query in one process, stopped at the target and the bound. */
  ShortestPaths limit(ShortestPaths query, IdDirectory ids) {
    ShortestPaths bounded =
        isWhole() ? query.within(new BigDecimal(maxDistance).longValue()) : query.within(bound());
    return target == null ? bounded : bounded.to(target(ids));
  }

  /** A query on ranks, whose distances are of a type. */
  RankQuery toQuery(IdDirectory ids, WeightType type) {
    long label =
        isWhole() && type == WeightType.INTEGER
            ? new BigDecimal(maxDistance).longValue()
            : type.floor(bound());
    return RankQuery.from(sources(ids)).to(target(ids)).within(label);
  }

  static int vertex(IdDirectory ids, String option, String id) {
    try {
      return ids.vertex(id);
    } catch (InputException e) {
      throw e.in(option);
    }
  }

  private double bound() {
    return maxDistance.equals("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(maxDistance);
  }

  private boolean isWhole() {
    return bound() < 0x1p63 && new BigDecimal(maxDistance).stripTrailingZeros().scale() <= 0;
  }
}
