package dev.narrows.planner.local;

/** What drove a step. The labels are those of the reply. */
enum Driver {
  /** The classic evaluation function. */
  DWA("dwa"),
  /** MEDWA before a dense area. */
  APPROACH("module1"),
  /** MEDWA's vector field, inside a dense area. */
  FIELD("module2"),
  /** MEDWA with the target term, when no dense area is left. */
  TARGET("module3"),
  /** Giving way to a moving obstacle. */
  AVOIDANCE("avoidance"),
  /** A manoeuvre outside the dynamic window's scoring: after a stall, or from a dangerous start. */
  RECOVERY("recovery"),
  /** The last braking, and the turn to the goal's heading. */
  ARRIVAL("arrival");

  private final String label;

  Driver(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }
}
