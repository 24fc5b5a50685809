package dev.narrows.testing;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;

/** Sends what Java's HTTP client refuses to, such as a false Host or a malformed header. */
public final class RawHttp {
  private RawHttp() {}

  /** Sends these lines as the head of a request to the service, and returns its whole reply. */
  public static String send(Api service, String... lines) throws IOException {
    URI address = URI.create(service.url());
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket.setSoTimeout(60_000);
      String head = String.join("\r\n", lines) + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
