package dev.narrows.planner.local;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.MovingObstacle;
import dev.narrows.planning.Report;
import dev.narrows.planning.Route;
import dev.narrows.planning.Velocity;
import dev.narrows.planning.Wording;
import java.util.List;

/**
 * The control loop: drives one trip, a step at a time, until the robot is at rest at the goal.
 * Steps that made no progress are taken back before a recovery, so a trajectory holds no dithering.
 * Single use.
 */
final class Rollout {
  private static final double PROGRESS_UNITS = 0.5;
  private static final double KEPT_MARGIN = 0.3;
  private static final int TRACE_EVERY = 10;

  private final DrivingTask trip;
  private final Pilot pilot;
  private final Report report;
  private final Trajectory trajectory;
  private final Manoeuvres manoeuvres;
  private final DynamicWindow window;
  private final LocalCourse course;
  private final Point goal;
  private final double arrivalRadius;
  private final Foresight foresight;
  private int work;
  private int recoveries;

  Rollout(DrivingTask trip, Pilot pilot, Report report) {
    this(trip, pilot, new Foresight(trip, 1), report);
  }

  Rollout(DrivingTask trip, Pilot pilot, Foresight foresight, Report report) {
    this.foresight = foresight;
    this.trip = trip;
    this.pilot = pilot;
    this.report = report;
    Admissibility admissibility = new Admissibility(trip);
    trajectory = new Trajectory(trip);
    manoeuvres = new Manoeuvres(trip.drive(), admissibility, trajectory);
    window = new DynamicWindow(trip, admissibility);
    course =
        trip.get(LocalParameters.GUIDED)
            ? new GuidedCourse(trip, manoeuvres, trajectory)
            : new DirectCourse(trip, manoeuvres);
    goal = trip.goal().point();
    arrivalRadius = trip.arrivalRadius();
  }

  /**
   * Drives the whole trip, or throws {@code STUCK}.
   *
   * @param delay the steps for which the robot stands before it sets off
   */
  Route route(Velocity start, int delay) {
    if (!manoeuvres.secureStart()) {
      throw stuck(
          trip.start(),
          "At its start speed the robot can neither stop nor swerve in time at ",
          ". Check maxAcceleration and the start's speed.");
    }
    if (delay > 0) {
      manoeuvres.brake(Driver.AVOIDANCE);
      for (int step = 0; step < delay; step++) {
        trajectory.add(trajectory.last(), Driver.AVOIDANCE);
      }
    }
    if (!arrives(Integer.MAX_VALUE)) {
      MovingObstacle holding = foresight.holdingUp();
      if (holding != null) {
        throw stuck(
                trip.drive().stop(trajectory.last()),
                "The robot found no way past " + holding.field() + " at ",
                ". The algorithm sipp searches further.")
            .with("blockedBy", List.of(holding.field()));
      }
      String advice =
          trip.get(LocalParameters.GUIDED)
              ? ". Set recovery to true."
              : ". With guided set to true it follows the shortest path.";
      throw stuck(
          trip.drive().stop(trajectory.last()), "The robot stopped making progress at ", advice);
    }
    if (trip.goal().hasHeading()) {
      double angle = Angles.wrap(trip.goal().theta() - trajectory.last().theta());
      manoeuvres.turn(angle, Driver.ARRIVAL);
    }
    if (trajectory.steps() == 0) {
      trajectory.add(trajectory.last(), Driver.ARRIVAL);
    }
    return trajectory.route(start);
  }

  /** Puts the figures of the finished trip in the report. */
  void report() {
    Stretches.report(trip, trajectory, report);
    report.count("recoveries", recoveries);
  }

  /**
   * Drives from a safe start to rest at the goal, unless the robot is stuck or has scored too many
   * windows.
   */
  boolean arrives(int maxWork) {
    while (!isThere(trajectory.last(), arrivalRadius)) {
      int lastGood = advance(maxWork);
      if (lastGood < 0) {
        break;
      }
      if (work >= maxWork || foresight.holdingUp() != null) {
        return false;
      }
      if (isThere(trajectory.state(lastGood), arrivalRadius)) {
        trajectory.truncate(lastGood);
      } else if (!isThere(trajectory.last(), arrivalRadius)) {
        if (!trip.get(LocalParameters.RECOVERY) || !course.recover(trajectory, lastGood)) {
          return false;
        }
        recoveries++;
      }
    }
    manoeuvres.brake(Driver.ARRIVAL);
    return true;
  }

  Trajectory trajectory() {
    return trajectory;
  }

  /** How many windows have been scored, in steps that were taken back too. */
  int work() {
    return work;
  }

  /**
   * Lets the pilot drive. Gives -1 at the goal, and after a stall the last step that made progress.
   */
  private int advance(int maxWork) {
    DifferentialDrive drive = trip.drive();
    double patience =
        drive.secondsToTurn(Math.PI) + 2 * drive.secondsToCover(trip.unit()) + 5 * drive.dt();
    int lastGood = trajectory.steps();
    double best = Double.POSITIVE_INFINITY;
    int lastYield = lastGood;
    for (State now = trajectory.last(); !isThere(now, arrivalRadius / 2); now = trajectory.last()) {
      Aim aim = course.aim(now);
      if (aim != null
          && course.remaining()
              < best - Math.min(PROGRESS_UNITS * trip.unit(), course.remaining() / 2)) {
        best = course.remaining();
        lastGood = trajectory.steps();
      }
      double braking = trajectory.state(lastGood).v() / drive.acceleration();
      if (aim == null
          || work >= maxWork
          || foresight.holdingUp() != null
          || (trajectory.steps() - Math.max(lastGood, lastYield)) * drive.dt()
              > patience + 2 * braking) {
        // Time spent giving way is not taken back, or the robot would meet the same obstacle again.
        return Math.max(lastGood, lastYield);
      }
      boolean yields =
          foresight.steer(window, now, aim, course.remaining(), trajectory.steps() * drive.dt());
      Driver module = yields ? Driver.AVOIDANCE : pilot.steer(window, now, aim, course.station());
      trace(now, aim);
      work++;
      State next =
          window.drive(now, Math.min(KEPT_MARGIN * aim.margin(), 0.9 * trip.marginAt(now)));
      if (next.isAtRest() && now.isAtRest() && !yields) {
        return Math.max(lastGood, lastYield);
      }
      trajectory.add(next, module);
      if (yields) {
        lastYield = trajectory.steps();
        best = Math.max(best, course.remaining());
      }
    }
    return -1;
  }

  /** Whether braking now ends this near the goal, and on its side of any wall. */
  private boolean isThere(State now, double radius) {
    if (now.distanceTo(goal) > arrivalRadius) {
      return false;
    }
    State stopped = trip.drive().stop(now);
    return stopped.distanceTo(goal) <= radius * (1 - 1e-6) && trip.sees(stopped, goal, 0);
  }

  /** Now and then, records where the fastest commands of the window lead. */
  private void trace(State now, Aim aim) {
    if (report.isTracing() && work % TRACE_EVERY == 0) {
      double seconds = Math.min(aim.horizon(), trip.get(LocalParameters.PREDICTION_TIME));
      for (int i = 0; i < window.size() && window.speed(i) == window.topSpeed(); i += 2) {
        State middle = now.after(window.speed(i), window.turnRate(i), seconds / 2);
        State end = now.after(window.speed(i), window.turnRate(i), seconds);
        report.trace(now.x(), now.y(), middle.x(), middle.y());
        report.trace(middle.x(), middle.y(), end.x(), end.y());
      }
    }
  }

  private Failure stuck(State at, String what, String advice) {
    MapFrame frame = trip.scene().frame();
    Point world = frame.toWorld(at.point());
    return new Failure(
            FailureCode.STUCK,
            what
                + Wording.point(world)
                + ", "
                + Wording.number(frame.toMeters(at.distanceTo(goal)))
                + " m from the goal"
                + advice)
        .with("stoppedAt", world);
  }
}
