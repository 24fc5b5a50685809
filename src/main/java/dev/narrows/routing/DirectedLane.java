package dev.narrows.routing;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Polylines;
import dev.narrows.geometry.Shape;
import dev.narrows.layout.Layout;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A lane in one direction, in cells.
 *
 * @param line its points, of which no two neighbours are the same
 * @param cost as {@link Rules#cost} counts it, with the lane's own limit
 */
@API(status = API.Status.INTERNAL)
public record DirectedLane(
    Layout.Lane lane, String from, String to, List<Point> line, double length, double cost) {
  /** A shape with its bounds, for a spatial index. */
  Shape outline() {
    return new Polygon(
        line.size() > 2 ? line : List.of(line.get(0), line.get(0), line.get(line.size() - 1)));
  }

  /** The part between two distances along it. */
  List<Point> part(double first, double last) {
    if (first <= 0 && last >= length) {
      return line;
    }
    List<Point> part = new ArrayList<>();
    double done = 0;
    for (int i = 1; i < line.size(); i++) {
      Point a = line.get(i - 1);
      Point b = line.get(i);
      double step = a.distanceTo(b);
      if (part.isEmpty() && (first < done + step || i == line.size() - 1)) {
        part.add(first >= done + step ? b : a.toward(b, Math.max(0, first - done) / step));
      }
      if (!part.isEmpty() && last > done && last > first) {
        Polylines.append(part, last >= done + step - 1e-9 ? b : a.toward(b, (last - done) / step));
      }
      done += step;
    }
    return part;
  }

  /** The distance along it of its nearest point to a place. */
  double nearest(Point place) {
    return Polylines.nearestAlong(line, place, 0);
  }
}
