package dev.narrows.planning;

/** A part of a request that only some planners can honour. Each planner declares its own. */
public enum Capability {
  FOOTPRINT("robot.footprint", "it plans for the disc round the outline, which needs more room"),
  TURNING_RADIUS("robot.minTurningRadius", "the path may turn tighter than the robot can"),
  /** This and the next are permissions, which a planner is free not to use. */
  REVERSE("robot.allowReverse", "the path never backs up"),
  HOLONOMIC("robot.holonomic", "the path never moves sideways"),
  ZONES(
      "zones",
      "the path keeps out of keep-out zones, but may run against one-way zones and need not be the cheapest"),
  /** A planner that lacks this one is refused, since a warning would not stop a collision. */
  MOVING_OBSTACLES("obstacles.velocity", "the path may meet them"),
  START_VELOCITY("start.v", "the path begins as if the robot stood still");

  private final String field;
  private final String effect;

  Capability(String field, String effect) {
    this.field = field;
    this.effect = effect;
  }

  /** The request's field that asks for it. */
  public String field() {
    return field;
  }

  /** The warning for a request that needs this of a planner that lacks it. */
  public Warning ignoredBy(Planner planner) {
    return new Warning(
        "IGNORED_CONSTRAINT", planner.name() + " does not honour " + field + ": " + effect + ".");
  }
}
