package org.stepwave.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.stepwave.graph.InputException;
import org.stepwave.internal.lab.snippet.Snippets;
import tech.tablesaw.api.BooleanColumn;
import tech.tablesaw.api.DateColumn;
import tech.tablesaw.api.DateTimeColumn;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.InstantColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.numbers.NumberColumnFormatter;

/** Needs the .venv that bin/check-scripts makes. */
class SnippetsIT {
  private final List<String> said = new ArrayList<>();
  private final Snippets snippets = new Snippets(said::add);

  private static Table awkward() {
    return Table.create(
        "awkward",
        StringColumn.create("id", "007", "7", ""),
        StringColumn.create("Δ, name", "NA", "=\"Köln\",\nBonn", "#1"),
        LongColumn.create("count", (1L << 62) + 1, -1).appendMissing(),
        DoubleColumn.create("ms", 0.1 + 0.2, Double.POSITIVE_INFINITY, Double.NaN),
        DoubleColumn.create("whole", 1.0, 2.0, 1e300),
        BooleanColumn.create("certified", new boolean[] {true, false}).appendMissing());
  }

  @Test
  void aFrameComesBackFromPandasUnchanged() {
    Table frame =
        awkward()
            .addColumns(
                DateColumn.create("day", 3).set(0, LocalDate.of(2007, 1, 6)),
                DateTimeColumn.create("time", 3).set(1, LocalDateTime.of(2007, 1, 6, 9, 30)),
                InstantColumn.create("instant", 3).set(2, Instant.ofEpochMilli(1_234_567)));
    assertSame(snippets.python("frame", Map.of("frame", frame)), frame);
  }

  @Test
  void aFrameComesBackFromTheShellUnchanged() {
    assertSame(snippets.shell("cat \"$frame\"", Map.of("frame", awkward())), awkward());
  }

  @Test
  void theShellGetsValuesInFullAndTextAsItIs() {
    DoubleColumn rounded = DoubleColumn.create("ms", 1.0 / 3);
    rounded.setPrintFormatter(NumberColumnFormatter.fixedWithGrouping(1));
    Table frame = Table.create(StringColumn.create("id", " -a "), rounded);

    snippets.shell("cat \"$frame\" >&2", Map.of("frame", frame));

    assertThat(said).containsExactly("id,ms\n -a ,0.3333333333333333");
  }

  @Test
  void anIndexBecomesColumnsAndWhatIsPrintedIsShown() {
    Table frame =
        Table.create(StringColumn.create("k", "a", "b", "a"), LongColumn.create("n", 1, 2, 4));
    Table sums =
        snippets.python("print('Δ')\nframe.groupby('k')['n'].sum()", Map.of("frame", frame));
    assertSame(
        sums, Table.create(StringColumn.create("k", "a", "b"), LongColumn.create("n", 5, 2)));
    assertThat(snippets.python("6 * 7", Map.of()).columnCount()).isZero();
    assertThat(snippets.shell("echo note >&2", Map.of()).columnCount()).isZero();
    assertThat(said).containsExactly("Δ", "42", "note");
  }

  @Test
  void aFailureSaysWhereAndWhy() {
    assertThatThrownBy(() -> snippets.python("x = 1\nframe['absent']", Map.of("frame", awkward())))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("\"snippet.py\", line 2", "KeyError: 'absent'")
        .hasMessageNotContaining("site-packages");
    assertThatThrownBy(() -> snippets.shell("echo why >&2; (exit 3) | cat; echo a", Map.of()))
        .hasMessageContainingAll("exit code 3", "why");
    assertThatThrownBy(() -> snippets.shell("echo a,b; echo 1,2,3", Map.of()))
        .hasMessageContaining("must print CSV");
    assertThatThrownBy(() -> snippets.shell("", Map.of("my trials", awkward())))
        .hasMessageContaining("\"my trials\" names a variable");
  }

  @Test
  @Timeout(60)
  void anInterruptionEndsTheSnippetAndItsChildren(@TempDir Path folder) throws Exception {
    Path pid = folder.resolve("pid");
    FutureTask<Table> cell =
        new FutureTask<>(
            () -> snippets.shell("sleep 600 & echo $! >'" + pid + "'; wait", Map.of()));
    Thread kernel = new Thread(cell);
    kernel.start();
    while (!Files.exists(pid) || Files.size(pid) == 0) {
      Thread.sleep(10);
    }
    ProcessHandle child =
        ProcessHandle.of(Long.parseLong(Files.readString(pid).strip())).orElseThrow();
    kernel.interrupt();
    assertThatThrownBy(cell::get).hasCauseInstanceOf(CancellationException.class);
    // A process that has ended has no command, even while nobody has collected it.
    while (child.info().command().isPresent()) {
      Thread.sleep(10);
    }
  }

  private static void assertSame(Table actual, Table expected) {
    assertThat(actual.columnNames()).isEqualTo(expected.columnNames());
    assertThat(actual.types()).isEqualTo(expected.types());
    for (String name : expected.columnNames()) {
      assertThat(actual.column(name).asList()).as(name).isEqualTo(expected.column(name).asList());
    }
  }
}
