package org.stepwave.internal.lab.report;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.lab.claim.JudgedClaim;
import org.stepwave.internal.lab.frame.TrialNotes;
import org.stepwave.internal.measure.Check;
import org.stepwave.internal.statistics.Numbers;
import tech.tablesaw.api.Table;

/**
 * What one notebook has filed: the content of its {@code section.json}.
 *
 * @param experiments by name, which is also that of the CSV file
 * @param budgetSeconds null at quick scale, and in what the first release wrote
 * @param prose null in what the first release wrote
 */
record Section(
    int version,
    String name,
    String title,
    String scale,
    Machine machine,
    Map<String, Trials> experiments,
    Map<String, Exhibit> exhibits,
    Map<String, JudgedClaim> verdicts,
    @Nullable Double budgetSeconds,
    @Nullable Prose prose) {
  static final int FORMAT_VERSION = 1;
  static final Gson JSON = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private static final String FILE = "section.json";

  /** The section in a folder, if it has a readable one. */
  static Optional<Section> read(Path folder) {
    try {
      return Optional.ofNullable(
              JSON.fromJson(Files.readString(folder.resolve(FILE)), Section.class))
          .filter(section -> section.version() == FORMAT_VERSION);
    } catch (IOException | JsonParseException e) {
      return Optional.empty();
    }
  }

  void write(Path folder) {
    WholeFile.write(folder.resolve(FILE), JSON.toJson(this) + "\n");
  }

  /** The verdicts in the order of their ids. */
  List<JudgedClaim> claims() {
    return List.copyOf(new TreeMap<>(verdicts).values());
  }

  Prose proseOrNone() {
    return prose == null ? new Prose() : prose;
  }

  Trials allTrials() {
    return experiments.values().stream().reduce(Trials.NONE, Trials::plus);
  }

  /** What a notebook says on its page, besides its verdicts and captions. */
  static final class Prose {
    String about = "";
    List<String> findings = List.of();

    /** For each of the paper's figures and tables that is left out, why. */
    final Map<String, String> notDrawn = new LinkedHashMap<>();
  }

  /**
   * The number of an experiment's trials.
   *
   * @param others those that are neither certified nor failed, by their check. Null if there are
   *     none, as in all that the first release wrote
   */
  record Trials(int count, int failed, @Nullable Map<String, Integer> others) {
    static final Trials NONE = new Trials(0, 0, null);

    static Trials of(Table trials) {
      Map<String, Integer> others = new TreeMap<>();
      for (Check check : List.of(Check.SELF_CHECKED, Check.STOPPED)) {
        others.put(check.title, TrialNotes.count(trials, check));
      }
      others.values().removeIf(count -> count == 0);
      return new Trials(
          trials.rowCount(),
          TrialNotes.count(trials, Check.FAILED),
          others.isEmpty() ? null : others);
    }

    Trials plus(Trials more) {
      Map<String, Integer> sums = new TreeMap<>();
      Stream.of(others, more.others)
          .filter(Objects::nonNull)
          .forEach(
              some -> some.forEach((check, number) -> sums.merge(check, number, Integer::sum)));
      return new Trials(count + more.count, failed + more.failed, sums.isEmpty() ? null : sums);
    }

    /** What became of them, such as "all certified". */
    String describe() {
      Map<String, Integer> rest = others == null ? Map.of() : others;
      int certified = count - failed - rest.values().stream().mapToInt(Integer::intValue).sum();
      if (certified == count) {
        return "all certified";
      }
      StringJoiner parts = new StringJoiner(", ", "of which ", "");
      if (certified > 0) {
        parts.add(Numbers.format(certified) + " certified");
      }
      rest.forEach(
          (check, number) ->
              parts.add(
                  number
                      + " "
                      + check
                      + (check.equals(Check.STOPPED.title) ? " at the time limit" : "")));
      return (failed > 0 ? parts.add(failed + " FAILED: see the column \"fault\"") : parts)
          .toString();
    }
  }
}
