package dev.narrows.fleet.order;

import dev.narrows.geometry.Pose;
import org.jspecify.annotations.Nullable;

/**
 * One thing that an order can make a vehicle do.
 *
 * @param index the point of the path that it leads towards
 * @param to the pose after it
 * @param orientation the heading while driving, as in an {@link OrderStop}
 */
record OrderMove(Kind kind, int index, Pose to, @Nullable Double orientation) {
  enum Kind {
    /** A straight drive with a fixed heading. */
    LINE,
    /** A drive along a circular arc. */
    ARC,
    /** A turn on the spot towards the heading of an edge, or part of a longer turn. */
    TURN,
    /** A turn on the spot, perhaps by nothing, to the heading of a point of the path. */
    POSE
  }

  boolean drives() {
    return kind == Kind.LINE || kind == Kind.ARC;
  }
}
