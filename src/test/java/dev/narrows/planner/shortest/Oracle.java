package dev.narrows.planner.shortest;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.testing.Judge;
import java.util.ArrayList;
import java.util.List;

/**
 * Shortest paths by brute force: Dijkstra over all pairs of points round the corners, judged by
 * JTS.
 */
final class Oracle {
  /**
   * Well above the judge's tolerance, so that no path slips between a wall and an obstacle that
   * touches it.
   */
  private static final double MARGIN = 1e-4;

  private final Judge judge;
  private final List<Shape> obstacles;
  private final double radius;
  private final List<Point> nodes = new ArrayList<>();
  private final double[][] lengths;

  /**
   * For a map at 1 m a cell whose origin is zero. Each quarter circle gets the given number of
   * points.
   */
  Oracle(OccupancyGrid map, List<Shape> obstacles, double radius, int perQuarter) {
    judge = new Judge(map, obstacles);
    this.obstacles = obstacles;
    this.radius = radius;
    for (int y = 1; y < map.height(); y++) {
      for (int x = 1; x < map.width(); x++) {
        int blocked = 0;
        for (int i = 0; i < 4; i++) {
          blocked += map.cell(x - i % 2, y - i / 2) == Cell.FREE ? 0 : 1;
        }
        if (blocked == 1) {
          ring(new Point(x, y), radius, perQuarter);
        }
      }
    }
    for (Shape shape : obstacles) {
      if (shape instanceof Circle circle) {
        ring(new Point(circle.x(), circle.y()), circle.radius() + radius + MARGIN, 8);
      } else {
        ((Polygon) shape).points().forEach(point -> ring(point, radius + MARGIN, perQuarter));
      }
    }
    lengths = new double[nodes.size()][nodes.size()];
  }

  private void ring(Point centre, double distance, int perQuarter) {
    double step = Math.PI / 2 / perQuarter;
    for (int i = 0; i < (distance == 0 ? 1 : 4 * perQuarter); i++) {
      double reach = distance / Math.cos(step / 2);
      Point point =
          new Point(
              centre.x() + reach * Math.cos((i + 0.5) * step),
              centre.y() + reach * Math.sin((i + 0.5) * step));
      if (judge.isSafe(point, point, radius)) {
        nodes.add(point);
      }
    }
  }

  /** Infinity if there is no path. */
  double length(Point start, Point goal) {
    double best = straight(start, goal);
    double[] costs = nodes.stream().mapToDouble(node -> straight(start, node)).toArray();
    boolean[] done = new boolean[costs.length];
    while (true) {
      int next = -1;
      for (int i = 0; i < costs.length; i++) {
        next =
            !done[i]
                    && costs[i] + nodes.get(i).distanceTo(goal) < best
                    && (next < 0 || costs[i] < costs[next])
                ? i
                : next;
      }
      if (next < 0) {
        return best;
      }
      done[next] = true;
      best = Math.min(best, costs[next] + straight(nodes.get(next), goal));
      for (int i = 0; i < costs.length; i++) {
        if (!done[i] && costs[next] + nodes.get(next).distanceTo(nodes.get(i)) < costs[i]) {
          lengths[next][i] =
              lengths[next][i] == 0 ? straight(nodes.get(next), nodes.get(i)) : lengths[next][i];
          costs[i] = Math.min(costs[i], costs[next] + lengths[next][i]);
        }
      }
    }
  }

  private double straight(Point a, Point b) {
    boolean clear =
        obstacles.stream()
            .allMatch(shape -> shape.distanceTo(a.x(), a.y(), b.x(), b.y()) > MARGIN / 10);
    return clear && judge.isSafe(a, b, radius) ? a.distanceTo(b) : Double.POSITIVE_INFINITY;
  }
}
