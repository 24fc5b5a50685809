package dev.narrows.planner.roadmap;

import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Terrain;
import org.jspecify.annotations.Nullable;

/**
 * Moves an obstacle point into a channel (Algorithm 1, equations 7 and 8). Eight rays leave it, 45
 * degrees apart from a random heading. A ray crosses a channel where the potential drops below
 * F_set and rises above it again, and the ray that completes a crossing first gives two free
 * points.
 *
 * <p>The paper steps a fixed distance. Here each step is as long as the clearance shows to be
 * blocked, so thick walls cost little and a slit 2% wider than the robot is still met.
 */
final class ChannelMarch {
  /** The two free points of one crossing. */
  record Crossing(Point first, Point second) {
    double length() {
      return first.distanceTo(second);
    }
  }

  private static final double HALF_ROOT_2 = Math.sqrt(0.5);

  /** How far, as a share of the radius, a step goes past what is known to be blocked. */
  private static final double OVERSHOOT = 0.02;

  /** How far inside the crossing, as a share of its length, the two points lie. */
  private static final double INSET = 0.2;

  private static final int MAX_BISECTIONS = 24;

  private final FreeSpace space;
  private final double overshoot;

  ChannelMarch(RepulsivePotential potential) {
    space = potential.safeSpace();
    overshoot = Math.max(1e-3, OVERSHOOT * space.radius());
  }

  /** The first crossing that ends within reach of the point, or null. */
  @Nullable Crossing from(Point origin, double heading, double reach) {
    double[] dx = new double[8];
    double[] dy = new double[8];
    dx[0] = StrictMath.cos(heading);
    dy[0] = StrictMath.sin(heading);
    for (int ray = 1; ray < 8; ray++) {
      dx[ray] = (dx[ray - 1] - dy[ray - 1]) * HALF_ROOT_2;
      dy[ray] = (dx[ray - 1] + dy[ray - 1]) * HALF_ROOT_2;
    }
    // The rays advance together, the hindmost first, so none runs far beyond the winner.
    double[] travelled = new double[8];
    double best = reach;
    Crossing found = null;
    for (int ray = 0; travelled[ray] < best; ray = hindmost(travelled)) {
      double t = travelled[ray];
      double x = origin.x() + t * dx[ray];
      double y = origin.y() + t * dy[ray];
      double step = stepFrom(x, y, dx[ray], dy[ray]);
      travelled[ray] = step > 0 ? t + step : Double.POSITIVE_INFINITY;
      if (step == 0) {
        double run = freeRun(x, y, dx[ray], dy[ray], best - t, 0);
        if (run > 0 && t + run < best) {
          best = t + run;
          Point in = new Point(x, y);
          Point out = new Point(x + run * dx[ray], y + run * dy[ray]);
          found = new Crossing(in.toward(out, INSET), out.toward(in, INSET));
        }
      }
    }
    return found;
  }

  /**
   * Carries the middle of a crossing along the channel, at right angles to the repulsive force,
   * until a wall is just ahead. That is a bend, where a roadmap cannot do without a node.
   */
  Point slide(Crossing crossing, boolean leftwards, double reach) {
    Point middle = crossing.first().toward(crossing.second(), 0.5);
    Point wall = space.nearestBlocked(middle.x(), middle.y());
    double scale = (leftwards ? 1 : -1) / wall.distanceTo(middle);
    double dx = (wall.y() - middle.y()) * scale;
    double dy = (middle.x() - wall.x()) * scale;
    double margin = crossing.length() / 2;
    double run =
        Math.min(reach, freeRun(middle.x(), middle.y(), dx, dy, reach, margin / 2)) - margin;
    return run > margin
        ? new Point(middle.x() + run * dx, middle.y() + run * dy)
        : crossing.second();
  }

  private static int hindmost(double[] travelled) {
    int least = 0;
    for (int ray = 1; ray < 8; ray++) {
      least = travelled[ray] < travelled[least] ? ray : least;
    }
    return least;
  }

  /** How far the ray surely stays blocked: 0 at a free point, infinite once it has left the map. */
  private double stepFrom(double x, double y, double dx, double dy) {
    Terrain terrain = space.terrain();
    if (!terrain.encloses(x, y)) {
      return Double.POSITIVE_INFINITY;
    }
    double radius = space.radius();
    if (terrain.blocked().get((int) x, (int) y)) {
      return Math.min(toCellEdge(x, dx), toCellEdge(y, dy)) + radius + overshoot;
    }
    double clearance = space.clearance(x, y, radius + overshoot);
    if (clearance > radius) {
      return 0;
    }
    // No clearance in an open cell means the inside of a request's obstacle, of unknown depth.
    return clearance == 0 ? Math.max(radius, 0.5) : radius - clearance + overshoot;
  }

  private static double toCellEdge(double at, double direction) {
    double within = at - (int) at;
    return direction == 0
        ? Double.POSITIVE_INFINITY
        : (direction > 0 ? 1 - within : within) / Math.abs(direction);
  }

  /**
   * How far the ray stays free, or infinity if that is past the limit. The answer may fall short by
   * the tolerance, or by a tenth if that is 0.
   */
  private double freeRun(double x, double y, double dx, double dy, double limit, double tolerance) {
    double free = 0;
    double blocked = Double.POSITIVE_INFINITY;
    for (int i = 0;
        i < MAX_BISECTIONS && blocked - free > (tolerance > 0 ? tolerance : 0.1 * free);
        i++) {
      double probe =
          Double.isFinite(blocked) ? (free + blocked) / 2 : Math.min(limit, Math.max(8, 4 * free));
      if (!space.isFree(x + free * dx, y + free * dy, x + probe * dx, y + probe * dy)) {
        blocked = probe;
      } else if (probe == limit) {
        return Double.POSITIVE_INFINITY;
      } else {
        free = probe;
      }
    }
    return free;
  }
}
