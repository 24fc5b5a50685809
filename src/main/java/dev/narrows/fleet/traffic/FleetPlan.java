package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Polylines;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Timed paths on which no two discs overlap, in metres, seconds and the world frame.
 *
 * @param robots in the order of the request
 * @param holds empty unless a robot crosses ahead of a reserved one
 * @param iterations the rounds of improvement that were run
 * @param timedOut whether the clock, not the iteration budget, ended the improvement
 */
public record FleetPlan(
    List<Schedule> robots,
    List<Hold> holds,
    int iterations,
    boolean timedOut,
    List<Warning> warnings) {
  /**
   * One robot's path, which starts at time 0.
   *
   * @param floor where it lies, on a layout
   * @param error why the robot was not served, in a partial plan. Its path is then empty
   */
  public record Schedule(
      String id, List<TimedPoint> path, @Nullable String floor, @Nullable Failure error) {
    /** The path of a robot on a bare map. */
    public Schedule(String id, List<TimedPoint> path) {
      this(id, path, null, null);
    }

    /** When the robot reaches its goal for the last time; 0 if it was not served. */
    public double arrival() {
      return path.isEmpty() ? 0 : path.get(path.size() - 1).t();
    }

    public double length() {
      return Polylines.length(path.stream().map(TimedPoint::point).toList());
    }
  }

  /**
   * A place where a reserved robot has to stop if a robot that crosses ahead of it runs late.
   *
   * @param segment the place lies between this point of the reserved path and the next
   */
  public record Hold(String robot, int segment, TimedPoint at) {}

  public double makespan() {
    return robots.stream().mapToDouble(Schedule::arrival).max().orElse(0);
  }

  public double sumOfCosts() {
    return robots.stream().mapToDouble(Schedule::arrival).sum();
  }
}
