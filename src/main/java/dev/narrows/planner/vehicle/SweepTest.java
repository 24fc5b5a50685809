package dev.narrows.planner.vehicle;

import com.carrotsearch.hppc.DoubleArrayList;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Distances;
import dev.narrows.grid.DistanceField;
import dev.narrows.grid.Obstacles;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Scene;
import dev.narrows.validate.Body;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tests a vehicle's motions quickly, and never passes one that the validator would refuse.
 *
 * <p>It walks along a motion on the distance field. Open floor is crossed in leaps, and near walls
 * a few points of the outline are looked up, which rejects most collisions within a microsecond.
 * What is left, the stretches near walls, gets the body's exact test.
 */
final class SweepTest {
  private static final double SAGITTA_METERS = 9e-4;
  private static final double SAGITTA_CELLS = 0.05;
  private static final double WIDEST_TURN = 0.5;

  /** The most that a returned chord strays from its arc, and so the room that an arc must leave. */
  final double sagitta;

  private final Body body;
  private final Hull hull;
  private final Terrain terrain;
  private final Obstacles obstacles;
  private final DistanceField distances;
  private final double stride;
  private final Rules rules;

  /** The stretches to test exactly, as pairs of poses with the margin that each needs. */
  private final List<Placement> doubtful = new ArrayList<>();

  private final DoubleArrayList margins = new DoubleArrayList();

  SweepTest(Scene scene, Body body, Hull hull) {
    this.body = body;
    this.hull = hull;
    terrain = scene.terrain();
    rules = scene.rules();
    obstacles = scene.space().obstacles();
    distances = scene.site().distances();
    sagitta = Math.min(SAGITTA_CELLS, scene.frame().toCells(SAGITTA_METERS));
    stride = Math.max(1, hull.reach() / 3);
  }

  /** False if the body certainly collides at the pose. */
  boolean mayFit(Placement pose) {
    return room(pose) > 0 || probesAreFree(pose);
  }

  boolean fits(Placement pose) {
    return room(pose) > 0 || (probesAreFree(pose) && body.fits(pose));
  }

  /** Whether the body, which fits at the pose, can make the moves from there. */
  boolean isFree(Placement from, List<Move> moves) {
    doubtful.clear();
    margins.clear();
    Placement at = from;
    for (Move move : moves) {
      at = walk(at, move);
      if (at == null) {
        return false;
      }
    }
    for (int i = 0; i < margins.size(); i++) {
      if (!body.clears(doubtful.get(2 * i), doubtful.get(2 * i + 1), margins.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** What a layout's zones add to the length of some moves; infinite against a one-way zone. */
  double toll(Placement from, List<Move> moves, boolean undone) {
    double toll = 0;
    Placement at = from;
    for (int i = 0; !rules.isEmpty() && i < moves.size(); i++) {
      int steps = moves.get(i).steps(sagitta);
      for (int step = 0; step < steps; step++) {
        Placement next = moves.get(i).part(1.0 / steps).from(at);
        double turn = moves.get(i).turn() / steps;
        if (turn != 0
            && moves.get(i).distance() > 0
            && rules.opposesArc((undone ? next : at).point(), (undone ? at : next).point(), turn)) {
          return Double.POSITIVE_INFINITY;
        }
        toll +=
            (undone ? rules.cost(next.pose(), at.pose()) : rules.cost(at.pose(), next.pose()))
                - at.distanceTo(next);
        at = next;
      }
    }
    return toll;
  }

  /** The end of the move, or null if it certainly collides. Notes the stretches in doubt. */
  private @Nullable Placement walk(Placement from, Move move) {
    double turn = Math.abs(move.turn());
    int count =
        1
            + (int)
                Math.max((move.distance() + turn * hull.reach()) / stride, 2 * turn / WIDEST_TURN);
    double travel = move.distance() / count;
    double margin = turn == 0 ? sagitta / 20 : 1.1 * sagitta;
    Placement step = move.part(1.0 / count).from(new Placement(0, 0, 0, 1, 0));
    int longestRun = turn == 0 ? count : (int) (WIDEST_TURN * count / turn);
    Placement at = from;
    Placement runStart = null;
    int run = 0;
    double room = room(at);
    for (int i = 0; i < count; i++) {
      Placement next =
          new Placement(
              at.mapX(step.x(), step.y()),
              at.mapY(step.x(), step.y()),
              at.theta() + step.theta(),
              at.cos() * step.cos() - at.sin() * step.sin(),
              at.sin() * step.cos() + at.cos() * step.sin());
      double known = room - travel;
      double nextRoom = known > travel ? known : room(next);
      if (nextRoom <= 0 && !probesAreFree(next)) {
        return null;
      }
      boolean open = room + nextRoom > travel;
      if (runStart != null && (open || run == longestRun)) {
        note(runStart, at, margin);
        runStart = null;
      }
      if (!open) {
        run = runStart == null ? 1 : run + 1;
        runStart = runStart == null ? at : runStart;
      }
      at = next;
      room = nextRoom;
    }
    if (runStart != null) {
      note(runStart, at, margin);
    }
    return at;
  }

  private void note(Placement from, Placement to, double margin) {
    doubtful.add(from);
    doubtful.add(to);
    margins.add(margin);
  }

  /** At most the room round the disc that holds the body, less the margin that an arc needs. */
  private double room(Placement pose) {
    double clearance = distances.lowerBound(pose.x(), pose.y());
    if (clearance > hull.reach() && !obstacles.isEmpty()) {
      clearance = obstacles.clearance(pose.x(), pose.y(), pose.x(), pose.y(), clearance);
    }
    return clearance - hull.reach() - 2 * sagitta;
  }

  private boolean probesAreFree(Placement pose) {
    Circle core = hull.core();
    double x = pose.mapX(core.x(), core.y());
    double y = pose.mapY(core.x(), core.y());
    if (!terrain.encloses(x, y)
        || distances.at((int) x, (int) y) + Distances.between(x, y, (int) x + 0.5, (int) y + 0.5)
            < core.radius() - sagitta) {
      return false;
    }
    double[] probes = hull.probes();
    for (int i = 0; i < probes.length; i += 2) {
      if (terrain.isBlocked(
          (int) pose.mapX(probes[i], probes[i + 1]), (int) pose.mapY(probes[i], probes[i + 1]))) {
        return false;
      }
    }
    return true;
  }
}
