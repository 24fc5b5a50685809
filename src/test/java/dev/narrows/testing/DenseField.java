package dev.narrows.testing;

import dev.narrows.engine.Plan;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.mapfile.ShapeMaps;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Waypoint;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * A look-alike of the fields in Zeng et al.'s MEDWA paper: 22 x 22 m with 21 circles. Twelve form a
 * cluster on the straight line from the start to the goal, with gaps down to 0.45 m, and nine lie
 * scattered along the rest of that line.
 */
public record DenseField(List<Circle> circles) {
  public static final Pose START = new Pose(1, 1, Math.PI / 8);
  public static final Pose GOAL = Pose.at(17.3, 19);
  public static final Robot ROBOT =
      new Robot(0.05, null, null, false, new Robot.Limits(2.0, Math.PI / 3, 0.1, Math.PI / 3));

  private static final double SIZE = 22;
  private static final double LEAST_GAP = 0.45;
  private static final int CLUSTERED = 12;
  private static final int CIRCLES = 21;

  /** Even seeds have the cluster near the start, as scenario 1 does, and odd ones near the goal. */
  public static DenseField of(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Point centre =
        START
            .point()
            .toward(GOAL.point(), (seed % 2 == 0 ? 0.25 : 0.68) + 0.07 * random.nextDouble());
    List<Circle> circles =
        new ArrayList<>(List.of(new Circle(centre.x(), centre.y(), radius(random))));
    for (int tries = 0; circles.size() < CLUSTERED; tries++) {
      Circle neighbour = circles.get(random.nextInt(circles.size()));
      double radius = radius(random);
      double gap = circles.size() < 4 ? LEAST_GAP : LEAST_GAP + 0.35 * random.nextDouble();
      double distance = neighbour.radius() + radius + gap;
      double angle = 2 * Math.PI * random.nextDouble();
      Circle next =
          new Circle(
              neighbour.x() + distance * StrictMath.cos(angle),
              neighbour.y() + distance * StrictMath.sin(angle),
              radius);
      if (centre.distanceTo(new Point(next.x(), next.y())) < 2.4 + tries / 1000.0
          && fits(next, circles, LEAST_GAP - 1e-9)) {
        circles.add(next);
      }
    }
    while (circles.size() < CIRCLES) {
      Point onLine = START.point().toward(GOAL.point(), random.nextDouble());
      Circle next =
          new Circle(
              onLine.x() + 2 * random.nextGaussian(),
              onLine.y() + 2 * random.nextGaussian(),
              radius(random));
      if (fits(next, circles, 1.5)) {
        circles.add(next);
      }
    }
    return new DenseField(List.copyOf(circles));
  }

  /**
   * The field at 0.05 m a cell. A circle blocks every cell that it overlaps, which narrows the gaps
   * further.
   */
  public OccupancyGrid map() {
    return ShapeMaps.draw(SIZE, SIZE, 0.05, TestMaps.ORIGIN, circles);
  }

  /** Whether the paper's robot, along the plan's chords, overlaps one of the true circles. */
  public boolean isHitBy(Plan plan) {
    for (int i = 1; i < plan.path().size(); i++) {
      Waypoint a = plan.path().get(i - 1);
      Waypoint b = plan.path().get(i);
      for (Circle circle : circles) {
        if (Line2D.ptSegDist(a.x(), a.y(), b.x(), b.y(), circle.x(), circle.y())
            < circle.radius() + ROBOT.radius() - 1e-6) {
          return true;
        }
      }
    }
    return false;
  }

  private static double radius(Random random) {
    return 0.25 + 0.35 * random.nextDouble();
  }

  private static boolean fits(Circle circle, List<Circle> others, double gap) {
    Point centre = new Point(circle.x(), circle.y());
    return Math.min(centre.x(), centre.y()) > 1
        && Math.max(centre.x(), centre.y()) < SIZE - 1
        && Math.min(centre.distanceTo(START.point()), centre.distanceTo(GOAL.point()))
            > circle.radius() + 0.8
        && others.stream()
            .allMatch(
                other ->
                    centre.distanceTo(new Point(other.x(), other.y()))
                        >= circle.radius() + other.radius() + gap);
  }
}
