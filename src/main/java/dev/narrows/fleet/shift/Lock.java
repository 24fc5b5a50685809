package dev.narrows.fleet.shift;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A place that holds one robot at a time: a {@code singleRobot} zone, or all the stops of a lift.
 */
final class Lock {
  /** The robots whose claims touch it. There are several only if they were put there so. */
  final Set<Mover> inside = new LinkedHashSet<>();

  /** The robot that may enter next. */
  @Nullable Mover next;

  private final Map<Ground, List<Shape>> shapes = new LinkedHashMap<>();

  void add(Ground ground, Shape shape) {
    shapes.computeIfAbsent(ground, any -> new ArrayList<>()).add(shape);
  }

  Map<Ground, List<Shape>> shapes() {
    return shapes;
  }

  /** Whether a robot's body touches it on the way between two points. */
  boolean touches(Mover mover, Point from, Point to) {
    for (Shape shape : shapes.getOrDefault(mover.ground, List.of())) {
      if (shape.distanceTo(from.x(), from.y(), to.x(), to.y()) <= mover.radius) {
        return true;
      }
    }
    return false;
  }

  boolean touches(Mover mover, List<Point> line) {
    return IntStream.range(0, line.size())
        .anyMatch(i -> touches(mover, line.get(Math.max(0, i - 1)), line.get(i)));
  }

  /** Whether no other robot is in it. */
  boolean isVacantFor(Mover mover) {
    return inside.stream().allMatch(other -> other.index == mover.index);
  }
}
