package dev.narrows.fleet.shift;

import dev.narrows.geometry.Bisection;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.reach.Gap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the ends of bays, in cells. A shallow bay lets one robot pass another only if that stands
 * at its very end, where a lattice seldom has a node.
 */
record Bays(FreeSpace space, double step) {
  private static final int BISECTIONS = 7;

  /** The way out of a bay is a step long, and has so many pieces. */
  private static final int PIECES = 16;

  /** For each bay that ends within a step of a door, points in a line from its end outwards. */
  List<List<Point>> behind(Gap door) {
    Point middle = door.middle();
    if (!space.isFree(middle)) {
      return List.of();
    }
    double dx = step * (door.from().y() - door.to().y()) / (2 * door.radius());
    double dy = step * (door.to().x() - door.from().x()) / (2 * door.radius());
    List<List<Point>> bays = new ArrayList<>();
    for (int side = -1; side <= 1; side += 2) {
      Point ahead = moved(middle, side * dx, side * dy);
      if (space.isFree(middle, ahead)) {
        continue;
      }
      Point end =
          middle.toward(
              ahead,
              Bisection.furthest(
                  BISECTIONS, part -> space.isFree(middle, middle.toward(ahead, part))));
      Point out = moved(end, -side * dx, -side * dy);
      if (!space.isFree(end, moved(end, dy, -dx)) && !space.isFree(end, moved(end, -dy, dx))) {
        bays.add(
            IntStream.rangeClosed(0, PIECES)
                .mapToObj(piece -> end.toward(out, (double) piece / PIECES))
                .takeWhile(point -> space.isFree(end, point))
                .toList());
      }
    }
    return bays;
  }

  private static Point moved(Point point, double dx, double dy) {
    return new Point(point.x() + dx, point.y() + dy);
  }
}
