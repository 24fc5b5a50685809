package dev.narrows.deploy;

import dev.narrows.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs helm and kubectl with a kubeconfig that names one loopback port, and never the user's. */
final class Helm {
  static final String CHART = "helm/narrows";

  private final Path home;
  private final Path kubeconfig;

  /** The server's certificate is {@code apiserver.crt} in the folder, or there is no token. */
  Helm(Path home, int port, String token) throws IOException {
    this.home = home;
    kubeconfig =
        Files.writeString(
            home.resolve("kubeconfig"),
            """
            apiVersion: v1
            kind: Config
            clusters: [{name: test, cluster: {server: "https://127.0.0.1:%s", certificate-authority: "%s"}}]
            users: [{name: test, user: {token: "%s"}}]
            contexts: [{name: test, context: {cluster: test, user: test}}]
            current-context: test
            """
                .formatted(port, token.isEmpty() ? "" : "apiserver.crt", token));
  }

  /** Runs a helm command, given as words with spaces between them, with values for --set. */
  String run(String command, String... values) {
    List<String> words = new ArrayList<>(List.of(command.split(" ")));
    for (String value : values) {
      words.addAll(List.of("--set", value));
    }
    return output("helm", words);
  }

  String kubectl(String command) {
    return output("kubectl", List.of(command.split(" ")));
  }

  private String output(String program, List<String> arguments) {
    List<String> words = new ArrayList<>(List.of(program, "--kubeconfig=" + kubeconfig));
    words.addAll(arguments);
    return Programs.output(Programs.command(home, words));
  }
}
