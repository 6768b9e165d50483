package org.stepwave.lab;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.testing.Shell;

/** Runs the papers' notebooks on trials in which their claims are false. */
class NotebookClaimsIT {
  private static final int MOST_WORLDS = 8;

  @TempDir Path results;

  @ParameterizedTest
  @CsvSource({
    "delta-stepping, delta, 14",
    "rho-stepping, rho, 5",
    "semiring-bellman-ford, semiring, 9",
    "distributed-stepping, distributed, 8",
    "parallel-bgl, pbgl, 9"
  })
  void everyCheckOfEveryClaimCanFail(String notebook, String prefix, int claims)
      throws IOException {
    Set<String> ids = new TreeSet<>();
    Set<String> checks = new TreeSet<>();
    Set<String> failed = new HashSet<>();
    for (int world = 0;
        world < MOST_WORLDS && (world == 0 || !failed.containsAll(checks));
        world++) {
      run(notebook, world);
      for (Map.Entry<String, JsonElement> claim :
          read(results.resolve(notebook + "/section.json"))
              .getAsJsonObject("verdicts")
              .entrySet()) {
        ids.add(claim.getKey());
        JsonObject verdict = claim.getValue().getAsJsonObject();
        assertThat(verdict.getAsJsonArray("checks")).as(claim.getKey()).isNotEmpty();
        assertThat(verdict.get("note").getAsString())
            .as(claim.getKey())
            .doesNotContain("fewer than five");
        for (JsonElement check : verdict.getAsJsonArray("checks")) {
          String name = claim.getKey() + ": " + check.getAsJsonObject().get("what").getAsString();
          checks.add(name);
          if (check.getAsJsonObject().get("fit").getAsString().equals("OUTSIDE")) {
            failed.add(name);
            assertThat(verdict.get("verdict").getAsString()).isNotEqualTo("reproduced");
          }
        }
      }
    }
    checks.removeAll(failed);
    assertThat(checks).as("checks that never failed").isEmpty();
    assertThat(ids.stream().filter(id -> id.matches(prefix + "-\\d\\d"))).hasSize(claims);
  }

  /** Runs the cells up to the last claim, without drawing, and with both optional peers. */
  private void run(String notebook, int world) throws IOException {
    String code =
        String.join("\n", cellsWithClaims(notebook))
            .replace("Lab.open(", "new FalseWorld(" + world + ").open(\"" + results + "\", ")
            .replace("lab.figure(", "List.of(")
            .replace("OnRanks.parallelBgl()", "FalseWorld.parallelBgl()")
            .replace("OnRanks.hasMetis()", "true");
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      shell.addToClasspath(System.getProperty("java.class.path"));
      for (String rest = "import java.util.*;" + code; !rest.isBlank(); ) {
        SourceCodeAnalysis.CompletionInfo next = shell.sourceCodeAnalysis().analyzeCompletion(rest);
        for (SnippetEvent event : shell.eval(next.source())) {
          assertThat(event.exception()).as(next.source()).isNull();
          assertThat(event.status())
              .as(
                  () ->
                      next.source()
                          + shell
                              .diagnostics(event.snippet())
                              .map(error -> error.getMessage(Locale.ROOT))
                              .toList())
              .isNotEqualTo(Snippet.Status.REJECTED);
        }
        rest = next.remaining();
      }
    }
  }

  private static List<String> cellsWithClaims(String notebook) throws IOException {
    List<String> cells = new ArrayList<>();
    for (JsonElement element :
        read(Shell.ROOT.resolve("notebooks/" + notebook + ".ipynb")).getAsJsonArray("cells")) {
      JsonObject cell = element.getAsJsonObject();
      if (cell.get("cell_type").getAsString().equals("code")) {
        cells.add(
            cell.getAsJsonArray("source").asList().stream()
                .map(JsonElement::getAsString)
                .collect(Collectors.joining()));
      }
    }
    while (!cells.get(cells.size() - 1).contains("judge")) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private static JsonObject read(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }
}
