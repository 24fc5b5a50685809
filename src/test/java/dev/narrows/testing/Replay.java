package dev.narrows.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.engine.Plan;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Waypoint;
import java.util.List;

/**
 * Judges a trajectory by driving its {@code t}, {@code v} and {@code omega} again, with none of the
 * planners' code. Each point's command is held on the stretch that ends there.
 */
public final class Replay {
  private static final double SLACK = 1e-6;

  /** What the documentation promises for limits that a request leaves out. */
  private static final Robot.Limits DEFAULTS = new Robot.Limits(1.0, 1.5, 1.0, 3.0);

  private final Judge judge;
  private final double radius;
  private final double maxSpeed;
  private final double maxTurnRate;
  private final double acceleration;
  private final double turnAcceleration;

  public Replay(Judge judge, Robot robot) {
    this.judge = judge;
    radius = robot.radius();
    Robot.Limits limits = robot.limits().equals(Robot.Limits.NONE) ? DEFAULTS : robot.limits();
    maxSpeed = limits.maxSpeed();
    maxTurnRate = limits.maxTurnRate();
    acceleration = limits.maxAcceleration();
    turnAcceleration = limits.maxTurnAcceleration();
  }

  /**
   * Fails unless the commands keep the limits, lead through the points, are safe and end at rest.
   */
  public void assertDrivable(Plan plan) {
    List<Waypoint> path = plan.path();
    Pose at = path.get(0).pose();
    assertThat(path.get(0).timing().t()).isZero();
    for (int i = 1; i < path.size(); i++) {
      Waypoint.Timing before = path.get(i - 1).timing();
      Waypoint.Timing command = path.get(i).timing();
      double dt = command.t() - before.t();
      require(dt > 0, "time runs on", path, i);
      require(
          Math.abs(command.v()) <= maxSpeed && Math.abs(command.omega()) <= maxTurnRate,
          "speed limits",
          path,
          i);
      require(
          Math.abs(command.v() - before.v()) <= acceleration * dt * (1 + SLACK),
          "acceleration",
          path,
          i);
      require(
          Math.abs(command.omega() - before.omega()) <= turnAcceleration * dt * (1 + SLACK),
          "turn acceleration",
          path,
          i);
      require(
          isSafe(path.get(i - 1).pose(), command, dt, command.omega() == 0 ? 1 : 3),
          "safe arc",
          path,
          i);
      require(
          judge.isSafe(path.get(i - 1).point(), path.get(i).point(), radius),
          "safe chord",
          path,
          i);
      at = drive(at, command, dt);
      require(
          at.point().distanceTo(path.get(i).point()) <= 10 * SLACK,
          "position by dead reckoning",
          path,
          i);
      require(
          Math.abs(Math.IEEEremainder(at.theta() - path.get(i).theta(), 2 * Math.PI)) <= SLACK,
          "heading",
          path,
          i);
    }
    Waypoint.Timing last = path.get(path.size() - 1).timing();
    require(last.v() == 0 && last.omega() == 0, "rest at the end", path, path.size() - 1);
  }

  /**
   * Fails unless, from every so-manyth point, smooth braking along the present arc stops in free
   * space.
   */
  public void assertCanBrake(Plan plan, int stride) {
    for (int i = 1; i < plan.path().size(); i += stride) {
      Waypoint point = plan.path().get(i);
      Waypoint.Timing command = point.timing();
      double seconds =
          Math.max(
                  Math.abs(command.v()) / acceleration,
                  Math.abs(command.omega()) / turnAcceleration)
              / 2;
      // A straight run's last step, of a millimetre or less, ends exactly on its mark.
      boolean creeping = Math.abs(command.v()) * seconds < 2e-5 * acceleration;
      double turn = Math.abs(command.omega()) * seconds;
      int pieces =
          1
              + (int)
                  (2
                      * turn
                      / Math.max(
                          1e-9,
                          Math.abs(command.omega())
                              * (command.t() - plan.path().get(i - 1).timing().t())));
      require(
          creeping || isSafe(point.pose(), command, seconds, pieces),
          "room to brake",
          plan.path(),
          i);
    }
  }

  private boolean isSafe(Pose from, Waypoint.Timing command, double seconds, int pieces) {
    Point last = from.point();
    for (int piece = 1; piece <= pieces; piece++) {
      Point next = drive(from, command, seconds * piece / pieces).point();
      if (!judge.isSafe(last, next, radius)) {
        return false;
      }
      last = next;
    }
    return true;
  }

  private static Pose drive(Pose from, Waypoint.Timing command, double seconds) {
    double theta = from.theta() + command.omega() * seconds;
    if (Math.abs(command.omega()) < 1e-6) {
      double middle = (from.theta() + theta) / 2;
      return new Pose(
          from.x() + command.v() * seconds * Math.cos(middle),
          from.y() + command.v() * seconds * Math.sin(middle),
          theta);
    }
    double turningRadius = command.v() / command.omega();
    return new Pose(
        from.x() + turningRadius * (Math.sin(theta) - Math.sin(from.theta())),
        from.y() - turningRadius * (Math.cos(theta) - Math.cos(from.theta())),
        theta);
  }

  private static void require(boolean holds, String rule, List<Waypoint> path, int index) {
    if (!holds) {
      throw new AssertionError(
          "Broken at point "
              + index
              + ": "
              + rule
              + ", from "
              + path.get(index - 1)
              + " to "
              + path.get(index));
    }
  }
}
