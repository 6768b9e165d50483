package org.stepwave.internal.read.format;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.internal.read.Reading;

/** What NetworkX's write_edgelist writes. */
@Timeout(120)
class NetworkxEdgesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1 2 {'weight': 7}/2 3 {'colour': 'red, }', 'weight': 2.5} | | 1>2 7.0, 2>3 2.5",
        "a b {}/b c {} | | a>b 1, b>c 1",
        "a,b,{'length': np.float64(1.5), 'via': [1, {'weight': 9}]} | | a>b 1.5",
        "(0, 0) (0, 1) {'weight': 2} | | (0, 0)>(0, 1) 2",
        "1 2 {'km': 7, 'min': 3} | --weight-column min --undirected | 1>2 3, 2>1 3"
      })
  void theAttributesAreColumns(String lines, String options, String outcome) throws IOException {
    Reading.of(folder.resolve("g.edgelist"), lines, options).assertOutcome(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1 2 {'weight': 7}/2 3 {} | | g.edgelist:2: | --skip-missing",
        "1 2 {'weight': 7}/2 3 {'weight': 1 | | g.edgelist:2: | TAIL HEAD",
        "1 2 {'toll': 7} | | \"toll\" | --weight-column"
      })
  void aBrokenEdgeIsRefused(String lines, String options, String cause, String advice)
      throws IOException {
    Reading.of(folder.resolve("g.edgelist"), lines, options).assertIsRefused(cause, advice);
  }

  @Test
  void aWeightThatOnlyLateEdgesHaveIsNotIgnored() throws IOException {
    Reading.of(folder.resolve("g.txt"), "1 2 {}/".repeat(300) + "2 3 {'weight': 9}", "")
        .assertIsRefused("g.txt:301:", "--weight-column");
  }
}
