package org.stepwave.internal.generate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Capacity;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.store.ArcBlock;
import org.stepwave.internal.store.ArcSink;
import org.stepwave.internal.store.ArcStream;
import org.stepwave.internal.store.Assembler;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.VertexIds;
import org.stepwave.internal.store.WeightType;

/**
 * Makes the graph that a specification names, whole or a piece at a time. Its ids are 0 to n − 1.
 */
public final class Generator implements ArcStream {
  private final Family.Recipe recipe;
  private final long seed;
  private final IntUnaryOperator numbering;
  private final long itemsInAPiece;

  private Generator(Family.Recipe recipe, long seed, IntUnaryOperator numbering) {
    this.recipe = recipe;
    this.seed = seed;
    this.numbering = numbering;
    Topology topology = recipe.topology();
    long arcs = Math.max(1, topology.arcEstimate());
    itemsInAPiece = Math.max(1, ArcBlock.ARCS_IN_A_BLOCK * topology.itemCount() / arcs);
  }

  /** The names of the families. */
  public static List<String> families() {
    return Arrays.stream(Family.values()).map(Family::title).toList();
  }

  /** Understands {@code family:key=value,…}, and makes nothing yet. */
  public static Generator of(String specification) {
    return naming(specification, () -> parse(specification));
  }

  /** Generates {@code family:key=value,…}. */
  public static Csr generate(String specification) {
    return naming(specification, () -> parse(specification).assemble());
  }

  /**
   * The edges of Graph500's specification. Unlike the family kronecker, they include self-loops,
   * weigh single-precision numbers in [0, 1), and have their largest hub anywhere.
   */
  public static Generator graph500(int scale, int edgeFactor, long seed) {
    int n = 1 << scale;
    Topology edges = Rmat.kronecker(n, (long) edgeFactor * n, true);
    WeightDistribution floats =
        WeightDistribution.real(random -> Math.min((float) random.fraction(), Math.nextDown(1f)));
    int turn = new RandomStream(seed).startItem(-2).vertexBelow(n);
    IntUnaryOperator shuffle = new Permutation(n, seed).andThen(vertex -> vertex ^ turn);
    return new Generator(new Family.Recipe(edges, floats, true), seed, shuffle);
  }

  /** The same arcs, each usable in both directions. */
  public Generator bothWays() {
    return new Generator(
        new Family.Recipe(recipe.topology(), recipe.weights(), true), seed, numbering);
  }

  @Override
  public VertexIds ids() {
    return VertexIds.range(0, recipe.topology().vertexCount());
  }

  @Override
  public WeightType weightType() {
    return recipe.weights().type();
  }

  @Override
  public boolean isUndirected() {
    return recipe.undirected();
  }

  @Override
  public int pieces() {
    return (int) ((recipe.topology().itemCount() + itemsInAPiece - 1) / itemsInAPiece);
  }

  @Override
  public void replay(int piece, ArcSink arcs) {
    // Two streams, so that a change of weights leaves the topology as it was.
    RandomStream forArcs = new RandomStream(seed);
    RandomStream forWeights = new RandomStream(~seed);
    Topology.Sink sink =
        (tail, head) ->
            arcs.arc(
                numbering.applyAsInt(tail),
                numbering.applyAsInt(head),
                recipe.weights().draw(tail, head, forWeights));
    long end = Math.min(recipe.topology().itemCount(), (piece + 1) * itemsInAPiece);
    for (long item = piece * itemsInAPiece; item < end; item++) {
      forWeights.startItem(item);
      recipe.topology().emit(item, forArcs.startItem(item), sink);
    }
  }

  private Csr assemble() {
    Capacity.require(ids().size(), recipe.topology().arcEstimate() * (isUndirected() ? 2 : 1));
    return Assembler.assemble(ids(), weightType(), isUndirected(), pieces(), this::block);
  }

  private ArcBlock block(int piece) {
    ArcBlock block = new ArcBlock();
    replay(piece, block::add);
    return block;
  }

  private static Generator parse(String specification) {
    String[] parts = specification.split(":", 2);
    Family family = familyNamed(parts[0]);
    Settings settings = new Settings(parts.length == 2 ? parts[1] : "");
    Family.Recipe recipe = family.recipe(settings);
    long seed = settings.seed();
    boolean permute = settings.flag("permute", family.isShuffled());
    settings.refuseTheUnasked();
    return new Generator(
        recipe,
        seed,
        permute ? new Permutation(recipe.topology().vertexCount(), seed) : vertex -> vertex);
  }

  private static Family familyNamed(String title) {
    for (Family family : Family.values()) {
      if (family.title().equals(title)) {
        return family;
      }
    }
    String known = String.join(", ", families());
    throw new InputException("there is no such family of graphs. These are: " + known + ".");
  }

  private static <T> T naming(String specification, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw Refusal.of(e).in(specification);
    }
  }
}
