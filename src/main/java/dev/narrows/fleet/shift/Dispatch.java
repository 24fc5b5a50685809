package dev.narrows.fleet.shift;

import dev.narrows.planning.Failure;
import dev.narrows.planning.Warning;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The answer to one call: what each robot may drive, in the order of the request. */
@API(status = API.Status.INTERNAL)
public record Dispatch(List<Instruction> robots, String memo, List<Warning> warnings) {
  /** What a robot is doing. The names in lower case are part of the HTTP contract. */
  public enum State {
    MOVING,
    WAITING,
    ARRIVED,
    IDLE,
    BLOCKED
  }

  /**
   * One robot's part.
   *
   * @param release the points to append to its claim
   * @param horizon where it means to go after those, thinned
   * @param eta the seconds to its goal if nobody is in the way; NaN if it has no way there
   */
  public record Instruction(
      String id,
      State state,
      List<TrafficRequest.Mark> release,
      List<TrafficRequest.Mark> horizon,
      double eta,
      List<String> waitingFor,
      @Nullable Failure problem) {}
}
