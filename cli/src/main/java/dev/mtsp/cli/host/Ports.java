package dev.mtsp.cli.host;

import dev.mtsp.core.problem.InvalidInputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;

/** Tries ports ahead of the servers, which take seconds to get that far. */
final class Ports {
  static final String LOOPBACK = "127.0.0.1";

  private static final int CONNECT_MILLIS = 1000;

  private Ports() {}

  /** The port if it can be listened on, or for 0 any that can, which is then reserved. */
  static int free(String host, int port) throws IOException {
    if (port < 0 || port > 0xFFFF) {
      throw new InvalidInputException("port " + port + " is not between 0 and 65535");
    }
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(host, port));
      if (port == 0) {
        reserve(socket);
      }
      return socket.getLocalPort();
    } catch (IOException fault) {
      throw new IOException(
          "cannot listen on port %s of %s: %s".formatted(port, host, fault.getMessage()), fault);
    }
  }

  /**
   * Leaves a closed connection on the port. While that waits out TIME_WAIT, a minute on Linux, the
   * port goes to no socket that asks for any port, but a server may still ask for it by number.
   */
  private static void reserve(ServerSocket server) {
    InetAddress bound = server.getInetAddress();
    InetAddress address = bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
    try (Socket client = new Socket(Proxy.NO_PROXY)) {
      client.connect(new InetSocketAddress(address, server.getLocalPort()), CONNECT_MILLIS);
      server.setSoTimeout(CONNECT_MILLIS);
      // The side that closes first is the one that waits.
      server.accept().close();
    } catch (IOException firewalled) {
      // The port is still free, and most likely stays so.
    }
  }
}
