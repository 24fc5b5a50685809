package dev.narrows.reach;

import dev.narrows.grid.DistanceField;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Site;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The clearance of cell centres, the request's obstacles included. */
@API(status = API.Status.INTERNAL)
public final class CellClearance {
  /**
   * On a larger terrain the distance field costs more than measuring the cells that are visited.
   */
  private static final long MOST_FIELD_CELLS = 24_000_000;

  private final FreeSpace space;
  private final @Nullable DistanceField field;

  public CellClearance(Site site, FreeSpace space) {
    this.space = space;
    field = prepare(site);
  }

  /** The distance field, built if need be; null where it is not worth having. */
  public static @Nullable DistanceField prepare(Site site) {
    return (long) site.terrain().width() * site.terrain().height() <= MOST_FIELD_CELLS
        ? site.distances()
        : null;
  }

  /**
   * The distance from a centre inside the terrain to blocked space, or the limit if that is less.
   */
  public double at(int x, int y, double limit) {
    double fromCells =
        field == null
            ? space.terrain().clearance(x + 0.5, y + 0.5, limit)
            : Math.min(limit, field.at(x, y));
    return space.obstacles().clearance(x + 0.5, y + 0.5, x + 0.5, y + 0.5, fromCells);
  }
}
