package org.stepwave.internal.read.format;

import static org.stepwave.internal.advice.Setting.THROUGH_ZONES;
import static org.stepwave.internal.advice.Setting.WEIGHT_COLUMN;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.stepwave.graph.InputException;
import org.stepwave.graph.SearchCache;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.file.ArrayFile;
import org.stepwave.internal.file.ArrayQueue;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.text.Input;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.GraphArrays;
import org.stepwave.internal.store.NewWeights;
import org.stepwave.internal.store.WeightType;
import org.stepwave.internal.store.cache.SavedCache;

/**
 * A .stepwave file: an {@link ArrayFile} with the section "graph", which {@link GraphArrays} lays
 * out, and the sections of a {@link SavedCache}.
 */
public final class SavedGraph {
  private static final String GRAPH = "graph";

  private SavedGraph() {}

  public static void write(Csr graph, OutputStream out) throws IOException {
    Map<String, List<Object>> sections = new LinkedHashMap<>();
    sections.put(GRAPH, ArrayQueue.collect(arrays -> GraphArrays.put(graph, arrays)));
    sections.putAll(graph.cache().saved().sections());
    ArrayFile.write(sections, out);
  }

  /** The graph with what was prepared, or weighed anew if the settings choose a column. */
  public static Csr read(Input input, ReadSettings settings) throws IOException {
    Map<String, List<Object>> sections = ArrayFile.read(input.bytes(), input::error);
    List<Object> arrays = sections.get(GRAPH);
    if (arrays == null) {
      throw input.error("it holds no graph. Prepare the graph again.");
    }
    Csr graph = GraphArrays.take(new ArrayQueue(arrays));
    graph.cache().restore(SavedCache.among(sections));
    try {
      graph = settings.is(THROUGH_ZONES, true) ? graph.withZones(0) : graph;
      if (settings.is(WEIGHT_COLUMN, ReadSettings.NO_COLUMN)) {
        return NewWeights.apply(graph, WeightType.INTEGER, (id, back) -> 1);
      }
      return settings.has(WEIGHT_COLUMN) ? graph.withWeights(settings.text(WEIGHT_COLUMN)) : graph;
    } catch (InputException e) {
      throw Refusal.of(e).inFile(input.name(), 0);
    }
  }

  /** What {@code info} says of a saved graph, by topic. */
  public static Map<String, String> details(Csr graph) {
    boolean trees = graph.cache().isPrepared();
    boolean routes = graph.cache().routeState() == SearchCache.State.PREPARED;
    Map<String, String> details = new LinkedHashMap<>();
    details.put(
        "prepared",
        trees ? (routes ? "for trees and routes" : "for trees") : routes ? "for routes" : "no");
    details.put("arc ids", graph.hasArcIds() ? "kept" : "declined");
    if (!graph.columns().isEmpty()) {
      details.put(
          "columns",
          graph.columns().stream().map(Message::quote).collect(Collectors.joining(", ")));
    }
    return details;
  }
}
