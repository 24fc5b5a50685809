package dev.narrows.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.narrows.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;

/** A server that a test runs in a folder. */
final class Daemon implements AutoCloseable {
  private final Process process;
  private final Path log;

  /** Starts a command, given as words with white space between them. */
  Daemon(Path home, String command) throws IOException {
    List<String> words = List.of(command.strip().split("\\s+"));
    log = home.resolve(words.get(0) + ".log");
    process =
        Programs.command(home, words)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
  }

  /** Waits until the check holds. Until then it may throw. */
  void awaitUntil(Callable<Boolean> ready) throws IOException {
    await()
        .atMost(Duration.ofMinutes(3))
        .pollInterval(Duration.ofMillis(500))
        .ignoreExceptionsInstanceOf(Throwable.class)
        .until(() -> !process.isAlive() || ready.call());
    assertThat(process.isAlive()).as("%s", Files.readString(log)).isTrue();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
