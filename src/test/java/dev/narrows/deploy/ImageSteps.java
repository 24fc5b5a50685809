package dev.narrows.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.json.JsonMapper;

/**
 * Carries out the Dockerfile under bubblewrap, each stage in a folder that becomes its root. This
 * machine's system folders, JDK and Maven stand in for the base images.
 */
final class ImageSteps {
  private static final String JAVA_HOME = System.getProperty("java.home");

  List<String> entryPoint = List.of();
  List<String> healthCheck = List.of();
  private final Map<String, String> environment = new HashMap<>();
  private final Path folder;
  private final Path maven = Programs.require("mvn").toRealPath().getParent().getParent();
  private List<String> volumes = List.of();
  private String user = "0";
  private String stage = "";
  private String workdir = "/";

  ImageSteps(Path folder) throws IOException {
    this.folder = folder;
    Programs.output(new ProcessBuilder("chmod", "a+rx", folder.toString()));
    for (String line : Files.readAllLines(Path.of(".dockerignore"))) {
      if (line.startsWith("!")) {
        copy(Path.of(line.substring(1)), folder.resolve("context/" + line.substring(1)));
      }
    }
    for (String line :
        Files.readString(Path.of("Dockerfile")).replaceAll("\\\\\\R", "").lines().toList()) {
      if (!line.isBlank() && !line.startsWith("#")) {
        carryOut(line.split(" ", 2)[0], line.split(" ", 2)[1]);
      }
    }
  }

  /** Where a path of the current stage, at the end the image, lies on this machine. */
  Path locate(String path) {
    return folder.resolve(stage + (path.startsWith("/") ? path : workdir + "/" + path)).normalize();
  }

  /** A command in the image, as its user, with only its volumes writable. */
  ProcessBuilder container(List<String> command, String... sandboxOptions) throws IOException {
    List<String> words = new ArrayList<>(Programs.insteadOfRoot(user));
    words.addAll(sandbox("--ro-bind"));
    words.addAll(List.of("--unshare-user", "--uid", user, "--gid", user, "--cap-drop", "ALL"));
    for (String volume : volumes) {
      if (!volume.equals("/tmp")) {
        words.addAll(List.of("--bind", locate(volume).toString(), volume));
      }
    }
    words.addAll(List.of(sandboxOptions));
    words.addAll(List.of("--remount-ro", "/"));
    return command(words, command);
  }

  private void carryOut(String instruction, String rest) throws IOException {
    switch (instruction) {
      case "FROM" -> stage = rest.contains(" AS ") ? rest.split(" AS ")[1] : "image";
      case "WORKDIR" -> {
        workdir = rest;
        Files.createDirectories(locate(rest));
      }
      case "COPY" -> copy(rest.split(" "));
      case "RUN" -> run(rest);
      case "ENV" -> environment.put(rest.split("=", 2)[0], rest.split("=", 2)[1]);
      case "USER" -> user = rest.split(":")[0];
      case "VOLUME" -> volumes = words(rest);
      case "HEALTHCHECK" -> healthCheck = words(rest);
      case "ENTRYPOINT" -> entryPoint = words(rest);
      default ->
          assertThat(instruction).as("an instruction that needs no action").isEqualTo("EXPOSE");
    }
  }

  /** The user's Maven folder is lent to the step, for its settings and its downloads. */
  private void run(String script) throws IOException {
    String cache = Path.of(System.getProperty("user.home"), ".m2").toString();
    List<String> words = sandbox("--bind");
    words.addAll(List.of("--bind-try", cache, cache, "--ro-bind", "" + maven, "" + maven));
    Programs.output(command(words, List.of("sh", "-c", script)));
  }

  private List<String> sandbox(String bindStage) throws IOException {
    List<String> words = new ArrayList<>(List.of(Programs.require("bwrap").toString()));
    words.addAll(List.of("--die-with-parent", "--unshare-pid", "--as-pid-1", "--chdir", workdir));
    words.addAll(List.of("--dev", "/dev", "--proc", "/proc"));
    words.addAll(List.of("--size", "" + (64 << 20), "--tmpfs", "/tmp"));
    for (String base : List.of("/usr", "/etc", "/bin", "/lib", "/lib64", JAVA_HOME)) {
      words.addAll(List.of("--ro-bind-try", base, base));
    }
    try (Stream<Path> entries = Files.list(locate("/"))) {
      entries.forEach(
          path -> words.addAll(List.of(bindStage, "" + path, "/" + path.getFileName())));
    }
    return words;
  }

  private ProcessBuilder command(List<String> sandbox, List<String> words) {
    ProcessBuilder command =
        new ProcessBuilder(Stream.concat(sandbox.stream(), words.stream()).toList());
    command.environment().clear();
    command.environment().put("PATH", JAVA_HOME + "/bin:" + maven + "/bin:/usr/bin:/bin");
    command.environment().putAll(environment);
    return command;
  }

  private void copy(String[] words) throws IOException {
    String from = words[0].startsWith("--from=") ? words[0].split("=")[1] : "context/";
    Path source = folder.resolve(from + words[words.length - 2]).normalize();
    Path target = locate(words[words.length - 1]);
    copy(source, Files.isDirectory(source) ? target : target.resolve(source.getFileName()));
    for (String word : words) {
      if (word.startsWith("--chown=") && !Programs.insteadOfRoot(user).isEmpty()) {
        Programs.output(new ProcessBuilder("chown", "-R", word.split("=")[1], "" + target));
      }
    }
  }

  private static void copy(Path source, Path target) throws IOException {
    Files.createDirectories(target.getParent());
    FileSystemUtils.copyRecursively(source, target);
  }

  private static List<String> words(String text) {
    return List.of(
        JsonMapper.shared().readValue(text.substring(text.indexOf('[')), String[].class));
  }
}
