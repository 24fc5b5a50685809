package dev.narrows.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.engine.Plan;
import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Waypoint;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Judges a vehicle's poses by drawing its outline with JTS, densely, between them. */
public final class FootprintJudge {

  private final Judge judge;
  private final Geometry outline;

  /** The footprint is shrunk by the contract's tolerance, so that it may touch. */
  public FootprintJudge(Judge judge, Polygon footprint) {
    this.judge = judge;
    outline = Judge.toJts(footprint).buffer(-1e-6, 1);
  }

  /** A rectangle from {@code back} to {@code front} along x, centred across. */
  public static Polygon rectangle(double back, double front, double width) {
    return new Polygon(
        List.of(
            new Point(back, -width / 2),
            new Point(front, -width / 2),
            new Point(front, width / 2),
            new Point(back, width / 2)));
  }

  /** The distance from the outline to blocked space, or the limit if that is less. */
  public double clearance(Pose pose, double limit) {
    return judge.clearance(
        AffineTransformation.rotationInstance(pose.theta())
            .translate(pose.x(), pose.y())
            .transform(outline),
        limit);
  }

  /** The least clearance over so many steps along the chord between two poses. */
  public double clearance(Pose from, Pose to, int steps, double limit) {
    double least = limit;
    double turn = Angles.wrap(to.theta() - from.theta());
    for (int i = 0; i <= steps && least > 0; i++) {
      Point point = from.point().toward(to.point(), (double) i / steps);
      least = clearance(new Pose(point.x(), point.y(), from.theta() + turn * i / steps), least);
    }
    return least;
  }

  /** Fails the test if the outline enters blocked space on any chord or arc of the plan. */
  public void assertSafe(Plan plan) {
    for (int i = 1; i < plan.path().size(); i++) {
      Pose from = plan.path().get(i - 1).pose();
      Pose to = plan.path().get(i).pose();
      int steps = 4 + (int) (from.point().distanceTo(to.point()) / 0.03);
      double least = clearance(from, to, steps, 0.001);
      for (int step = 1; step < 4; step++) {
        least =
            Math.min(least, clearance(Arc.between(from, to).part(step / 4.0).from(from), 0.001));
      }
      assertThat(least).as("clearance from %s to %s", from, to).isPositive();
    }
  }

  /**
   * Fails the test unless each step runs along the heading, in its marked gear, within the radius.
   */
  public static void assertDrivable(Plan plan, double minRadius, boolean allowReverse) {
    for (int i = 1; i < plan.path().size(); i++) {
      Waypoint from = plan.path().get(i - 1);
      Waypoint to = plan.path().get(i);
      double turn = Angles.wrap(to.theta() - from.theta());
      double chord = from.point().distanceTo(to.point());
      double facing = from.theta() + turn / 2 + (to.reverse() ? Math.PI : 0);
      Point expected =
          new Point(from.x() + chord * Math.cos(facing), from.y() + chord * Math.sin(facing));
      assertThat(expected.distanceTo(to.point())).as("slip at point %d", i).isLessThan(1e-4);
      assertThat(2 * minRadius * Math.abs(Math.sin(turn / 2)))
          .as("turn at point %d", i)
          .isLessThan(chord + 1e-5);
      assertThat(to.reverse() && !allowReverse).as("reverses at point %d", i).isFalse();
    }
  }
}
