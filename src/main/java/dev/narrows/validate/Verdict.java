package dev.narrows.validate;

import dev.narrows.grid.MapFrame;
import dev.narrows.grid.PathCheck;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What the validator says of a path, in the path's own units.
 *
 * @param minClearance the least distance from the reference point's path to blocked space
 * @param collision the first collision, which need not be the first violation
 * @param violation null if the robot can drive the whole path
 */
@API(status = API.Status.INTERNAL)
public record Verdict(
    double minClearance, @Nullable Violation collision, @Nullable Violation violation) {
  public boolean isValid() {
    return violation == null;
  }

  /** The verdict on this path followed by another, whose first segment has this index. */
  public Verdict then(Verdict later, int firstSegment) {
    return new Verdict(
        Math.min(minClearance, later.minClearance),
        Violation.first(collision, shifted(later.collision, firstSegment)),
        Violation.first(violation, shifted(later.violation, firstSegment)));
  }

  private static @Nullable Violation shifted(@Nullable Violation fault, int segments) {
    return fault == null
        ? null
        : new Violation(fault.kind(), fault.segment() + segments, fault.point(), fault.blockedBy());
  }

  /** The released form, in which every violation counts as a collision. */
  public PathCheck toPathCheck() {
    return new PathCheck(
        minClearance,
        violation == null ? null : new PathCheck.Collision(violation.segment(), violation.point()));
  }

  /** This verdict on a path in a frame's cells, in metres and the world. */
  public Verdict toWorld(MapFrame frame) {
    return new Verdict(
        frame.toMeters(minClearance), toWorld(collision, frame), toWorld(violation, frame));
  }

  private static @Nullable Violation toWorld(@Nullable Violation fault, MapFrame frame) {
    return fault == null
        ? null
        : new Violation(
            fault.kind(), fault.segment(), frame.toWorld(fault.point()), fault.blockedBy());
  }
}
