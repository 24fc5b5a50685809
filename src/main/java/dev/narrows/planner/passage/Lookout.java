package dev.narrows.planner.passage;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Neighbours;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.DistanceField;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Scene;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the obstacle in front of a waypoint, and the end of it to make for (section 3.1). */
final class Lookout {
  private static final int ENDS_CONSIDERED = 12;

  /** An end of an obstacle, and how far inside the obstacle it lies. */
  record End(double x, double y, double depth) {}

  private final FreeSpace space;
  private final DistanceField field;
  private final ObstacleEnds ends;
  private final Neighbours near = new Neighbours();

  Lookout(Scene scene) {
    space = scene.space();
    field = scene.site().distances();
    ends = ObstacleEnds.of(scene.site());
  }

  /** A quick guess at whether the robot fits, which is good enough for a guiding point. */
  boolean looksFree(double x, double y) {
    return space.terrain().encloses(x, y)
        && PassageSkeleton.mayFit(field.at((int) x, (int) y), space.radius())
        && space.avoidsObstacles(x, y, x, y);
  }

  /**
   * The first obstacle on the line from a to b: an obstacle of the map from 0 up, the request's
   * shape i as -2 - i, or -1 for none.
   */
  int blocker(double ax, double ay, double bx, double by) {
    double length = Distances.between(ax, ay, bx, by);
    for (double along = 0.5; along < length; ) {
      double x = ax + (bx - ax) * along / length;
      double y = ay + (by - ay) * along / length;
      double clearance = space.terrain().encloses(x, y) ? field.at((int) x, (int) y) : 0;
      if (!PassageSkeleton.mayFit(clearance, space.radius())) {
        int shape = shapeOn(ax, ay, x, y);
        return shape == -1 ? obstacleNear(x, y, clearance) : shape;
      }
      along += clearance - space.radius() > 1.5 ? clearance - space.radius() - 0.7 : 0.8;
    }
    return shapeOn(ax, ay, bx, by);
  }

  /** The blocker's closest end to a point that has not had its turns with the patch, or null. */
  @Nullable End closestEnd(int blocker, double x, double y, Patch patch) {
    if (blocker < 0) {
      return endOfShape(blocker, new Point(x, y), patch);
    }
    ends.ends().nearest(x, y, ENDS_CONSIDERED, near);
    for (int i = 0; i < near.size(); i++) {
      int end = near.point(i);
      if (ends.owner(end) == blocker && patch.takeTurn(end)) {
        return new End(ends.ends().x(end), ends.ends().y(end), ends.depth(end));
      }
    }
    return null;
  }

  /** A polygon's skeleton ends at its corners, and a circle's is its centre. */
  private @Nullable End endOfShape(int blocker, Point from, Patch patch) {
    Shape shape = space.obstacles().shapes().get(-2 - blocker);
    if (shape instanceof Circle circle) {
      return patch.takeTurn(blocker * ENDS_CONSIDERED)
          ? new End(circle.x(), circle.y(), circle.radius())
          : null;
    }
    List<Point> corners = ((Polygon) shape).points();
    int every = (corners.size() + ENDS_CONSIDERED - 1) / ENDS_CONSIDERED;
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < corners.size(); i += every) {
      order.add(i);
    }
    order.sort(Comparator.comparingDouble(i -> corners.get(i).distanceTo(from)));
    for (int i : order) {
      if (patch.takeTurn(blocker * ENDS_CONSIDERED + i / every)) {
        return new End(corners.get(i).x(), corners.get(i).y(), 0);
      }
    }
    return null;
  }

  private int obstacleNear(double x, double y, double clearance) {
    if (clearance == 0) {
      return ends.obstacleAt((int) x, (int) y);
    }
    Point centre = new Point((int) x + 0.5, (int) y + 0.5);
    Point inside =
        centre.toward(space.terrain().nearestBlocked(centre.x(), centre.y()), 1 + 0.1 / clearance);
    return ends.obstacleAt((int) inside.x(), (int) inside.y());
  }

  private int shapeOn(double ax, double ay, double bx, double by) {
    if (space.avoidsObstacles(ax, ay, bx, by)) {
      return -1;
    }
    List<Shape> shapes = space.obstacles().shapes();
    int first = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < shapes.size(); i++) {
      if (!space.fits(shapes.get(i).distanceTo(ax, ay, bx, by))
          && shapes.get(i).distanceTo(ax, ay, ax, ay) < least) {
        least = shapes.get(i).distanceTo(ax, ay, ax, ay);
        first = -2 - i;
      }
    }
    return first;
  }
}
