package dev.narrows.grid;

import dev.narrows.geometry.Bisection;
import dev.narrows.geometry.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The verdict of the exact safety test on a whole path.
 *
 * @param minClearance the least distance from the path to blocked space
 * @param collision where the robot first collides, or null if it never does
 */
public record PathCheck(double minClearance, @Nullable Collision collision) {
  private static final int BISECTIONS = 40;

  /** The first point at which the robot no longer fits, and the index of the segment it is on. */
  public record Collision(int segment, Point point) {}

  public boolean isValid() {
    return collision == null;
  }

  /** Tests a disc along every segment of a path of at least one point. */
  public static PathCheck of(FreeSpace space, List<Point> path) {
    return of(space, path, () -> {});
  }

  /** As {@link #of(FreeSpace, List)}. {@code poll} runs for each segment, and may throw to stop. */
  public static PathCheck of(FreeSpace space, List<Point> path, Runnable poll) {
    int last = path.size() - 1;
    // A path is usually tightest where it bends, and a small bound keeps every scan narrow.
    Point bend = path.get(Math.min(1, last));
    double least = space.clearance(bend.x(), bend.y());
    for (int i = 0; i < Math.max(1, last) && least > 0; i++) {
      poll.run();
      Point a = path.get(i);
      Point b = path.get(Math.min(i + 1, last));
      least = space.clearance(a.x(), a.y(), b.x(), b.y(), least);
    }
    return new PathCheck(least, space.fits(least) ? null : firstCollision(space, path, poll));
  }

  private static @Nullable Collision firstCollision(
      FreeSpace space, List<Point> path, Runnable poll) {
    int last = path.size() - 1;
    Point cameFrom = null;
    for (int i = 0; i < Math.max(1, last); i++) {
      poll.run();
      Point a = path.get(i);
      Point b = path.get(Math.min(i + 1, last));
      if (!space.isFree(a, b)) {
        return new Collision(i, lastFreePoint(space, a, b));
      }
      if (!isOnPinch(space, a)) {
        cameFrom = a;
      } else if (cameFrom != null
          && !isOnPinch(space, b, a)
          && changesSide(space.terrain(), cameFrom, a, b)) {
        return new Collision(i, a);
      } else if (!isOnPinch(space, b, a)) {
        cameFrom = a;
      }
    }
    return null;
  }

  private static boolean isOnPinch(FreeSpace space, Point point) {
    return isOnPinch(space, point, point);
  }

  /** Whether the point lies on the corner nearest to {@code near}, and that corner is a pinch. */
  private static boolean isOnPinch(FreeSpace space, Point point, Point near) {
    double x = Math.rint(near.x());
    double y = Math.rint(near.y());
    return SegmentScan.isOn(x, y, point.x(), point.y(), space.graze())
        && space.terrain().isPinch((int) x, (int) y);
  }

  /** Whether a path that stops on a pinch leaves it through the other open cell than it came by. */
  private static boolean changesSide(Terrain terrain, Point before, Point pinch, Point after) {
    int sign = terrain.isBlocked((int) Math.rint(pinch.x()), (int) Math.rint(pinch.y())) ? -1 : 1;
    double sideBefore = before.x() - pinch.x() + sign * (before.y() - pinch.y());
    double sideAfter = after.x() - pinch.x() + sign * (after.y() - pinch.y());
    return sideBefore * sideAfter < 0;
  }

  private static Point lastFreePoint(FreeSpace space, Point a, Point b) {
    return a.toward(
        b, Bisection.furthest(BISECTIONS, share -> space.isFree(a, a.toward(b, share))));
  }
}
