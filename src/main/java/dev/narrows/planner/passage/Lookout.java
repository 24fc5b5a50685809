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
import dev.narrows.planning.Site;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the obstacle in front of a waypoint, and the end of it to make for (section 3.1). */
final class Lookout {
  private static final int ENDS_CONSIDERED = 8;

  private static final int WALL_PROBES = 6;
  private static final double LEAST_STRIDE = 0.8;

  /** An end guides a patch this many times, or fewer once the patch has come to it. */
  private static final int TURNS = 40;

  private static final int TURNS_ON_ARRIVAL = 8;

  /**
   * Where to pass an end of an obstacle, and how much of the obstacle still lies round that point.
   */
  record End(double x, double y, double depth) {}

  private final FreeSpace space;
  private final DistanceField field;
  private final Site site;

  /** Null until an obstacle is in the way: many queries never need them built. */
  private @Nullable ObstacleEnds ends;

  private final Neighbours near = new Neighbours();

  /** Where the last line met an obstacle of the map. */
  private Point hit = new Point(0, 0);

  Lookout(Scene scene) {
    space = scene.space();
    field = scene.site().distances();
    site = scene.site();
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
      double room = clearance - space.radius() - PassageSkeleton.CELL_REACH;
      along += room > LEAST_STRIDE ? room : LEAST_STRIDE;
    }
    return shapeOn(ax, ay, bx, by);
  }

  /**
   * The closest end of the last {@link #blocker} that has not had its turns with the patch, or
   * null. For a request's shape, closest means to the given point; else to where the line met the
   * wall.
   */
  @Nullable End closestEnd(int blocker, double x, double y, Patch patch) {
    if (blocker < 0) {
      return endOfShape(blocker, new Point(x, y), patch);
    }
    features().ends().nearest(hit.x(), hit.y(), ENDS_CONSIDERED, near);
    for (int i = 0; i < near.size(); i++) {
      int end = near.point(i);
      if (features().owner(end) == blocker && isOnWallThatWasHit(end)) {
        End found =
            beyond(
                new Point(features().ends().x(end), features().ends().y(end)),
                features().depth(end));
        if (takeTurn(patch, end, found)) {
          return found;
        }
      }
    }
    return null;
  }

  /** A polygon's skeleton ends at its corners, and a circle's is its centre. */
  private @Nullable End endOfShape(int blocker, Point from, Patch patch) {
    Shape shape = space.obstacles().shapes().get(-2 - blocker);
    if (shape instanceof Circle circle) {
      End centre = new End(circle.x(), circle.y(), circle.radius());
      return takeTurn(patch, blocker * ENDS_CONSIDERED, centre) ? centre : null;
    }
    List<Point> corners = ((Polygon) shape).points();
    int every = (corners.size() + ENDS_CONSIDERED - 1) / ENDS_CONSIDERED;
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < corners.size(); i += every) {
      order.add(i);
    }
    order.sort(Comparator.comparingDouble(i -> corners.get(i).distanceTo(from)));
    for (int i : order) {
      End corner = new End(corners.get(i).x(), corners.get(i).y(), 0);
      if (takeTurn(patch, blocker * ENDS_CONSIDERED + i / every, corner)) {
        return corner;
      }
    }
    return null;
  }

  /** A skeleton ends inside its wall. The way round is further on, along the line from the hit. */
  private End beyond(Point end, double depth) {
    double along = hit.distanceTo(end);
    Point past = hit.toward(end, 1 + (depth + 2 * space.radius() + 1) / along);
    return along > 2 * depth && looksFree(past.x(), past.y())
        ? new End(past.x(), past.y(), 0)
        : new End(end.x(), end.y(), depth);
  }

  private boolean takeTurn(Patch patch, int id, End end) {
    int turns = patch.countTurn(id, 1);
    if (turns <= TURNS
        && patch.tree().distance(patch.nearest(end.x(), end.y()), end.x(), end.y())
            < 2 * (end.depth() + 2 * space.radius() + 1)) {
      patch.countTurn(id, TURNS / TURNS_ON_ARRIVAL);
    }
    return turns <= TURNS;
  }

  /**
   * All the walls of a building are one obstacle, and only the ends of the one ahead are of use.
   */
  private boolean isOnWallThatWasHit(int end) {
    Point tip = new Point(features().ends().x(end), features().ends().y(end));
    for (int i = 1; i <= WALL_PROBES; i++) {
      Point probe = hit.toward(tip, i / (WALL_PROBES + 1.0));
      if (field.at((int) probe.x(), (int) probe.y()) > space.radius() + 1) {
        return false;
      }
    }
    return true;
  }

  private int obstacleNear(double x, double y, double clearance) {
    hit = new Point(Math.floor(x) + 0.5, Math.floor(y) + 0.5);
    if (clearance > 0) {
      hit = hit.toward(space.terrain().nearestBlocked(hit.x(), hit.y()), 1 + 0.1 / clearance);
    }
    return features().obstacleAt((int) Math.floor(hit.x()), (int) Math.floor(hit.y()));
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

  private ObstacleEnds features() {
    if (ends == null) {
      ends = ObstacleEnds.of(site);
    }
    return ends;
  }
}
