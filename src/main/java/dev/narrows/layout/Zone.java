package dev.narrows.layout;

import dev.narrows.geometry.Shape;
import org.apiguardian.api.API;

/**
 * An area with a rule.
 *
 * @param value what its type says; unused by the types that say nothing of it
 */
@API(status = API.Status.INTERNAL)
public record Zone(String id, String floor, Type type, Shape shape, double value) {
  /** The rules that a zone can have. */
  public enum Type {
    /** The robot's outline never enters. */
    KEEP_OUT,
    /** While the outline is inside, no faster than the value in metres a second. */
    SPEED_LIMIT,
    /** As a speed limit, whose value is a share of the robot's top speed, above 0 and up to 1. */
    SPEED_SHARE,
    /** Time with the centre inside counts the value's times, which is 1 or more. */
    PENALTY,
    /** With the centre inside, no movement has a component against the value's direction. */
    ONE_WAY,
    /** The outline of one robot at a time, in fleet plans and traffic. */
    SINGLE_ROBOT
  }
}
