package dev.narrows.geometry;

/** A closed rectangle whose sides are parallel to the axes. */
public record Box(double minX, double minY, double maxX, double maxY) {
  /** Whether the bounds of the segment from a to b come within the margin on both axes. */
  public boolean isNear(double ax, double ay, double bx, double by, double margin) {
    return (ax + margin >= minX || bx + margin >= minX)
        && (ax - margin <= maxX || bx - margin <= maxX)
        && (ay + margin >= minY || by + margin >= minY)
        && (ay - margin <= maxY || by - margin <= maxY);
  }

  /** The box with each side moved outwards by the margin. */
  public Box grown(double margin) {
    return new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
  }

  /** The bounds of a segment. */
  public static Box of(Point a, Point b) {
    return new Box(
        Math.min(a.x(), b.x()),
        Math.min(a.y(), b.y()),
        Math.max(a.x(), b.x()),
        Math.max(a.y(), b.y()));
  }
}
