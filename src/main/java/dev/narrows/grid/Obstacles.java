package dev.narrows.grid;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Shape;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The shapes that one request adds to a map, in cells. They are tested exactly, never rasterised,
 * and a spatial index keeps a test to the shapes that are near. Immutable and safe to share.
 */
public final class Obstacles {
  public static final Obstacles NONE = new Obstacles(List.of());

  private final List<Shape> shapes;
  private final BoxTree tree;

  public Obstacles(List<Shape> shapes) {
    this.shapes = List.copyOf(shapes);
    tree = new BoxTree(shapes.stream().map(Shape::bounds).toArray(Box[]::new));
  }

  public List<Shape> shapes() {
    return shapes;
  }

  public boolean isEmpty() {
    return shapes.isEmpty();
  }

  /** The distance from a segment to the nearest shape, or the limit if that is less. */
  public double clearance(double ax, double ay, double bx, double by, double limit) {
    double best = limit;
    for (int leaf = -1; best > 0 && (leaf = tree.nextNear(leaf + 1, ax, ay, bx, by, best)) >= 0; ) {
      best = Math.min(best, shapes.get(tree.item(leaf)).distanceTo(ax, ay, bx, by));
    }
    return best;
  }

  /** Visits, in no set order, the index of each shape whose bounds meet the box. */
  public void forEachMeeting(Box box, IntConsumer visitor) {
    for (int leaf = -1; (leaf = tree.nextMeeting(leaf + 1, box)) >= 0; ) {
      visitor.accept(tree.item(leaf));
    }
  }

  /** The indices, in no set order, of the shapes that are nearer to a segment than a distance. */
  public IntStream nearSegment(double ax, double ay, double bx, double by, double distance) {
    IntStream.Builder near = IntStream.builder();
    for (int leaf = -1; (leaf = tree.nextNear(leaf + 1, ax, ay, bx, by, distance)) >= 0; ) {
      if (shapes.get(tree.item(leaf)).distanceTo(ax, ay, bx, by) < distance) {
        near.add(tree.item(leaf));
      }
    }
    return near.build();
  }
}
