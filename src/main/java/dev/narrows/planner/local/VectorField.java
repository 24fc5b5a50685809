package dev.narrows.planner.local;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * Panagou's family of fields, F(r) = lambda (p.r) r - p (r.r). The attractive one (lambda 2) leads
 * to the aim. Round each obstacle another flows along circles on the side away from the aim (lambda
 * 1), and straight on behind it (lambda 0). They are blended by a smoothstep across a band round
 * each obstacle's safety circle.
 *
 * <p>The attractive field's p is the present bearing of the aim, since a fixed one makes huge
 * loops. Inside a safety circle the field also points outwards, or a robot that had cut it would
 * stay in.
 */
final class VectorField {
  private final List<Circle> obstacles;
  private final Point aim;
  private final double safety;
  private final double band;

  /**
   * Makes the field for a point robot.
   *
   * @param obstacles grown by the robot's radius
   * @param safety how far outside an obstacle its safety circle lies
   * @param band how far beyond that its field fades out
   */
  VectorField(List<Circle> obstacles, Point aim, double safety, double band) {
    this.obstacles = obstacles;
    this.aim = aim;
    this.safety = safety;
    this.band = band;
  }

  /**
   * One step downstream.
   *
   * @param heading decides the side dead ahead of an obstacle, where the field vanishes
   */
  Point follow(Point from, double length, double heading) {
    double distance = from.distanceTo(aim);
    double attraction = 1;
    double x = 0;
    double y = 0;
    for (Circle circle : obstacles) {
      double dx = from.x() - circle.x();
      double dy = from.y() - circle.y();
      double px = circle.x() - aim.x();
      double py = circle.y() - aim.y();
      double away = Math.max(1e-9, Math.sqrt(Distances.squared(dx, dy)));
      double margin = away - circle.radius();
      boolean beyondAim = margin > distance || px * (px + dx) + py * (py + dy) <= 0;
      if (margin >= safety + band || beyondAim) {
        continue;
      }
      double t = margin <= safety ? 0 : (margin - safety) / band;
      double smoothstep = t * t * (3 - 2 * t);
      attraction *= smoothstep;
      if (px * dx + py * dy >= 0) {
        double side = px * dy - py * dx;
        side = side != 0 ? side : FastMath.sin(heading) * dx - FastMath.cos(heading) * dy;
        double share = Math.copySign(1 - smoothstep, side) / away;
        x -= share * dy;
        y += share * dx;
      } else {
        double share = (1 - smoothstep) / Math.sqrt(Distances.squared(px, py));
        x -= share * px;
        y -= share * py;
      }
      double push = margin < safety ? Math.min(1, 1 - margin / Math.max(1e-9, safety)) / away : 0;
      x += push * dx;
      y += push * dy;
    }
    x = x * distance + attraction * (aim.x() - from.x());
    y = y * distance + attraction * (aim.y() - from.y());
    double scale = Math.min(length, distance) / Math.max(1e-12, Math.sqrt(Distances.squared(x, y)));
    return new Point(from.x() + scale * x, from.y() + scale * y);
  }
}
