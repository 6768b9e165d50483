package org.stepwave.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.stepwave.Algorithm;

/** JMH's own command line, with the whole catalogue as the default list of algorithms. */
final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) throws IOException {
    List<String> all = new ArrayList<>(List.of(arguments));
    if (all.stream().noneMatch(argument -> argument.contains("algorithm="))) {
      all.addAll(
          List.of(
              "-p",
              Algorithm.all().stream()
                  .map(Algorithm::name)
                  .collect(Collectors.joining(",", "algorithm=", ""))));
    }
    org.openjdk.jmh.Main.main(all.toArray(String[]::new));
  }
}
