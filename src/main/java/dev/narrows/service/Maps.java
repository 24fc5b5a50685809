package dev.narrows.service;

import dev.narrows.grid.OccupancyGrid;
import dev.narrows.mapfile.LoadedMap;
import dev.narrows.mapfile.MapFile;
import dev.narrows.mapfile.MapReader;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Warning;
import dev.narrows.planning.Wording;
import dev.narrows.store.CachedMaps;
import dev.narrows.store.MapKeys;
import dev.narrows.store.MapStore;
import dev.narrows.store.MapSummary;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tools.jackson.databind.JsonNode;

/**
 * Maps as requests see them: decoded within the limits, stored, found by id or name, and deleted
 * with their artifacts.
 */
@Service
public final class Maps {
  private final CachedMaps stored;
  private final MapStore store;
  private final ExampleLibrary examples = new ExampleLibrary();
  private final CachingHost host;
  private final Pool pool;
  private final Heap heap;
  private final Limits limits;

  /**
   * What an upload did.
   *
   * @param warnings those of this upload's files
   */
  public record Saved(MapSummary map, List<Warning> warnings, boolean isNew) {}

  Maps(CachedMaps stored, MapStore store, CachingHost host, Pool pool, Heap heap, Limits limits) {
    this.stored = stored;
    this.store = store;
    this.host = host;
    this.pool = pool;
    this.heap = heap;
    this.limits = limits;
    heap.countMaps(stored::bytes);
  }

  /** The map with this id or name, or else throws {@code MAP_NOT_FOUND}. */
  public OccupancyGrid get(String idOrName) {
    return examples.has(idOrName) ? examples.get(idOrName) : stored.get(idOrName, this::load);
  }

  @API(status = API.Status.INTERNAL)
  public boolean isBuiltIn(String name) {
    return examples.has(name);
  }

  /** The reservation ends as the cache takes the grid, which the ledger counts from then on. */
  private @Nullable OccupancyGrid load(String id) {
    try (Heap.Scope scope = heap.open(Budget.unlimited())) {
      scope.add(store.bytesToLoad(id), "loading the map");
      return store.load(id);
    }
  }

  public MapSummary describe(String idOrName) {
    return examples.has(idOrName) ? examples.describe(idOrName) : stored.describe(idOrName);
  }

  public List<MapSummary> list(long offset, int limit) {
    return store.list(offset, limit);
  }

  public long count() {
    return store.count();
  }

  /** Decodes a request's inline map, in the pool. */
  public LoadedMap read(JsonNode json, Budget budget) {
    return decode(budget, reader -> reader.read(json));
  }

  /** Throws {@code INVALID_REQUEST} unless an upload may take this name. */
  public void checkName(String name) {
    MapKeys.requireName(name);
    if (examples.has(name)) {
      throw Failure.invalid(
          "name",
          "The name " + Wording.quote(name) + " belongs to a built-in map. Choose another.");
    }
  }

  /** Decodes files in the pool, and returns when the map is on disk. */
  public Saved save(List<MapFile> files, @Nullable Double resolution, @Nullable String name) {
    return save(files, resolution, false, name);
  }

  /**
   * Saves as {@link #save(List, Double, String)} does.
   *
   * @param costmap whether an OccupancyGrid holds a costmap
   */
  public Saved save(
      List<MapFile> files, @Nullable Double resolution, boolean costmap, @Nullable String name) {
    return save(
        decode(Budget.of(limits.maxTimeout()), reader -> reader.read(files, resolution, costmap)),
        name);
  }

  /** Returns when a decoded map is on disk. */
  public Saved save(LoadedMap map, @Nullable String name) {
    heap.require(map.grid().bytes(), "storing the map");
    boolean isNew = stored.save(map.grid(), map.warnings(), name);
    return new Saved(stored.describe(map.grid().id()), map.warnings(), isNew);
  }

  /** Removes a map, its names and its artifacts. A built-in map loses only its artifacts. */
  public void delete(String idOrName) {
    String id = describe(idOrName).id();
    if (!examples.has(idOrName)) {
      stored.delete(id);
    }
    host.forget(id);
  }

  private LoadedMap decode(Budget budget, Function<MapReader, LoadedMap> reading) {
    LoadedMap map =
        pool.run(
            budget,
            () -> {
              try (Heap.Scope scope = heap.open(budget)) {
                return reading.apply(
                    new MapReader(limits.forMaps(bytes -> scope.add(bytes, "reading the map"))));
              }
            });
    heap.require(map.grid().bytes(), "the map's cells");
    return map;
  }
}
