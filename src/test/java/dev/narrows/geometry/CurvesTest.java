package dev.narrows.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CurvesTest {
  private static final double RADIUS = 1.7;
  private static final Pose START = new Pose(3, -2, 0.8);

  private static Pose end(List<Arc> curve) {
    Pose pose = START;
    for (Arc arc : curve) {
      pose = arc.from(pose);
    }
    return pose;
  }

  private static double shortest(List<List<Arc>> curves) {
    return curves.stream().mapToDouble(Arc::distance).min().orElseThrow();
  }

  private static List<Arc> randomDrive(Random random, boolean reverse) {
    List<Arc> drive = new ArrayList<>();
    for (int i = random.nextInt(5); i >= 0; i--) {
      double length = RADIUS * random.nextDouble(1.6) * (reverse && random.nextBoolean() ? -1 : 1);
      drive.add(new Arc(length, length / RADIUS * (random.nextInt(3) - 1)));
    }
    return drive;
  }

  @Test
  void everyCurveReachesItsGoalWithinTheTurningRadius() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      Pose goal =
          new Pose(
              3 + random.nextGaussian() * 4,
              random.nextGaussian() * 4 - 2,
              random.nextDouble(-3.14, 3.14));
      List<List<Arc>> curves = new ArrayList<>(Dubins.curves(START, goal, RADIUS));
      curves.addAll(ReedsShepp.curves(START, goal, RADIUS));
      for (List<Arc> curve : curves) {
        assertThat(
                end(curve).point().distanceTo(goal.point())
                    + Math.abs(Angles.wrap(end(curve).theta() - goal.theta())))
            .isLessThan(1e-6);
        assertThat(curve)
            .allMatch(arc -> Math.abs(arc.turn()) * RADIUS <= Math.abs(arc.length()) + 1e-9);
      }
      assertThat(Dubins.curves(START, Pose.at(goal.x(), goal.y()), RADIUS))
          .isNotEmpty()
          .allMatch(curve -> end(curve).point().distanceTo(goal.point()) < 1e-6);
    }
  }

  @Test
  void noDriveIsShorterThanTheShortestCurve() {
    Random random = new Random(2);
    for (int i = 0; i < 5000; i++) {
      List<Arc> forward = randomDrive(random, false);
      List<List<Arc>> curves = Dubins.curves(START, end(forward), RADIUS);
      assertThat(shortest(curves)).as("%s", forward).isLessThan(Arc.distance(forward) + 1e-5);
      assertThat(curves.stream().flatMap(List::stream)).allMatch(arc -> arc.length() > 0);
      List<Arc> any = randomDrive(random, true);
      assertThat(shortest(ReedsShepp.curves(START, end(any), RADIUS)))
          .as("%s", any)
          .isLessThan(Arc.distance(any) + 1e-5);
    }
  }

  @Test
  void turningRoundOnTheSpotTakesTheKnownLengths() {
    Pose turned = new Pose(START.x(), START.y(), START.theta() - Math.PI);

    assertThat(shortest(Dubins.curves(START, turned, 1))).isCloseTo(7 * Math.PI / 3, within(1e-9));
    assertThat(shortest(ReedsShepp.curves(START, turned, 1))).isCloseTo(Math.PI, within(1e-9));
  }
}
