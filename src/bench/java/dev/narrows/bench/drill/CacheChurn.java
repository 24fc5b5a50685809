package dev.narrows.bench.drill;

import dev.narrows.bench.Samples;
import dev.narrows.bench.Table;
import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Asks a 512 MB heap to cache far more than it can hold. Arguments: how many maps of four million
 * cells (100), and how many radii (1000).
 */
public final class CacheChurn {
  private static final double MEGABYTE = 1 << 20;
  private static final String PATIENT = "\"timeoutMs\": 60000";

  private CacheChurn() {}

  public static void main(String[] args) throws IOException {
    Drill.run(drill -> play(drill, Drill.argument(args, 0, 100), Drill.argument(args, 1, 1000)));
  }

  private static void play(Drill drill, int maps, int radii) throws Exception {
    Replica service = new Replica(drill, "-Xmx512m");
    Client client = service.client;
    double idle = service.liveMegabytes();
    Samples artifacts = new Samples();
    Samples grids = new Samples();
    Crowd watcher =
        new Crowd(
            1,
            250,
            turn -> {
              ToDoubleFunction<String> metrics = client.metrics();
              artifacts.add(metrics.applyAsDouble("narrows_cache_size_bytes") / MEGABYTE);
              grids.add(metrics.applyAsDouble("narrows_store_cache_bytes") / MEGABYTE);
            });

    Tally onMaps = new Tally();
    for (int seed = 0; seed < maps; seed++) {
      Hall hall = new Hall(20, seed);
      client.upload(hall, "hall-" + seed).require();
      onMaps.add(client.plan(hall.crossing("hall-" + seed, 0.25, PATIENT)));
    }
    drill.check("A plan on each of " + maps + " new maps", onMaps, onMaps.only("200"));

    Hall hall = new Hall(10, 0);
    client.upload(hall, "radii").require();
    Tally onRadii = new Tally();
    for (int i = 0; i < radii; i++) {
      for (String algorithm : List.of("shortest", "astar")) {
        onRadii.add(
            client.plan(
                "{\"mapId\": \"radii\", \"robot\": {\"radius\": %s}, \"algorithm\": \"%s\", %s, %s}"
                    .formatted(0.1 + 0.8 * i / radii, algorithm, PATIENT, hall.ends(0, 10))));
      }
    }
    drill.check(
        "`shortest` and `astar` at each of " + radii + " radii", onRadii, onRadii.only("200"));
    watcher.stop();

    double live = service.liveMegabytes();
    ToDoubleFunction<String> metrics = client.metrics();
    double budget = metrics.applyAsDouble("narrows_cache_budget_bytes") / MEGABYTE;
    long evictions = Math.round(metrics.applyAsDouble("narrows_cache_evictions_total"));
    drill.check("The cache overflows", evictions + " evictions", evictions > 0);
    drill.check(
        "Artifacts keep to their budget",
        "at most " + Table.number(artifacts.max()) + " of " + Table.number(budget) + " MB",
        artifacts.max() <= budget);
    drill.check(
        "Maps keep to theirs",
        "at most " + Table.number(grids.max()) + " of 64 MB",
        grids.max() <= 64);
    // The gauges only add up what artifacts claim to weigh. The collector shows what they do weigh.
    double claimed =
        (metrics.applyAsDouble("narrows_cache_size_bytes")
                + metrics.applyAsDouble("narrows_store_cache_bytes")
                + metrics.applyAsDouble("narrows_memory_reserved_bytes"))
            / MEGABYTE;
    drill.check(
        "The heap holds what the caches and running builds count",
        Math.round(live - idle)
            + " MB above idle ("
            + Math.round(idle)
            + " MB), "
            + Math.round(claimed)
            + " MB counted",
        !service.ranOutOfMemory() && live - idle < 1.25 * claimed + 32);
  }
}
