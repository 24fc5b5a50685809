package dev.narrows.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;
import org.springframework.util.FileSystemUtils;

/** A copy of {@code target/narrows.jar}, running in an empty folder on a free loopback port. */
public final class PackagedService implements AutoCloseable {
  private static final Pattern STARTED =
      Pattern.compile("(?s)started on port (\\d+).*Started NarrowsApplication");

  private final Path home = Files.createTempDirectory("narrows-jar");
  private final Process process;
  private final Api api;

  /**
   * Starts it and waits until it serves.
   *
   * @param javaOptions such as {@code -Xmx512m} or {@code -Dnarrows.pool.threads=1}
   */
  public PackagedService(String... javaOptions) throws IOException {
    this(jar(), javaOptions);
  }

  /** Starts another build's jar. */
  public PackagedService(Path jar, String... javaOptions) throws IOException {
    Path copy = Files.copy(jar, home.resolve("narrows.jar"));
    process = command(copy, home, 0, List.of(javaOptions)).start();
    try {
      Awaitility.await()
          .atMost(Duration.ofMinutes(5))
          .until(() -> !process.isAlive() || STARTED.matcher(log()).find());
      Matcher started = STARTED.matcher(log());
      assertThat(started.find()).as(log()).isTrue();
      api = new Api("http://127.0.0.1:" + started.group(1));
    } catch (RuntimeException | AssertionError e) {
      close();
      throw e;
    }
  }

  /** The jar that the build has made. */
  public static Path jar() {
    Path jar = Path.of("target", "narrows.jar").toAbsolutePath();
    assertThat(jar).as("Build the jar first: mvn -DskipTests package").exists();
    return jar;
  }

  /**
   * The command that runs a jar in a folder, and appends its output to the file {@code log} there.
   */
  public static ProcessBuilder command(Path jar, Path home, int port, List<String> javaOptions) {
    List<String> words =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    words.addAll(javaOptions);
    words.addAll(List.of("-jar", jar.toString(), "--server.port=" + port));
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(home.resolve("log").toFile()));
    // An operator's settings must not point it at a real database.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(SPRING|NARROWS|SERVER|MANAGEMENT)_.*"));
    return builder;
  }

  public Api api() {
    return api;
  }

  /** The folder that it runs in. */
  public Path home() {
    return home;
  }

  public String log() throws IOException {
    return Files.readString(home.resolve("log"));
  }

  /** The processor time of all its threads so far. */
  public double cpuMillis() {
    return process.info().totalCpuDuration().orElseThrow().toMillis();
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    FileSystemUtils.deleteRecursively(home);
  }
}
