package dev.narrows.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ComposeTest {
  @Test
  void composeAcceptsTheFileAndPassesKeysOn(@TempDir Path home) throws IOException {
    ProcessBuilder command =
        Programs.command(
            home,
            List.of(
                "docker-compose",
                "--env-file=" + Files.createFile(home.resolve("env")),
                "--file=docker-compose.yml",
                "config"));
    // Reading the file takes no engine, so Compose is not told where one might be.
    command.environment().put("DOCKER_HOST", "unix://" + home.resolve("no-engine"));
    command
        .environment()
        .putAll(Map.of("NARROWS_API_KEYS", "one,two", "NARROWS_METRICS_KEY", "scraper"));
    JsonNode services = yaml(Programs.output(command)).get("services");
    assertThat(services.propertyNames())
        .containsExactlyInAnyOrder("narrows", "postgres", "prometheus", "grafana");
    assertThat(services.at("/narrows/environment/NARROWS_API_KEYS").asString())
        .isEqualTo("one,two");
    assertThat(services.at("/narrows/environment/NARROWS_METRICS_KEYS").asString())
        .isEqualTo("scraper");
    assertThat(services.at("/prometheus/environment/METRICS_KEY").asString()).isEqualTo("scraper");
  }

  @Test
  void portsStayOnLoopbackAndMountedFilesParse() throws IOException {
    JsonNode services = yaml(Files.readString(Path.of("docker-compose.yml"))).get("services");
    assertThat(entries(services, "ports"))
        .hasSize(3)
        .allMatch(port -> port.startsWith("127.0.0.1:"));
    assertThat(entries(services, "tmpfs")).isNotEmpty().allMatch(mount -> mount.contains(":size="));
    List<String> mounts =
        entries(services, "volumes").filter(volume -> volume.startsWith("./")).toList();
    assertThat(mounts).isNotEmpty();
    for (String mount : mounts) {
      assertThat(yaml(Files.readString(Path.of(mount.split(":")[0]))).isObject())
          .as(mount)
          .isTrue();
    }
  }

  private static Stream<String> entries(JsonNode services, String list) {
    return services.findValues(list).stream()
        .flatMap(JsonNode::valueStream)
        .map(JsonNode::asString);
  }

  private static JsonNode yaml(String text) {
    return JsonMapper.shared().valueToTree(new Yaml().load(text));
  }
}
