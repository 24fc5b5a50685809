package dev.narrows.fleet.shift;

import dev.narrows.engine.Itinerary;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Robot;
import dev.narrows.routing.Place;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Where a fleet's robots are and where they want to go. Its numbers are finite and in range.
 *
 * @param lookahead the seconds of driving that each robot should have in hand
 * @param memo what the last reply gave, if the caller has it
 */
@API(status = API.Status.INTERNAL)
public record TrafficRequest(List<Member> robots, double lookahead, @Nullable String memo) {
  /**
   * One robot.
   *
   * @param claim its position, and then the points that it was given and has not yet reached
   * @param goal null if it has nowhere to go
   */
  public record Member(
      String id,
      Robot robot,
      List<Mark> claim,
      @Nullable Place goal,
      double priority,
      boolean halted) {}

  /** A point of a claim, with where it lies in a layout. On a bare map its floor is empty. */
  public record Mark(Pose pose, Itinerary.Label label) {}
}
