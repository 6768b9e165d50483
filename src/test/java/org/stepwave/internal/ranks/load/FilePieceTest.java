package org.stepwave.internal.ranks.load;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.Graphs;
import org.stepwave.graph.InputException;
import org.stepwave.internal.advice.Advice;
import org.stepwave.internal.ranks.comm.ThreadRanks;
import org.stepwave.internal.ranks.partition.IdDirectory;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.table.ReadSettings;
import org.stepwave.internal.store.ArcSink;
import org.stepwave.internal.store.Csr;
import org.stepwave.io.ReadOptions;
import org.stepwave.testing.Arc;

@Timeout(120)
public class FilePieceTest {
  private static final int[] RANK_COUNTS = {1, 2, 3, 7, 40};

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "g.gr | c x/p sp 4 3/a 1 2 6/c y//a 2 3 1.5/a 3 1 inf",
        "g.wel | # x/5 -9000000000 2/70 5 3//3 3 inf/70 8 1",
        "g.wel | 9 3 1/3 2 1/2 x 4/1 9 2",
        "out.g | % sym weighted/1 2 3/2 2 4/3 1 5",
        "g.csv | Roads/To;From;Cost/Köln;Bonn;28,5/;;/\"a;b\";Köln;1,250",
        "g.csv | source,target,weight,note/a,b,1,\"one/c,d,2/two\"/b,c,3,",
        "g.csv | Source,Target,Type/a,b,Undirected/b,c,Undirected",
        "g.csv | Source,Target,Type/a,b,Undirected/b,c,Directed",
        "g.graph | 5 3 1/2 7 4 1/1 7/% note//1 1 5 2/4 2",
        "g.mtx | %%MatrixMarket matrix array real skew-symmetric/3 3/1/% x/2.5/3",
        "g.mtx | %%MatrixMarket matrix coordinate pattern symmetric/3 3 2/2 1/3 3"
      })
  void thePiecesOfATextAreTheWhole(String name, String lines) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      assertPiecesAreTheWhole(
          Files.writeString(folder.resolve(name), "\uFEFF" + lines.replace("/", end)));
    }
    assertPiecesAreTheWhole(
        Files.writeString(folder.resolve(name), lines.replace('/', '\n'), UTF_16));
  }

  @ParameterizedTest
  @CsvSource({
    "g.wsg, rmat:scale=11",
    "g.wsg, road:scale=4",
    "g.wsg.gz, rmat:scale=8",
    "g.gr.gz, rmat:scale=8",
    "g.wel, rmat:scale=8"
  })
  void thePiecesOfAWrittenGraphAreTheWhole(String name, String specification) {
    Graphs.write(Graphs.generate(specification), folder.resolve(name));
    assertPiecesAreTheWhole(folder.resolve(name));
  }

  @ParameterizedTest
  @CsvSource({"1/2/9/4, 1 2 0.5", "z/d/c/y/b/a/x, a b 1/c a 2/b c 3/d b 4"})
  void aVertexListAddsItsVertices(String vertices, String edges) throws IOException {
    Files.writeString(folder.resolve("g.v"), vertices.replace('/', '\n'));
    assertPiecesAreTheWhole(Files.writeString(folder.resolve("g.e"), edges.replace('/', '\n')));
  }

  @Test
  void eachRankHoldsOnlyItsShare() {
    Path file = folder.resolve("g.gr");
    Graphs.write(Graphs.generate("random4:scale=16"), file);
    for (CompletableFuture<FilePiece> rank : start(file, 4)) {

      assertThat(arcs(rank.join().share, Integer::toString)).hasSizeBetween(60_000, 72_000);
    }
  }

  @Test
  void theLinesOfALargeListAreNumberedAcrossRanks() throws IOException {
    Path file =
        Files.writeString(folder.resolve("g.wel"), "100 200 300\r\n".repeat(500_000) + "1 2 x");
    assertThat(catchThrowable(start(file, 2).get(0)::join)).hasMessageContaining("g.wel:500001:");
  }

  @Test
  void departuresComeWithTheirBreakpoints() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("g.csv"),
            "source,target,departure,weight\n7,3,0,90\n7,3,30,20\n3,1,5,6\n");
    List<String> found = new ArrayList<>();
    for (CompletableFuture<FilePiece> rank : start(file, 3)) {
      ArcShare share = rank.join().share;
      requireNonNull(share.departures())
          .accept(
              (tail, head, time) -> found.add(tail + ">" + head + " " + share.type().format(time)));
    }
    // The ids 1, 3 and 7 are the vertices 0, 1 and 2.
    assertThat(found).containsExactly("2>1 0.0", "2>1 30.0", "1>0 5.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "g.wel | 1 2 3/# x//2 3 4/3 4 y/4 5 z | g.wel:5:",
        "g.gr | p sp 3 2/a 1 2 6/c/a 2 3 1/a 3 1 1 | g.gr:5: there are more arcs",
        "g.gr | p sp 3 3/a 1 2 6/a 2 3 1 | declares 3 arcs but has 2",
        "g.graph | 3 2/2/1 3/1 | both its ends",
        "g.el | # nothing | no arcs"
      })
  void everyRankGetsTheErrorThatOneProcessWould(String name, String lines, String message)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
    Throwable whole = catchThrowable(() -> Graphs.read(file));
    assertThat(whole).hasMessageContaining(message);
    for (int ranks : RANK_COUNTS) {
      for (CompletableFuture<FilePiece> rank : start(file, ranks)) {
        assertThat(catchThrowable(rank::join))
            .cause()
            .isInstanceOf(InputException.class)
            .hasMessage(whole.getMessage());
      }
    }
  }

  private static void assertPiecesAreTheWhole(Path file) {
    assertPiecesAreTheWhole(file, RANK_COUNTS);
  }

  public static void assertPiecesAreTheWhole(Path file, int... rankCounts) {
    assertPiecesAreTheWhole(file, ReadSettings.DEFAULTS, rankCounts);
  }

  public static void assertPiecesAreTheWhole(Path file, ReadSettings options, int... rankCounts) {
    GraphFile read = GraphFile.read(file, options);
    Csr whole = read.graph();
    String[] ids =
        IntStream.range(0, whole.vertexCount()).mapToObj(whole::id).toArray(String[]::new);
    for (int ranks : rankCounts) {
      List<String> arcs = Collections.synchronizedList(new ArrayList<>());
      ThreadRanks.run(
          ranks,
          world -> {
            FilePiece piece = FilePiece.read(file, options, world, Advice::inJava);
            IdDirectory directory = piece.share.directory();
            assertThat(directory.idsOf(IntStream.range(0, directory.size()).toArray()))
                .isEqualTo(ids);
            assertThat(piece.skippedRows()).isEqualTo(read.skippedRows());
            assertThat(piece.reading()).isEqualTo(read.reading());
            assertThat(piece.share.undirected()).isEqualTo(whole.isUndirected());
            return arcs.addAll(arcs(piece.share, whole::id));
          });
      assertThat(arcs.stream().sorted().toList()).isEqualTo(Arc.describeAll(whole));
    }
  }

  private static List<String> arcs(ArcShare share, IntFunction<String> id) {
    List<String> arcs = new ArrayList<>();
    ArcSink describe =
        (from, to, weight) ->
            arcs.add(id.apply(from) + ">" + id.apply(to) + " " + share.type().format(weight));
    share
        .arcs()
        .accept(
            (from, to, weight) -> {
              describe.arc(from, to, weight);
              if (share.mirrored() && from != to) {
                describe.arc(to, from, weight);
              }
            });
    return arcs;
  }

  private static List<CompletableFuture<FilePiece>> start(Path file, int ranks) {
    return start(file, ReadSettings.of(ReadOptions.defaults()), ranks);
  }

  /** Reads with a thread for each rank. */
  public static List<CompletableFuture<FilePiece>> start(
      Path file, ReadSettings options, int ranks) {
    List<CompletableFuture<FilePiece>> pieces =
        Stream.generate(CompletableFuture<FilePiece>::new).limit(ranks).toList();
    ThreadRanks.run(
        ranks,
        world -> {
          try {
            return pieces
                .get(world.rank())
                .complete(FilePiece.read(file, options, world, Advice::inJava));
          } catch (InputException e) {
            return pieces.get(world.rank()).completeExceptionally(e);
          }
        });
    return pieces;
  }
}
