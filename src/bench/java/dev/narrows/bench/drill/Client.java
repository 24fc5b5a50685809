package dev.narrows.bench.drill;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Calls a port on loopback. A broken connection is an answer too, with status 0. Each call blocks
 * its own thread, since the one selector thread of {@code HttpClient} falls behind on a busy
 * machine.
 */
record Client(int port) {
  private static final int TIMEOUT_MILLIS = 120_000;

  static {
    System.setProperty("http.maxConnections", "1000");
  }

  /** An answer, and how long it took. */
  record Answer(int status, String body, double millis) {
    boolean ok() {
      return status / 100 == 2;
    }

    JsonNode json() {
      return JsonMapper.shared().readTree(body);
    }

    /** The status, and the code if it is a problem. */
    String outcome() {
      return status == 0
          ? "no reply"
          : ok() || !body.startsWith("{")
              ? "" + status
              : status + " " + json().path("code").asString();
    }

    Answer require() {
      if (!ok()) {
        throw new IllegalStateException(status + " " + body);
      }
      return this;
    }
  }

  Answer get(String path) {
    return send("GET", path, null);
  }

  Answer delete(String path) {
    return send("DELETE", path, null);
  }

  Answer post(String path, String json) {
    return send("POST", path, json.getBytes(StandardCharsets.UTF_8));
  }

  Answer put(String path, String json) {
    return send("PUT", path, json.getBytes(StandardCharsets.UTF_8));
  }

  Answer plan(String json) {
    return post("/v1/plans", json);
  }

  Answer upload(Hall hall, String name) {
    return send("POST", "/v1/maps?resolution=" + Hall.RESOLUTION + "&name=" + name, hall.image());
  }

  /** Reads the metrics once, and gives the sum of the series that match a regular expression. */
  ToDoubleFunction<String> metrics() {
    List<String> lines = get("/actuator/prometheus").require().body().lines().toList();
    return series -> {
      Pattern start = Pattern.compile(series);
      return lines.stream()
          .filter(line -> start.matcher(line).lookingAt())
          .map(line -> Double.valueOf(line.substring(line.lastIndexOf(' ') + 1)))
          .reduce(Double::sum)
          .orElseThrow(() -> new IllegalStateException("No metric " + series));
    };
  }

  private Answer send(String method, String path, byte[] body) {
    long start = System.nanoTime();
    try {
      HttpURLConnection call =
          (HttpURLConnection)
              URI.create("http://127.0.0.1:" + port + path).toURL().openConnection();
      call.setRequestMethod(method);
      call.setRequestProperty("Accept", "*/*");
      call.setConnectTimeout(TIMEOUT_MILLIS);
      call.setReadTimeout(TIMEOUT_MILLIS);
      if (body != null) {
        // This also keeps a failed call from being sent again.
        call.setFixedLengthStreamingMode(body.length);
        call.setDoOutput(true);
        try (OutputStream out = call.getOutputStream()) {
          out.write(body);
        }
      }
      int status = call.getResponseCode();
      try (InputStream in = status < 400 ? call.getInputStream() : call.getErrorStream()) {
        String text = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
        return new Answer(status, text, (System.nanoTime() - start) / 1e6);
      }
    } catch (IOException e) {
      return new Answer(0, e.toString(), (System.nanoTime() - start) / 1e6);
    }
  }
}
