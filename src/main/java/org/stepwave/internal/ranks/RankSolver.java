package org.stepwave.internal.ranks;

import static org.stepwave.graph.InputException.Kind.UNSUPPORTED_WEIGHTS;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stepwave.graph.InputException;
import org.stepwave.graph.TravelTimes;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.parallel.Workers;
import org.stepwave.internal.ranks.arcs.Arcs;
import org.stepwave.internal.ranks.arcs.CsrArcs;
import org.stepwave.internal.ranks.arcs.EdgePruning;
import org.stepwave.internal.ranks.arcs.ListArcs;
import org.stepwave.internal.ranks.arcs.OwnLabels;
import org.stepwave.internal.ranks.arcs.SharedVertices;
import org.stepwave.internal.ranks.arcs.WeightSample;
import org.stepwave.internal.ranks.load.GraphPart;
import org.stepwave.internal.ranks.queue.AutoQueue;
import org.stepwave.internal.ranks.queue.BucketRounds;
import org.stepwave.internal.ranks.queue.CrauserQueue;
import org.stepwave.internal.ranks.queue.DeltaPhases;
import org.stepwave.internal.ranks.queue.DenseQueue;
import org.stepwave.internal.ranks.queue.EagerQueue;
import org.stepwave.internal.ranks.queue.LevelQueue;
import org.stepwave.internal.ranks.queue.RankQueue;
import org.stepwave.internal.ranks.queue.SwitchingQueue;
import org.stepwave.internal.ranks.result.PartCertificate;
import org.stepwave.internal.ranks.result.TreePart;
import org.stepwave.internal.spi.ElapsedTime;
import org.stepwave.internal.spi.Metric;
import org.stepwave.internal.spi.Query;
import org.stepwave.internal.spi.SignedWeights;
import org.stepwave.internal.stepping.BucketWidth;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.GraphSummary;
import org.stepwave.internal.store.WeightType;

/** An algorithm that is prepared for one graph, as one rank holds it. */
public final class RankSolver {
  /**
   * Eager Dijkstra's default λ, as a share of the largest weight. More gives fewer rounds, and more
   * rescans. Edmonds et al. (2006) found this best on random graphs.
   */
  private static final double LOOKAHEAD = 0.1;

  /**
   * {@code auto} prunes from this mean degree on. Below it, too few arcs are heavy to pay for a
   * copy of the light ones.
   */
  private static final int DEGREE_THAT_NEEDS_PRUNING = 16;

  /**
   * {@code auto} splits hubs from so many ranks on. It costs a superstep in each round, and on
   * fewer ranks no hub is much of a rank's work.
   */
  private static final int RANKS_THAT_NEED_HUB_SPLITTING = 16;

  final GraphPart part;
  final RankSettings settings;
  final Metric metric;
  final boolean mayFall;
  final Arcs arcs;
  final @Nullable SharedVertices sharedVertices;
  final @Nullable EdgePruning pruning;
  final Function<OwnLabels, RankQueue> queues;
  private final GraphSummary graph;
  private final RankAlgorithm algorithm;
  private final boolean isPlain;
  private final BucketWidth width;
  private final long lightestHeavy;

  /** Collective. */
  public RankSolver(GraphPart part, RankSettings settings) {
    this.part = part;
    this.settings = settings;
    graph = part.summary();
    algorithm = settings.algorithm();
    mayFall = algorithm != RankAlgorithm.BFS && graph.minLabel() < 0;
    isPlain = !mayFall && part.profiles == null;
    check();
    metric = metricOf(part.rows);
    WeightSample sample =
        (algorithm == RankAlgorithm.AUTO && !mayFall) || settings.has(Technique.AUTOMATIC_DELTA)
            ? WeightSample.of(part)
            : null;
    width = new BucketWidth(graph.type(), sample == null ? givenWidth() : sample.width());
    lightestHeavy =
        sample != null && prunesUnasked() ? sample.lightestToDefer() : width.heaviestLight();
    arcs = arrange(part.rows);
    sharedVertices = chooseSharedVertices();
    boolean prunes = settings.has(Technique.PRUNING) || prunesUnasked();
    pruning = prunes ? new EdgePruning(part, (CsrArcs) arcs, lightestHeavy) : null;
    queues = chooseQueues(sample == null ? 0 : sample.verticesInARound());
  }

  /** Whether the distances are integers or doubles. */
  public WeightType type() {
    return metric.type();
  }

  /** Collective: the memory that all ranks' arcs take. */
  public long bytesOfArcs() {
    return part.world.sum(arcs.bytes())[0];
  }

  /** Collective: searches, with the same query on every rank. */
  public TreePart solve(RankQuery asked) {
    return solve(asked, null);
  }

  /** Collective: the same, and tells of each parent as it is found, unless weights are negative. */
  public TreePart solve(RankQuery asked, @Nullable ParentListener parents) {
    Optional<GraphPart> open = part.asSeenFrom(asked.sources().toIntArray());
    if (open.isPresent()) {
      return new RankSolver(open.get(), settings).solve(asked, parents);
    }
    Query query = asked.inSlots(part.partition, type());
    part.world.traffic().reset();
    try (Workers workers = new Workers(settings.threads())) {
      RankSearch search =
          new RankSearch(this, new OwnLabels(part.grid, hasLookUp()), workers, parents);
      // Where labels can fall, a search cannot stop early. Its result is cut afterwards.
      PartCertificate certificate = search.run(mayFall ? query.unlimited(type()) : query);
      TreePart.OwnCounts counts = search.counts();
      long limit =
          mayFall
              ? part.world.min(search.ownLimit(query, certificate.labels()))[0]
              : certificate.limit();
      if (mayOverflow()) {
        part.refuseAny(
            vertex -> type().isOutOfRange(certificate.label(vertex)), type()::doesNotFit);
      }
      return new TreePart(certificate, limit, query.bound(), counts);
    }
  }

  private boolean mayOverflow() {
    double heaviest = Math.max(graph.maxWeight(), -graph.type().toDouble(graph.minLabel()));
    return part.profiles != null || heaviest * graph.vertices() > 0x1p62;
  }

  private boolean hasLookUp() {
    return !settings.has(Technique.NO_LOOK_UP) && OwnLabels.canAffordLookUp(part);
  }

  private void check() {
    String name = algorithm.title;
    if (!isPlain && !algorithm.takesAnyCosts()) {
      String costs = mayFall ? "negative weights" : "time-dependent costs";
      throw new Refusal(
          UNSUPPORTED_WEIGHTS, name + " cannot take " + costs + ". Use auto or semiring-sparse.");
    }
    if (algorithm == RankAlgorithm.DIAL && graph.type() != WeightType.INTEGER) {
      String problem = "dial needs integer weights, and this graph has " + graph.describeWeights();
      throw new Refusal(UNSUPPORTED_WEIGHTS, problem + ". Use delta or auto.");
    }
    if (settings.has(Technique.PRUNING) && !graph.undirected()) {
      throw new InputException(
          "Pruning needs an undirected graph, and this one has " + graph + ".");
    }
    if ((!isPlain || algorithm == RankAlgorithm.BFS)
        && (settings.has(Technique.HUB_SPLITTING) || settings.has(Technique.ADJACENCY_LISTS))) {
      throw new InputException(
          "Hub splitting and adjacency lists are for sums of fixed, non-negative weights.");
    }
  }

  private Metric metricOf(Csr rows) {
    // A rank with no negative arc of its own still meets negative labels, and must round as the
    // others do.
    if (part.profiles != null) {
      TravelTimes times = mayFall ? TravelTimes.allowingNegative(part.profiles) : part.profiles;
      return new ElapsedTime(rows, times, settings.departure());
    }
    return algorithm == RankAlgorithm.BFS
        ? new Metric.Hops()
        : mayFall ? new SignedWeights(rows) : new Metric.Weights(rows);
  }

  private boolean prunesUnasked() {
    return algorithm == RankAlgorithm.AUTO
        && isPlain
        && graph.undirected()
        && !settings.has(Technique.ADJACENCY_LISTS)
        && graph.arcs() >= (long) DEGREE_THAT_NEEDS_PRUNING * graph.vertices();
  }

  private double givenWidth() {
    return algorithm == RankAlgorithm.DELTA
        ? parameterOr((double) graph.vertices() / (double) Math.max(1, graph.arcs()))
        : 1;
  }

  /** The parameter that was given, or a share of the largest weight. */
  private double parameterOr(double share) {
    double fallback =
        Math.max(Double.MIN_VALUE, share * (graph.maxWeight() > 0 ? graph.maxWeight() : 1));
    return Double.isNaN(settings.parameter()) ? fallback : settings.parameter();
  }

  private Arcs arrange(Csr rows) {
    if (settings.has(Technique.ADJACENCY_LISTS)) {
      return ListArcs.of(rows);
    }
    if (prunesUnasked()) {
      return CsrArcs.withLightCopy(rows, lightestHeavy);
    }
    return algorithm == RankAlgorithm.DELTA
        ? CsrArcs.semiSorted(rows, width)
        : new CsrArcs(rows, metricOf(rows).roundedUp());
  }

  private @Nullable SharedVertices chooseSharedVertices() {
    if (part.grid.columns > 1) {
      return SharedVertices.ofGrid(part.grid, arcs);
    }
    boolean needed =
        algorithm == RankAlgorithm.AUTO
            && isPlain
            && part.world.size() >= RANKS_THAT_NEED_HUB_SPLITTING;
    return needed || settings.has(Technique.HUB_SPLITTING)
        ? SharedVertices.ofHubs(part, this::arrange)
        : null;
  }

  private Function<OwnLabels, RankQueue> chooseQueues(int roundSize) {
    return switch (algorithm) {
      case AUTO -> {
        int[] tails = AutoQueue.sampleTails(part.rows);
        yield labels ->
            mayFall ? new LevelQueue() : new AutoQueue(width, labels, roundSize, tails, pruning);
      }
      case DIAL -> labels -> new BucketRounds(width, labels, 0);
      case BFS, BELLMAN_FORD, SEMIRING_SPARSE -> labels -> new LevelQueue();
      case SEMIRING_DENSE -> labels -> new DenseQueue();
      case DELTA ->
          labels ->
              settings.has(Technique.BELLMAN_FORD_SWITCH)
                  ? new SwitchingQueue(width, labels, part)
                  : new DeltaPhases(width, labels);
      case DIJKSTRA -> labels -> new EagerQueue(graph.type(), 0, labels);
      case EAGER -> labels -> new EagerQueue(graph.type(), parameterOr(LOOKAHEAD), labels);
      case CRAUSER -> CrauserQueue.prepare(part);
    };
  }

  /** Follows the parents while a search runs. Most searches need none until the certificate. */
  public interface ParentListener {
    /** Notes that an own vertex is about to get a lower label. A source's parent is negative. */
    void noteFall(int vertex, int parentSlot);
  }
}
