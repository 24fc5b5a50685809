package dev.narrows.fleet.shift;

import dev.narrows.engine.Itinerary;
import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.geometry.Pose;
import dev.narrows.graph.Digraph;
import dev.narrows.routing.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes what a robot is told, and what is remembered of it. */
final class Instructions {
  private static final int HORIZON_POINTS = 8;
  private static final double SAME_RADIANS = 0.1;

  private Instructions() {}

  /** The metres from the end of a robot's claim to its target. */
  static double remaining(Mover mover) {
    Course course = mover.course;
    Point target = mover.target;
    int[] nodes = mover.memory.nodes;
    if (course == null || target == null || nodes.length == 0) {
      return target == null ? 0 : mover.claimEnd().distanceTo(target);
    }
    double sum =
        mover.claimEnd().distanceTo(course.point(nodes[0]))
            + course.point(nodes[nodes.length - 1]).distanceTo(target);
    for (int edge : mover.memory.edges) {
      sum += course.roadmap.graph.weight(edge);
    }
    return sum;
  }

  static Dispatch.Instruction of(Mover mover) {
    Point target = mover.target;
    Point end =
        mover.release.isEmpty() ? mover.claimEnd() : mover.release.get(mover.release.size() - 1);
    boolean standsThere =
        target != null
            && mover.claimed == 1
            && mover.claimEnd().distanceTo(target) <= mover.tolerance();
    List<TrafficRequest.Mark> release = marks(mover, mover.claimEnd(), mover.release);
    Lifts.Ride ride = mover.ride;
    boolean atTarget =
        target != null
            && (end.equals(target)
                || (standsThere && mover.memory.delivered && mover.release.isEmpty()));
    if (ride != null && atTarget) {
      release.add(
          new TrafficRequest.Mark(
              Pose.at(ride.to().point().x(), ride.to().point().y()),
              new Itinerary.Label(ride.to().floor(), null, ride.lift().id())));
    } else if (standsThere && release.isEmpty() && mustTurn(mover)) {
      release.addAll(marks(mover, end, List.of(Objects.requireNonNull(target))));
    }
    boolean arrived = standsThere && ride == null && !mustTurn(mover);
    double remaining = remaining(mover);
    remember(mover, remaining, standsThere, atTarget);
    boolean drives = !release.isEmpty() || mover.member.claim().size() > 1;
    Dispatch.State state =
        mover.problem != null
            ? Dispatch.State.BLOCKED
            : arrived
                ? Dispatch.State.ARRIVED
                : drives
                    ? Dispatch.State.MOVING
                    : target == null && !mover.queued
                        ? Dispatch.State.IDLE
                        : Dispatch.State.WAITING;
    double claim = Polylines.length(mover.line.subList(0, mover.claimed));
    double eta =
        target == null
            ? Double.NaN
            : arrived
                ? 0
                : (claim + remaining) / mover.speed + (ride == null ? 0 : rest(mover, ride));
    List<String> waitingFor =
        state == Dispatch.State.WAITING
            ? mover.waitingFor.stream().map(other -> other.member.id()).distinct().toList()
            : List.of();
    return new Dispatch.Instruction(
        mover.member.id(),
        state,
        release,
        atTarget ? List.of() : horizon(mover, end),
        eta,
        waitingFor,
        mover.problem);
  }

  /** The ride, and the straight line from it to the goal. */
  private static double rest(Mover mover, Lifts.Ride ride) {
    return ride.lift().seconds()
        + ride.to().point().distanceTo(Objects.requireNonNull(mover.member.goal()).pose().point())
            / mover.speed;
  }

  private static boolean mustTurn(Mover mover) {
    Place goal = mover.member.goal();
    return goal != null
        && mover.ride == null
        && Math.abs(Angles.wrap(goal.pose().theta() - mover.member.claim().get(0).pose().theta()))
            > SAME_RADIANS;
  }

  private static void remember(
      Mover mover, double remaining, boolean standsThere, boolean atTarget) {
    Memo.Entry memory = mover.memory;
    boolean rests = standsThere || mover.target == null;
    memory.age = rests ? 0 : memory.age + 1;
    memory.stalled =
        rests || (remaining < memory.nearest && !memory.isImpatient()) ? 0 : memory.stalled + 1;
    memory.nearest =
        rests ? Float.POSITIVE_INFINITY : (float) Math.min(memory.nearest, remaining - 1e-3);
    Standoffs.watch(mover);
    memory.delivered = atTarget;
    memory.served |= standsThere && mover.ride == null;
  }

  /** The corners of the rest of the route, thinned evenly, and the target. */
  private static List<TrafficRequest.Mark> horizon(Mover mover, Point end) {
    Course course = mover.course;
    if (course == null || mover.target == null) {
      return List.of();
    }
    int[] edges = mover.memory.edges;
    Digraph graph = course.roadmap.graph;
    List<Point> corners = new ArrayList<>();
    for (int i = mover.release.size() + 1; i < edges.length; i++) {
      if (course.roadmap.directions[graph.ordinal(edges[i])]
          != course.roadmap.directions[graph.ordinal(edges[i - 1])]) {
        corners.add(course.point(mover.memory.nodes[i]));
      }
    }
    int kept = Math.min(corners.size(), HORIZON_POINTS - 1);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < kept; i++) {
      points.add(corners.get(i * corners.size() / kept));
    }
    points.add(mover.target);
    return marks(mover, end, points);
  }

  /**
   * A robot with a footprint faces the way that it drives. Any robot takes its goal's heading
   * there.
   */
  private static List<TrafficRequest.Mark> marks(Mover mover, Point from, List<Point> points) {
    List<TrafficRequest.Mark> marks = new ArrayList<>();
    Place goal = mover.member.goal();
    Course course = mover.course;
    Point before = from;
    for (Point point : points) {
      double theta =
          mover.member.robot().footprint() == null
              ? Double.NaN
              : Angles.of(point.x() - before.x(), point.y() - before.y());
      if (goal != null
          && mover.ride == null
          && point.equals(mover.target)
          && goal.pose().hasHeading()) {
        theta = goal.pose().theta();
      }
      String node =
          course == null || !course.roadmap.isLanes()
              ? null
              : course.roadmap.nodeIds.get(course.nodeAt(point));
      marks.add(
          new TrafficRequest.Mark(
              new Pose(point.x(), point.y(), theta),
              new Itinerary.Label(mover.ground.id, node, null)));
      before = point;
    }
    return marks;
  }
}
