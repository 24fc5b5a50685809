package dev.narrows.validate;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Polygon;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Robot;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A robot's shape among the blocked space of one request, in cells, and the test of its motions.
 *
 * <p>Between two poses every point of the body stays within a known {@link #bulge} of the straight
 * line between its two positions. A motion is free if those lines clear blocked space by more than
 * that. Otherwise it is halved, which quarters the bulge, until it is shown free, a pose collides,
 * or the bulge is far below the tolerance. So nothing rests on samples.
 */
@API(status = API.Status.INTERNAL)
public abstract sealed class Body permits DiscBody, PolygonBody {
  private static final double NEGLIGIBLE_METERS = 5e-8;
  private static final int HEADING_BITS = 10;

  public final FreeSpace space;
  private final double negligible;

  Body(FreeSpace space) {
    this.space = space;
    negligible = space.terrain().frame().toCells(NEGLIGIBLE_METERS);
  }

  /** The robot's footprint if it has one, else its disc. The space's own radius is ignored. */
  public static Body of(FreeSpace space, Robot robot) {
    return of(space, robot, 0);
  }

  /** The same body, drawn in by so many metres. */
  static Body of(FreeSpace space, Robot robot, double slack) {
    FreeSpace inscribed =
        space.withRadius(space.terrain().frame().toCells(robot.innerRadius() - slack));
    Polygon footprint = robot.footprint();
    return footprint == null
        ? new DiscBody(inscribed)
        : new PolygonBody(inscribed, footprint, slack);
  }

  /** How far the body reaches from the reference point. */
  public abstract double reach();

  /**
   * A disc inside the body, in the body's frame: about the largest, and of those the nearest to the
   * reference point.
   */
  public abstract Circle core();

  public abstract boolean fits(Placement pose);

  /**
   * From a pose that fits, the room round the body while its points move in straight lines, up to a
   * limit.
   */
  public abstract double gap(Placement from, Placement to, double limit);

  /**
   * Whether the body, which fits at the first pose, stays free while its points move in straight
   * lines.
   */
  abstract boolean slides(Placement from, Placement to);

  /** The most that an arc or its chord, turning by up to pi, strays from those straight lines. */
  abstract double bulge(double chord, double turn);

  /** Up to {@code most} headings at which the body fits on a point, the roundest angles first. */
  public final List<Placement> placements(double x, double y, int most) {
    List<Placement> found = new ArrayList<>();
    int count = space.isFree(x, y) ? 1 << HEADING_BITS : 0;
    for (int i = 0; i < count && found.size() < most; i++) {
      double share =
          Math.scalb((double) (Integer.reverse(i) >>> (32 - HEADING_BITS)), -HEADING_BITS);
      Placement pose = Placement.of(x, y, Angles.wrap(2 * Math.PI * share));
      if (fits(pose)) {
        found.add(pose);
      }
    }
    return found;
  }

  /** Whether both the arc and the chord are free from a pose that fits to the next. */
  public final boolean drives(Placement from, Placement to) {
    if (from.theta() == to.theta()) {
      return slides(from, to);
    }
    return isPlainlyFree(from, to, 1)
        || (fits(to) && halves(from, to, true) && halves(from, to, false));
  }

  /** The validator's test of one step: the chord, and the arc too if the poses lie on one. */
  public final boolean follows(Placement from, Placement to) {
    return from.isOnArcTo(to) ? drives(from, to) : moves(from, to, false);
  }

  /** Whether one of the two is free: the arc, or the chord with the heading changing evenly. */
  public final boolean moves(Placement from, Placement to, boolean alongArc) {
    if (bulge(from.distanceTo(to), Math.abs(from.turnTo(to))) <= negligible) {
      return slides(from, to);
    }
    return isPlainlyFree(from, to, 1) || halves(from, to, alongArc);
  }

  /**
   * Whether the body keeps more than a margin of room along the arc from a pose that fits to the
   * next. It may say no where there is under a quarter more than that.
   */
  public final boolean clears(Placement from, Placement to, double margin) {
    double bulge = bulge(from.distanceTo(to), Math.abs(from.turnTo(to)));
    double gap = gap(from, to, 1.001 * (margin + bulge));
    if (gap > margin + bulge || bulge < margin / 8 || (gap > 0 && gap + bulge < margin)) {
      return gap > margin + bulge;
    }
    // The second half is tested only once the first has shown that the middle fits.
    Placement middle = from.halfWayTo(to, true);
    return clears(from, middle, margin) && clears(middle, to, margin);
  }

  /** Whether there is room for this many times the bulge. */
  public final boolean isPlainlyFree(Placement from, Placement to, double bulges) {
    double needed = negligible + bulges * bulge(from.distanceTo(to), Math.abs(from.turnTo(to)));
    return gap(from, to, 1.001 * needed) > needed;
  }

  private boolean halves(Placement from, Placement to, boolean alongArc) {
    Placement middle = from.halfWayTo(to, alongArc);
    return fits(middle) && moves(from, middle, alongArc) && moves(middle, to, alongArc);
  }
}
