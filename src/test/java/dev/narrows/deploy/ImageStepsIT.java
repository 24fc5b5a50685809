package dev.narrows.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.narrows.testing.Api;
import dev.narrows.testing.Programs;
import dev.narrows.testing.RawHttp;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs the image's entry point without an engine: not as root, and able to write only to its
 * volumes.
 */
@EnabledOnOs(OS.LINUX)
class ImageStepsIT {
  private static final String KEY = UUID.randomUUID().toString();
  private static final boolean ROOT = System.getProperty("user.name").equals("root");
  @TempDir static Path folder;
  private static ImageSteps image;
  private Process service;
  private Path log;

  @BeforeAll
  static void build() throws Exception {
    Programs.insteadOfRoot("10001");
    image = new ImageSteps(folder);
    Programs.output(new ProcessBuilder("chmod", "a+rx", folder.toString()));
    for (String volume : image.volumes) {
      Files.createDirectories(image.locate(volume));
    }
    Programs.output(new ProcessBuilder("chmod", "-R", "a=rX", image.locate("/").toString()));
    for (String volume : image.volumes) {
      Programs.output(new ProcessBuilder("chmod", "a+w", image.locate(volume).toString()));
    }
  }

  @AfterEach
  void kill() throws InterruptedException {
    service.destroyForcibly().waitFor();
  }

  @Test
  void withoutKeysItRefusesToStart() throws Exception {
    start(Map.of());
    assertThat(service.waitFor(3, TimeUnit.MINUTES)).isTrue();
    assertThat(service.exitValue()).isOne();
    assertThat(Files.readString(log)).contains("NARROWS_API_KEYS").doesNotContain("Tomcat started");
  }

  @Test
  void withAKeyItServesLogsJsonAndFinishesItsRequestsOnSigterm() throws Exception {
    start(
        Map.of(
            "SERVER_ADDRESS",
            "127.0.0.1",
            "NARROWS_API_KEYS",
            KEY,
            "LOGGING_LEVEL_NARROWS_ACCESS",
            "debug"));
    String port = awaitLog("Tomcat started on port (\\d+)").group(1);
    ProcessBuilder healthCheck = image.command(image.healthCheck);
    healthCheck.environment().put("SERVER_PORT", port);
    await().atMost(Duration.ofMinutes(1)).until(() -> healthCheck.start().waitFor() == 0);
    assertThat(Files.readAllLines(Path.of("/proc/" + service.pid() + "/status")))
        .anyMatch(line -> line.matches("Uid:\\s+[1-9].*"));
    assertThat(Files.readString(Path.of("/proc/" + service.pid() + "/maps")))
        .contains("/app/lib/libsqlitejdbc.so");

    Api api = new Api("http://127.0.0.1:" + port);
    api.get("/v1/maps?key=" + KEY, "X-Request-Id", "careless").problem(401, "UNAUTHORIZED");
    assertThat(
            RawHttp.send(
                api, "GET /v1/maps HTTP/1.1", "Host: localhost", "Authorization : Bearer " + KEY))
        .startsWith("HTTP/1.1 400")
        .doesNotContain(KEY);
    assertThat(uploadAcrossSigterm(Integer.parseInt(port))).contains("HTTP/1.1 201");
    assertThat(service.waitFor(1, TimeUnit.MINUTES)).isTrue();

    assertThat(image.locate("/data/narrows.db")).isNotEmptyFile();
    assertThat(Files.readString(log)).doesNotContain(KEY);
    List<JsonNode> lines =
        Files.readAllLines(log).stream().map(JsonMapper.shared()::readTree).toList();
    assertThat(lines)
        .anyMatch(
            line ->
                line.path("requestId").asString().equals("careless")
                    && line.path("status").asInt() == 401);
  }

  private String uploadAcrossSigterm(int port) throws Exception {
    String map = "{\"rows\": [\".#.\"]}";
    try (Socket socket = new Socket("127.0.0.1", port)) {
      socket.setSoTimeout(60_000);
      String head =
          "POST /v1/maps HTTP/1.1\r\n"
              + "Host: localhost\r\n"
              + "Authorization: Bearer %s\r\n"
              + "Expect: 100-continue\r\n"
              + "Content-Length: %d\r\n\r\n";
      socket
          .getOutputStream()
          .write(head.formatted(KEY, map.length()).getBytes(StandardCharsets.UTF_8));
      // The interim reply shows that the request is under way.
      assertThat(socket.getInputStream().read()).isEqualTo('H');
      service.destroy();
      awaitLog("Commencing graceful shutdown");
      socket.getOutputStream().write(map.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private void start(Map<String, String> variables) throws IOException {
    List<String> words = new ArrayList<>();
    if (ROOT) {
      words.addAll(
          List.of(
              "setpriv",
              "--reuid=" + image.user.split(":")[0],
              "--regid=" + image.user.split(":")[1],
              "--clear-groups"));
    }
    // Only /tmp is mapped into the folder. Without the optimising JIT the start costs half as much.
    words.addAll(
        List.of(
            image.entryPoint.get(0),
            "-Djava.io.tmpdir=" + image.locate("/tmp"),
            "-XX:TieredStopAtLevel=1"));
    words.addAll(image.entryPoint.subList(1, image.entryPoint.size()));
    ProcessBuilder command = image.command(words);
    command
        .environment()
        .compute("NARROWS_DATA_DIR", (name, path) -> image.locate(path).toString());
    command.environment().put("SERVER_PORT", "0");
    command.environment().putAll(variables);
    log = Files.createTempFile(folder, "service", ".log");
    service = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  private Matcher awaitLog(String regex) throws IOException {
    Pattern pattern = Pattern.compile(regex);
    await()
        .atMost(Duration.ofMinutes(3))
        .until(() -> !service.isAlive() || pattern.matcher(Files.readString(log)).find());
    Matcher matcher = pattern.matcher(Files.readString(log));
    assertThat(matcher.find()).as(Files.readString(log)).isTrue();
    return matcher;
  }
}
