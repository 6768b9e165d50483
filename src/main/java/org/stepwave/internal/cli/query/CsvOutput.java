package org.stepwave.internal.cli.query;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.cli.terminal.Terminal;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.ranks.mpi.UnnamedTempFile;
import org.stepwave.internal.read.format.Format;
import org.stepwave.internal.read.text.Compression;
import org.stepwave.internal.read.text.Input;
import picocli.CommandLine.Option;

/** Where a command's table goes: to a file, whole or not at all, or to standard output. */
final class CsvOutput {
  private static final int ROWS_ON_A_TERMINAL = 20;

  /** Extensions that promise something else than CSV. Any other, or none, promises nothing. */
  private static final String OTHER_FORMATS =
      """
      tsv tab psv ssv xls xlsx xlsm xlsb ods fods numbers
      json jsonl ndjson geojson yaml yml toml xml html htm md tex rtf doc docx odt pdf ipynb
      parquet pq arrow feather ipc orc avro npy npz pkl pickle h5 hdf hdf5 nc mat rds rda rdata dta sav
      db sqlite sqlite3 duckdb sql dbf mdb accdb shp gpkg kml kmz gpx osm pbf
      zip 7z rar tar tgz tbz tbz2 txz gz bz2 xz gzip bzip2 bz z zst zstd lz lz4 lzma lzo br sz snappy
      png jpg jpeg gif svg bmp tif tiff webp eps ps
      gr co ss p2p wsg sg mtx mm wel el edges edgelist stepwave tntp graphml gml gexf dot gv net metis
      e v properties
      """;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description =
          "Write the CSV here, whole or not at all. A name in .gz, .bz2 or .xz compresses it. - is standard output.")
  private @Nullable Path output;

  /** Takes its options out of those of a line that picocli does not see. */
  void takePlain(Map<String, String> options) {
    output = options.containsKey("--output") ? Path.of(options.remove("--output")) : null;
  }

  /** Refuses a bad name or place now, rather than after a long computation. */
  void check() {
    file().ifPresent(CsvOutput::check);
  }

  private static void check(Path file) {
    WholeFile.checkPlace(file);
    String extension = Format.extension(file);
    if (List.of(OTHER_FORMATS.strip().replace('\n', ' ').split(" ", -1)).contains(extension)) {
      throw FileErrors.writing(
          file,
          "the result is CSV, and .%s is the name of another format. End the name in .csv, which .gz, .bz2 or .xz may follow."
              .formatted(extension));
    }
  }

  /** Whether the rows will appear on a terminal, where a progress bar would get in their way. */
  boolean fillsTheTerminal(Terminal terminal) {
    return output != null && file().isEmpty() && terminal.interactive();
  }

  void print(CsvRows.Table table, Terminal terminal, boolean underMpi) throws IOException {
    Optional<Path> file = file();
    if (file.isPresent()) {
      write(
          file.get(),
          out -> {
            try (OutputStream compressed = Compression.ofName(file.get()).compress(out)) {
              CsvRows.write(table, Long.MAX_VALUE, compressed);
            }
          },
          underMpi);
      return;
    }
    // Open MPI gives a rank a terminal even when the user redirects its output.
    boolean cutShort = output == null && terminal.interactive() && !underMpi;
    long leftOut =
        CsvRows.write(table, cutShort ? ROWS_ON_A_TERMINAL : Long.MAX_VALUE, terminal.out());
    if (leftOut > 0) {
      terminal.note(
          "… and %,d more rows. For all of them, redirect the output or give --output.", leftOut);
    }
  }

  /** A launcher kills ranks outright, so that they cannot remove a draft that has a name. */
  static void write(Path file, WholeFile.Content content, boolean underMpi) {
    if (underMpi) {
      UnnamedTempFile.write(file, content);
    } else {
      WholeFile.write(file, content);
    }
  }

  boolean isGiven() {
    return output != null;
  }

  /** The file to write, unless the rows go to standard output. */
  private Optional<Path> file() {
    return Optional.ofNullable(output).filter(path -> !Input.isDash(path));
  }
}
