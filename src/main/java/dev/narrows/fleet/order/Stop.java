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
 */
record Stop(
    int index,
    Point point,
    @Nullable Double theta,
    @Nullable Double orientation,
    List<Bend> curve) {
  /** A circular arc from the point before, along which the direction changes by {@code turn}. */
  record Bend(Point to, double turn) {}

  /** A node that is reached without driving: the first, or part of a turn on the spot. */
  static Stop standing(int index, Point point, @Nullable Double theta) {
    return new Stop(index, point, theta, null, List.of());
  }
}
