package dev.narrows.reach;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.DistanceField;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Site;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Where planners learn the way through a gap that the robot only just passes. {@link Reachability}
 * says exactly whether a disc fits. But in such a gap the free space is a sliver that holds no cell
 * centre and that no sample hits, so each kind of planner needs points to be put there:
 *
 * <ul>
 *   <li>a grid search asks {@link Gates} for points on the medial axis, cell by cell;
 *   <li>a planner on a raster of cells takes whole {@link #doors}, which are made of gates;
 *   <li>a roadmap takes {@link #crossings} of the gaps that the reachability lists;
 *   <li>a planner on a skeleton measures each branch's {@link #throat}.
 * </ul>
 */
@API(status = API.Status.INTERNAL)
public final class TightGaps {
  /** A gap gets a crossing if it is less than this many times as wide as the disc. */
  private static final double PLAY = 1.02;

  /** Where a crossing's points lie, in half widths of the gap from its middle. */
  private static final double[] OFFSETS = {-2, -1, -0.25, 0.25, 1, 2};

  private static final int DOOR_ROUNDS = 4;

  private TightGaps() {}

  /**
   * Free paths, each from one fitting centre to another, where no row of centres leads through.
   *
   * @param fitting cells of the terrain between whose centres the space's disc can move
   * @param windows where to look
   */
  public static List<List<Point>> doors(
      Site site, FreeSpace space, BitGrid fitting, List<Box> windows) {
    return Doors.of(site, space, fitting, windows);
  }

  /**
   * For each of the tightest gaps, free points in order along its perpendicular bisector. There are
   * none if the heap has no room for the map's reachability.
   */
  public static List<List<Point>> crossings(Site site, FreeSpace space) {
    Reachability reach = Routes.ifRoom(site);
    return reach == null
        ? List.of()
        : reach.tightGaps(space, PLAY * space.radius()).stream()
            .map(gap -> crossing(gap, site, space))
            .toList();
  }

  /**
   * The narrowest gap between the walls on the two sides of a place, if the space's disc passes it
   * and a disc of the larger radius does not; else null.
   */
  public static @Nullable Gap doorAt(FreeSpace space, Point place, double largerRadius) {
    double clearance = space.clearance(place.x(), place.y(), largerRadius);
    if (clearance >= largerRadius || clearance == 0) {
      return null;
    }
    Point near = space.nearestBlocked(place.x(), place.y());
    Point beyond = near.toward(place, largerRadius / clearance);
    Point far = space.nearestBlocked(beyond.x(), beyond.y());
    // A point one radius from a side is nearest to that side, so each round narrows the gap.
    double radius = Math.max(space.radius(), 1e-3);
    for (int round = 0; round < DOOR_ROUNDS && near.distanceTo(far) >= 2 * radius; round++) {
      Point side = far.toward(near, radius / near.distanceTo(far));
      far = space.nearestBlocked(side.x(), side.y());
      side = near.toward(far, radius / Math.max(radius, near.distanceTo(far)));
      near = space.nearestBlocked(side.x(), side.y());
    }
    double half = near.distanceTo(far) / 2;
    return half >= radius && half < largerRadius ? new Gap(half, near, far) : null;
  }

  private static List<Point> crossing(Gap gap, Site site, FreeSpace space) {
    site.budget().check();
    Point middle = gap.middle();
    double dx = (gap.from().y() - gap.to().y()) / 2;
    double dy = (gap.to().x() - gap.from().x()) / 2;
    return Arrays.stream(OFFSETS)
        .mapToObj(offset -> new Point(middle.x() + offset * dx, middle.y() + offset * dy))
        .filter(space::isFree)
        .toList();
  }

  /**
   * The narrowest gap between two blocked squares that a chain of skeleton cells passes through.
   */
  public static Gap throat(int[] cells, Terrain terrain, DistanceField field) {
    return Throats.of(cells, terrain, field);
  }
}
