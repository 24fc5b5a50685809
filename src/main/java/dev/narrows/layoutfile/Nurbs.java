package dev.narrows.layoutfile;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A LIF trajectory: a rational B-spline, evaluated by de Boor's algorithm. */
final class Nurbs {
  private static final int HIGHEST_DEGREE = 16;
  private static final int DEEPEST_SPLIT = 24;
  private static final int MOST_POINTS = 10_000;

  /** Half of the centimetre that is promised, since a chord is only tested at some points. */
  private static final double TOLERANCE_METERS = 0.005;

  private static final int PROBES = 8;

  private final int degree;
  private final double[] knots;

  /** Each is x and y times the weight, then the weight. */
  private final double[][] control;

  private final SiteField source;

  Nurbs(SiteField trajectory) {
    source = trajectory;
    control =
        trajectory.get("controlPoints").items().stream()
            .map(
                each -> {
                  double weight = each.get("weight").number(1);
                  if (weight < 0) {
                    throw each.get("weight").wrong("0 or more");
                  }
                  return new double[] {
                    each.point().x() * weight, each.point().y() * weight, weight
                  };
                })
            .toArray(double[][]::new);
    double stated = trajectory.get("degree").number(1);
    degree = (int) stated;
    if (degree != stated || degree < 1 || degree > HIGHEST_DEGREE || degree >= control.length) {
      throw trajectory
          .get("degree")
          .wrong(
              "a whole number from 1 to "
                  + HIGHEST_DEGREE
                  + ", below the number of control points");
    }
    SiteField vector = trajectory.get("knotVector");
    int wanted = control.length + degree + 1;
    knots =
        vector.isEmpty()
            ? IntStream.range(0, wanted)
                .mapToDouble(i -> Math.max(degree, Math.min(control.length, i)))
                .toArray()
            : vector.items().stream().mapToDouble(SiteField::number).toArray();
    if (knots.length != wanted
        || IntStream.range(1, wanted).anyMatch(i -> knots[i] < knots[i - 1])
        || knots[degree] == knots[control.length]) {
      throw vector.invalid(
          "must be " + wanted + " rising numbers: the control points, plus the degree, plus one");
    }
  }

  /** A polyline within a centimetre of the curve, from end to end. */
  List<Point> flatten() {
    List<Point> points = new ArrayList<>();
    for (int span = degree; span < control.length; span++) {
      if (knots[span] < knots[span + 1]) {
        if (points.isEmpty()) {
          points.add(at(span, knots[span]));
        }
        split(span, knots[span], knots[span + 1], 0, points);
      }
    }
    return points;
  }

  private void split(int span, double from, double to, int depth, List<Point> points) {
    Point a = at(span, from);
    Point b = at(span, to);
    boolean flat = true;
    for (int i = 1; i < PROBES && flat; i++) {
      Point probe = at(span, from + (to - from) * i / PROBES);
      double nearest = Distances.nearestFraction(probe.x(), probe.y(), a.x(), a.y(), b.x(), b.y());
      // Heavy weights crowd a bend between two probes, so those must also be spread along the
      // chord.
      flat =
          a.toward(b, nearest).distanceTo(probe) <= TOLERANCE_METERS
              && (degree == 1
                  || a.toward(b, (double) i / PROBES).distanceTo(probe)
                      <= TOLERANCE_METERS + a.distanceTo(b) / 4);
    }
    if (flat || depth == DEEPEST_SPLIT) {
      points.add(b);
      if (points.size() > MOST_POINTS + control.length) {
        throw source.invalid(
            "needs more than " + MOST_POINTS + " points to follow. Are its units metres?");
      }
    } else {
      split(span, from, (from + to) / 2, depth + 1, points);
      split(span, (from + to) / 2, to, depth + 1, points);
    }
  }

  private Point at(int span, double u) {
    double[][] d = new double[degree + 1][];
    Arrays.setAll(d, j -> control[span - degree + j].clone());
    for (int level = 1; level <= degree; level++) {
      for (int j = degree; j >= level; j--) {
        double low = knots[span - degree + j];
        double share = (u - low) / (knots[span + 1 + j - level] - low);
        for (int axis = 0; axis < 3; axis++) {
          d[j][axis] = (1 - share) * d[j - 1][axis] + share * d[j][axis];
        }
      }
    }
    if (!(d[degree][2] > 0)) {
      throw source.invalid("has weights of 0 that leave part of the curve undefined");
    }
    return new Point(d[degree][0] / d[degree][2], d[degree][1] / d[degree][2]);
  }
}
