package dev.narrows.planner.local;

/** What makes one local planner differ from another: how it judges the commands of a step. */
interface Pilot {
  /**
   * Opens the window and scores its commands.
   *
   * @param station how far along the trip's guide the robot is
   * @return the module that did so
   */
  Driver steer(DynamicWindow window, State now, Aim aim, int station);
}
