package org.stepwave.generate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.stepwave.graph.ArcBlock;
import org.stepwave.graph.Assembler;
import org.stepwave.graph.Capacity;
import org.stepwave.graph.Graph;
import org.stepwave.graph.InputException;
import org.stepwave.graph.Internal;
import org.stepwave.graph.VertexIds;

/** Makes the graph that a specification names. Its ids are 0 to n − 1. */
@Internal
public final class Generator {
  private final Family.Recipe recipe;
  private final long seed;
  private final IntUnaryOperator numbering;
  private final long itemsInABlock;

  private Generator(Family.Recipe recipe, long seed, boolean permute) {
    numbering = permute ? new Permutation(recipe.topology().vertexCount(), seed) : vertex -> vertex;
    this.recipe = recipe;
    this.seed = seed;
    Topology topology = recipe.topology();
    itemsInABlock =
        Math.max(
            1,
            ArcBlock.PREFERRED_SIZE * topology.itemCount() / Math.max(1, topology.arcEstimate()));
  }

  /** The names of the families. */
  public static List<String> families() {
    return Arrays.stream(Family.values()).map(Family::title).toList();
  }

  /** Generates {@code family:key=value,…}. */
  public static Graph generate(String specification) {
    try {
      return parse(specification).generate();
    } catch (InputException e) {
      throw new InputException(specification + ": " + e.getMessage(), e);
    }
  }

  private Graph generate() {
    Topology topology = recipe.topology();
    Capacity.require(
        topology.vertexCount(), topology.arcEstimate() * (recipe.undirected() ? 2 : 1));
    int blockCount = (int) ((topology.itemCount() + itemsInABlock - 1) / itemsInABlock);
    return Assembler.assemble(
        VertexIds.range(0, topology.vertexCount()),
        recipe.weights().type(),
        recipe.undirected(),
        blockCount,
        this::block);
  }

  private static Generator parse(String specification) {
    String[] parts = specification.split(":", 2);
    Family family =
        Arrays.stream(Family.values())
            .filter(candidate -> candidate.title().equals(parts[0]))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "there is no such family of graphs. These are: "
                            + String.join(", ", families())
                            + "."));
    Settings settings = new Settings(parts.length == 2 ? parts[1] : "");
    Family.Recipe recipe = family.recipe(settings);
    Generator generator = new Generator(recipe, settings.seed(), settings.flag("permute"));
    settings.refuseTheUnasked();
    return generator;
  }

  private ArcBlock block(int index) {
    ArcBlock block = new ArcBlock();
    // Two streams, so that a change of weights leaves the topology as it was.
    Draws forArcs = new Draws(seed);
    Draws forWeights = new Draws(~seed);
    Topology.Sink sink =
        (tail, head) ->
            block.add(
                numbering.applyAsInt(tail),
                numbering.applyAsInt(head),
                recipe.weights().draw(tail, head, forWeights));
    long end = Math.min(recipe.topology().itemCount(), (index + 1) * itemsInABlock);
    for (long item = index * itemsInABlock; item < end; item++) {
      forWeights.startItem(item);
      recipe.topology().emit(item, forArcs.startItem(item), sink);
    }
    return block;
  }
}
