package dev.mtsp.benchmarks.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;

/**
 * The way from the services to one broker, which can be cut. While it is, no byte passes and nobody
 * is told, as on a network that drops every packet.
 */
public final class Link implements AutoCloseable {
  private final ServerSocket entrance;
  private final int brokerPort;
  private volatile CompletableFuture<Void> open = CompletableFuture.completedFuture(null);

  Link(int brokerPort) throws IOException {
    this.entrance = new ServerSocket(ReservedPorts.free(), 0, InetAddress.getLoopbackAddress());
    this.brokerPort = brokerPort;
    inBackground(this::accept);
  }

  /** Holds back all that is sent. */
  public void cut() {
    open = new CompletableFuture<>();
  }

  /** Lets it pass again, what was held back first. */
  public void mend() {
    open.complete(null);
  }

  String address() {
    return "127.0.0.1:" + entrance.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    entrance.close();
  }

  private void accept() throws IOException {
    while (!entrance.isClosed()) {
      Socket client = entrance.accept();
      inBackground(() -> connect(client));
    }
  }

  private void connect(Socket client) throws IOException {
    try (client;
        Socket broker = new Socket(InetAddress.getLoopbackAddress(), brokerPort)) {
      inBackground(() -> pass(broker, client));
      pass(client, broker);
    }
  }

  private void pass(Socket from, Socket to) throws IOException {
    byte[] bytes = new byte[1 << 16];
    try (to) {
      to.setTcpNoDelay(true);
      for (int count = 0; count >= 0; count = from.getInputStream().read(bytes)) {
        open.join();
        to.getOutputStream().write(bytes, 0, count);
      }
      open.join();
    }
  }

  private interface Transfer {
    void run() throws IOException;
  }

  private static void inBackground(Transfer transfer) {
    Thread thread =
        new Thread(
            () -> {
              try {
                transfer.run();
              } catch (IOException ended) {
                // One side has gone, and the other learns of it as its socket closes.
              }
            },
            "link");
    thread.setDaemon(true);
    thread.start();
  }
}
