package dev.narrows.bench;

import dev.narrows.mapfile.FuzzTarget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Fuzzes a family of map parsers with Jazzer: {@code MapFuzz TARGET [seconds]}. It stops at the
 * first outcome that is neither a map nor a clean refusal, and leaves the input in {@code
 * target/fuzz}.
 */
public final class MapFuzz {
  private static FuzzTarget target = FuzzTarget.PNM;

  private MapFuzz() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    FuzzTarget chosen = FuzzTarget.valueOf(args[0].toUpperCase(Locale.ROOT));
    Path folder = Path.of("target", "fuzz", args[0]);
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    List<byte[]> seeds = chosen.seeds();
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(corpus.resolve("seed-" + i), seeds.get(i));
    }
    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + MapFuzz.class.getName(),
                "--target_args=" + chosen,
                "--instrumentation_includes=dev.narrows.**",
                "--reproducer_path=" + folder,
                "-artifact_prefix=" + folder + "/",
                "-max_total_time=" + (args.length > 1 ? args[1] : "600"),
                "-max_len=4096",
                "-timeout=120",
                "-print_final_stats=1",
                corpus.toString())
            .inheritIO()
            .start();
    System.exit(jazzer.waitFor());
  }

  public static void fuzzerInitialize(String[] args) {
    target = FuzzTarget.valueOf(args[0]);
  }

  public static void fuzzerTestOneInput(byte[] input) {
    target.accepts(input);
  }
}
