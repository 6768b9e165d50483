package org.stepwave.internal.read.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Graphs;
import org.stepwave.graph.Graph;
import org.stepwave.internal.read.GraphFile;
import org.stepwave.internal.read.Reading;
import org.stepwave.internal.store.Csr;
import org.stepwave.io.ReadOptions;
import org.stepwave.testing.Arc;

/** What is missing is no vertex, and one number has one meaning. */
@Timeout(120)
class MissingValuesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "from,to,weight/1,2,4/2,NA,1/NA,9,1 | | g.csv:3: the id \"NA\" marks a missing value | --literal-ids",
        "from,to,weight/1,2,4/2,3,1/3,nan,1 | | g.csv:4: | --skip-missing",
        "from,to,weight/a,b,4/b,NULL,1 | | g.csv:3: | --skip-missing",
        "from,to,weight/a,b,4/\\N,b,1 | | g.csv:3: | --skip-missing",
        "from,to,weight/a,b,4/,b,1 | | g.csv:3: the source is missing | --skip-missing",
        "\"from\",\"to\",\"weight\"/\"a\",\"NA\",4/\"b\",NA,1 | | g.csv:3: | --skip-missing",
        "from,to,time/a,b,4/a,c,/b,c,3 | | g.csv:3: the weight is missing: \"time\" | --skip-missing",
        "from,to,time/a,b,4/a,c,NA | | g.csv:3: | --skip-missing",
        "from,to,time/1,2,4/1,3,-999 | --missing -999 | g.csv:3: | --skip-missing",
        "1 2 3/2 None 4 | | g.csv:2: | --skip-missing"
      })
  void aMissingValueIsRefusedWithItsLine(String lines, String options, String cause, String advice)
      throws IOException {
    Reading.of(folder.resolve("g.csv"), lines, options).assertIsRefused(cause, advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "from,to,time/a,b,4/a,c,/b,c,3/b,a,NA | --skip-missing | a>b 4, b>c 3 | 2",
        "from,to,weight/1,2,4/2,NA,1/NA,NA,1/,3,1 | --skip-missing | 1>2 4 | 3",
        "from,to,weight/1.0,2.0,4/2.0,,1 | --skip-missing | 1>2 4 | 1",
        "from,to,weight/Bonn,Ulm,4/Ulm,NA,1 | --skip-missing --missing NA | Bonn>Ulm 4 | 1",
        "from,to,weight/1,2,4/2,-1,3 | --skip-missing --missing -1 | 1>2 4 | 1"
      })
  void rowsWithAMissingValueAreDroppedAndCounted(
      String lines, String options, String arcs, int dropped) throws IOException {
    Reading.of(folder.resolve("g.csv"), lines, options).assertGives(arcs, dropped);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "from,to,weight/ZA,NA,4/NA,AO,1 | | NA>AO 1, ZA>NA 4",
        "\"from\",\"to\",\"weight\"/\"Bonn\",\"NA\",4 | | Bonn>NA 4",
        "from,to,weight/Bonn,Ulm,4/Ulm,NA,1 | | ! --literal-ids",
        "from,to,weight/007,7,4/7,8,1 | | 007>7 4, 7>8 1",
        "from,to,weight/1.1,1.10,4/1.10,2.0,1 | | 1.10>2.0 1, 1.1>1.10 4",
        "from,to,weight/1e5,a1,4/a1,b2,1 | | 1e5>a1 4, a1>b2 1",
        "from,to,weight/1,NA,4/7,7.0,1 | --literal-ids | 1>NA 4, 7>7.0 1"
      })
  void idsThatOnlyLookMissingOrNumericAreNames(String lines, String options, String outcome)
      throws IOException {
    Reading.of(folder.resolve("g.csv"), lines, options).assertOutcome(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "from,to,weight/99999,1e+05,2/100000,100001.0,3 | | 100000>100001 3, 99999>100000 2",
        "1.000000000000000000e+00 2.000000000000000000e+00 5/2 3 1 | | 1>2 5, 2>3 1",
        "from;to;weight/1;2,0;2,5/2;3;1 | | 1>2 2.5, 2>3 1.0",
        "from,to,weight/1,1.23457E+11,2 | | ! rounded"
      })
  void aWholeNumberIsOneVertexHoweverItIsSpelled(String lines, String options, String outcome)
      throws IOException {
    Reading.of(folder.resolve("g.csv"), lines, options).assertOutcome(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "from\tto\tlength/1\t2\t7/2\t3\t1.200 | | ! --decimal-mark",
        "from\tto\tlength/1\t2\t7/2\t3\t1.200 | --decimal-mark , | 1>2 7, 2>3 1200",
        "from\tto\tlength/1\t2\t7/2\t3\t1.200/3\t4\t0.25 | | 1>2 7.0, 2>3 1.2, 3>4 0.25"
      })
  void aPointMayGroupThousands(String lines, String options, String outcome) throws IOException {
    Reading.of(folder.resolve("g.csv"), lines, options).assertOutcome(outcome);
  }

  @Test
  void aMarkIsJudgedByAllIdsAndNotByTheFirstRows() throws IOException {
    String rows = "from,to,weight/" + "1,2,3/".repeat(100_000);
    Reading.of(folder.resolve("g.csv"), rows + "2,NA,1", "").assertIsRefused("g.csv:100002:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NA 1 2",
        "7.0 7 8",
        "1e+05 2 3",
        "NULL a b",
        "<NA> x N/A",
        "1.0 2.0 3.0",
        "nan None 5"
      })
  void whatStepwaveWroteOpensAsTheSameGraph(String names) {
    String[] ids = names.split(" ", -1);
    Csr path = Csr.of(Graph.builder().arc(ids[0], ids[1], 2).arc(ids[1], ids[2], 3).build());
    Csr cycle =
        Csr.of(
            Graph.builder()
                .arc(ids[0], ids[1], 2)
                .arc(ids[1], ids[2], 3)
                .arc(ids[2], ids[0], 4)
                .build());
    for (Csr graph : List.of(path, cycle, path.toUndirected(), cycle.toUndirected())) {
      for (String name : List.of("g.csv", "g.wel")) {
        Graphs.write(graph, folder.resolve(name));
        GraphFile read = new Reading(folder.resolve(name), ReadOptions.defaults()).read();
        assertThat(Arc.describeAll(read.graph())).isEqualTo(Arc.describeAll(graph));
      }
    }
  }

  /** The first release marked only the vertices that no arc leaves. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "g.csv | source,target,weight/1,NA,2/NA,7.0,3/7.0,7.0,inf | 1>NA 2, NA>7.0 3",
        "g.wel | % asym weighted/source\ttarget\tweight/7\tNA\t2/NA\t7.0\t3/7.0\t7\t4 | 7.0>7 4, 7>NA 2, NA>7.0 3"
      })
  void soDoesWhatTheFirstReleaseWrote(String name, String lines, String arcs) throws IOException {
    assertThat(
            String.join(
                ", ", Arc.describeAll(Reading.of(folder.resolve(name), lines, "").read().graph())))
        .isEqualTo(arcs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "source,target,departure_time,weight/a,b,0,90/a,b,30,20 | | 40",
        "source,target,leaves,weight/a,b,0,90/a,b,30,20 | --departure-column leaves | 40",
        "source,target,departure,weight/a,b,0,inf/a,b,30,20 | | 40",
        "source,target,departure,weight/a,b,0,5/a,b,5,inf | | Infinity",
        "source,target,departure,weight/a,b,0,90/a,b,,1/a,b,30,20 | --skip-missing | 40"
      })
  void departuresMayHaveOtherTitlesAndArcsMayClose(String lines, String options, double duration)
      throws IOException {
    Reading reading = Reading.of(folder.resolve("g.csv"), lines, options);
    assertThat(GraphFile.read(reading.file(), reading.options()).profiles().duration(0, 10))
        .isEqualTo(duration);
  }
}
