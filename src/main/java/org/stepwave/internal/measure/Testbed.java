package org.stepwave.internal.measure;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.file.Scratch;
import org.stepwave.internal.query.Plan;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.tree.LabelTree;

/**
 * A graph as contestants meet it: with its costs, the right answers, and a place for its files. It
 * is loaded only when a search needs it, so a cluster's graph need not fit this process.
 */
public final class Testbed implements AutoCloseable {
  public final String name;

  /** All that decides the graph, or null if it can change unseen. */
  public final @Nullable String key;

  /** Whether it differs only in its seed from a graph that was just searched. */
  final boolean isReseeded;

  private final Supplier<Csr> loader;
  private final @Nullable UnaryOperator<Plan> timing;
  private final Map<Source, String> drawn = new HashMap<>();
  private final Map<Path, Scratch> scratches = new HashMap<>();
  private @Nullable Csr graph;
  private @Nullable Plan query;
  private @Nullable Certifier certifier;
  private @Nullable Reference reference;

  /** {@code timing} makes a query's costs depend on the time. It is null for fixed weights. */
  public Testbed(
      String name,
      @Nullable String key,
      boolean isReseeded,
      Supplier<Csr> loader,
      @Nullable UnaryOperator<Plan> timing) {
    this.name = name;
    this.key = key;
    this.isReseeded = isReseeded;
    this.loader = loader;
    this.timing = timing;
  }

  public static Testbed of(Csr graph) {
    return new Testbed("", null, false, () -> graph, null);
  }

  public Csr graph() {
    if (graph == null) {
      graph = loader.get();
    }
    return graph;
  }

  /** The generator that makes this graph as it is, if there is one. */
  public @Nullable String specification() {
    return key != null && key.matches("[a-z0-9-]+:\\S+") ? key : null;
  }

  /** The id of a source's vertex. */
  public String idOf(Source source) {
    return source.id() != null
        ? source.id()
        : drawn.computeIfAbsent(source, unused -> graph().id(source.draw(graph())));
  }

  /** The right distances from a vertex. */
  public Reference reference(int source) {
    if (reference == null || reference.right().sources().getInt(0) != source) {
      reference = new Reference(query().onACleanGraph().from(source).verify());
    }
    return reference;
  }

  /** What a program has found if its answer from a vertex is right. It has no counts. */
  public Outcome rightOutcome(int source) {
    return certifier().describe(reference(source).right()).withCounts(Map.of(), Map.of());
  }

  /** A folder within another for this graph's files, which is removed on closing. */
  public Path scratchIn(Path parent) {
    return scratches.computeIfAbsent(parent, Scratch::new).folder;
  }

  @Override
  public void close() {
    scratches.values().forEach(Scratch::close);
  }

  boolean isTimeDependent() {
    return timing != null;
  }

  @Nullable Csr graphIfLoaded() {
    return graph;
  }

  /** A query under the graph's costs. */
  Plan query() {
    if (query == null) {
      Plan plain = Plan.in(graph());
      query = timing == null ? plain : timing.apply(plain);
    }
    return query;
  }

  Certifier certifier() {
    if (certifier == null) {
      certifier = new Certifier(graph());
    }
    return certifier;
  }

  /** Throws if a function's distances are not those of the reference. */
  Outcome compare(LabelTree claimed) {
    reference(claimed.sources().getInt(0)).checkDistances(claimed::label);
    return certifier().describe(claimed);
  }
}
