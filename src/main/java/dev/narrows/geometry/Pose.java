package dev.narrows.geometry;

/** A position with a heading in radians, counter-clockwise from x. NaN means any heading. */
public record Pose(double x, double y, double theta) {
  /** A pose that leaves the heading open. */
  public static Pose at(double x, double y) {
    return new Pose(x, y, Double.NaN);
  }

  public boolean hasHeading() {
    return !Double.isNaN(theta);
  }

  public Point point() {
    return new Point(x, y);
  }
}
