package org.stepwave.internal.read.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stepwave.testing.Books.rows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stepwave.Graphs;
import org.stepwave.graph.InputException;
import org.stepwave.internal.store.Csr;
import org.stepwave.io.ReadOptions;
import org.stepwave.testing.Arc;
import org.stepwave.testing.Books;

class WorkbookTest {
  private static final String TITLES = "from to length";
  private static final String ROADS = rows(TITLES, "a b 5", "b c 7");

  @TempDir Path folder;

  @Test
  void aTableMayStandAnywhereUnderACaption() throws IOException {
    assertArcs(
        Books.of(rows("_", "_ Roads,~2024", "_", "_ " + TITLES, "_ a b 5", "_", "_ b c 7")),
        "a>b 5",
        "b>c 7");
    assertArcs(Books.of(rows("_ 1 2 5", "_ 2 3 7")), "1>2 5", "2>3 7");
  }

  @Test
  void textIsKeptWhateverIsInIt() throws IOException {
    Books book = Books.of(rows(TITLES, "<c~t='s'><v>0</v></c> O\"Neil 5", "#5 New_x000D_\nYork 7"));
    assertArcs(
        book.withStrings("<si><t>Paris, TX</t></si>"), "Paris, TX>O\"Neil 5", "#5>New York 7");
  }

  @Test
  void aNumberIsWrittenAsASpreadsheetShowsIt() throws IOException {
    assertArcs(Books.of(rows(TITLES, "1.0 1.2345678E7 5.0")), "1>12345678 5");
    assertArcs(Books.of(rows(TITLES, "1.1000000000000001 1.101 5")), "1.1>1.101 5");
    assertArcs(Books.of(rows(TITLES, "<c~s='0'><v>7</v></c> 7 5")).withFormat("000"), "007>7 5");
    assertRefused(Books.of(rows(TITLES, "6.17700169958293E17 1 5")), "rounded");
  }

  @Test
  void aNumberKeepsItsValueBesideTextWithADecimalComma() throws IOException {
    assertArcs(Books.of(rows(TITLES, "a b 1.234", "b c 2,5")), "a>b 1.234", "b>c 2.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"h:mm", "[h]", "[mm]:ss", "ss.0", "dddd", "yyyy\"年\"", "[$-409]d\\-mmm;@"})
  void aTimeIsNoNumberOfDays(String format) throws IOException {
    Books book = Books.of(rows(TITLES, "a b <c~s='0'><v>0.5</v></c>")).withFormat(format);
    assertRefused(book, ":2:", "\"12:00\" is not a number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"General\" min\"", "0.0\\ \\m", "[Red]0.00", "[$USD] #,##0", "0%"})
  void aUnitInTheFormatLeavesANumber(String format) throws IOException {
    assertArcs(Books.of(rows(TITLES, "a b <c~s='0'><v>0.5</v></c>")).withFormat(format), "a>b 0.5");
  }

  @Test
  void aFormulaCountsOnlyWithASavedValue() throws IOException {
    String zero = rows("a b <c><f>1-1</f><v>0</v></c>");
    assertArcs(Books.of(zero), "a>b 0");
    assertRefused(Books.of(zero).with("<calcPr fullCalcOnLoad='1'/>"), "C1 has no saved value");
    assertRefused(Books.of(rows("a b <c><f>1+1</f></c>")), "C1 has no saved value");
  }

  @Test
  void neitherAnErrorNorATruthValueIsAWeight() throws IOException {
    assertRefused(Books.of(rows(TITLES, "a b <c~t='e'><v>#DIV/0!</v></c>")), ":2:", "#DIV/0!");
    assertRefused(Books.of(rows(TITLES, "a b <c~t='b'><v>1</v></c>")), ":2:", "true");
  }

  @Test
  void aMergedCellHoldsInEachOfItsRows() throws IOException {
    String rows = rows(TITLES + " oneway", "a b 5 yes", "_ c 7 _", "c d 1 no");
    String merges = "<mergeCells><mergeCell ref='A2:A3'/><mergeCell ref='D2:D3'/></mergeCells>";
    assertArcs(Books.of(rows, merges), "a>b 5", "a>c 7", "c>d 1", "d>c 1");
  }

  @Test
  void sheetsThatAreHiddenOrEmptyOrNotesAreSetAside() throws IOException {
    assertArcs(
        Books.of(ROADS)
            .withSheet("Old", "hidden", rows(TITLES, "x y 1"))
            .withSheet("Empty", "visible", rows("_ _"))
            .withSheet("Notes", "visible", rows("Surveyed~in~May")),
        "a>b 5",
        "b>c 7");
  }

  @Test
  void amongSeveralTablesTheUserChooses() throws IOException {
    Books book = Books.of(rows("1 2 5")).withSheet("Trips", "visible", rows("from to", "1 2"));
    assertRefused(book, "\"Roads\", \"Trips\"", "sheet(");
    assertThat(
            Arc.describeAll(
                Csr.of(Graphs.read(book.write(folder), ReadOptions.defaults().sheet("roads")))))
        .containsExactly("1>2 5");
  }

  @Test
  void whatWouldFillTheHeapIsRefusedFirst() throws IOException {
    String text = "<si><t>" + "a".repeat(30_000) + "</t></si>";
    assertRefused(Books.of("<a>".repeat(200) + "</a>".repeat(200)), "nested");
    assertRefused(Books.of(rows("<c~r='ZZZZZZ1'><v>1</v></c>")), "beyond the limits");
    assertRefused(Books.of(rows("<c~t='s'><v>2000000000</v></c>")).withStrings(text), "missing");
    assertRefused(Books.of(rows("1".repeat(40_000))), "more text than Excel allows");
    assertRefused(Books.of(rows("&e9;")), "DTD");
    assertRefused(
        Books.of(rows("<c~t='s'><v>0</v></c>".repeat(2000))).withStrings(text), "100 times");
    assertRefused(Books.of(ROADS + rows("<c~r='XFD9'/>").repeat(3000)), "100 times");
  }

  private void assertArcs(Books book, String... arcs) throws IOException {
    assertThat(Arc.describeAll(Csr.of(Graphs.read(book.write(folder)))))
        .containsExactlyInAnyOrderElementsOf(List.of(arcs));
  }

  private void assertRefused(Books book, String... words) throws IOException {
    Path file = book.write(folder);
    assertThatThrownBy(() -> Graphs.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }
}
