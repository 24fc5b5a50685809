package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Shape;
import dev.narrows.planning.Scene;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks for a fleet, in metres, seconds and the world frame. Its numbers are finite and
 * in range: whoever reads them from outside checks that.
 *
 * @param passReserved whether robots may cross ahead of reserved ones to save time
 * @param iterations rounds of improvement; null for as many as a fixed amount of work allows
 */
public record FleetRequest(
    List<Task> robots,
    List<Reserved> reserved,
    List<Shape> obstacles,
    boolean passReserved,
    @Nullable Integer iterations,
    long seed) {
  /** A robot to plan for. */
  public record Task(String id, Point start, Point goal, double radius, double maxSpeed) {}

  /** A robot whose path is fixed. It stands at its first point before, and at its last for good. */
  public record Reserved(String id, double radius, List<TimedPoint> path) {}

  /** A request in which all but the robots has its default. */
  public static FleetRequest of(List<Task> robots) {
    return new FleetRequest(robots, List.of(), List.of(), false, null, Scene.DEFAULT_SEED);
  }
}
