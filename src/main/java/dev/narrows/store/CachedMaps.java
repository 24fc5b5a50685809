package dev.narrows.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Warning;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import io.micrometer.core.instrument.binder.cache.CaffeineCacheMetrics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The store as plans see it: a warm {@link #get} touches no database.
 *
 * <p>A grid never goes stale, since its id is its hash. Only what an id or name stands for can
 * change. A write through this object is seen at once, and another replica's at the next {@link
 * #refresh}. Nothing expires, so that all that is cached keeps planning through an outage.
 */
public final class CachedMaps implements MeterBinder {
  private static final int MAX_KEYS = 20_000;
  private static final long NEVER_CHECKED = Long.MIN_VALUE;

  /** What a key stood for, as read no earlier than this revision of the store. */
  private record Target(String id, long revision) {}

  private final MapStore store;
  private final Cache<String, OccupancyGrid> grids;
  private final Cache<String, Target> targets =
      Caffeine.newBuilder().maximumSize(MAX_KEYS).executor(Runnable::run).build();

  /** Counts local writes, so that an answer read before one is not cached after it. */
  private final AtomicLong writes = new AtomicLong();

  private volatile long revision;

  public CachedMaps(MapStore store, long maxBytes) {
    this.store = store;
    grids =
        Caffeine.newBuilder()
            .maximumWeight(maxBytes)
            .weigher(
                (String id, OccupancyGrid grid) -> (int) Math.min(Integer.MAX_VALUE, grid.bytes()))
            .executor(Runnable::run)
            .recordStats()
            .build();
  }

  /** The map with this id or name. Throws {@code MAP_NOT_FOUND} or {@code STORE_UNAVAILABLE}. */
  public OccupancyGrid get(String idOrName) {
    return get(idOrName, store::load);
  }

  /**
   * As {@link #get(String)}, with the caller's way to load a grid that is not cached, by its id.
   */
  public OccupancyGrid get(String idOrName, Function<String, @Nullable OccupancyGrid> load) {
    Target cached = targets.getIfPresent(idOrName);
    OccupancyGrid grid = cached == null ? null : grids.get(cached.id(), load);
    if (grid == null) {
      grid = grids.get(lookUp(idOrName), load);
    }
    if (grid == null) {
      throw notFound(idOrName);
    }
    return grid;
  }

  /** The summary of the map with this id or name, read from the store. Throws as {@link #get}. */
  public MapSummary describe(String idOrName) {
    MapSummary summary = store.describe(lookUp(idOrName));
    if (summary == null) {
      throw notFound(idOrName);
    }
    return summary;
  }

  /** As {@link MapStore#save}, and leaves the map cached. */
  public boolean save(OccupancyGrid grid, List<Warning> warnings, @Nullable String name) {
    List<String> keys = name == null ? List.of(grid.id()) : List.of(grid.id(), name);
    long before = writes.get();
    long seen = revision;
    boolean created = store.save(grid, warnings, name);
    grids.asMap().putIfAbsent(grid.id(), grid);
    synchronized (this) {
      // Of two writes that overlap, the later to get here need not be the later in the store.
      if (writes.getAndIncrement() == before) {
        keys.forEach(key -> targets.put(key, new Target(grid.id(), seen)));
      } else {
        targets.invalidateAll(keys);
      }
    }
    return created;
  }

  /**
   * Caches a map that was just stored with a layout. Should it have been deleted since, the next
   * {@link #refresh} drops it.
   */
  @API(status = API.Status.INTERNAL)
  public void remember(OccupancyGrid grid) {
    grids.asMap().putIfAbsent(grid.id(), grid);
    targets.asMap().putIfAbsent(grid.id(), new Target(grid.id(), NEVER_CHECKED));
  }

  /** Removes the map with this id or name, and all its names. Tells whether there was one. */
  public boolean delete(String idOrName) {
    String id = store.resolve(idOrName);
    boolean deleted = id != null && store.delete(id);
    synchronized (this) {
      writes.incrementAndGet();
      targets.invalidate(idOrName);
      targets.asMap().values().removeIf(target -> target.id().equals(id));
    }
    if (id != null) {
      grids.invalidate(id);
    }
    return deleted;
  }

  /** Catches up with other replicas' writes. With none, it costs one tiny query. */
  void refresh() {
    long current = store.revision();
    revision = current;
    Map<String, Target> doubtful = new HashMap<>();
    targets
        .asMap()
        .forEach(
            (key, target) -> {
              if (target.revision() != current) {
                doubtful.put(key, target);
              }
            });
    Map<String, String> ids = store.resolveAll(doubtful.keySet());
    doubtful.forEach(
        (key, old) -> {
          String id = ids.get(key);
          // An entry that was replaced meanwhile is newer than this answer, and stays.
          targets
              .asMap()
              .computeIfPresent(
                  key,
                  (same, now) ->
                      replaced(now, old) ? now : id == null ? null : new Target(id, current));
          if (id == null) {
            grids.invalidate(key);
          }
        });
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean replaced(Target now, Target old) {
    return now != old;
  }

  /** The bytes of the grids that are held. */
  public long bytes() {
    return grids.policy().eviction().orElseThrow().weightedSize().orElseThrow();
  }

  @Override
  public void bindTo(MeterRegistry registry) {
    CaffeineCacheMetrics.monitor(registry, grids, "maps");
    Gauge.builder("narrows.store.cache", this, CachedMaps::bytes)
        .baseUnit("bytes")
        .description("Heap held by cached maps")
        .register(registry);
    Gauge.builder("narrows.store.up", store, maps -> maps.isUp() ? 1 : 0)
        .description("1 if the database could be read and written when last tried")
        .register(registry);
  }

  private String lookUp(String idOrName) {
    long before = writes.get();
    long seen = revision;
    String id = store.resolve(idOrName);
    if (id == null) {
      targets.invalidate(idOrName);
      throw notFound(idOrName);
    }
    synchronized (this) {
      if (writes.get() == before) {
        targets.put(idOrName, new Target(id, seen));
        // Replies carry the id, so a robot that asked by name may ask by id next.
        targets.put(id, new Target(id, seen));
      }
    }
    return id;
  }

  private static Failure notFound(String idOrName) {
    String shown =
        MapKeys.isId(idOrName) || MapKeys.isName(idOrName)
            ? "the id or name '" + idOrName + "'"
            : "that id or name";
    return new Failure(
        FailureCode.MAP_NOT_FOUND,
        "No stored map has "
            + shown
            + ". GET /v1/maps lists the maps, and POST /v1/maps stores one.");
  }
}
