package dev.narrows.bench.drill;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A PostgreSQL server of the drill's own, which can be stopped or frozen and brought back. */
final class SharedDatabase implements AutoCloseable {
  private final int port = Drill.freePort();
  private final Path folder;
  private @Nullable EmbeddedPostgres server;
  private List<String> frozen = List.of();

  SharedDatabase(Drill drill) throws IOException {
    folder = drill.folder().resolve("postgres");
    drill.own(this);
    start();
  }

  /** The setting that points a replica here. */
  String setting() {
    return "-Dspring.datasource.url=jdbc:postgresql://127.0.0.1:"
        + port
        + "/postgres?user=postgres";
  }

  void start() throws IOException {
    server =
        EmbeddedPostgres.builder()
            .setPort(port)
            .setDataDirectory(folder)
            .setCleanDataDirectory(false)
            .setRegisterShutdownHook(false)
            .setPGStartupWait(Duration.ofMinutes(1))
            .start();
  }

  void stop() throws IOException {
    if (server != null) {
      server.close();
      server = null;
    }
  }

  /** Leaves connections open and silent, as a lost network does. */
  void freeze() throws Exception {
    long pid = Long.parseLong(Files.readAllLines(folder.resolve("postmaster.pid")).get(0));
    ProcessHandle parent = ProcessHandle.of(pid).orElseThrow();
    frozen =
        Stream.concat(Stream.of(parent), parent.children())
            .map(process -> "" + process.pid())
            .toList();
    signalFrozen("STOP");
  }

  void thaw() throws Exception {
    signalFrozen("CONT");
    frozen = List.of();
  }

  private void signalFrozen(String signal) throws Exception {
    if (!frozen.isEmpty()) {
      new ProcessBuilder("sh", "-c", "kill -" + signal + " " + String.join(" ", frozen))
          .start()
          .waitFor();
    }
  }

  @Override
  public void close() throws Exception {
    thaw();
    stop();
  }
}
