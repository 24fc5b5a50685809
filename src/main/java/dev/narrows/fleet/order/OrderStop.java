package dev.narrows.fleet.order;

import dev.narrows.geometry.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of an order and the edge that leads to it, before they get ids and a version's spelling.
 *
 * @param index the point of the path that the node is at, or on the way to
 * @param theta the heading that the vehicle must take there
 * @param orientation its heading on the edge, from the direction of travel; null for facing along
 *     it
 * @param curve the arcs that make up the edge; none if it is straight
 * @param mark what a layout says of the node and the edge
 */
record OrderStop(
    int index,
    Point point,
    @Nullable Double theta,
    @Nullable Double orientation,
    List<Bend> curve,
    Mark mark) {

  OrderStop(
      int index,
      Point point,
      @Nullable Double theta,
      @Nullable Double orientation,
      List<Bend> curve) {
    this(index, point, theta, orientation, curve, Mark.NONE);
  }

  /**
   * A layout's names and limit, each null or infinite where it has none.
   *
   * @param way the lane or lift that the edge is, or is a part of
   * @param whole whether the edge is all of that
   */
  record Mark(
      @Nullable String mapId,
      @Nullable String node,
      @Nullable String way,
      boolean whole,
      double maxSpeed) {
    static final Mark NONE = new Mark(null, null, null, false, Double.POSITIVE_INFINITY);
  }

  OrderStop marked(Mark other) {
    return new OrderStop(index, point, theta, orientation, curve, other);
  }

  /** A circular arc from the point before, along which the direction changes by {@code turn}. */
  record Bend(Point to, double turn) {}

  /** A node that is reached without driving: the first, or part of a turn on the spot. */
  static OrderStop standing(int index, Point point, @Nullable Double theta) {
    return new OrderStop(index, point, theta, null, List.of());
  }
}
