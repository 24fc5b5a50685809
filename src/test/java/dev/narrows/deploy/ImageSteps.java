package dev.narrows.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.json.JsonMapper;

/**
 * Carries out the Dockerfile without an engine, each stage in a folder that stands for its root.
 * The Maven stage is replaced by the jar that this build made, and the base images by this JDK.
 */
final class ImageSteps {
  final Map<String, String> environment = new HashMap<>();
  List<String> entryPoint = List.of();
  List<String> healthCheck = List.of();
  List<String> volumes = List.of();
  String user = "0:0";
  private final Path folder;
  private String stage = "";
  private String workdir = "/";

  ImageSteps(Path folder) throws Exception {
    this.folder = folder;
    Files.copy(
        Path.of("target/narrows.jar"),
        Files.createDirectories(folder.resolve("build/src/target")).resolve("narrows.jar"));
    for (String line :
        Files.readString(Path.of("Dockerfile")).replaceAll("\\\\\\R", "").lines().toList()) {
      if (line.startsWith("FROM ")) {
        stage = line.contains(" AS ") ? line.split(" AS ")[1] : "image";
      } else if (!line.isBlank() && !line.startsWith("#") && !stage.equals("build")) {
        carryOut(line.split(" ", 2)[0], line.split(" ", 2)[1]);
      }
    }
  }

  /** Where a path of the current stage, at the end the image, lies on this machine. */
  Path locate(String path) {
    return folder.resolve(stage + (path.startsWith("/") ? path : workdir + "/" + path));
  }

  /** A command in the working directory, with nothing of this process's environment but PATH. */
  ProcessBuilder command(List<String> words) {
    ProcessBuilder command = new ProcessBuilder(words).directory(locate(".").toFile());
    command.environment().clear();
    command
        .environment()
        .put("PATH", System.getProperty("java.home") + "/bin:" + System.getenv("PATH"));
    command.environment().putAll(environment);
    return command;
  }

  private void carryOut(String instruction, String rest) throws Exception {
    switch (instruction) {
      case "WORKDIR" -> {
        workdir = rest;
        Files.createDirectories(locate(rest));
      }
      case "COPY" -> copy(rest.split(" "));
      case "RUN" -> Programs.output(command(List.of("sh", "-c", rest)));
      case "ENV" -> environment.put(rest.split("=", 2)[0], rest.split("=", 2)[1]);
      case "USER" -> user = rest;
      case "VOLUME" -> volumes = words(rest);
      case "HEALTHCHECK" -> healthCheck = words(rest);
      case "ENTRYPOINT" -> entryPoint = words(rest);
      default ->
          assertThat(instruction).as("an instruction that needs no action").isEqualTo("EXPOSE");
    }
  }

  private void copy(String[] words) throws IOException {
    Path source = folder.resolve(words[0].substring("--from=".length()) + words[words.length - 2]);
    Path target = locate(words[words.length - 1]);
    FileSystemUtils.copyRecursively(
        source, Files.isDirectory(source) ? target : target.resolve(source.getFileName()));
  }

  private static List<String> words(String text) {
    return List.of(
        JsonMapper.shared().readValue(text.substring(text.indexOf('[')), String[].class));
  }
}
