package dev.narrows.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.testing.Api;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;

/** Needs a Docker engine, and looks for one only under {@code -Dnarrows.docker=true}. */
@Tag("deployment")
@EnabledIfSystemProperty(named = "narrows.docker", matches = "true")
class ContainerIT {
  @Test
  void theImageBuildsAndPlansOnAReadOnlyRoot() throws Exception {
    ImageFromDockerfile image =
        new ImageFromDockerfile().withFileFromPath("Dockerfile", Path.of("Dockerfile"));
    for (String line : Files.readAllLines(Path.of(".dockerignore"))) {
      if (line.startsWith("!")) {
        image.withFileFromPath(line.substring(1), Path.of(line.substring(1)));
      }
    }
    String key = UUID.randomUUID().toString();
    try (GenericContainer<?> container = new GenericContainer<>(image)) {
      container
          .withEnv("NARROWS_API_KEYS", key)
          .withExposedPorts(8080)
          .withTmpFs(Map.of("/tmp", "rw,noexec"))
          .withCreateContainerCmdModifier(
              create -> create.getHostConfig().withReadonlyRootfs(true).withMemory(1L << 30))
          .waitingFor(Wait.forHealthcheck().withStartupTimeout(Duration.ofMinutes(3)))
          .start();
      assertThat(container.execInContainer("id", "-u").getStdout().strip()).isEqualTo("10001");

      Api api = new Api("http://" + container.getHost() + ":" + container.getFirstMappedPort());
      api.get("/v1/maps").problem(401, "UNAUTHORIZED");
      api.post("/v1/maps?name=lane", "{\"rows\": [\"...\"]}", "Authorization", "Bearer " + key)
          .ok();
      String request =
          "{\"mapId\": \"lane\", \"start\": {\"x\": 0.5, \"y\": 0.5}, \"goal\": {\"x\": 2.5, \"y\":"
              + " 0.5}}";
      assertThat(
              api.post("/v1/plans", request, "Authorization", "Bearer " + key)
                  .ok()
                  .get("length")
                  .asDouble())
          .isEqualTo(2);
    }
  }
}
