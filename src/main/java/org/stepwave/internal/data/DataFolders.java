package org.stepwave.internal.data;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stepwave.internal.file.Checkout;

/**
 * Where datasets are looked for.
 *
 * @param downloads the folder that downloads go to, which is searched first
 */
public record DataFolders(Path downloads, List<Path> others) {
  /** The checkout's {@code datasets/}, and then {@code $STEPWAVE_DATA}. */
  public static DataFolders fromEnvironment() {
    String other = System.getenv().getOrDefault("STEPWAVE_DATA", "");
    return new DataFolders(
        Checkout.resolve("datasets"), other.isEmpty() ? List.of() : List.of(Path.of(other)));
  }

  /** The dataset's file, compressed or not, if it is on this machine. */
  public Optional<Path> find(Dataset dataset) {
    return find(dataset.file());
  }

  /** The file of this name, compressed or not, if it is on this machine. */
  public Optional<Path> find(String file) {
    return Stream.concat(Stream.of(downloads), others.stream())
        .flatMap(folder -> Stream.of(file, file.replaceFirst("\\.gz$", "")).map(folder::resolve))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** The dataset's file, which is downloaded unless a sound copy is at hand. */
  public Path fetch(Dataset dataset, Download.Listener listener) {
    Optional<Path> present = find(dataset);
    if (present.isPresent()) {
      if (Checksums.accept(dataset, present.get())) {
        return present.get();
      }
      listener.note(present.get() + " is not the catalogue's file, so a new copy is needed.");
    }
    return Download.fetch(dataset, downloads, listener);
  }
}
