package dev.narrows.planner.lattice;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.PathCheck;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Robot;
import dev.narrows.validate.Body;
import dev.narrows.validate.Placement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The safety test of a list of poses for a robot's true outline, along the whole motion. */
public final class FootprintCheck {
  /** Poses that miss a common arc by less than this share of their distance count as on it. */
  private static final double ARC_SLIP = 0.02;

  private static final int BISECTIONS = 30;

  private FootprintCheck() {}

  /**
   * Tests a path of at least one pose, in the terrain's cells.
   *
   * <p>Between two poses the robot follows the straight line while its heading changes evenly, the
   * shorter way round. If the two lie on one arc, the arc must be free as well. A pose without a
   * heading faces along each of its segments, and turns on the spot between them. The footprint may
   * touch blocked space. The clearance reported is that of the reference point, as for a disc.
   *
   * @param space the terrain and obstacles; its radius is ignored
   * @param robot in metres; without a footprint it is its disc
   */
  public static PathCheck of(FreeSpace space, Robot robot, List<Pose> path, Budget budget) {
    Body body = Body.of(space, robot);
    PathCheck centre = PathCheck.of(body.space, path.stream().map(Pose::point).toList());
    PathCheck.Collision collision = firstCollision(body, path, budget);
    PathCheck.Collision ofCentre = centre.collision();
    if (collision == null || (ofCentre != null && ofCentre.segment() < collision.segment())) {
      return centre;
    }
    return new PathCheck(centre.minClearance(), collision);
  }

  private static PathCheck.@Nullable Collision firstCollision(
      Body body, List<Pose> path, Budget budget) {
    Placement at = first(body, path);
    if (!body.fits(at)) {
      return new PathCheck.Collision(0, at.point());
    }
    for (int i = 1; i < path.size(); i++) {
      budget.check();
      Pose from = path.get(i - 1);
      Pose to = path.get(i);
      double travel = at.point().distanceTo(to.point()) == 0 ? at.theta() : direction(from, to);
      Placement leaving = from.hasHeading() ? at : Placement.of(from.x(), from.y(), travel);
      if (!from.hasHeading() && !body.moves(at, leaving, false)) {
        return new PathCheck.Collision(i - 1, at.point());
      }
      at = Placement.of(to.x(), to.y(), to.hasHeading() ? to.theta() : travel);
      if (!body.moves(leaving, at, false)) {
        return new PathCheck.Collision(i - 1, lastFreePoint(body, leaving, at, false));
      }
      boolean onArc =
          leaving.turnTo(at) != 0 && leaving.slipTo(at) < ARC_SLIP * leaving.distanceTo(at);
      if (onArc && !body.moves(leaving, at, true)) {
        return new PathCheck.Collision(i - 1, lastFreePoint(body, leaving, at, true));
      }
    }
    return null;
  }

  private static Placement first(Body body, List<Pose> path) {
    Pose start = path.get(0);
    for (Pose pose : path) {
      if (pose.point().distanceTo(start.point()) > 0) {
        return Placement.of(start.x(), start.y(), direction(start, pose));
      }
      if (pose.hasHeading()) {
        return Placement.of(pose);
      }
    }
    List<Placement> fitting = body.placements(start.x(), start.y(), 1);
    return fitting.isEmpty() ? Placement.of(start.x(), start.y(), 0) : fitting.get(0);
  }

  private static double direction(Pose from, Pose to) {
    return Angles.of(to.x() - from.x(), to.y() - from.y());
  }

  private static Point lastFreePoint(Body body, Placement from, Placement to, boolean alongArc) {
    Placement free = from;
    Placement blocked = to;
    for (int i = 0; i < BISECTIONS; i++) {
      Placement middle = free.halfWayTo(blocked, alongArc);
      if (body.moves(free, middle, alongArc)) {
        free = middle;
      } else {
        blocked = middle;
      }
    }
    return free.point();
  }
}
