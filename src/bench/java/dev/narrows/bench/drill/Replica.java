package dev.narrows.bench.drill;

import dev.narrows.testing.PackagedService;
import dev.narrows.testing.Programs;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The packaged service in a process of its own, which can be killed and started again. */
final class Replica implements AutoCloseable {
  /** Halves the cost of a start, for drills that measure no speed. */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  final Client client;
  private final ProcessBuilder command;
  private final Path log;
  private Process process;

  /** Starts the jar and waits until it is ready. */
  Replica(Drill drill, String... jvmOptions) throws Exception {
    this(drill, PackagedService.jar(), jvmOptions);
  }

  /** Starts a jar that was built elsewhere. */
  Replica(Drill drill, Path jar, String... jvmOptions) throws Exception {
    client = new Client(Programs.freePort());
    Path home = Files.createDirectory(drill.folder().resolve("replica-" + client.port()));
    log = home.resolve("log");
    List<String> options = new ArrayList<>(List.of(jvmOptions));
    // A killed JVM leaves its temporary files behind, so they go into the drill's folder.
    options.add("-Djava.io.tmpdir=" + home);
    command = PackagedService.command(jar, home, client.port(), options);
    drill.own(this);
    start();
  }

  void start() throws Exception {
    process = command.start();
    Drill.millisUntil(
        "the service is ready",
        () -> !process.isAlive() || client.get("/actuator/health/readiness").ok());
    if (!process.isAlive()) {
      throw new IllegalStateException("The service did not start. See " + log);
    }
  }

  /** Sends SIGKILL. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** Sends SIGTERM, and waits for the exit. */
  void terminate() {
    process.destroy();
    process.onExit().orTimeout(1, TimeUnit.MINUTES).join();
  }

  /** The processor time of all the service's threads so far. */
  double cpuMillis() {
    return process.info().totalCpuDuration().orElseThrow().toMillis();
  }

  /** Collects all garbage, and returns the heap that is left in use, in MB. */
  double liveMegabytes() throws Exception {
    Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");

    if (new ProcessBuilder(jcmd.toString(), "" + process.pid(), "GC.run")
            .redirectOutput(Redirect.DISCARD)
            .start()
            .waitFor()
        != 0) {
      throw new IllegalStateException("jcmd could not collect the service's garbage.");
    }
    return client.metrics().applyAsDouble("jvm_memory_used_bytes.*area=\"heap\"") / (1 << 20);
  }

  boolean ranOutOfMemory() throws IOException {
    return !process.isAlive() || Files.readString(log).contains("OutOfMemoryError");
  }

  @Override
  public void close() {
    if (process != null) {
      kill();
    }
  }
}
