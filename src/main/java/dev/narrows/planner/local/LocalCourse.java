package dev.narrows.planner.local;

import org.jspecify.annotations.Nullable;

/** Where the robot heads from step to step, and its way out when the dynamic window stalls. */
interface LocalCourse {
  /** What to head for from a state, or null if the robot has lost its way. */
  @Nullable Aim aim(State now);

  /**
   * How far there is to go from the state last aimed from. It falls while the robot makes progress.
   */
  double remaining();

  /** The station of the trip's guide that the robot is coming up to. */
  int station();

  /**
   * Takes the robot past the place where it stalled, and leaves it at rest.
   *
   * @param lastGood the last step that made progress; those after it may be taken back
   * @return false if there is no way on
   */
  boolean recover(Trajectory trajectory, int lastGood);
}
