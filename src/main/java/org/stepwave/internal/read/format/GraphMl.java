package org.stepwave.internal.read.format;

import static java.util.Objects.requireNonNull;
import static org.stepwave.internal.advice.Setting.CONVENTION;
import static org.stepwave.internal.advice.Setting.UNDIRECTED;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.read.table.ArcRows;
import org.stepwave.internal.read.table.Columns;
import org.stepwave.internal.read.table.Contents;
import org.stepwave.internal.read.table.Convention;
import org.stepwave.internal.read.table.Dialect;
import org.stepwave.internal.read.table.Fields;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.read.table.Rows;
import org.stepwave.internal.read.table.TableSample;
import org.stepwave.internal.read.table.Totals;
import org.stepwave.internal.read.text.Input;
import org.stepwave.internal.read.text.XmlEvents;
import org.stepwave.internal.store.build.ArcBatch;
import org.stepwave.internal.store.build.ArcList;

/**
 * GraphML, read as a stream. An edge's attributes are its columns, whatever type their keys
 * declare. It is directed as it says itself, or else as its graph's {@code edgedefault} does.
 * Nested graphs are part of the one graph, and ports are ignored.
 */
public final class GraphMl implements Contents {
  private static final int DIRECTED_COLUMN = 2;

  private final XmlEvents xml;
  private final ReadSettings settings;
  private final ArcList arcs;
  private final LongPredicate isWanted;
  private final ArcBatch batch = new ArcBatch();
  private final Totals totals = new Totals();
  private final EdgeAttributes attributes = new EdgeAttributes("source", "target", "directed");

  /** Each key's name as an attribute of edges, which is empty if it is for something else. */
  private final Map<String, String> keys = new HashMap<>();

  /** The first edges, which wait until there are enough to choose the columns by. */
  private final List<EdgeAttributes.Edge> sample = new ArrayList<>();

  /** What is to be done for the wanted ones among them, and for the nodes between them. */
  private final List<Runnable> waiting = new ArrayList<>();

  private @Nullable ArcRows rows;
  private long elementCount;

  /**
   * Reads the whole text.
   *
   * @param isWanted tells, by its place among all nodes and edges, whether to add one to the arcs
   */
  public GraphMl(Input input, ReadSettings settings, ArcList arcs, LongPredicate isWanted)
      throws IOException {
    xml = new XmlEvents(input);
    this.settings = settings;
    this.arcs = arcs;
    this.isWanted = isWanted;
    readDocument();
    chooseColumns();
    arcs.add(batch.drain());
  }

  /** The number of nodes and edges, wanted or not. */
  public long elementCount() {
    return elementCount;
  }

  /** The totals of the wanted edges. */
  public Totals totals() {
    return totals;
  }

  @Override
  public Optional<Rows> table() {
    return Optional.ofNullable(rows);
  }

  private void readDocument() throws IOException {
    if (!xml.nextChild() || !xml.name().equals("graphml")) {
      throw xml.error("this XML is not GraphML. Export its edges as GraphML or CSV.");
    }
    boolean hasGraph = false;
    while (xml.nextChild()) {
      String name = xml.name();
      if (hasGraph && (name.equals("graph") || name.equals("key"))) {
        throw xml.error(
            "a <%s> follows the first graph. Save one graph in a file, with all keys before it.",
            name);
      }
      switch (name) {
        case "key" -> readKey();
        case "graph" -> readGraph();
        default -> xml.skip();
      }
      hasGraph |= name.equals("graph");
    }
    xml.nextChild(); // The parser refuses anything more, such as a second document.
    if (!hasGraph) {
      throw xml.places().error("this GraphML has no <graph>.");
    }
  }

  private void readKey() throws IOException {
    String id = xml.attribute("id");
    String domain = xml.attribute("for") + xml.attribute("yfiles.type");
    String title = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
    String name = List.of("edge", "all", "").contains(domain) ? title : "";
    String fallback = "";
    while (xml.nextChild()) {
      if (xml.name().equals("default")) {
        fallback = xml.text();
      } else {
        xml.skip();
      }
    }
    // Some programs give one id to a key of nodes and to a key of edges.
    keys.merge(id, name, (earlier, later) -> later.isEmpty() ? earlier : later);
    if (!name.isEmpty()) {
      attributes.declare(name, fallback);
    }
  }

  private void readGraph() throws IOException {
    String edgeDefault = xml.attribute("edgedefault");
    if (!List.of("directed", "undirected", "").contains(edgeDefault)) {
      throw xml.error(
          "the edgedefault " + Message.quote(edgeDefault) + " is neither directed nor undirected.");
    }
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "node" -> readNode();
        case "edge" -> readEdge(edgeDefault);
        case "hyperedge", "locator" ->
            throw xml.error(
                "a <" + xml.name() + "> cannot be read. Save the graph with only nodes and edges.");
        default -> xml.skip();
      }
    }
  }

  private void readNode() throws IOException {
    String id = required("id");
    inOrder(() -> batch.spillingInto(arcs).between(id, id).omit());
    while (xml.nextChild()) {
      if (xml.name().equals("graph")) {
        readGraph();
      } else {
        xml.skip();
      }
    }
  }

  private void readEdge(String edgeDefault) throws IOException {
    String own = xml.attribute("directed");
    boolean isSaid = settings.has(UNDIRECTED) || settings.has(CONVENTION);
    if ((own + edgeDefault).isEmpty() && !isSaid) {
      throw xml.error(
          "neither this edge nor an edgedefault says whether it is directed. If it is not, give %s; if it is, %s.",
          UNDIRECTED.to(true), CONVENTION.to("none"));
    }
    String directed = own.isEmpty() ? Boolean.toString(!edgeDefault.equals("undirected")) : own;
    List<String> fixed = List.of(required("source"), required("target"), directed);
    var edge = new EdgeAttributes.Edge(fixed, new HashMap<>(), xml.line());
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "data" -> readData(edge);
        case "graph" -> readGraph();
        default -> xml.skip();
      }
    }
    Fields row = attributes.toRow(edge, xml.places());
    inOrder(() -> requireNonNull(rows).add(row, 0, batch.spillingInto(arcs), totals));
    if (rows == null) {
      sample.add(edge);
      if (sample.size() == TableSample.ROWS) {
        chooseColumns();
      }
    }
  }

  private void readData(EdgeAttributes.Edge edge) throws IOException {
    String name = keys.get(xml.attribute("key"));
    if (name == null) {
      throw xml.error(
          "no <key> has the id %s. Declare it before the graph.",
          Message.quote(xml.attribute("key")));
    }
    if (name.isEmpty()) {
      xml.skip();
    } else {
      edge.values().put(name, xml.text());
    }
  }

  private String required(String attribute) {
    String value = xml.attribute(attribute);
    if (value.isEmpty()) {
      throw xml.error("the " + attribute + " of this <" + xml.name() + "> is missing.");
    }
    return value;
  }

  /** Adds a wanted node or edge, but not before an earlier edge that still waits. */
  private void inOrder(Runnable addition) {
    if (!isWanted.test(elementCount++)) {
      return;
    }
    if (rows == null && (!sample.isEmpty() || xml.name().equals("edge"))) {
      waiting.add(addition);
    } else {
      addition.run();
    }
  }

  private void chooseColumns() {
    if (rows == null) {
      Convention own = Convention.ofAttributes(attributes.isDeclared("osmid"));
      Columns columns =
          new Columns(attributes.toSample(sample, own, xml.places()), settings, DIRECTED_COLUMN);
      rows = new ArcRows(columns, settings, Dialect.EXACT);
      waiting.forEach(Runnable::run);
      waiting.clear();
    }
  }
}
