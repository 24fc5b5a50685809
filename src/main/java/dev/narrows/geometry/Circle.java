package dev.narrows.geometry;

import java.util.function.UnaryOperator;

/** A filled circle. */
public record Circle(double x, double y, double radius) implements Shape {
  @Override
  public Box bounds() {
    return new Box(x - radius, y - radius, x + radius, y + radius);
  }

  @Override
  public double distanceTo(double ax, double ay, double bx, double by) {
    return Math.max(0, Math.sqrt(Distances.pointToSegmentSquared(x, y, ax, ay, bx, by)) - radius);
  }

  @Override
  public Point nearestTo(double px, double py) {
    Point point = new Point(px, py);
    double distance = Distances.between(x, y, px, py);
    return distance <= radius ? point : new Point(x, y).toward(point, radius / distance);
  }

  @Override
  public Circle transformed(UnaryOperator<Point> motion, double scale) {
    Point centre = motion.apply(new Point(x, y));
    return new Circle(centre.x(), centre.y(), radius * scale);
  }
}
