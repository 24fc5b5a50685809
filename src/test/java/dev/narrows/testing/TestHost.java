package dev.narrows.testing;

import dev.narrows.collect.Sized;
import dev.narrows.engine.Engine;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.Scenes;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Host;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A host without limits that builds artifacts on the caller's thread and remembers what it built.
 */
public final class TestHost implements Host {
  private record Key(String map, boolean allowUnknown, Recipe<?> recipe) {}

  private final Map<Key, Sized> cache = new ConcurrentHashMap<>();
  private final List<String> built = Collections.synchronizedList(new ArrayList<>());
  private boolean background;
  private boolean parallel;
  private long indexBudget = 256L << 20;

  /**
   * Builds at once what planners ask to have built in the background. By default that is never
   * built.
   */
  public TestHost buildingBackgroundWork() {
    background = true;
    return this;
  }

  /** Spreads loops over all cores. By default they run on the caller's thread. */
  public TestHost inParallel() {
    parallel = true;
    return this;
  }

  public TestHost withIndexBudget(long bytes) {
    indexBudget = bytes;
    return this;
  }

  /** Caches an artifact as if the recipe had made it. */
  public <T extends Sized> void put(Site site, Recipe<T> recipe, T artifact) {
    cache.put(new Key(site.map().id(), site.allowUnknown(), recipe), artifact);
  }

  /** The kind of each artifact built so far, in order. */
  public List<String> built() {
    return List.copyOf(built);
  }

  /** The size of all cached artifacts of one kind. */
  public long bytes(String kind) {
    return cache.entrySet().stream()
        .filter(entry -> entry.getKey().recipe().kind().equals(kind))
        .mapToLong(entry -> entry.getValue().bytes())
        .sum();
  }

  /** A site with a minute to work in. */
  public Site site(OccupancyGrid map) {
    return site(map, Duration.ofMinutes(1));
  }

  public Site site(OccupancyGrid map, Duration allowed) {
    return new Site(map, false, this, Budget.of(allowed));
  }

  public Plan plan(OccupancyGrid map, Planner planner, PlanRequest request) {
    return Engine.plan(site(map), planner, request);
  }

  /** A scene with default parameters and no obstacles, for a disc with a radius in metres. */
  public Scene scene(OccupancyGrid map, Planner planner, double radius) {
    return Scenes.of(
        site(map, Duration.ofMinutes(10)),
        planner,
        Robot.disc(radius),
        List.of(),
        Parameters.DEFAULTS,
        Scene.DEFAULT_SEED);
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T extends Sized> T ready(Site site, Recipe<T> recipe) {
    return (T) cache.get(new Key(site.map().id(), site.allowUnknown(), recipe));
  }

  @Override
  public <T extends Sized> T await(Site site, Recipe<T> recipe) {
    T artifact = ready(site, recipe);
    if (artifact == null) {
      artifact = recipe.build(site.withBudget(Budget.unlimited()));
      put(site, recipe, artifact);
      built.add(recipe.kind());
    }
    return artifact;
  }

  @Override
  public void start(Site site, Recipe<?> recipe) {
    if (background) {
      await(site, recipe);
    }
  }

  @Override
  public void forEach(int count, IntConsumer body) {
    (parallel ? IntStream.range(0, count).parallel() : IntStream.range(0, count)).forEach(body);
  }

  @Override
  public void requireMemory(long bytes, String purpose) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new Failure(FailureCode.LIMIT_EXCEEDED, "No room for " + purpose + ".");
    }
  }

  @Override
  public long indexBudgetBytes() {
    return indexBudget;
  }
}
