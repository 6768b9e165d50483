package org.stepwave.internal.cli.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.cli.option.GraphOptions;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.ranks.RankQuery;
import org.stepwave.internal.ranks.partition.IdDirectory;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.store.WeightType;
import picocli.CommandLine.Mixin;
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

  @Mixin private BoundOption bound;

  /** See {@link SolveCommand#ofPlainLine}. */
  static QueryOptions ofPlainLine(Map<String, String> options) {
    QueryOptions made = new QueryOptions();
    made.sources.add(options.remove("--source"));
    made.target = options.remove("--target");
    made.bound = BoundOption.ofPlainLine(options);
    return made;
  }

  /** Refuses a bad bound now, rather than after a large graph has loaded. */
  void check() {
    bound.check();
  }

  int[] sources(IdDirectory ids) {
    return sources.stream()
        .flatMapToInt(value -> GraphOptions.vertices(ids, "--source", value))
        .toArray();
  }

  boolean hasTarget() {
    return target != null;
  }

  int target(IdDirectory ids) {
    return target == null ? Query.NO_TARGET : GraphOptions.vertex(ids, "--target", target);
  }

  /** A query in one process, stopped at the target and the bound. */
  Plan limit(Plan query, IdDirectory ids) {
    Plan bounded = bound.limit(query);
    return target == null ? bounded : bounded.to(target(ids));
  }

  /** A query on ranks, whose distances are of a type. */
  RankQuery toQuery(IdDirectory ids, WeightType type) {
    return RankQuery.from(sources(ids)).to(target(ids)).within(bound.label(type));
  }
}
