package dev.narrows.lanes;

import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planner.shortest.ShortestPaths;
import dev.narrows.planning.Budget;
import dev.narrows.planning.ClearanceBand;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Site;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds ways that make good lanes: short, clear of the walls where there is room, with few bends.
 */
final class Ways {
  /** The share of the room beside a stretch that a straighter one must keep. */
  private static final double KEPT_ROOM = 0.25;

  private static final int RAYS = 16;
  private static final double FINEST_STEP = 1.0 / 64;

  private final FreeSpace space;
  private final Budget budget;
  private final double preferred;
  private final ShortestPaths paths;

  /**
   * Ways for the space's disc.
   *
   * @param preferred the clearance that a lane keeps where it can
   */
  Ways(Site site, FreeSpace space, double preferred) {
    this.space = space;
    this.preferred = preferred;
    budget = site.budget();
    paths = new ShortestPaths(site.withoutIndexes(), space);
  }

  /** The shortest path, which grazes the walls; empty if there is none. */
  List<Point> shortest(Point from, Point to) {
    try {
      return paths.path(from, to);
    } catch (Failure failure) {
      if (failure.isDeadEnd()) {
        return List.of();
      }
      throw failure;
    }
  }

  /** A path moved away from the walls, with no more bends than it needs to stay there. */
  List<Point> eased(List<Point> path) {
    List<Point> band = ClearanceBand.relax(space, path, preferred, budget);
    List<Point> kept = new ArrayList<>(List.of(band.get(0)));
    for (int from = 0; from < band.size() - 1; ) {
      int farthest = from + 1;
      double tightest = preferred;
      for (int to = from + 1; to < band.size(); to++) {
        tightest = Math.min(tightest, clearance(band.get(to - 1), band.get(to)));
        farthest = keepsRoom(band.get(from), band.get(to), tightest) ? to : farthest;
      }
      kept.add(band.get(farthest));
      from = farthest;
    }
    return kept;
  }

  /** The end of the longest roomy lane from a point, within a range; the point if it has none. */
  Point farthestInSight(Point from, double range) {
    double room = clearance(from, from);
    Point farthest = from;
    for (int ray = 0; ray < RAYS; ray++) {
      double angle = 2 * Math.PI * ray / RAYS;
      Point end = from;
      for (double step = range / 2; step > FINEST_STEP; step /= 2) {
        Point next =
            new Point(
                end.x() + step * StrictMath.cos(angle), end.y() + step * StrictMath.sin(angle));
        end = keepsRoom(from, next, room) ? next : end;
      }
      farthest = from.distanceTo(end) > from.distanceTo(farthest) ? end : farthest;
    }
    return farthest;
  }

  /** Whether a straight lane is free, and not much nearer to a wall than its ends are. */
  boolean isRoomy(Point a, Point b) {
    return keepsRoom(a, b, Math.min(clearance(a, a), clearance(b, b)));
  }

  /** Whether a straight lane is free, and not much nearer to a wall than the given clearance. */
  boolean keepsRoom(Point a, Point b, double clearance) {
    return space.isFree(a, b)
        && clearance(a, b) - space.radius() >= KEPT_ROOM * (clearance - space.radius());
  }

  /** The clearance of a segment, or the preferred one if that is less. */
  double clearance(Point a, Point b) {
    return space.clearance(a.x(), a.y(), b.x(), b.y(), preferred);
  }
}
