package dev.narrows.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.bench.drill.RollingRestart;
import dev.narrows.testing.PostgresServer;
import dev.narrows.testing.Programs;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("deployment")
class RollingRestartIT {
  /** A drill ends its JVM, so it gets one of its own. */
  @Test
  void noRequestFails() throws IOException {
    Programs.require("nginx", Path.of("/usr/sbin"));
    PostgresServer.programs();
    String findings =
        Programs.output(
            new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-classpath",
                System.getProperty("java.class.path"),
                RollingRestart.class.getName()));
    System.out.println(findings);
    assertThat(findings).contains("No plan fails");
  }
}
