package dev.narrows.fleet.traffic;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Terrain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Chooses the points of a roadmap: the robots' exact ends, a lattice, and near walls the points
 * that a lattice misses. Those are the middles of doors and corridors, found by retraction onto the
 * medial axis (Wilmarth, Amato and Stiller, 1999), and rails along the walls, on which two robots
 * pass where there is only just room.
 */
final class RoadmapNodes {
  private static final int BISECTIONS = 12;

  /** The least distance, in steps, from a rail or a middle to a node that is there already. */
  private static final double APART = 0.3;

  private final Fleet fleet;
  private final Spacing spacing;
  private final FreeSpace smallest;
  private final double largest;
  private final List<Point> points = new ArrayList<>();
  private final BucketGrid buckets;
  private final IntArrayList found = new IntArrayList();

  RoadmapNodes(Fleet fleet, Spacing spacing) {
    this.fleet = fleet;
    this.spacing = spacing;
    smallest = fleet.spaces().get(0);
    largest = fleet.spaces().get(fleet.spaces().size() - 1).radius();
    buckets = new BucketGrid(smallest.terrain(), spacing.step());
    for (Agent agent : fleet.agents()) {
      add(agent.start());
      add(agent.goal());
    }
    if (spacing.cellCentres()) {
      forLattice(1, this::addIfFree);
    } else {
      addAlongWalls();
    }
    addApproaches(Agent::start);
    addApproaches(Agent::goal);
  }

  List<Point> points() {
    return points;
  }

  /** Fills the list with the nodes within a margin of a segment, and some more. */
  void near(Point a, Point b, double margin, IntArrayList nodes) {
    buckets.collect(a, b, margin, nodes);
  }

  /** The node at a point, which is added unless it is there. */
  int add(Point point) {
    int known = within(point, 1e-9);
    if (known >= 0) {
      return known;
    }
    buckets.add(points.size(), point, point, 0);
    points.add(point);
    return points.size() - 1;
  }

  private void addIfFree(Point point) {
    if (smallest.isFree(point)) {
      add(point);
    }
  }

  private int within(Point point, double distance) {
    near(point, point, distance, found);
    for (int i = 0; i < found.size(); i++) {
      if (points.get(found.get(i)).distanceTo(point) <= distance) {
        return found.get(i);
      }
    }
    return -1;
  }

  private void forLattice(double step, Consumer<Point> action) {
    Terrain terrain = smallest.terrain();
    for (double y = 1 + step / 2; y < terrain.height() - 1; y += step) {
      fleet.site().budget().check();
      for (double x = 1 + step / 2; x < terrain.width() - 1; x += step) {
        if (!terrain.isBlocked((int) x, (int) y)) {
          action.accept(new Point(x, y));
        }
      }
    }
  }

  private void addAlongWalls() {
    double step = spacing.step();
    double narrow = largest + step;
    // Chords between rail nodes need a margin on a rough wall; finer levels try with less.
    double margin = 0.1 * step / Math.pow(4, spacing.level());
    List<Point> middles = new ArrayList<>();
    List<Point> rails = new ArrayList<>();
    forLattice(
        step / 2,
        seed -> {
          double clearance = smallest.clearance(seed.x(), seed.y(), narrow);
          if (clearance < 1e-6 || clearance >= narrow) {
            return;
          }
          Point wall = smallest.nearestBlocked(seed.x(), seed.y());
          double ridge = ridge(wall, seed, clearance, narrow);
          if (ridge < narrow && smallest.fits(ridge + step / 1000)) {
            middles.add(wall.toward(seed, ridge / clearance));
          }
          for (double rail : new double[] {smallest.radius() + margin, largest + margin}) {
            if (rail <= ridge && Math.abs(rail - clearance) <= step / 2) {
              rails.add(wall.toward(seed, rail / clearance));
            }
          }
        });
    // The tightest places go first, since they have the least choice.
    middles.stream()
        .map(point -> Map.entry(smallest.clearance(point.x(), point.y(), narrow), point))
        .sorted(Map.Entry.comparingByKey())
        .forEach(entry -> addApart(entry.getValue(), 2 * APART));
    forLattice(step, this::addIfFree);
    rails.forEach(point -> addApart(point, spacing.level() == 0 ? 1.5 * APART : APART));
  }

  private void addApart(Point point, double steps) {
    if (within(point, steps * spacing.step()) < 0) {
      addIfFree(point);
    }
  }

  /**
   * How far the ray from a wall through a seed runs before another wall is as near, up to a limit.
   */
  private double ridge(Point wall, Point seed, double clearance, double limit) {
    double good = clearance;
    double bad = limit;
    for (int i = 0; i <= BISECTIONS && good < limit; i++) {
      double tried = i == 0 ? limit : (good + bad) / 2;
      Point point = wall.toward(seed, tried / clearance);
      if (smallest.clearance(point.x(), point.y(), tried) >= tried - 1e-6) {
        good = tried;
      } else {
        bad = tried;
      }
    }
    return good;
  }

  /** Robots that stand shoulder to shoulder can only come and go at right angles to their row. */
  private void addApproaches(Function<Agent, Point> end) {
    for (Agent one : fleet.agents()) {
      fleet.site().budget().check();
      Point at = end.apply(one);
      for (Agent other : fleet.agents()) {
        Point beside = end.apply(other);
        double apart = at.distanceTo(beside);
        if (apart > 0 && apart < 1.2 * (one.body() + other.body())) {
          double dx = (beside.y() - at.y()) * spacing.step() / apart;
          double dy = (at.x() - beside.x()) * spacing.step() / apart;
          addIfFree(new Point(at.x() + dx, at.y() + dy));
          addIfFree(new Point(at.x() - dx, at.y() - dy));
        }
      }
    }
  }
}
