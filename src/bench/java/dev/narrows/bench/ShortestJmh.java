package dev.narrows.bench;

import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planner.lattice.GridSearch;
import dev.narrows.planner.shortest.ShortestPaths;
import dev.narrows.planning.Site;
import dev.narrows.testing.TestHost;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Warm {@code shortest} against grid A* under JMH, each with its path. Arguments are {@link
 * Workload} names.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
public class ShortestJmh {
  @Param({"brc202d", "32room_000", "intel_lab"})
  public String map;

  private Workload work;
  private Site site;
  private FreeSpace space;
  private GridSearch grid;
  private int next;

  public static void main(String[] args) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(ShortestJmh.class.getName())
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true);
    Map<String, Map<Boolean, Double>> medians = new LinkedHashMap<>();
    for (RunResult result :
        new Runner((args.length == 0 ? options : options.param("map", args)).build()).run()) {
      medians
          .computeIfAbsent(result.getParams().getParam("map"), name -> new HashMap<>())
          .put(
              result.getParams().getBenchmark().endsWith("shortest"),
              result.getPrimaryResult().getStatistics().getPercentile(50));
    }
    Table.header("Map", "`shortest`, median µs", "Grid A*, median µs", "Ratio");
    medians.forEach(
        (name, both) ->
            Table.row(name, both.get(true), both.get(false), both.get(false) / both.get(true)));
  }

  @Setup
  public void prepare() {
    work = Workload.named(map);
    site = new TestHost().site(work.map(), Duration.ofHours(1));
    space = work.space(site);
    new ShortestPaths(site, space).prepare();
    grid = new GridSearch(site, space);
  }

  @Benchmark
  public List<Point> shortest() {
    next = (next + 1) % work.size();
    return new ShortestPaths(site, space).path(work.starts().get(next), work.goals().get(next));
  }

  @Benchmark
  public List<Point> gridSearch() {
    next = (next + 1) % work.size();
    return grid.find(work.starts().get(next), work.goals().get(next));
  }
}
