package dev.narrows.reach;

import com.carrotsearch.hppc.IntIntHashMap;
import dev.narrows.geometry.Bisection;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that let a grid search through a door which the disc passes although no cell centre
 * does. A cell that the medial axis of a tight place crosses has one gate, on that axis. Gates are
 * found as the search comes near them, so a gap that the request's obstacles leave has them too.
 */
@API(status = API.Status.INTERNAL)
public final class Gates {
  /** Where the medial axis has this much more room than the disc needs, the centres get through. */
  public static final double AMPLE = 1.5;

  /**
   * The second difference of the clearance that marks a ridge: at least 0.7 across the medial axis,
   * and 0 beside a straight wall.
   */
  private static final double RIDGE = 0.3;

  /** With less to spare than this, in cells, a gap may be an exact fit. */
  private static final double SNUG = 0.2;

  /** Within this many cells of a wall, the clearance's curve round a corner can hide the ridge. */
  private static final double BLURRED = 4;

  /** Two wall points nearer to each other than this many clearances lie on one side of the way. */
  private static final double SAME_SIDE = 1.4;

  private static final int BISECTIONS = 24;
  private static final int PROBES = 6;

  private final FreeSpace space;
  private final List<Point> points = new ArrayList<>();
  private final IntIntHashMap byCell = new IntIntHashMap();

  public Gates(FreeSpace space) {
    this.space = space;
  }

  /** Adds a gate that belongs to no cell, and returns its number. Gates are numbered from 0. */
  public int add(Point point) {
    points.add(point);
    return points.size() - 1;
  }

  public int size() {
    return points.size();
  }

  public Point point(int gate) {
    return points.get(gate);
  }

  /** The gate that {@link #place} gave to a cell, or -1. */
  public int of(int x, int y) {
    return byCell.getOrDefault(y * space.terrain().width() + x, -1);
  }

  /** Gives a cell, whose centre has the stated clearance, its gate, and says whether it has one. */
  public boolean place(int x, int y, double clearance, CellClearance around) {
    double radius = space.radius();
    if (clearance < radius - 0.75
        || space.terrain().isBlocked(x, y)
        || clearance > radius + AMPLE - 0.5) {
      return false;
    }
    double limit = clearance + 1;
    double flat = 2 * clearance - RIDGE;
    if (clearance > BLURRED
        && around.at(x - 1, y, limit) + around.at(x + 1, y, limit) > flat
        && around.at(x, y - 1, limit) + around.at(x, y + 1, limit) > flat) {
      return false;
    }
    Point middle = onMedialAxis(clearance > 0 ? new Point(x + 0.5, y + 0.5) : roomiest(x, y));
    if (middle == null || !space.isFree(middle)) {
      return false;
    }
    byCell.put(y * space.terrain().width() + x, add(middle));
    return true;
  }

  /** A point from which to look for the medial axis in a cell whose centre an obstacle covers. */
  private Point roomiest(int x, int y) {
    Point best = new Point(x + 0.5, y + 0.5);
    double most = 0;
    for (int row = 0; row <= PROBES; row++) {
      for (int column = 0; column <= PROBES; column++) {
        Point probe = new Point(x + (double) column / PROBES, y + (double) row / PROBES);
        double room = space.clearance(probe.x(), probe.y(), 1);
        if (room > most) {
          most = room;
          best = probe;
        }
      }
    }
    return best;
  }

  /** Backs away from the nearest wall until another is as near; null if none is within a cell. */
  private @Nullable Point onMedialAxis(Point centre) {
    Point wall = space.nearestBlocked(centre.x(), centre.y());
    double near = wall.distanceTo(centre);
    if (near == 0 || isNearest(wall, centre, near + 1)) {
      return null;
    }
    double low =
        near + Bisection.furthest(BISECTIONS, step -> isNearest(wall, centre, near + step));
    Point middle = wall.toward(centre, low / near);
    Point beyond = wall.toward(centre, (low + 1e-4) / near);
    Point other = space.nearestBlocked(beyond.x(), beyond.y());
    // Two corners of one rough wall also have a ridge between them, which leads up to the middle.
    if (wall.distanceTo(other) < SAME_SIDE * low) {
      return summit(wall.toward(other, 0.5), middle);
    }
    boolean mayFitExactly =
        low < space.radius() + SNUG
            && Math.abs(2 * space.radius() - Math.rint(2 * space.radius())) < SNUG / 3;
    return mayFitExactly
        ? alongFlatWall(
            middle,
            wall.x() == centre.x() || other.x() == beyond.x(),
            wall.y() == centre.y() || other.y() == beyond.y())
        : middle;
  }

  /**
   * The roomiest point within a cell of the second, straight away from the first; null if there is
   * more room beyond.
   */
  private @Nullable Point summit(Point behind, Point from) {
    Point end = behind.toward(from, 1 + 1 / behind.distanceTo(from));
    if (rises(from, end, 1)) {
      return null;
    }
    return from.toward(end, Bisection.furthest(BISECTIONS, share -> rises(from, end, share)));
  }

  private boolean rises(Point from, Point to, double share) {
    Point here = from.toward(to, share);
    Point next = from.toward(to, share + 1e-6);
    return space.clearance(next.x(), next.y()) > space.clearance(here.x(), here.y());
  }

  /**
   * A gap between a flat wall and a corner may be exactly as wide as the disc. Its medial axis is a
   * parabola, whose chords would graze the corner, so the gates move onto the parabola's tangent.
   */
  private Point alongFlatWall(Point middle, boolean level, boolean upright) {
    Point moved =
        new Point(
            upright ? Math.rint(2 * middle.x()) / 2 : middle.x(),
            level ? Math.rint(2 * middle.y()) / 2 : middle.y());
    return space.isFree(moved) ? moved : middle;
  }

  private boolean isNearest(Point wall, Point centre, double distance) {
    Point point = wall.toward(centre, distance / wall.distanceTo(centre));
    return space.clearance(point.x(), point.y(), distance) >= distance - 1e-9;
  }
}
