package dev.narrows.bench;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.PathCheck;
import dev.narrows.planner.shortest.ShortestPaths;
import dev.narrows.planning.Site;
import dev.narrows.reach.Reachability;
import dev.narrows.testing.TestHost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The {@code shortest} planner on one thread: the first plan on a new map, the index, warm searches
 * and their safety checks. Arguments are {@link Workload} names; {@code --export=FOLDER} also
 * writes the workloads there, and {@code --budget=MB} sets the byte budget of an index.
 */
public final class ShortestBench {
  private static final int ROUNDS = 15;
  private static final double WARM_UP_MILLIS = 400;
  private static final List<String> KINDS =
      List.of("corners", "tangent-graph", "hub-labels", "graph-landmarks");

  private static long budget = 256L << 20;
  private static Path exportFolder;
  private static volatile Object sink;

  private ShortestBench() {}

  public static void main(String[] args) throws IOException {
    List<String> names = new ArrayList<>();
    for (String arg : args) {
      if (arg.startsWith("--export=")) {
        exportFolder = Files.createDirectories(Path.of(arg.substring(9)));
      } else if (arg.startsWith("--budget=")) {
        budget = Long.parseLong(arg.substring(9)) << 20;
      } else {
        names.add(arg);
      }
    }
    if (names.isEmpty()) {
      names.addAll(Workload.PEER_MAPS);
      names.addAll(Workload.BUILDINGS);
    }
    for (String warmUp : List.of("brc202d", "aws_hospital")) {
      measure(Workload.named(warmUp));
    }
    Table.header(
        "Map",
        "First plan, ms",
        "Index, s",
        "Index, MB",
        "Search",
        "Median, µs",
        "p99, µs",
        "Check, median µs");
    for (String name : names) {
      Table.row(measure(Workload.named(name)));
    }
  }

  private static Object[] measure(Workload work) throws IOException {
    Samples first = new Samples();
    for (int i = 0; i < 5; i++) {
      double before = Samples.cpuMillis();
      Site fresh = new TestHost().site(work.map());
      FreeSpace space = work.space(fresh);
      sink =
          PathCheck.of(
              space,
              new ShortestPaths(fresh, space)
                  .path(work.starts().get(20 * i), work.goals().get(20 * i)));
      first.add(Samples.cpuMillis() - before);
    }
    TestHost host = new TestHost().withIndexBudget(budget).buildingBackgroundWork();
    Site site = host.site(work.map(), Duration.ofHours(1));
    FreeSpace space = work.space(site);
    Reachability.of(site);
    double before = Samples.cpuMillis();
    new ShortestPaths(site, space).prepare();
    double seconds = (Samples.cpuMillis() - before) / 1000;
    IntFunction<List<Point>> search =
        i -> new ShortestPaths(site, space).path(work.starts().get(i), work.goals().get(i));
    List<List<Point>> paths = IntStream.range(0, work.size()).mapToObj(search).toList();
    if (!paths.stream().allMatch(path -> PathCheck.of(space, path).isValid())) {
      throw new IllegalStateException("An unsafe path on " + work.name());
    }
    if (exportFolder != null && work.radius() == 0) {
      work.export(exportFolder, paths.stream().mapToDouble(Polylines::length).toArray());
    }
    Samples searches = micros(work.size(), search);
    Samples checks = micros(work.size(), i -> PathCheck.of(space, paths.get(i)));
    String tier =
        host.bytes("hub-labels") > 1000
            ? "labels"
            : host.bytes("graph-landmarks") > 1000
                ? "landmarks"
                : host.bytes("tangent-graph") > 1000 ? "graph" : "lazy";
    return new Object[] {
      work.name(),
      first.median(),
      seconds,
      KINDS.stream().mapToLong(host::bytes).sum() / 1e6,
      tier,
      searches.median(),
      searches.percentile(99),
      checks.median()
    };
  }

  /**
   * Each query's median over several rounds through all of them, so that no query runs twice in a
   * row.
   */
  private static Samples micros(int count, IntFunction<?> query) {
    for (double end = Samples.cpuMillis() + WARM_UP_MILLIS; Samples.cpuMillis() < end; ) {
      for (int i = 0; i < count; i++) {
        sink = query.apply(i);
      }
    }
    List<Samples> each = Stream.generate(Samples::new).limit(count).toList();
    for (int i = 0; i < ROUNDS * count; i++) {
      long before = System.nanoTime();
      sink = query.apply(i % count);
      each.get(i % count).add((System.nanoTime() - before) / 1e3);
    }
    Samples all = new Samples();
    each.forEach(times -> all.add(times.median()));
    return all;
  }
}
