package dev.narrows.bench.drill;

import dev.narrows.bench.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.springframework.util.FileSystemUtils;

/** One run: its scratch folder, what it started, and its table of findings. */
final class Drill {
  /** The steps of a drill. */
  interface Script {
    void play(Drill drill) throws Exception;
  }

  private final Path folder;
  private final List<AutoCloseable> started = new CopyOnWriteArrayList<>();
  private boolean failed;

  private Drill(Path folder) {
    this.folder = folder;
  }

  /** Plays a drill and exits, with 1 if a check failed. Then the folder stays, for its logs. */
  static void run(Script script) throws IOException {
    Drill drill = new Drill(Files.createTempDirectory("narrows-drill"));
    Runtime.getRuntime().addShutdownHook(new Thread(drill::cleanUp));
    Table.header("Check", "Measured", "Holds");
    try {
      script.play(drill);
    } catch (Exception e) {
      drill.check("The drill runs to its end", e, false);
      e.printStackTrace();
    }
    System.exit(drill.failed ? 1 : 0);
  }

  /** The whole number at this place on the command line, or else the full-scale value. */
  static int argument(String[] args, int index, int fullScale) {
    return index < args.length ? Integer.parseInt(args[index]) : fullScale;
  }

  /** Waits up to two minutes for a condition, and returns the milliseconds that it took. */
  static long millisUntil(String what, Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      if (System.nanoTime() - start > TimeUnit.MINUTES.toNanos(2)) {
        throw new TimeoutException("Gave up waiting until " + what);
      }
      Thread.sleep(20);
    }
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
  }

  Path folder() {
    return folder;
  }

  /** Closes this when the drill ends, however it ends. */
  <T extends AutoCloseable> T own(T resource) {
    started.add(0, resource);
    return resource;
  }

  void check(String claim, Object measured, boolean holds) {
    Table.row(claim, measured, holds ? "yes" : "NO");
    failed |= !holds;
  }

  void note(String what, Object measured) {
    Table.row(what, measured, "");
  }

  private void cleanUp() {
    for (AutoCloseable resource : started) {
      try {
        resource.close();
      } catch (Exception e) {
        e.printStackTrace();
      }
    }
    if (failed) {
      System.err.println("The logs are in " + folder);
    } else {
      FileSystemUtils.deleteRecursively(folder.toFile());
    }
  }
}
