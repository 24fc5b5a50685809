package dev.narrows.validate;

import dev.narrows.geometry.Point;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The first thing on a path that the robot cannot or may not do.
 *
 * @param segment it happens between this point of the path and the next
 * @param point where the robot is then, in the path's own units
 * @param blockedBy the request's field for the moving obstacle that it meets
 */
@API(status = API.Status.INTERNAL)
public record Violation(Kind kind, int segment, Point point, @Nullable String blockedBy) {
  /** One that no moving obstacle causes. */
  public Violation(Kind kind, int segment, Point point) {
    this(kind, segment, point, null);
  }

  /** The rule that is broken. Its name in lower case is part of the HTTP contract. */
  public enum Kind {
    COLLISION("collides"),
    CURVATURE("would turn tighter than robot.minTurningRadius"),
    SLIP("would move sideways without robot.holonomic"),
    REVERSE("would back up without robot.allowReverse"),
    ZONE("would break the rule of a zone, a lane or a lift");

    private final String deed;

    Kind(String deed) {
      this.deed = deed;
    }

    /** What the robot does, to follow "The robot". */
    public String deed() {
      return deed;
    }
  }

  /** The one that comes first on the path, and on one segment the first given. */
  static @Nullable Violation first(@Nullable Violation one, @Nullable Violation other) {
    return one == null || (other != null && other.segment < one.segment) ? other : one;
  }
}
