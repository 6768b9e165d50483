package org.stepwave.internal.read.format;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.internal.read.Reading;

/** Adjacency matrices, and lists of arcs that look like them. */
@Timeout(120)
class MatricesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        ",Ash,Elm,Oak/Ash,0,2,/Elm,,0,3/Oak,1,,0 | | Ash>Elm 2, Elm>Oak 3, Oak>Ash 1",
        "town;Ash;Elm/Elm;1,5;0/Ash;0;2 | | Ash>Elm 2.0, Elm>Ash 1.5",
        "\"Ash\" \"Elm\" \"Oak\"/\"Ash\" 0 2 NA/\"Elm\" NA 0 3/\"Oak\" 1 Inf 0 | | Ash>Elm 2, Elm>Oak 3, Oak>Ash 1",
        ",10,20,30/10,0,2,0/20,0,0,3/30,0,0,0 | | 10>20 2, 20>30 3",
        "a,b,c,d/0,2,0,0/0,0,3,0/0,0,0,4/0,0,0,0 | | a>b 2, b>c 3, c>d 4",
        "0 2 0 0/0 0 3 0/0 0 0 4/1 0 0 0 | | 0>1 2, 1>2 3, 2>3 4, 3>0 1",
        "5,2/0,1 | --format matrix | 0>0 5, 0>1 2, 1>1 1",
        ",a,b,c/a,,0,/b,,,3/c,,, | | ! --keep-zeros",
        ",a,b,c/a,,0,/b,,,3/c,,, | --keep-zeros | a>b 0, b>c 3"
      })
  void aSquareTableIsAMatrix(String lines, String options, String outcome) throws IOException {
    Reading.of(folder.resolve("g.csv"), lines, options).assertOutcome(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "0 1 5/1 2 3/0 2 9 | | 0>1 5, 0>2 9, 1>2 3",
        "1 2 5 99/2 3 1 98/3 4 1 97/4 1 2 96 | | ! --format matrix",
        "0 2 0 0/0 0 3 0/0 0 0 4/1 0 0 0 | --format edges | 0>0 0, 0>0 3, 0>2 0, 1>0 0"
      })
  void aShortListOfArcsIsNoMatrix(String lines, String options, String outcome) throws IOException {
    Reading.of(folder.resolve("g.csv"), lines, options).assertOutcome(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "0,2,1/2,0,3/1,3,0 | | may be an adjacency matrix | --format edges",
        "0,2,0,0,0/0,0,3,0,0/0,0,0,4,0/0,0,0,0,1 | | 5 columns but 4 rows | --format edges",
        ",a,b/a,0,1/a,2,0 | --format matrix | two rows | label"
      })
  void aDoubtfulOrBrokenMatrixIsRefused(String lines, String options, String cause, String advice)
      throws IOException {
    Reading.of(folder.resolve("g.csv"), lines, options).assertIsRefused(cause, advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "%%MatrixMarket matrix array integer general/2 2/0/0/5/0 | | 1>2 5",
        "%%MatrixMarket matrix array integer general/2 2/0/0/5/0 | --keep-zeros | 1>1 0, 1>2 5, 2>1 0, 2>2 0",
        "%%MatrixMarket matrix coordinate unsigned-integer general/2 2 2/1 2 5/2 1 0 | | 1>2 5, 2>1 0"
      })
  void matrixMarketsArraysStoreEveryCell(String lines, String options, String outcome)
      throws IOException {
    Reading.of(folder.resolve("g.mtx"), lines, options).assertOutcome(outcome);
  }

  @Test
  void labelsThatAreWholeNumbersMayBeSpelledAsFloats() throws IOException {
    String matrix = ",1.0,2.0,1e+05/1,0,5,0/2.0,0,0,6/100000,7,0,0";
    Reading.of(folder.resolve("g.csv"), matrix, "").assertGives("100000>1 7, 1>2 5, 2>100000 6");
  }

  @Test
  void numbersBesideABlankCornerAreNotTakenForCells() throws IOException {
    String matrix = ",1,2,9/1,0,5,0/2,0,0,6/3,7,0,0";
    Reading.of(folder.resolve("g.csv"), matrix, "").assertIsRefused("the same labels");
    Reading.of(folder.resolve("g.csv"), matrix, "--format matrix")
        .assertGives("1>2 5, 2>9 6, 3>1 7");
  }
}
