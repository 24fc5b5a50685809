package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.routing.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks for a fleet, in metres, seconds and the world frame. Its numbers are finite and
 * in range: whoever reads them from outside checks that.
 *
 * @param passReserved whether robots may cross ahead of reserved ones to save time
 * @param iterations rounds of improvement; null for as many as a fixed amount of work allows
 * @param partial whether a robot that cannot be served gets an error, and the others their plan
 */
public record FleetRequest(
    List<Task> robots,
    List<Reserved> reserved,
    List<Shape> obstacles,
    boolean passReserved,
    @Nullable Integer iterations,
    long seed,
    boolean partial) {
  /** The floor of everything on a bare map. */
  public static final String NO_FLOOR = "";

  /** A request that is served whole or not at all. */
  public FleetRequest(
      List<Task> robots,
      List<Reserved> reserved,
      List<Shape> obstacles,
      boolean passReserved,
      @Nullable Integer iterations,
      long seed) {
    this(robots, reserved, obstacles, passReserved, iterations, seed, false);
  }

  /**
   * A robot to plan for. The start, goal, radius and speed repeat what the last two say.
   *
   * @param stops the start, the via points and the goal
   */
  public record Task(
      String id,
      Point start,
      Point goal,
      double radius,
      double maxSpeed,
      Robot robot,
      List<Place> stops) {
    /** A disc on a bare map, with no via points and no headings. */
    public Task(String id, Point start, Point goal, double radius, double maxSpeed) {
      this(
          id,
          new Robot(radius, null, null, false, new Robot.Limits(maxSpeed, null, null, null)),
          List.of(
              new Place(NO_FLOOR, Pose.at(start.x(), start.y()), null, "start"),
              new Place(NO_FLOOR, Pose.at(goal.x(), goal.y()), null, "goal")));
    }

    public Task(String id, Robot robot, List<Place> stops) {
      this(
          id,
          stops.get(0).pose().point(),
          stops.get(stops.size() - 1).pose().point(),
          robot.radius(),
          robot.limits().speed(),
          robot,
          stops);
    }

    String floor() {
      return stops.get(0).floor();
    }

    /** The name of a stop within the robot's own part of the request. */
    String member(int stop) {
      return stop == 0 ? "start" : stop == stops.size() - 1 ? "goal" : "via[" + (stop - 1) + "]";
    }

    /** The robot as an obstacle at its start. */
    Reserved parked() {
      return new Reserved(
          id, radius, List.of(new TimedPoint(start.x(), start.y(), 0)), null, floor());
    }
  }

  /**
   * A robot whose path is fixed. It stands at its first point before, and at its last for good.
   *
   * @param reached the index of the last point that it has reached, if it says. It may be anywhere
   *     on the rest of its path, whatever the times are
   */
  public record Reserved(
      String id, double radius, List<TimedPoint> path, @Nullable Integer reached, String floor) {
    /** A robot on a bare map that does not say how far it has got. */
    public Reserved(String id, double radius, List<TimedPoint> path) {
      this(id, radius, path, null, NO_FLOOR);
    }

    /** The index of the last point that it has surely reached. */
    int passed() {
      return reached == null ? 0 : reached;
    }

    /** Its path from that point on. */
    List<TimedPoint> rest() {
      return path.subList(passed(), path.size());
    }
  }

  /** A request in which all but the robots has its default. */
  public static FleetRequest of(List<Task> robots) {
    return new FleetRequest(robots, List.of(), List.of(), false, null, Scene.DEFAULT_SEED);
  }

  /** The same request for other robots. */
  FleetRequest with(List<Task> planned, List<Reserved> fixed) {
    return new FleetRequest(planned, fixed, obstacles, passReserved, iterations, seed, partial);
  }
}
