package dev.narrows.reach;

import dev.narrows.geometry.Point;

/**
 * The tightest place on the widest route between two points, in cells.
 *
 * @param radius the largest disc that passes: 0 if nothing does, infinity if nothing is in the way
 * @param from one side of the gap
 * @param to the other side
 */
public record Gap(double radius, Point from, Point to) {
  static final Gap SEALED = new Gap(0, new Point(0, 0), new Point(0, 0));
  static final Gap OPEN = new Gap(Double.POSITIVE_INFINITY, new Point(0, 0), new Point(0, 0));

  public Point middle() {
    return from.toward(to, 0.5);
  }

  Gap narrower(Gap other) {
    return other.radius < radius ? other : this;
  }
}
