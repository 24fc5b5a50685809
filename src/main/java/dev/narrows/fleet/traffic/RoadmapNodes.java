package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Budget;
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

  private final RoadmapDraft draft;
  private final Resolution resolution;
  private final Budget budget;
  private final FreeSpace smallest;
  private final double largest;

  /** The spaces are those of the fleet's sizes, smallest first. */
  RoadmapNodes(RoadmapDraft draft, Resolution resolution, List<FreeSpace> spaces, Budget budget) {
    this.draft = draft;
    this.resolution = resolution;
    this.budget = budget;
    smallest = spaces.get(0);
    largest = spaces.get(spaces.size() - 1).radius();
  }

  /** Adds the lattice, the middles and the rails of an area. */
  void cover(Box area) {
    if (resolution.cellCentres()) {
      forLattice(area, 1, this::addIfFree);
    } else {
      addAlongWalls(area);
    }
  }

  /** Adds the middles and rails that an obstacle with these bounds brings with it. */
  void goRound(Box bounds) {
    if (!resolution.cellCentres()) {
      addAlongWalls(bounds.grown(2 * (largest + resolution.step())));
    }
  }

  /** Adds a point at which a route may bend round a zone. */
  void addBorder(Point point) {
    addApart(point, APART);
  }

  void addStops(List<Agent> agents) {
    agents.forEach(agent -> agent.stops().forEach(draft::add));
    addApproaches(agents, Agent::start);
    addApproaches(agents, Agent::goal);
  }

  private void addIfFree(Point point) {
    if (smallest.isFree(point)) {
      draft.add(point);
    }
  }

  private void forLattice(Box area, double step, Consumer<Point> action) {
    Terrain terrain = smallest.terrain();
    double right = Math.min(area.maxX(), terrain.width() - 1);
    double top = Math.min(area.maxY(), terrain.height() - 1);
    long firstColumn = (long) Math.max(0, (area.minX() - 1) / step);
    for (long row = (long) Math.max(0, (area.minY() - 1) / step);
        1 + (row + 0.5) * step < top;
        row++) {
      budget.check();
      double y = 1 + (row + 0.5) * step;
      for (long column = firstColumn; 1 + (column + 0.5) * step < right; column++) {
        double x = 1 + (column + 0.5) * step;
        if (!terrain.isBlocked((int) x, (int) y)) {
          action.accept(new Point(x, y));
        }
      }
    }
  }

  private void addAlongWalls(Box area) {
    double step = resolution.step();
    double narrow = largest + step;
    // Chords between rail nodes need a margin on a rough wall; finer levels try with less.
    double margin = 0.1 * step / Math.pow(4, resolution.level());
    List<Point> middles = new ArrayList<>();
    List<Point> rails = new ArrayList<>();
    forLattice(
        area,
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
    forLattice(area, step, this::addIfFree);
    rails.forEach(point -> addApart(point, resolution.level() == 0 ? 1.5 * APART : APART));
  }

  private void addApart(Point point, double steps) {
    if (draft.within(point, steps * resolution.step()) < 0) {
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
  private void addApproaches(List<Agent> agents, Function<Agent, Point> end) {
    for (Agent one : agents) {
      budget.check();
      Point at = end.apply(one);
      for (Agent other : agents) {
        Point beside = end.apply(other);
        double apart = at.distanceTo(beside);
        if (apart > 0 && apart < 1.2 * (one.body() + other.body())) {
          double dx = (beside.y() - at.y()) * resolution.step() / apart;
          double dy = (at.x() - beside.x()) * resolution.step() / apart;
          addIfFree(new Point(at.x() + dx, at.y() + dy));
          addIfFree(new Point(at.x() - dx, at.y() - dy));
        }
      }
    }
  }
}
