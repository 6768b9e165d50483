package org.stepwave.internal.ranks.load;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.apache.commons.io.IOUtils;
import org.stepwave.internal.file.FileErrors;
import org.stepwave.internal.file.WholeFile;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Hosts;
import org.stepwave.internal.read.format.Graphalytics;
import org.stepwave.internal.read.format.IdsFile;
import org.stepwave.internal.read.table.ReadSettings;

/**
 * Makes sure that all ranks see the same bytes under a file's name. Pieces of two versions would
 * make a graph that never existed, and the certificate would hold for it.
 *
 * <p>On a shared file system the file's attributes and its beginning show that. Where hosts have
 * copies of their own, one rank reads through each copy.
 */
public final class SameFile {
  private static final long ABSENT = -1;
  private static final long BEGINNING_BYTES = 1 << 20;

  private SameFile() {}

  /** Collective: returns the path. If no rank can read it, its reader is left to say why. */
  public static Path checked(Communicator world, Path path) {
    check(world, path.toString(), Optional.of(path));
    return path;
  }

  /** Collective: the same for a graph, with the files that belong beside it. */
  public static Path checkedGraph(Communicator world, Path path, ReadSettings options) {
    Graphalytics files = Graphalytics.of(checked(world, path), options);
    check(world, "The .properties file of " + path, files.properties());
    check(world, "The .v file of " + path, files.vertices());
    check(world, "The .ids file of " + path, IdsFile.beside(files.edges()));
    if (!files.edges().equals(path)) {
      checked(world, files.edges());
    }
    return path;
  }

  private static void check(Communicator world, String name, Optional<Path> given) {
    Optional<Path> file = given.filter(Files::isRegularFile).filter(Files::isReadable);
    long own = file.map(SameFile::identity).orElse(ABSENT);
    long[] identities = world.allGather(own);
    if (Arrays.stream(identities).allMatch(other -> other == own)) {
      return;
    }
    int blind = LongArrayList.wrap(identities).indexOf(ABSENT);
    if (blind >= 0) {
      String problem =
          "%s cannot read this file, and %s can. Put it where all hosts see it, or copy it to each.";
      int seeing = blind > 0 ? 0 : firstWithout(identities, ABSENT);
      throw refusal(world, name, problem, blind, seeing);
    }
    boolean reads = LongArrayList.wrap(identities).indexOf(own) == world.rank();
    long[] sums = world.allGather(reads ? checksum(file.orElseThrow(), Long.MAX_VALUE) : ABSENT);
    Arrays.setAll(sums, rank -> sums[rank] == ABSENT ? sums[0] : sums[rank]);
    int odd = firstWithout(sums, sums[0]);
    if (odd >= 0) {
      String problem = "%s has another version of this file than %s. Give all hosts the same.";
      throw refusal(world, name, problem, odd, 0);
    }
  }

  private static RuntimeException refusal(
      Communicator world, String name, String problem, int rank, int other) {
    Hosts hosts = Hosts.of(world);
    return FileErrors.reading(name, problem.formatted(hosts.of(rank), hosts.of(other)));
  }

  /** No copy has the same inode and time of last change as its original. */
  private static long identity(Path file) {
    boolean isUnix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    try {
      String attributes = isUnix ? "unix:size,ino,ctime" : "size";
      long hash = new TreeMap<>(Files.readAttributes(file, attributes)).toString().hashCode();
      return (hash << 32 ^ checksum(file, BEGINNING_BYTES)) & Long.MAX_VALUE;
    } catch (IOException e) {
      return ABSENT;
    }
  }

  /** The length and the CRC of a file's first bytes, in one number that is not negative. */
  private static long checksum(Path file, long mostBytes) {
    CRC32C crc = new CRC32C();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), crc)) {
      byte[] buffer = new byte[WholeFile.BUFFER_BYTES];
      long length = IOUtils.copyLarge(in, OutputStream.nullOutputStream(), 0, mostBytes, buffer);
      return (length << 32 | crc.getValue()) & Long.MAX_VALUE;
    } catch (IOException e) {
      throw FileErrors.reading(file, "it cannot be read: " + FileErrors.describe(e) + ".");
    }
  }

  private static int firstWithout(long[] values, long value) {
    return IntStream.range(0, values.length).filter(i -> values[i] != value).findFirst().orElse(-1);
  }
}
