package dev.narrows.fleet.order;

import dev.narrows.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a chain of circular arcs exactly, as a rational curve of degree 2. An arc's middle control
 * point is where its end tangents meet, weighted by the cosine of half its turn.
 */
final class ArcSpline {
  private ArcSpline() {}

  static Order.Trajectory of(Point start, List<OrderStop.Bend> curve) {
    List<Order.ControlPoint> controls = new ArrayList<>();
    controls.add(new Order.ControlPoint(start.x(), start.y(), 1));
    double[] lengths = new double[curve.size() + 1];
    Point from = start;
    for (int i = 0; i < curve.size(); i++) {
      OrderStop.Bend bend = curve.get(i);
      Point corner = corner(from, bend.to(), bend.turn());
      controls.add(new Order.ControlPoint(corner.x(), corner.y(), StrictMath.cos(bend.turn() / 2)));
      controls.add(new Order.ControlPoint(bend.to().x(), bend.to().y(), 1));
      lengths[i + 1] = lengths[i] + from.distanceTo(bend.to());
      from = bend.to();
    }
    // Double knots make the curve pass through each joint, and triple ones through the ends.
    List<Double> knots = new ArrayList<>(List.of(0.0));
    for (double length : lengths) {
      double share = length / lengths[curve.size()];
      knots.addAll(List.of(share, share));
    }
    knots.add(1.0);
    return new Order.Trajectory(2, knots, controls);
  }

  /** Where the tangents at the ends of an arc meet. */
  static Point corner(Point from, Point to, double turn) {
    double height = StrictMath.tan(turn / 2) / 2;
    return new Point(
        (from.x() + to.x()) / 2 + height * (to.y() - from.y()),
        (from.y() + to.y()) / 2 - height * (to.x() - from.x()));
  }
}
