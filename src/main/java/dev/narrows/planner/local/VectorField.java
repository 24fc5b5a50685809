package dev.narrows.planner.local;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * Module 2: Panagou's family of fields F(r) = lambda (p.r) r - p (r.r). The attractive one (lambda
 * 2) leads to the aim. Round each obstacle another (lambda 1) flows along circles on the side away
 * from the aim, and (lambda 0) straight on behind it. They are blended by a smoothstep across a
 * band round each obstacle.
 *
 * <p>The attractive field's p is the present bearing of the aim, since a fixed one makes huge
 * loops. The nearest point of a wall counts as one more obstacle. The field only suggests a
 * command: the robot takes the admissible one of its dynamic window that is nearest.
 */
final class VectorField {
  /** The width of the band in which an obstacle's field fades out, and the margin inside it. */
  private static final double BAND_UNITS = Double.parseDouble(System.getProperty("band", "1.5"));

  private static final double INNER_UNITS = Double.parseDouble(System.getProperty("inner", "0.3"));
  private static final double LOOK = Double.parseDouble(System.getProperty("look", "1"));
  private static final double ROOM = Double.parseDouble(System.getProperty("room", "1"));
  private static final double SW = Double.parseDouble(System.getProperty("sw", "0.2"));

  private final Trip trip;
  private final boolean guided;
  private final List<Circle> near = new ArrayList<>();
  private double flowX;
  private double flowY;
  private double attraction;

  VectorField(Trip trip) {
    this.trip = trip;
    guided = trip.get(LocalParameters.GUIDED);
  }

  void score(DynamicWindow window, State now, Aim aim, List<Circle> obstacles) {
    Drive drive = trip.drive();
    // A guide already keeps what distance there is to keep, so the field only guards that.
    double inner = guided ? 0 : Math.min(INNER_UNITS * trip.unit(), aim.margin());
    double band = guided ? aim.margin() : BAND_UNITS * trip.unit() * aim.margin() / trip.comfort();
    double look = Math.min(LOOK * trip.unit(), now.distanceTo(aim.point()) / 2);
    gather(now, obstacles, inner + band + look);
    double here = direction(now.x(), now.y(), now.theta(), aim.point(), inner, band);
    double ahead =
        direction(
            now.x() + look * FastMath.cos(here),
            now.y() + look * FastMath.sin(here),
            now.theta(),
            aim.point(),
            inner,
            band);
    double error = Angles.wrap(here - now.theta());
    double bend = Angles.wrap(ahead - here);
    double turning =
        drive.secondsToTurn(Math.max(Math.abs(error), Math.abs(Angles.wrap(error + bend))));
    double limit =
        Math.abs(error) > Math.PI / 2
            ? 0
            : Math.min(aim.speedLimit(), 2 * ROOM * trip.unit() / turning);
    // Panagou's law, -k (theta - phi) + dphi/dt, with the greatest k that does not overshoot.
    double correction =
        Math.copySign(drive.rateToStopWithin(Math.abs(error), drive.turnAcceleration() / 2), error);
    double turnRate = correction + (look == 0 ? 0 : now.v() * bend / look);
    window.open(now, limit, turnRate);
    for (int i = 0; i < window.size(); i++) {
      window.score(
          i,
          -Math.abs(window.turnRate(i) - turnRate) / drive.turnStep()
              - SW * (window.topSpeed() - window.speed(i)) / drive.speedStep());
    }
  }

  /** Collects the obstacles that act within a distance of the disc. */
  private void gather(State now, List<Circle> obstacles, double reach) {
    near.clear();
    double nearest = reach;
    for (Circle circle : obstacles) {
      double margin =
          Distances.between(now.x(), now.y(), circle.x(), circle.y())
              - circle.radius()
              - trip.space().radius();
      if (margin < reach) {
        near.add(circle);
        nearest = Math.min(nearest, margin);
      }
    }
    if (trip.marginAt(now) < Math.min(nearest, trip.comfort()) - 1e-6) {
      Point wall = trip.space().nearestBlocked(now.x(), now.y());
      near.add(new Circle(wall.x(), wall.y(), 0));
    }
  }

  /** The direction of the blended field at a point. */
  private double direction(
      double x, double y, double heading, Point aim, double inner, double band) {
    flowX = 0;
    flowY = 0;
    attraction = 1;
    double distance = Distances.between(x, y, aim.x(), aim.y());
    for (Circle circle : near) {
      double margin =
          Distances.between(x, y, circle.x(), circle.y()) - circle.radius() - trip.space().radius();
      boolean beforeAim =
          Distances.between(x, y, circle.x(), circle.y()) - circle.radius() < distance
              && (circle.x() - aim.x()) * (x - aim.x()) + (circle.y() - aim.y()) * (y - aim.y())
                  > 0;
      if (margin < inner + band && beforeAim) {
        double t = band == 0 ? 0 : Math.max(0, (margin - inner) / band);
        addObstacle(circle, x, y, heading, aim, t * t * (3 - 2 * t));
      }
    }
    return FastMath.atan2(
        flowY * distance + attraction * (aim.y() - y),
        flowX * distance + attraction * (aim.x() - x));
  }

  private void addObstacle(
      Circle circle, double x, double y, double heading, Point aim, double smoothstep) {
    double px = circle.x() - aim.x();
    double py = circle.y() - aim.y();
    double dx = x - circle.x();
    double dy = y - circle.y();
    double fx = -px;
    double fy = -py;
    if (px * dx + py * dy >= 0) {
      // The field is the tangent. It vanishes dead ahead of the obstacle, where the heading
      // decides.
      double side = px * dy - py * dx;
      side = side != 0 ? side : FastMath.sin(heading) * dx - FastMath.cos(heading) * dy;
      fx = side >= 0 ? -dy : dy;
      fy = side >= 0 ? dx : -dx;
    }
    double share =
        (1 - smoothstep) / Math.max(Double.MIN_NORMAL, Math.sqrt(Distances.squared(fx, fy)));
    flowX += share * fx;
    flowY += share * fy;
    attraction *= smoothstep;
  }
}
