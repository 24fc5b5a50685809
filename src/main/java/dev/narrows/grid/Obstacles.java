package dev.narrows.grid;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Shape;
import java.util.List;

/**
 * The shapes that one request adds to a map, in cells. They are tested exactly, never rasterised.
 */
public final class Obstacles {
  public static final Obstacles NONE = new Obstacles(List.of());

  private final List<Shape> shapes;
  private final Box[] bounds;

  public Obstacles(List<Shape> shapes) {
    this.shapes = List.copyOf(shapes);
    bounds = shapes.stream().map(Shape::bounds).toArray(Box[]::new);
  }

  public List<Shape> shapes() {
    return shapes;
  }

  public boolean isEmpty() {
    return bounds.length == 0;
  }

  /** The distance from a segment to the nearest shape, or the limit if that is less. */
  public double clearance(double ax, double ay, double bx, double by, double limit) {
    double best = limit;
    for (int i = 0; i < bounds.length && best > 0; i++) {
      if (bounds[i].isNear(ax, ay, bx, by, best)) {
        best = Math.min(best, shapes.get(i).distanceTo(ax, ay, bx, by));
      }
    }
    return best;
  }
}
