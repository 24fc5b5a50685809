package dev.narrows.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** The machine's own PostgreSQL programs, serving a scratch folder on a free loopback port. */
public final class PostgresServer implements AutoCloseable {
  /** PostgreSQL refuses to run as root. */
  private static final String NOBODY = "65534";

  private final Path programs = programs();
  private final List<String> asUser = Programs.insteadOfRoot(NOBODY);
  private final String password = UUID.randomUUID().toString();
  private final int port = Programs.freePort();
  private final Path home = Files.createTempDirectory("narrows-postgres");

  /** Creates the cluster and starts it. */
  public PostgresServer() throws IOException {
    Files.writeString(home.resolve("password"), password);
    if (!asUser.isEmpty()) {
      Programs.output(new ProcessBuilder("chown", "-R", NOBODY, home.toString()));
    }
    run(
        "initdb",
        "--username=postgres",
        "--pwfile=password",
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--no-locale",
        "--no-sync");
    Files.writeString(
        home.resolve("data/postgresql.auto.conf"),
        """
        listen_addresses = '127.0.0.1'
        port = %s
        unix_socket_directories = ''
        fsync = off
        """
            .formatted(port));
    start();
  }

  /** The folder of the server's programs. Skips the test if there is none. */
  public static Path programs() throws IOException {
    return Programs.require("initdb", debianFolders()).toRealPath().getParent();
  }

  /** Debian keeps the server's programs off the PATH, in a folder for each version. */
  private static Path[] debianFolders() {
    return Stream.of(
            Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]))
        .sorted(Comparator.reverseOrder())
        .map(version -> version.toPath().resolve("bin"))
        .toArray(Path[]::new);
  }

  /** A JDBC URL that includes the login. The database {@code postgres} exists from the start. */
  public String url(String database) {
    return "jdbc:postgresql://127.0.0.1:%s/%s?user=postgres&password=%s"
        .formatted(port, database, password);
  }

  public void start() {
    run("pg_ctl", "start", "--wait", "--log=log");
  }

  /** Breaks off every connection, and keeps the data. */
  public void stop() {
    if (Files.exists(pidFile())) {
      run("pg_ctl", "stop", "--wait", "--mode=fast");
    }
  }

  /** The parent of all the server's processes. */
  public ProcessHandle process() throws IOException {
    return ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile()).get(0))).orElseThrow();
  }

  private Path pidFile() {
    return home.resolve("data/postmaster.pid");
  }

  private void run(String program, String... arguments) {
    List<String> words = new ArrayList<>(asUser);
    words.add(programs.resolve(program).toString());
    words.add("--pgdata=data");
    words.addAll(List.of(arguments));
    ProcessBuilder command = Programs.command(home, words).directory(home.toFile());
    command.environment().put("LC_ALL", "C");
    Programs.output(command);
  }

  @Override
  public void close() {
    stop();
    FileSystemUtils.deleteRecursively(home.toFile());
  }
}
