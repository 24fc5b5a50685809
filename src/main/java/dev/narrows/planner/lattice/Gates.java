package dev.narrows.planner.lattice;

import com.carrotsearch.hppc.IntObjectHashMap;
import dev.narrows.geometry.Bisection;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that let a grid search through a door which the disc passes although no cell centre
 * does. A cell that the middle line of a tight place crosses has one gate, on that line. Gates are
 * found as the search comes near them, so a gap that the request's obstacles leave has them too.
 */
final class Gates {
  /** Where the middle line has this much more room than the disc needs, the centres get through. */
  static final double AMPLE = 1.5;

  /** Across a middle line the clearance bends by at least 0.7 a cell; along a wall, not at all. */
  private static final double CREASE = 0.3;

  /** With less to spare than this, in cells, a gap may be an exact fit. */
  private static final double SNUG = 0.2;

  /** Nearer to a wall than this, the curve round a corner can hide the crease. */
  private static final double BLURRED = 4;

  /** Two wall points nearer to each other than this many clearances lie on one side of the way. */
  private static final double SAME_SIDE = 1.4;

  private static final int BISECTIONS = 24;
  private static final int PROBES = 6;

  /** A node off the lattice, with what the search knows of it. Its id is negative. */
  static final class Gate {
    final int id;
    final Point point;
    double cost = Double.POSITIVE_INFINITY;
    int parent;
    boolean closed;

    Gate(int id, Point point) {
      this.id = id;
      this.point = point;
    }
  }

  private final FreeSpace space;
  private final List<Gate> all = new ArrayList<>();
  private final IntObjectHashMap<Gate> byCell = new IntObjectHashMap<>();

  Gates(FreeSpace space) {
    this.space = space;
  }

  Gate add(Point point) {
    Gate gate = new Gate(~all.size(), point);
    all.add(gate);
    return gate;
  }

  /** All gates, in the order in which they were made. */
  List<Gate> all() {
    return all;
  }

  Gate byId(int id) {
    return all.get(~id);
  }

  /** The gate that {@link #place} gave to a cell, or null. */
  Gate of(int x, int y) {
    return byCell.get(y * space.terrain().width() + x);
  }

  /** Gives a cell, whose centre has the stated clearance, its gate, and says whether it has one. */
  boolean place(int x, int y, double clearance, CellClearance around) {
    double radius = space.radius();
    if (clearance < radius - 0.75
        || space.terrain().isBlocked(x, y)
        || clearance > radius + AMPLE - 0.5) {
      return false;
    }
    double limit = clearance + 1;
    double flat = 2 * clearance - CREASE;
    if (clearance > BLURRED
        && around.at(x - 1, y, limit) + around.at(x + 1, y, limit) > flat
        && around.at(x, y - 1, limit) + around.at(x, y + 1, limit) > flat) {
      return false;
    }
    Point middle = middleLine(clearance > 0 ? new Point(x + 0.5, y + 0.5) : roomiest(x, y));
    if (middle == null || !space.isFree(middle)) {
      return false;
    }
    byCell.put(y * space.terrain().width() + x, add(middle));
    return true;
  }

  /** A point from which to look for the middle line in a cell whose centre an obstacle covers. */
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
  private @Nullable Point middleLine(Point centre) {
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
    // Two corners of one rough wall also have a crease between them, which leads up to the middle.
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
   * A gap between a flat wall and a corner may be exactly as wide as the disc. Its middle line is a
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
