package dev.narrows.validate;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The exact test that no two discs overlap at any time. It reads the reply itself, in metres, and
 * shares nothing with the search. While two robots both move straight, their offset moves straight
 * too, so their least distance is that from the origin to a segment.
 */
@API(status = API.Status.INTERNAL)
public final class Separation {
  static final double TOLERANCE_METERS = 9.9e-7;

  /** Only robots whose boxes meet within one of so many spans of time are compared. */
  private static final int SPANS = 48;

  /** A disc and where it is when. */
  public record Mover(double radius, List<Waypoint> path) {}

  private record Extent(int robot, Box box) {}

  private Separation() {}

  /**
   * Two movers that overlap at some time from 0 on; empty if none do.
   *
   * @param planned how many movers, from the first, are new. The rest are not tested with each
   *     other
   */
  public static List<Integer> findOverlap(List<Mover> movers, int planned) {
    double end =
        movers.stream()
            .mapToDouble(mover -> mover.path().get(mover.path().size() - 1).t())
            .max()
            .orElse(0);
    for (int span = 0; span < SPANS; span++) {
      double from = Math.max(0, end) * span / SPANS;
      double until = Math.max(0, end) * (span + 1) / SPANS;
      List<Extent> extents =
          IntStream.range(0, movers.size())
              .mapToObj(robot -> new Extent(robot, boxOf(movers.get(robot), from, until)))
              .sorted(Comparator.comparingDouble(extent -> extent.box().minX()))
              .toList();
      for (int i = 0; i < extents.size(); i++) {
        Extent one = extents.get(i);
        for (int k = i + 1;
            k < extents.size() && extents.get(k).box().minX() <= one.box().maxX();
            k++) {
          Extent other = extents.get(k);
          if (other.box().minY() <= one.box().maxY()
              && one.box().minY() <= other.box().maxY()
              && Math.min(one.robot(), other.robot()) < planned
              && firstOverlap(
                      movers.get(one.robot()),
                      movers.get(other.robot()),
                      from,
                      until,
                      TOLERANCE_METERS)
                  <= until) {
            return Stream.of(one.robot(), other.robot()).sorted().toList();
          }
        }
      }
    }
    return List.of();
  }

  /** Where a timed path is at a time. It stands at its first point before, and its last after. */
  public static Point positionAt(List<Waypoint> path, double time) {
    return new Route(path).positionAt(time);
  }

  private static double nextTurn(Mover mover, double time, double limit) {
    int next = new Route(mover.path()).firstAfter(time);
    return next == mover.path().size() ? limit : Math.min(limit, mover.path().get(next).t());
  }

  private static Box boxOf(Mover mover, double from, double until) {
    Point at = positionAt(mover.path(), from);
    double minX = at.x();
    double minY = at.y();
    double maxX = minX;
    double maxY = minY;
    for (double time = from; time < until; ) {
      time = nextTurn(mover, time, until);
      at = positionAt(mover.path(), time);
      minX = Math.min(minX, at.x());
      minY = Math.min(minY, at.y());
      maxX = Math.max(maxX, at.x());
      maxY = Math.max(maxY, at.y());
    }
    double radius = mover.radius();
    return new Box(minX, minY, maxX, maxY).grown(radius);
  }

  /** When two movers first overlap by more than a tolerance in a span of time; else infinity. */
  static double firstOverlap(Mover one, Mover other, double from, double until, double tolerance) {
    double needed = one.radius() + other.radius() - tolerance;
    double time = from;
    Point before = offset(one, other, time);
    do {
      double next = nextTurn(one, time, nextTurn(other, time, until));
      Point after = offset(one, other, next);
      if (Math.sqrt(
              Distances.pointToSegmentSquared(0, 0, before.x(), before.y(), after.x(), after.y()))
          < needed) {
        return time + (next - time) * entry(before, after, needed);
      }
      before = after;
      time = next;
    } while (time < until);
    return Double.POSITIVE_INFINITY;
  }

  /** The share of its way at which an offset that gets shorter than a distance first does. */
  private static double entry(Point before, Point after, double distance) {
    double dx = after.x() - before.x();
    double dy = after.y() - before.y();
    double squared = dx * dx + dy * dy;
    double cross = before.x() * dy - before.y() * dx;
    double half = Math.sqrt(Math.max(0, squared * distance * distance - cross * cross));
    double share = (-(before.x() * dx + before.y() * dy) - half) / squared;
    return share > 0 ? Math.min(1, share) : 0;
  }

  private static Point offset(Mover one, Mover other, double time) {
    Point a = positionAt(one.path(), time);
    Point b = positionAt(other.path(), time);
    return new Point(b.x() - a.x(), b.y() - a.y());
  }
}
