package dev.mtsp.cli.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class PortsTest {
  /** Linux draws from about 7,000 ports, so without reservations some 17 would come up twice. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aPortThatWasHandedOutIsNotHandedOutAgain() throws IOException {
    Set<Integer> ports = new HashSet<>();
    for (int draw = 0; draw < 500; draw++) {
      ports.add(Ports.free(Ports.LOOPBACK, 0));
    }

    assertThat(ports).hasSize(500);
  }

  @Test
  void aServerCanListenOnAReservedPortAtOnce() throws IOException {
    int port = Ports.free(Ports.LOOPBACK, 0);

    try (ServerSocket server = new ServerSocket()) {
      server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));

      assertThat(server.getLocalPort()).isEqualTo(port);
    }
  }
}
