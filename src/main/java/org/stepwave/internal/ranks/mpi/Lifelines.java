package org.stepwave.internal.ranks.mpi;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import jdk.net.ExtendedSocketOptions;
import org.apache.commons.io.IOUtils;
import org.stepwave.internal.parallel.Task;
import org.stepwave.internal.ranks.comm.Communicator;
import org.stepwave.internal.ranks.comm.Hosts;
import org.stepwave.internal.ranks.comm.Inbox;

/**
 * Makes the idle TCP connections, between rank 0 and each other rank, that a {@link Watchdog}
 * watches.
 *
 * <p>The kernels probe them, so a rank that computes or collects garbage for an hour is never taken
 * for lost. Rank 0 listens only while the job starts, and only to those who know a secret that it
 * has sent through MPI.
 */
final class Lifelines {
  private static final int HANDSHAKE_MS = 5000;
  private static final int PROBES = 4;

  private final Communicator world;
  private final int silenceSeconds;
  private final Map<Integer, SocketChannel> lines = new ConcurrentHashMap<>();

  private Lifelines(Communicator world, int silenceSeconds) {
    this.world = world;
    this.silenceSeconds = silenceSeconds;
  }

  /**
   * Collective: this rank's connections, by the rank at their other end. No rank has any unless all
   * could connect. One breaks when the other host has been silent for about so many seconds.
   */
  static Map<Integer, SocketChannel> connect(Communicator world, Hosts hosts, int silenceSeconds) {
    Lifelines made = new Lifelines(world, silenceSeconds);
    boolean whole = world.rank() == 0 ? made.host(hosts.firstElsewhere() == 0) : made.call();
    if (!whole) {
      made.lines.values().forEach(IOUtils::closeQuietly);
    }
    return whole ? made.lines : Map.of();
  }

  private boolean host(boolean onOneHost) {
    ServerSocketChannel server;
    List<InetAddress> addresses;
    try {
      addresses = onOneHost ? List.of(InetAddress.getLoopbackAddress()) : outerAddresses();
      InetSocketAddress any = new InetSocketAddress(onOneHost ? addresses.get(0) : null, 0);
      server = ServerSocketChannel.open().bind(any, world.size());
    } catch (IOException e) {
      invite(0, 0, List.of());
      return !world.any(true);
    }
    long secret = new SecureRandom().nextLong();
    Task.start(() -> acceptAll(server, secret));
    invite(secret, server.socket().getLocalPort(), addresses);
    boolean whole = !world.any(false);
    // That ends the task too. To interrupt it could close a good connection.
    IOUtils.closeQuietly(server);
    return whole;
  }

  private static List<InetAddress> outerAddresses() throws IOException {
    return NetworkInterface.networkInterfaces()
        .flatMap(NetworkInterface::inetAddresses)
        .filter(address -> !address.isLoopbackAddress() && !address.isLinkLocalAddress())
        .toList();
  }

  private void invite(long secret, int port, List<InetAddress> addresses) {
    for (int rank = 1; rank < world.size(); rank++) {
      LongArrayList words = world.to(rank);
      words.add(secret);
      words.add(port);
      addresses.forEach(
          address -> Inbox.addText(words, address.getHostAddress().split("%", -1)[0]));
    }
    world.allToAll();
  }

  private boolean acceptAll(ServerSocketChannel server, long secret) throws IOException {
    while (lines.size() < world.size() - 1) {
      SocketChannel line = server.accept();
      try {
        ByteBuffer greeting = receive(line, Long.BYTES + Integer.BYTES);
        if (greeting.getLong() != secret) {
          throw new IOException("a stranger called");
        }
        lines.put(greeting.getInt(), probed(line));
        line.write(ByteBuffer.allocate(1));
      } catch (IOException e) {
        IOUtils.closeQuietly(line);
      }
    }
    return true;
  }

  /** Tries rank 0's addresses in turn, since only some of its networks may reach this host. */
  private boolean call() {
    Inbox invitation = new Inbox(world);
    long secret = invitation.word(0);
    int port = (int) invitation.word(0);
    List<InetSocketAddress> addresses = new ArrayList<>();
    while (invitation.hasMore(0)) {
      addresses.add(new InetSocketAddress(invitation.text(0), port));
    }
    return !world.any(addresses.stream().noneMatch(address -> call(address, secret)));
  }

  private boolean call(InetSocketAddress address, long secret) {
    SocketChannel line = null;
    try {
      line = SocketChannel.open();
      line.socket().connect(address, HANDSHAKE_MS);
      ByteBuffer greeting = ByteBuffer.allocate(Long.BYTES + Integer.BYTES);
      line.write(greeting.putLong(secret).putInt(world.rank()).flip());
      receive(line, 1);
      lines.put(0, probed(line));
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      IOUtils.closeQuietly(line);
      return false;
    }
  }

  private static ByteBuffer receive(SocketChannel line, int count) throws IOException {
    line.socket().setSoTimeout(HANDSHAKE_MS);
    byte[] bytes = line.socket().getInputStream().readNBytes(count);
    if (bytes.length < count) {
      throw new IOException("the other end hung up");
    }
    return ByteBuffer.wrap(bytes);
  }

  private SocketChannel probed(SocketChannel line) throws IOException {
    int interval = Math.max(1, silenceSeconds / (PROBES + 1));
    return line.setOption(StandardSocketOptions.SO_KEEPALIVE, true)
        .setOption(ExtendedSocketOptions.TCP_KEEPIDLE, interval)
        .setOption(ExtendedSocketOptions.TCP_KEEPINTERVAL, interval)
        .setOption(ExtendedSocketOptions.TCP_KEEPCOUNT, PROBES);
  }
}
