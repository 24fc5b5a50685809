package dev.narrows.validate;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import org.apiguardian.api.API;

/** A pose with the cosine and sine of its heading, for moving points between body and map. */
@API(status = API.Status.INTERNAL)
public record Placement(double x, double y, double theta, double cos, double sin) {
  public static Placement of(Pose pose) {
    return of(pose.x(), pose.y(), pose.theta());
  }

  public static Placement of(double x, double y, double theta) {
    return new Placement(x, y, theta, StrictMath.cos(theta), StrictMath.sin(theta));
  }

  public Pose pose() {
    return new Pose(x, y, theta);
  }

  public Point point() {
    return new Point(x, y);
  }

  public double distanceTo(Placement other) {
    return Distances.between(x, y, other.x, other.y);
  }

  /** The change of heading to the other, the shorter way round. */
  public double turnTo(Placement other) {
    return Angles.wrap(other.theta - theta);
  }

  /** Where a motion from here ends. */
  public Placement after(Arc arc) {
    if (arc.turn() == 0) {
      return new Placement(x + arc.length() * cos, y + arc.length() * sin, theta, cos, sin);
    }
    double halfSin = StrictMath.sin(arc.turn() / 2);
    double halfCos =
        Math.abs(arc.turn()) < 2
            ? Math.sqrt(1 - halfSin * halfSin)
            : StrictMath.cos(arc.turn() / 2);
    double chord = 2 * arc.length() * halfSin / arc.turn();
    double midCos = cos * halfCos - sin * halfSin;
    double midSin = sin * halfCos + cos * halfSin;
    return new Placement(
        x + chord * midCos,
        y + chord * midSin,
        Angles.wrap(theta + arc.turn()),
        midCos * halfCos - midSin * halfSin,
        midSin * halfCos + midCos * halfSin);
  }

  /** The pose half way to another, along the arc that joins them or along its chord. */
  public Placement halfWayTo(Placement other, boolean alongArc) {
    double turn = turnTo(other);
    // The sum of two unit vectors halves their angle, which is quicker than a sine.
    double norm = Distances.between(0, 0, cos + other.cos, sin + other.sin);
    if (norm < 1) {
      double bulge = alongArc ? StrictMath.tan(turn / 4) / 2 : 0;
      return of(
          (x + other.x) / 2 + bulge * (other.y - y),
          (y + other.y) / 2 - bulge * (other.x - x),
          theta + turn / 2);
    }
    double bulge = alongArc ? (cos * other.sin - sin * other.cos) / (norm * (2 + norm)) : 0;
    return new Placement(
        (x + other.x) / 2 + bulge * (other.y - y),
        (y + other.y) / 2 - bulge * (other.x - x),
        theta + turn / 2,
        (cos + other.cos) / norm,
        (sin + other.sin) / norm);
  }

  /** Whether a curve that a wheel could roll along, give or take rounding, leads to the other. */
  public boolean isOnArcTo(Placement other) {
    return Math.abs(turnTo(other)) > 0
        && Math.abs(halfWayTo(other, false).left(other.x, other.y))
            < Kinematics.SLIP * distanceTo(other) / 2;
  }

  /** Where the centre of a disc of the body is on the map. */
  public Point carry(Circle disc) {
    return new Point(mapX(disc.x(), disc.y()), mapY(disc.x(), disc.y()));
  }

  /** Where an outline of the body is on the map, with its lengths scaled. */
  public Polygon carry(Polygon outline, double scale) {
    return outline.transformed(
        at -> new Point(mapX(scale * at.x(), scale * at.y()), mapY(scale * at.x(), scale * at.y())),
        scale);
  }

  public double mapX(double ahead, double left) {
    return x + ahead * cos - left * sin;
  }

  public double mapY(double ahead, double left) {
    return y + ahead * sin + left * cos;
  }

  public double ahead(double mapX, double mapY) {
    return (mapX - x) * cos + (mapY - y) * sin;
  }

  public double left(double mapX, double mapY) {
    return (mapY - y) * cos - (mapX - x) * sin;
  }
}
