package org.stepwave.internal.cli.timing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stepwave.internal.measure.program.GapRunner;
import org.stepwave.internal.measure.program.ProgramRunner;
import picocli.CommandLine.Option;

/** The options that enter GAP and Wasp, for {@code race} and {@code bin/compare}. */
final class PeerOptions {
  @Option(
      names = "--gap",
      paramLabel = "PATH",
      description = "The GAP benchmark suite's sssp, at its best bucket width.")
  private @Nullable Path gap;

  @Option(names = "--wasp", paramLabel = "PATH", description = "Wasp's sssp-int32, likewise.")
  private @Nullable Path wasp;

  @Option(
      names = "--wasp-float",
      paramLabel = "PATH",
      description = "Wasp's sssp-float, for real weights.")
  private @Nullable Path waspFloat;

  List<ProgramRunner> forIntegers() {
    return Stream.<ProgramRunner>concat(
            Stream.ofNullable(gap).map(GapRunner::gap),
            Stream.ofNullable(wasp).map(GapRunner::wasp))
        .toList();
  }

  Optional<ProgramRunner> forReals() {
    return Optional.ofNullable(waspFloat).map(GapRunner::waspFloat);
  }
}
