package org.stepwave.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.stepwave.internal.advice.Setting.THROUGH_ZONES;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.advice.Refusal;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.read.format.BareArcs;
import org.stepwave.internal.read.format.DimacsGraph;
import org.stepwave.internal.read.format.Format;
import org.stepwave.internal.read.format.IdsFile;
import org.stepwave.internal.read.format.MatrixMarket;
import org.stepwave.internal.read.format.SavedGraph;
import org.stepwave.internal.read.format.TableWriter;
import org.stepwave.internal.read.format.Wsg;
import org.stepwave.internal.read.text.Compression;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.VertexIds;

/**
 * Writes a graph, whole or not at all, in the format that the file's name asks for.
 *
 * @param bare whether only the arcs are written: see {@link BareArcs}
 */
public record GraphWriter(Path path, boolean bare) {
  /** Refuses a name that asks for no format, or a place where no file can go. */
  public GraphWriter {
    String extension = Format.extension(path);
    if (!extension.matches(
        bare ? "wel|txt|edges|el" : "stepwave|wsg|gr|mtx|csv|tsv|wel|txt|edges")) {
      throw FileErrors.writing(
          path,
          bare
              ? "for bare arcs the name must end in .wel, or in .el for arcs without weights."
              : "the name must end in .gr, .wel, .csv, .tsv, .mtx, .wsg or .stepwave, which .gz, .bz2 or .xz may follow.");
    }
    WholeFile.checkPlace(path);
  }

  /** Whether the format has room for further columns. */
  public boolean holdsColumns() {
    return Format.extension(path).matches("stepwave|csv|tsv");
  }

  /** Whether the ids go into the file itself, and not into an {@link IdsFile} beside it. */
  public boolean holdsIds(Csr graph) {
    VertexIds ids = graph.ids();
    return switch (Format.extension(path)) {
      case "stepwave" -> true;
      case "wsg" -> ids.countFrom(0);
      case "gr", "mtx" -> ids.countFrom(1);
      default -> bare ? BareArcs.holds(ids) : TableWriter.holds(ids);
    };
  }

  public void write(Csr graph) {
    write(graph, /* keepsIds= */ true);
  }

  /** The same, but that ids which the format cannot hold are given up if they are not wanted. */
  public void write(Csr graph, boolean keepsIds) {
    if (graph.zoneCount() > 0 && !Format.extension(path).equals("stepwave")) {
      Message problem =
          Message.of(
              "the graph has zones that no path may pass through, and this format cannot say so. To write it without that rule, read it with %s.",
              THROUGH_ZONES.to(true));
      throw new Refusal(InputException.Kind.WRITING, problem).inFile(path, 0);
    }
    boolean holdsIds = holdsIds(graph);
    Path beside = IdsFile.of(path);
    boolean isOurs = Files.isRegularFile(beside) && IdsFile.isOurs(beside);
    if (!holdsIds && keepsIds && !isOurs && Files.exists(beside)) {
      throw FileErrors.writing(
          beside, "the ids would go here, and Stepwave did not write this file. Move it away.");
    }
    if (isOurs) {
      WholeFile.checkPlace(beside);
    }
    WholeFile.write(
        path,
        file -> {
          CheckedOutputStream checked = new CheckedOutputStream(file, new CRC32C());
          try (OutputStream out = Compression.ofName(path).compress(checked)) {
            writeTo(out, holdsIds ? graph : graph.withoutIds());
          }
          // Until the graph's file takes its place, the checksum keeps the old one from these ids.
          if (!holdsIds && keepsIds) {
            long checksum = checked.getChecksum().getValue();
            Text ids = text -> IdsFile.write(graph.ids(), checksum, text);
            WholeFile.write(beside, out -> asText(out, ids));
          } else if (isOurs) {
            Files.delete(beside);
          }
        });
  }

  private void writeTo(OutputStream out, Csr graph) throws IOException {
    String extension = Format.extension(path);
    switch (extension) {
      case "stepwave" -> SavedGraph.write(graph, out);
      case "wsg" -> Wsg.write(graph, out);
      case "gr" -> asText(out, text -> DimacsGraph.write(graph, text));
      case "mtx" -> asText(out, text -> MatrixMarket.write(graph, text));
      case "csv", "tsv" ->
          asText(out, new TableWriter(graph, extension.equals("csv") ? ',' : '\t', false)::write);
      default -> {
        Text arcs = text -> BareArcs.write(graph, text, !extension.equals("el"));
        asText(out, bare ? arcs : new TableWriter(graph, '\t', true)::write);
      }
    }
  }

  private static void asText(OutputStream bytes, Text text) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), WholeFile.BUFFER_BYTES);
    text.writeTo(out);
    out.flush();
  }

  private interface Text {
    void writeTo(Writer out) throws IOException;
  }
}
