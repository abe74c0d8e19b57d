package dev.mtsp.benchmarks.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;

/** Ports for processes that may be started again. */
public final class ReservedPorts {
  /** Below the ports that the system hands to clients, so that none is taken during a restart. */
  private static final int FIRST = 20_000;

  private static final int COUNT = 10_000;
  private static final AtomicInteger NEXT =
      new AtomicInteger(ThreadLocalRandom.current().nextInt(COUNT));

  private ReservedPorts() {}

  /** A free port that has not been handed out before. */
  public static int free() {
    for (int tries = 1; ; tries++) {
      int port = FIRST + NEXT.getAndIncrement() % COUNT;
      try (ServerSocket socket = new ServerSocket(port, 0, InetAddress.getLoopbackAddress())) {
        return socket.getLocalPort();
      } catch (IOException taken) {
        if (tries == COUNT) {
          throw new UncheckedIOException(taken);
        }
      }
    }
  }
}
