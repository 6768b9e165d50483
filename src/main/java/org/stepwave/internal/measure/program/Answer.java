package org.stepwave.internal.measure.program;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.advice.Message;
import org.stepwave.internal.measure.Check;
import org.stepwave.internal.measure.ContestantFault;
import org.stepwave.internal.measure.Reference;
import org.stepwave.internal.measure.Testbed;
import org.stepwave.internal.measure.Trial;
import org.stepwave.internal.spi.Labels;
import org.stepwave.internal.statistics.Spread;
import org.stepwave.internal.store.Csr;
import org.stepwave.internal.store.WeightType;

/**
 * What a program printed about one search. These lines mean something, and all others are skipped:
 *
 * <table>
 *   <caption>The protocol</caption>
 *   <tr><td>{@code ms TIME}<td>The search's time, once
 *   <tr><td>{@code VERTEX DISTANCE}<td>For each vertex reached
 *   <tr><td>{@code checksum SUM}<td>Or else the sum of those distances
 *   <tr><td>{@code Trial Time: SECONDS}, {@code Verification: PASS}, {@code SSSP Tree reaches N
 *       nodes}<td>Or else what the GAP suite and its descendants print, for any number of trials
 * </table>
 */
public final class Answer {
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern VERTEX = Pattern.compile("-?\\d{1,18}");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern INFINITY = Pattern.compile("(?i)\\+?inf(inity)?");
  private static final Pattern TRIAL_TIME = Pattern.compile("Trial Time:\\s*(\\S+)");
  private static final Pattern VERIFICATION = Pattern.compile("Verification:\\s*(PASS|FAIL)");
  private static final Pattern REACHED = Pattern.compile("SSSP Tree reaches (\\d{1,18}) nodes");

  private final Csr graph;
  private final int firstNumber;
  private final DoubleArrayList timesMs = new DoubleArrayList();
  private final Set<String> verdicts = new HashSet<>();
  private final BitSet listed = new BitSet();
  private long @Nullable [] labels;
  private @Nullable BigDecimal checksum;
  private long reached = -1;

  /**
   * Starts an empty answer.
   *
   * @param firstNumber the number that the program's file gives to vertex 0
   */
  public Answer(Csr graph, int firstNumber) {
    this.graph = graph;
    this.firstNumber = firstNumber;
  }

  /** Takes in one line of the program's output. */
  public Answer read(String printed) {
    String line = printed.strip();
    String[] words = BLANKS.split(line, 3);
    if (words.length == 2 && VERTEX.matcher(words[0]).matches()) {
      readDistance(Long.parseLong(words[0]), words[1]);
    } else if (words.length == 2 && words[0].equals("ms")) {
      if (!timesMs.isEmpty()) {
        throw ContestantFault.broken("It printed more than one time.");
      }
      timesMs.add(time(words[1]));
    } else if (words.length == 2 && words[0].equals("checksum")) {
      if (checksum != null) {
        throw ContestantFault.broken("It printed more than one checksum.");
      }
      checksum = number("checksum", words[1]);
    } else {
      TRIAL_TIME.matcher(line).results().forEach(found -> timesMs.add(1000 * time(found.group(1))));
      VERIFICATION.matcher(line).results().forEach(found -> verdicts.add(found.group(1)));
      REACHED.matcher(line).results().forEach(found -> reached = Long.parseLong(found.group(1)));
    }
    return this;
  }

  /** The time, or the median of several trials'. */
  double ms() {
    if (timesMs.isEmpty()) {
      throw ContestantFault.broken("It printed no line \"ms TIME\".");
    }
    return Spread.of(timesMs.toDoubleArray()).median();
  }

  /** The trial from a source. It throws unless all that the answer says is right. */
  public Trial check(Testbed testbed, int source) {
    double ms = ms();
    try {
      compareWith(testbed.reference(source));
    } catch (ContestantFault e) {
      throw e.after(ms);
    }
    Check check = isSelfChecked() ? Check.SELF_CHECKED : Check.CERTIFIED;
    return new Trial(ms, Double.NaN, check, "", testbed.rightOutcome(source));
  }

  /** Whether it has only the word of the program's own verifier. */
  private boolean isSelfChecked() {
    return labels == null && checksum == null;
  }

  private void compareWith(Reference reference) {
    long[] given = labels;
    if (given != null) {
      reference.checkDistances(vertex -> given[vertex]);
    }
    if (checksum != null) {
      reference.checkSum(checksum);
    }
    if (verdicts.contains("FAIL")) {
      throw ContestantFault.wrong("Its own verifier finds it wrong.");
    }
    if (reached >= 0) {
      reference.checkReached(reached);
    }
    if (isSelfChecked() && verdicts.isEmpty()) {
      throw ContestantFault.broken(
          "It printed nothing to check: no line \"VERTEX DISTANCE\", \"checksum SUM\" or \"Verification: PASS\".");
    }
  }

  private void readDistance(long number, String text) {
    boolean isInfinite = INFINITY.matcher(text).matches();
    if (!isInfinite && !NUMBER.matcher(text).matches() && !text.matches("(?i)-?(nan|inf)")) {
      return; // Such as "8 threads".
    }
    long vertex = number - firstNumber;
    if (vertex < 0 || vertex >= graph.vertexCount()) {
      throw ContestantFault.broken(
          "It printed a distance for vertex %s, and its file numbers them from %s to %s."
              .formatted(number, firstNumber, graph.vertexCount() - 1 + firstNumber));
    }
    if (listed.get((int) vertex)) {
      throw ContestantFault.broken("It printed more than one distance for vertex " + number + ".");
    }
    listed.set((int) vertex);
    if (labels == null) {
      labels = Labels.unreached(graph.vertexCount());
    }
    if (!isInfinite) {
      labels[(int) vertex] = label(number, number("distance", text));
    }
  }

  private long label(long vertex, BigDecimal distance) {
    if (graph.weightType() == WeightType.REAL) {
      return WeightType.REAL.floor(distance.doubleValue());
    }
    if (!Reference.isWhole(distance) || distance.toBigInteger().bitLength() >= Long.SIZE) {
      throw ContestantFault.wrong(
          "It printed the distance %s for vertex %s, which no sum of these weights is."
              .formatted(distance, vertex));
    }
    return distance.longValue();
  }

  private static double time(String text) {
    double time = number("time", text).doubleValue();
    if (time < 0 || Double.isInfinite(time)) {
      throw ContestantFault.broken("It printed " + Message.quote(text) + " for a time.");
    }
    return time;
  }

  private static BigDecimal number(String what, String text) {
    if (!NUMBER.matcher(text).matches()) {
      throw ContestantFault.broken("It printed " + Message.quote(text) + " for a " + what + ".");
    }
    return new BigDecimal(text);
  }
}
