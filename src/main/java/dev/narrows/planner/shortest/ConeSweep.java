package dev.narrows.planner.shortest;

import dev.narrows.geometry.Point;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tangent corners in view of a point by sending cones of sight through the mesh's
 * portals. It may skip a corner that lies exactly behind another, since a path can go through both.
 * For a disc it also finds some that are just hidden.
 *
 * <p>Each quadrant is mirrored onto the first, where a cone runs anticlockwise from a low to a high
 * edge and leaves a rectangle only by the right or the top.
 */
final class ConeSweep {
  /** From this many portals on a side, a binary search finds the first. */
  private static final int MANY = 8 * Mesh.PORTAL;

  /**
   * Hears of each rectangle that a cone enters, with the cone's edges in the map's own directions.
   */
  interface Visitor {
    void visit(int rectangle, double lowX, double lowY, double highX, double highY);
  }

  private final Mesh mesh;
  private final Corners corners;
  private final double slack;
  private final int[] seen;
  private int visit;
  private int[] stackedRectangles = new int[64];
  private double[] stackedCones = new double[4 * 64];
  private int stacked;
  private double originX;
  private double originY;
  private int signX;
  private int signY;
  private Tangents found = new Tangents();
  private @Nullable Visitor visitor;

  ConeSweep(CornerMap map) {
    mesh = map.mesh;
    corners = map.corners;
    slack = 2 * map.outline.tolerance();
    seen = new int[corners.count()];
  }

  /** Looks all round. */
  void around(Point point, Tangents found) {
    begin(point.x(), point.y(), found);
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      signX = 1 - 2 * (quadrant & 1);
      signY = 1 - (quadrant & 2);
      run(1, 0, 0, 1);
    }
  }

  /** Looks along one side of a corner, whose faces must lie within one quadrant. */
  void onward(Corners owner, int corner, int side, Tangents found) {
    onward(owner, corner, side, 1, found);
  }

  /** The same, but no further from the face than a lift. */
  void onward(Corners owner, int corner, int side, double lift, Tangents found) {
    begin(owner.x(corner), owner.y(corner), found);
    runSide(owner, corner, side, lift);
  }

  /**
   * Follows the cones of one side of a corner up to a lift, from the high edge to the low, without
   * looking for corners.
   */
  void trace(int corner, int side, double lift, Visitor listener) {
    originX = corners.x(corner);
    originY = corners.y(corner);
    visitor = listener;
    runSide(corners, corner, side, lift);
    visitor = null;
  }

  private void runSide(Corners owner, int corner, int side, double lift) {
    double turn = side == 0 ? 1 : -1;
    double ax = turn * owner.normalY(corner, side);
    double ay = -turn * owner.normalX(corner, side);
    double bx = (1 - lift) * ax + lift * turn * owner.normalY(corner, 1 - side);
    double by = (1 - lift) * ay - lift * turn * owner.normalX(corner, 1 - side);
    signX = ax + bx > 0 ? 1 : -1;
    signY = ay + by > 0 ? 1 : -1;
    if ((signX == signY) == (side == 0)) {
      run(Math.abs(ax), Math.abs(ay), Math.abs(bx), Math.abs(by));
    } else {
      run(Math.abs(bx), Math.abs(by), Math.abs(ax), Math.abs(ay));
    }
  }

  private void begin(double x, double y, Tangents into) {
    found = into;
    originX = x;
    originY = y;
    found.size = 0;
    if (++visit == Integer.MAX_VALUE) {
      Arrays.fill(seen, 0);
      visit = 1;
    }
  }

  private void run(double firstLowX, double firstLowY, double firstHighX, double firstHighY) {
    int start =
        mesh.rectangles.at(
            signX > 0 ? (int) originX : (int) Math.ceil(originX) - 1,
            signY > 0 ? (int) originY : (int) Math.ceil(originY) - 1);
    stacked = 0;
    if (start >= 0) {
      push(start, firstLowX, firstLowY, firstHighX, firstHighY);
    }
    while (stacked > 0) {
      int rectangle = stackedRectangles[--stacked];
      double lowX = stackedCones[4 * stacked];
      double lowY = stackedCones[4 * stacked + 1];
      double highX = stackedCones[4 * stacked + 2];
      double highY = stackedCones[4 * stacked + 3];
      if (visitor == null) {
        collect(rectangle, lowX, lowY, highX, highY);
      } else {
        visitor.visit(rectangle, signX * lowX, signY * lowY, signX * highX, signY * highY);
      }
      leave(rectangle, signX > 0 ? 2 : 0, lowX, lowY, highX, highY);
      int before = stacked;
      leave(rectangle, signY > 0 ? 3 : 1, highY, highX, lowY, lowX);
      if (visitor != null) {
        reverseFrom(before);
      }
    }
  }

  private void collect(int rectangle, double lowX, double lowY, double highX, double highY) {
    for (int i = mesh.cornerStarts[rectangle], end = mesh.cornerStarts[rectangle + 1];
        i < end;
        i++) {
      int corner = mesh.corners[i];
      double x = (corners.x(corner) - originX) * signX;
      double y = (corners.y(corner) - originY) * signY;
      if (lowX * (y + slack) >= lowY * (x - slack)
          && highY * (x + slack) >= highX * (y - slack)
          && seen[corner] != visit) {
        seen[corner] = visit;
        double bearing = corners.bearing(corner, originX, originY);
        if (bearing >= 0) {
          found.add(corner, bearing, slack == 0);
        }
      }
    }
  }

  /**
   * Sends a cone through a side. For the top, x and y are exchanged, and so are the cone's edges.
   */
  private void leave(
      int rectangle, int side, double lowOut, double lowAlong, double highOut, double highAlong) {
    int from = mesh.portalStarts[4 * rectangle + side];
    int end = mesh.portalStarts[4 * rectangle + side + 1];
    if (from == end) {
      return;
    }
    boolean upright = (side & 1) == 0;
    double out = Math.abs(mesh.rectangles.side(rectangle, side) - (upright ? originX : originY));
    double origin = upright ? originY : originX;
    int sign = upright ? signY : signX;
    int[] portals = mesh.portals;
    int step = sign * Mesh.PORTAL;
    int nearEnd = sign > 0 ? 0 : 1;
    int portal = sign > 0 ? from : end - Mesh.PORTAL;
    for (int leap = Integer.highestOneBit((end - from) / Mesh.PORTAL);
        end - from >= MANY && leap > 0;
        leap >>= 1) {
      int ahead = portal + leap * step;
      if (ahead >= from
          && ahead < end
          && lowOut * ((portals[ahead + nearEnd] - origin) * sign) <= lowAlong * out) {
        portal = ahead;
      }
    }
    for (; portal >= from && portal < end; portal += step) {
      double near = (portals[portal + nearEnd] - origin) * sign;
      double far = (portals[portal + 1 - nearEnd] - origin) * sign;
      if (highOut * near >= highAlong * out) {
        return;
      }
      if (lowOut * far > lowAlong * out) {
        boolean cutLow = lowOut * near > lowAlong * out;
        boolean cutHigh = highOut * far < highAlong * out;
        double aOut = cutLow ? out : lowOut;
        double aAlong = cutLow ? near : lowAlong;
        double bOut = cutHigh ? out : highOut;
        double bAlong = cutHigh ? far : highAlong;
        if (upright) {
          push(portals[portal + 2], aOut, aAlong, bOut, bAlong);
        } else {
          push(portals[portal + 2], bAlong, bOut, aAlong, aOut);
        }
      }
    }
  }

  private void push(int rectangle, double lowX, double lowY, double highX, double highY) {
    if (stacked == stackedRectangles.length) {
      stackedRectangles = Arrays.copyOf(stackedRectangles, 2 * stacked);
      stackedCones = Arrays.copyOf(stackedCones, 8 * stacked);
    }
    stackedCones[4 * stacked] = lowX;
    stackedCones[4 * stacked + 1] = lowY;
    stackedCones[4 * stacked + 2] = highX;
    stackedCones[4 * stacked + 3] = highY;
    stackedRectangles[stacked++] = rectangle;
  }

  /** The top's portals come from high to low, and the stack is kept from low to high. */
  private void reverseFrom(int first) {
    for (int low = first, high = stacked - 1; low < high; low++, high--) {
      int rectangle = stackedRectangles[low];
      stackedRectangles[low] = stackedRectangles[high];
      stackedRectangles[high] = rectangle;
      for (int i = 0; i < 4; i++) {
        double value = stackedCones[4 * low + i];
        stackedCones[4 * low + i] = stackedCones[4 * high + i];
        stackedCones[4 * high + i] = value;
      }
    }
  }
}
