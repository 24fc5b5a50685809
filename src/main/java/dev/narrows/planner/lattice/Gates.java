package dev.narrows.planner.lattice;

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
  private final com.carrotsearch.hppc.IntObjectHashMap<Gate> byCell =
      new com.carrotsearch.hppc.IntObjectHashMap<>();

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
    if (clearance > 1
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
    double low = near;
    double high = near + 1;
    if (near == 0 || isNearest(wall, centre, high)) {
      return null;
    }
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (isNearest(wall, centre, middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return wall.toward(centre, low / near);
  }

  private boolean isNearest(Point wall, Point centre, double distance) {
    Point point = wall.toward(centre, distance / wall.distanceTo(centre));
    return space.clearance(point.x(), point.y(), distance) >= distance - 1e-9;
  }
}
