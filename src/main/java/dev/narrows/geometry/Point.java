package dev.narrows.geometry;

/** A position in the plane. */
public record Point(double x, double y) {
  public double distanceTo(Point other) {
    return Distances.between(x, y, other.x, other.y);
  }

  /** The point that lies the given fraction of the way from here to the other. */
  public Point toward(Point other, double fraction) {
    return new Point(x + (other.x - x) * fraction, y + (other.y - y) * fraction);
  }
}
