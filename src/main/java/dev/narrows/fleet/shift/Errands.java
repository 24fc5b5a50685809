package dev.narrows.fleet.shift;

import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.PlanningProblem;
import dev.narrows.engine.Stop;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Robot;
import dev.narrows.routing.Place;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives each robot its roadmap and its target, or the problem that keeps it from one. */
final class Errands {
  /** Beyond so many different radii on a floor, they are rounded up to classes a tenth apart. */
  private static final int MOST_SIZES = 6;

  private static final double CLASS = 1.1;

  private final Ground ground;
  private final List<String> closed;
  private final @Nullable Lifts lifts;
  private final Map<Robot, Course> courses = new LinkedHashMap<>();
  private final boolean classes;
  private final double fastest;

  Errands(Ground ground, List<String> closed, @Nullable Lifts lifts) {
    this.ground = ground;
    this.closed = closed;
    this.lifts = lifts;
    classes =
        ground.movers.stream().mapToDouble(mover -> mover.radius).distinct().count() > MOST_SIZES;
    fastest = ground.movers.stream().mapToDouble(mover -> mover.speed).max().orElse(1);
  }

  /** The shortest step of any roadmap in use. */
  double step() {
    return courses.values().stream().mapToDouble(course -> course.step).min().orElse(1);
  }

  Collection<Course> courses() {
    return courses.values();
  }

  double fastest() {
    return fastest;
  }

  void assign(Mover mover) {
    if (mover.leftBehind || mover.member.halted()) {
      return;
    }
    double radius =
        classes && mover.radius > 0
            ? Math.pow(CLASS, Math.ceil(Math.log(mover.radius) / Math.log(CLASS)))
            : mover.radius;
    Robot disc =
        new Robot(
            Math.max(radius, mover.radius),
            null,
            null,
            false,
            new Robot.Limits(fastest, null, null, null),
            false,
            mover.member.robot().type());
    Course course = courses.computeIfAbsent(disc, own -> new Course(ground, own, closed));
    if (!course.fits(mover.end()) && course.wayOut(mover.end()) == null) {
      mover.problem = refusal(mover, course, mover.end(), Stop.Role.START, "position");
      return;
    }
    mover.course = course;
    Place goal = mover.member.goal();
    try {
      if (goal != null && lifts != null && !goal.floor().equals(ground.id)) {
        Lifts.Ride ride = lifts.rideFor(mover, goal);
        mover.ride = ride;
        mover.target = ride.from().point();
      } else if (goal != null) {
        mover.target = goal.pose().point();
      }
    } catch (Failure failure) {
      if (failure.code() == FailureCode.TIMEOUT) {
        throw failure;
      }
      mover.problem = failure.at(field(mover, "goal"));
    }
    if (mover.target != null && !course.fits(mover.target)) {
      List<Mover> halted = haltedAt(mover.target, course);
      if (!halted.isEmpty() && halted.stream().allMatch(other -> isWorking(other, mover))) {
        mover.waitingFor.addAll(halted);
        mover.queued = true;
      } else {
        mover.problem = refusal(mover, course, mover.target, Stop.Role.GOAL, "goal");
      }
      mover.target = null;
    }
  }

  /**
   * Finds out why a robot has no route on the roadmap. It keeps its target if a way leads off the
   * roadmap.
   */
  void explain(Mover mover) {
    Course course = mover.course;
    Point target = mover.target;
    if (course == null || target == null || mover.isDone() || mover.memory.nodes.length > 0) {
      return;
    }
    try {
      if (course.roadmap.isLanes() || !course.hasMap()) {
        throw new Failure(
            FailureCode.NO_VALID_PATH,
            "No open lanes that the robot may use lead from its position to its goal.");
      }
      course.exactPath(
          course.fits(mover.end())
              ? mover.end()
              : Objects.requireNonNull(course.wayOut(mover.end())),
          target);
    } catch (Failure failure) {
      if (!failure.isDeadEnd()) {
        throw failure;
      }
      boolean proved = mover.member.robot().footprint() == null;
      mover.problem =
          (proved
                  ? failure
                  : new Failure(
                      FailureCode.SEARCH_EXHAUSTED,
                      "Traffic needs room for the disc round a footprint. " + failure.detail()))
              .at(field(mover, "goal"));
      mover.target = null;
    }
  }

  /** The engine's refusal of a place, or else it is a halted robot that stands there. */
  private Failure refusal(Mover mover, Course course, Point place, Stop.Role role, String member) {
    PlanningProblem problem = ground.problem;
    try {
      problem
          .with(PlanRequest.anywhere().robot(course.robot).build())
          .stops()
          .at(Pose.at(place.x(), place.y()), role, field(mover, member));
    } catch (Failure failure) {
      return failure;
    }
    List<String> halted = haltedAt(place, course).stream().map(other -> other.member.id()).toList();
    return new Failure(
            role == Stop.Role.GOAL ? FailureCode.GOAL_OCCUPIED : FailureCode.START_OCCUPIED,
            "A halted robot stands at the robot's " + member + ".")
        .at(field(mover, member))
        .with("robots", halted);
  }

  private List<Mover> haltedAt(Point place, Course course) {
    return ground.movers.stream()
        .filter(
            other ->
                other.isParked()
                    && other.end().distanceTo(place) <= other.radius + course.robot.radius())
        .toList();
  }

  /** Whether a halted robot has the goal of another, which then only has to wait its turn. */
  private static boolean isWorking(Mover halted, Mover next) {
    Place goal = halted.member.goal();
    return goal != null && goal.pose().point().equals(next.target);
  }

  private static String field(Mover mover, String member) {
    return "robots[" + mover.index + "]." + member;
  }
}
