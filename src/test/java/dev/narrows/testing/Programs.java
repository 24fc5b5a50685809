package dev.narrows.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * Finds and runs programs that are not part of the project. A test that asks for a missing one is
 * skipped, or fails under {@code -Dnarrows.programs=required}.
 */
public final class Programs {
  private Programs() {}

  /** The program on the PATH, or else in one of these folders. */
  public static Path require(String name, Path... folders) {
    Optional<Path> found =
        Stream.concat(
                Stream.of(System.getenv("PATH").split(File.pathSeparator)).map(Path::of),
                Stream.of(folders))
            .map(folder -> folder.resolve(name).toAbsolutePath())
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isEmpty() && "required".equals(System.getProperty("narrows.programs"))) {
      throw new IllegalStateException(name + " is not installed");
    }
    Assumptions.assumeTrue(found.isPresent(), name + " is not installed");
    return found.get();
  }

  /**
   * A command that inherits only the PATH, so that no variable of the user's, such as KUBECONFIG or
   * DOCKER_HOST, points it at a server of theirs.
   */
  public static ProcessBuilder command(Path home, List<String> words) {
    List<String> all = new ArrayList<>(words);
    if (!all.get(0).contains("/")) {
      all.set(0, require(all.get(0)).toString());
    }
    ProcessBuilder command = new ProcessBuilder(all);
    command.environment().keySet().retainAll(List.of("PATH"));
    command.environment().put("HOME", home.toString());
    return command;
  }

  /** What a command prints on its standard output. It must succeed. */
  public static String output(ProcessBuilder command) {
    try {
      Path errors = Files.createTempFile("narrows", ".err");
      try {
        Process process = command.redirectError(errors.toFile()).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue())
            .as("%s printed: %s%s", command.command().get(0), output, Files.readString(errors))
            .isZero();
        return output;
      } finally {
        Files.delete(errors);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The words that run a command as this user, if this process is root. Otherwise none. */
  public static List<String> insteadOfRoot(String uid) {
    return System.getProperty("user.name").equals("root")
        ? List.of(
            require("setpriv").toString(), "--reuid=" + uid, "--regid=" + uid, "--clear-groups")
        : List.of();
  }

  public static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
