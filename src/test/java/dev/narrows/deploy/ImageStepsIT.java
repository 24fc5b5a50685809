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
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Builds the image and runs its entry point, with bubblewrap in place of an engine. */
@Tag("deployment")
class ImageStepsIT {
  private static final String KEY = UUID.randomUUID().toString();
  @TempDir static Path folder;
  private static ImageSteps image;
  private Process service;
  private Path log;

  @BeforeAll
  static void build() throws Exception {
    Programs.require("bwrap");
    image = new ImageSteps(folder);
  }

  @AfterEach
  void kill() throws InterruptedException {
    if (service != null) {
      service.destroyForcibly().waitFor();
    }
  }

  @Test
  void onlyTheVolumesCanBeWritten() throws IOException {
    String script =
        "id -u; for d in / /app /app/lib /etc /data /tmp; do test ! -w $d || echo $d; done";
    assertThat(Programs.output(image.container(List.of("sh", "-c", script))).lines())
        .containsExactly("10001", "/data", "/tmp");
  }

  @Test
  void withoutKeysItRefusesToStart() throws Exception {
    start(Map.of(), "--unshare-net");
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
    ProcessBuilder healthCheck = image.container(image.healthCheck);
    healthCheck.environment().put("SERVER_PORT", port);
    await().atMost(Duration.ofMinutes(1)).until(() -> healthCheck.start().waitFor() == 0);
    assertThat(Files.readString(Path.of("/proc/" + java().pid() + "/maps")))
        .contains("/app/lib/libsqlitejdbc.so", "/app/narrows.jsa");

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
      java().destroy();
      awaitLog("Commencing graceful shutdown");
      socket.getOutputStream().write(map.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Process 1 of the container. */
  private ProcessHandle java() {
    return service.children().findFirst().orElseThrow();
  }

  private void start(Map<String, String> variables, String... sandboxOptions) throws IOException {
    ProcessBuilder command = image.container(image.entryPoint, sandboxOptions);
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
