package org.stepwave.internal.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.stepwave.internal.data.Checksums;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.lab.report.Machine;
import org.stepwave.internal.measure.Check;
import org.stepwave.internal.measure.Contest;
import org.stepwave.internal.measure.Entry;
import org.stepwave.internal.measure.Rules;

/**
 * Keeps an experiment's certified turns as they finish, so that a killed run resumes. A turn is one
 * gzipped JSON file, {@code .trials/HASH.json.gz}, where the hash covers all that could change it,
 * Stepwave's code included.
 */
public record TrialStore(Path results, String experiment) {
  private static final Gson JSON = new GsonBuilder().serializeSpecialFloatingPointValues().create();

  /**
   * Gives a turn's result: from the store if it has it, and by measuring if not.
   *
   * @param rivals all that takes turns with it. Times from different runs cannot be compared, since
   *     a machine's pace drifts, so a stored turn is used only among the same rivals
   */
  public Contest.Result take(Contest.Turn turn, List<Entry> rivals) {
    List<Optional<String>> keys = rivals.stream().map(TrialStore::key).toList();
    if (keys.contains(Optional.<String>empty())) {
      return turn.measure();
    }
    Rules rules = turn.entry().rules;
    List<Object> all =
        List.of(
            Machine.current(),
            experiment,
            key(turn.entry()),
            keys.stream().map(Optional::orElseThrow).sorted().toList(),
            turn.source(),
            turn.round(),
            rules.purpose(),
            rules.searchesInATurn());
    Path file =
        results
            .resolve(".trials")
            .resolve(Checksums.sha256(all.toString().getBytes(UTF_8)) + ".json.gz");
    double mostMs = 1000 * turn.entry().seconds();
    return read(file)
        .filter(stored -> stored.trials().stream().noneMatch(trial -> trial.ms() > mostMs))
        .orElseGet(() -> measureInto(file, turn));
  }

  /** Empty for a notebook's own graph or code, which can change without its name changing. */
  private static Optional<String> key(Entry entry) {
    return entry
        .contestant
        .runner()
        .key()
        .filter(code -> entry.testbed.key != null)
        .map(code -> entry.testbed.key + " " + code + " " + entry.contestant.columns());
  }

  /** A file that is damaged counts as missing. */
  private static Optional<Contest.Result> read(Path file) {
    try (InputStream bytes = Files.newInputStream(file);
        Reader in = new InputStreamReader(new GZIPInputStream(bytes), UTF_8)) {
      return Optional.ofNullable(JSON.fromJson(in, Contest.Result.class));
    } catch (IOException | JsonParseException e) {
      return Optional.empty();
    }
  }

  private Contest.Result measureInto(Path file, Contest.Turn turn) {
    Contest.Result result = turn.measure();
    if (result.trials().stream().allMatch(trial -> trial.check() == Check.CERTIFIED)) {
      WholeFile.makeFolder(results.resolve(".trials"));
      WholeFile.write(
          file,
          bytes -> {
            try (Writer out = new OutputStreamWriter(new GZIPOutputStream(bytes), UTF_8)) {
              out.write(JSON.toJson(result));
            }
          });
    }
    return result;
  }
}
