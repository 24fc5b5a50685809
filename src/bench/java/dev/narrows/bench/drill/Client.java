package dev.narrows.bench.drill;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls a port on loopback. A broken connection is an answer too, with status 0. */
record Client(int port) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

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
    return send(to(path)).join();
  }

  Answer delete(String path) {
    return send(to(path).DELETE()).join();
  }

  Answer post(String path, String json) {
    return postLater(path, json).join();
  }

  CompletableFuture<Answer> postLater(String path, String json) {
    return send(
        to(path).header("Content-Type", "application/json").POST(BodyPublishers.ofString(json)));
  }

  Answer plan(String json) {
    return post("/v1/plans", json);
  }

  Answer upload(Hall hall, String name) {
    return send(to("/v1/maps?resolution=" + Hall.RESOLUTION + "&name=" + name)
            .POST(BodyPublishers.ofByteArray(hall.image())))
        .join();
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

  private HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
        .timeout(Duration.ofMinutes(2));
  }

  private static CompletableFuture<Answer> send(HttpRequest.Builder request) {
    long start = System.nanoTime();
    return HTTP.sendAsync(request.build(), BodyHandlers.ofString())
        .handle(
            (reply, error) -> {
              double millis = (System.nanoTime() - start) / 1e6;
              return error == null
                  ? new Answer(reply.statusCode(), reply.body(), millis)
                  : new Answer(0, error.toString(), millis);
            });
  }
}
