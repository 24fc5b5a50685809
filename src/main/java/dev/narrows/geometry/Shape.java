package dev.narrows.geometry;

import java.util.function.UnaryOperator;

/** A filled, closed figure: an obstacle or a keep-out zone. */
public sealed interface Shape permits Circle, Polygon {
  Box bounds();

  /** The distance from the segment a to b; 0 if they touch or overlap. */
  double distanceTo(double ax, double ay, double bx, double by);

  /** The shape's nearest point to the given one, which is that point itself if it lies inside. */
  Point nearestTo(double x, double y);

  /** This shape in another frame, given the motion of points and the factor on lengths. */
  Shape transformed(UnaryOperator<Point> motion, double scale);
}
