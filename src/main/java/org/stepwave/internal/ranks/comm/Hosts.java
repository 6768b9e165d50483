package org.stepwave.internal.ranks.comm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The name of each rank's host, for messages that say where something went wrong. */
public record Hosts(List<String> names) {
  /** Collective. */
  public static Hosts of(Communicator world) {
    return new Hosts(world.allGather(ownName()));
  }

  /** Asks Linux, since Java's own way would wait for a name server. */
  public static String ownName() {
    try {
      return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
    } catch (IOException e) {
      return "this host";
    }
  }

  public String of(int rank) {
    return names.get(rank);
  }

  /** The first rank that is not on rank 0's host, or 0 if all are. */
  public int firstElsewhere() {
    return IntStream.range(0, names.size())
        .filter(rank -> !of(rank).equals(of(0)))
        .findFirst()
        .orElse(0);
  }
}
