package dev.narrows.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Point;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A plain HTTP client of one service. Headers are given as name, value, name, value. */
public final class Api {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final String url;

  /** What the service answered. */
  public record Reply(int status, HttpHeaders headers, byte[] bytes) {
    public String text() {
      return new String(bytes, StandardCharsets.UTF_8);
    }

    public JsonNode json() {
      return JsonMapper.shared().readTree(bytes);
    }

    /** The header's value; empty if it is absent. */
    public String header(String name) {
      return headers.firstValue(name).orElse("");
    }

    /** The JSON of a reply that must be a success. */
    public JsonNode ok() {
      assertThat(status).as(this::text).isBetween(200, 299);
      return json();
    }

    /** The JSON of a reply that must be this problem. */
    public JsonNode problem(int expectedStatus, String code) {
      assertThat(status).as(this::text).isEqualTo(expectedStatus);
      assertThat(header("Content-Type")).startsWith("application/problem+json");
      JsonNode problem = json();
      assertThat(problem.path("code").asString()).as(this::text).isEqualTo(code);
      assertThat(problem.path("status").asInt()).isEqualTo(expectedStatus);
      assertThat(problem.path("detail").asString())
          .isNotBlank()
          .doesNotContain("dev.narrows", "java.", "jackson", "Exception");
      return problem;
    }
  }

  public Api(String url) {
    this.url = url;
  }

  /** The points of a plan's path. */
  public static List<Point> path(JsonNode plan) {
    return plan.get("path").valueStream().map(Api::point).toList();
  }

  public static Point point(JsonNode point) {
    return new Point(point.get("x").asDouble(), point.get("y").asDouble());
  }

  /** The scheme, host and port, without a closing slash. */
  public String url() {
    return url;
  }

  public Reply get(String path, String... headers) {
    return send("GET", path, new byte[0], headers);
  }

  public Reply delete(String path, String... headers) {
    return send("DELETE", path, new byte[0], headers);
  }

  /**
   * Posts JSON: a string as it is, and anything else (maps, lists, records, nodes) written as JSON.
   */
  public Reply post(String path, Object json, String... headers) {
    byte[] body =
        json instanceof String text
            ? text.getBytes(StandardCharsets.UTF_8)
            : JsonMapper.shared().writeValueAsBytes(json);
    List<String> all = new ArrayList<>(List.of("Content-Type", "application/json"));
    all.addAll(List.of(headers));
    return send("POST", path, body, all.toArray(String[]::new));
  }

  /** Posts the object made of these members, in which single quotes stand for double ones. */
  public Reply postMembers(String path, String... members) {
    return post(path, ("{" + String.join(", ", members) + "}").replace('\'', '"'));
  }

  /** Posts files as multipart parts named {@code file}, as {@code curl -F} does. */
  public Reply upload(String path, Path... files) {
    String boundary = "narrows-7f3a9c1e5b2d";
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    try {
      for (Path file : files) {
        body.write(
            ("--"
                    + boundary
                    + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\""
                    + file.getFileName()
                    + "\"\r\n\r\n")
                .getBytes(StandardCharsets.UTF_8));
        body.write(Files.readAllBytes(file));
        body.write(new byte[] {'\r', '\n'});
      }
      body.write(("--" + boundary + "--\r\n").getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return send(
        "POST",
        path,
        body.toByteArray(),
        "Content-Type",
        "multipart/form-data; boundary=" + boundary);
  }

  /** Uploads a map file, and for a yaml also the image beside it. */
  public Reply uploadMap(String path, Path file) {
    return upload(
        path,
        RealMaps.files(file).stream()
            .map(part -> file.resolveSibling(part.name()))
            .toArray(Path[]::new));
  }

  public Reply send(String method, String path, byte[] body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path))
            .timeout(Duration.ofMinutes(5))
            .method(
                method,
                body.length == 0
                    ? HttpRequest.BodyPublishers.noBody()
                    : HttpRequest.BodyPublishers.ofByteArray(body));
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    try {
      HttpResponse<byte[]> response =
          HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
      return new Reply(response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
