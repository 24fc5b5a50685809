package dev.narrows.bench.drill;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * One thread's kept-alive HTTP connection to a port on loopback. It leaves the processor to the
 * service: {@link Client} spends a millisecond before each POST on probing its connection.
 */
final class Connection implements AutoCloseable {
  private static final int TIMEOUT_MILLIS = 120_000;

  private final int port;
  private Socket socket;
  private InputStream in;

  Connection(int port) {
    this.port = port;
  }

  /** A broken connection is an answer too, with status 0. Nothing is sent twice. */
  Client.Answer post(String path, String asciiJson) {
    long start = System.nanoTime();
    try {
      if (socket == null) {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(TIMEOUT_MILLIS);
        in = new BufferedInputStream(socket.getInputStream());
      }
      String head = "POST " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: ";
      String request =
          head + asciiJson.length() + "\r\nContent-Type: application/json\r\n\r\n" + asciiJson;
      socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
      int status = Integer.parseInt(line().substring(9, 12));
      return new Client.Answer(status, headersAndBody(), (System.nanoTime() - start) / 1e6);
    } catch (IOException e) {
      close();
      return new Client.Answer(0, e.toString(), (System.nanoTime() - start) / 1e6);
    }
  }

  /** Reads the rest of a reply, and returns its body. */
  private String headersAndBody() throws IOException {
    int length = -1;
    boolean last = false;
    for (String header = line(); !header.isEmpty(); header = line()) {
      String lower = header.toLowerCase(Locale.ROOT);
      last |= lower.equals("connection: close");
      if (lower.startsWith("content-length:")) {
        length = Integer.parseInt(lower.substring(lower.indexOf(':') + 1).trim());
      }
    }
    byte[] body = length < 0 ? chunks() : in.readNBytes(length);
    if (body.length < length) {
      throw new EOFException("The reply was cut off.");
    }
    if (last) {
      close();
    }
    return new String(body, StandardCharsets.UTF_8);
  }

  private byte[] chunks() throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    int size;
    do {
      size = Integer.parseInt(line(), 16);
      body.write(in.readNBytes(size));
      line();
    } while (size > 0);
    return body.toByteArray();
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException("The connection was closed.");
      }
      line.append((char) next);
    }
    return line.toString().strip();
  }

  @Override
  public void close() {
    try (Socket closing = socket) {
      socket = null;
    } catch (IOException e) {
      // The connection is gone either way.
    }
  }
}
