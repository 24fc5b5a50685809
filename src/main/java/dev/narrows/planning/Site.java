package dev.narrows.planning;

import dev.narrows.collect.Sized;
import dev.narrows.grid.DistanceField;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.Terrain;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A map as one request or one build sees it: its artifacts, and the budget of that piece of work.
 */
public final class Site {
  private final OccupancyGrid map;
  private final boolean allowUnknown;
  private final Host host;
  private final Budget budget;
  private final AtomicLong waitedNanos = new AtomicLong();
  private volatile @Nullable Terrain terrain;

  public Site(OccupancyGrid map, boolean allowUnknown, Host host, Budget budget) {
    this.map = map;
    this.allowUnknown = allowUnknown;
    this.host = host;
    this.budget = budget;
  }

  /** The same map for another piece of work, such as a build. */
  public Site withBudget(Budget other) {
    Site site = new Site(map, allowUnknown, host, other);
    site.terrain = terrain;
    return site;
  }

  /** The same map and budget, for searches whose result must not depend on what is cached. */
  public Site withoutIndexes() {
    return new Site(map, allowUnknown, new WithoutIndexes(this), budget);
  }

  public OccupancyGrid map() {
    return map;
  }

  public boolean allowUnknown() {
    return allowUnknown;
  }

  public Host host() {
    return host;
  }

  public Budget budget() {
    return budget;
  }

  /** The artifact of this map that the recipe makes, from the cache or else after building it. */
  public <T extends Sized> T artifact(Recipe<T> recipe) {
    T ready = host.ready(this, recipe);
    if (ready != null) {
      return ready;
    }
    long start = System.nanoTime();
    try {
      return host.await(this, recipe);
    } finally {
      waitedNanos.addAndGet(Math.max(1, System.nanoTime() - start));
    }
  }

  /** How long this work has waited for artifacts; 0 if all that it needed were cached. */
  public long waitedNanos() {
    return waitedNanos.get();
  }

  public Terrain terrain() {
    Terrain known = terrain;
    if (known == null) {
      known = artifact(new TerrainRecipe());
      terrain = known;
    }
    return known;
  }

  /** The terrain's distance field, which all planners and radii share. */
  public DistanceField distances() {
    return artifact(new DistancesRecipe());
  }

  /**
   * Throws {@code LIMIT_EXCEEDED} unless the heap can spare this much for each cell of the terrain.
   */
  public void requireBytesPerCell(double bytes, String purpose) {
    host.requireMemory((long) (bytes * terrain().width() * terrain().height()), purpose);
  }

  private record TerrainRecipe() implements Recipe<Terrain> {
    @Override
    public String kind() {
      return "terrain";
    }

    @Override
    public Terrain build(Site site) {
      site.host.requireMemory(2 * site.map.bytes(), "the map's blocked cells");
      return Terrain.of(site.map, site.allowUnknown);
    }
  }

  private record DistancesRecipe() implements Recipe<DistanceField> {
    @Override
    public String kind() {
      return "distances";
    }

    @Override
    public DistanceField build(Site site) {
      site.requireBytesPerCell(Float.BYTES, "the distance field");
      return new DistanceField(site.terrain(), site.budget::check);
    }
  }
}
