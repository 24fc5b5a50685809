package dev.narrows.bench.drill;

import dev.narrows.testing.PostgresServer;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** A PostgreSQL server of the drill's own, which can be stopped or frozen and brought back. */
final class SharedDatabase implements AutoCloseable {
  private final PostgresServer server = new PostgresServer();
  private List<String> frozen = List.of();

  SharedDatabase(Drill drill) throws IOException {
    drill.own(this);
  }

  /** The setting that points a replica here. */
  String setting() {
    return "-Dspring.datasource.url=" + server.url("postgres");
  }

  void start() {
    server.start();
  }

  void stop() {
    server.stop();
  }

  /** Leaves connections open and silent, as a lost network does. */
  void freeze() throws Exception {
    ProcessHandle parent = server.process();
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
    server.close();
  }
}
