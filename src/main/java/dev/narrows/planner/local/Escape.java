package dev.narrows.planner.local;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import java.util.ArrayList;
import java.util.List;

/**
 * The way out of a dead end for a robot without a guide. It fills the dead end, as potential-field
 * planners fill a local minimum: A* spreads over a lattice laid at the robot, until it reaches a
 * point well nearer to the goal than the robot has ever stalled. The search is bounded, and misses
 * gaps finer than its lattice.
 */
final class Escape {
  /** The lattices that are tried in turn. */
  private static final double[] SPACING_UNITS = {0.5, 0.125};

  private static final double GAIN_UNITS = 4;
  private static final int MOST_EXPANSIONS = 150_000;

  /** A step beside a wall costs this many times its length, so the way keeps some distance. */
  private static final double SCRAPING = 2;

  private final DrivingTask trip;
  private final Point origin;
  private final double spacing;
  private final LongIntHashMap states = new LongIntHashMap();
  private final LongArrayList nodes = new LongArrayList();

  private Escape(DrivingTask trip, Point origin, double spacing) {
    this.trip = trip;
    this.origin = origin;
    this.spacing = spacing;
  }

  /**
   * The points to drive straight to, one after another; empty if no way out was found.
   *
   * @param nearestStall the least distance from the goal at which the robot has stalled
   */
  static List<Point> from(DrivingTask trip, Point at, double nearestStall) {
    for (double units : SPACING_UNITS) {
      Escape escape = new Escape(trip, at, units * trip.unit());
      List<Point> way = escape.search(nearestStall - GAIN_UNITS * trip.unit());
      if (!way.isEmpty()) {
        return escape.straightened(way);
      }
    }
    return List.of();
  }

  private List<Point> search(double nearEnough) {
    Point goal = trip.goal().point();
    BestFirstSearch search = new BestFirstSearch(1024, trip.scene().budget()::check);
    search.start(state(0, 0), 0, 0);
    for (int state; search.expanded() < MOST_EXPANSIONS && (state = search.next()) >= 0; ) {
      Point at = point(state);
      boolean arrives = at.distanceTo(goal) < trip.unit() && trip.space().isFree(at, goal);
      if (arrives || at.distanceTo(goal) < nearEnough) {
        List<Point> way = new ArrayList<>();
        for (int passed : search.path(state)) {
          way.add(point(passed));
        }
        way.add(arrives ? goal : at);
        return way;
      }
      long node = nodes.get(state);
      double price = marginAt(at) < trip.comfort() / 2 ? SCRAPING : 1;
      for (int around = 0; around < 9; around++) {
        int next = state((int) (node >> 32) + around / 3 - 1, (int) node + around % 3 - 1);
        Point to = point(next);
        double cost = search.cost(state) + price * at.distanceTo(to);
        if (search.improves(next, cost) && trip.space().isFree(at, to)) {
          search.relax(next, cost, to.distanceTo(goal));
        }
      }
    }
    return List.of();
  }

  /** Skips the points that can be skipped without giving up much of the way's own margin. */
  private List<Point> straightened(List<Point> way) {
    List<Point> corners = new ArrayList<>();
    for (int from = 0, to; from < way.size() - 1; from = to) {
      State at = new State(way.get(from).x(), way.get(from).y(), 0, 0, 0);
      double margin = Math.min(trip.marginAt(at), marginAt(way.get(from + 1)));
      for (to = from + 1; to < way.size() - 1; to++) {
        trip.scene().budget().check();
        margin = Math.min(margin, marginAt(way.get(to + 1)));
        if (!trip.sees(at, way.get(to + 1), margin / 3)) {
          break;
        }
      }
      corners.add(way.get(to));
    }
    return corners;
  }

  private double marginAt(Point point) {
    return trip.marginAt(new State(point.x(), point.y(), 0, 0, 0));
  }

  private int state(int column, int row) {
    long node = (long) column << 32 | Integer.toUnsignedLong(row);
    if (states.putIfAbsent(node, nodes.size())) {
      nodes.add(node);
    }
    return states.get(node);
  }

  private Point point(int state) {
    long node = nodes.get(state);
    return new Point(origin.x() + (node >> 32) * spacing, origin.y() + (int) node * spacing);
  }
}
