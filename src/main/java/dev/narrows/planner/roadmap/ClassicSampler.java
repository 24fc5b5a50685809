package dev.narrows.planner.roadmap;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Budget;
import java.util.SplittableRandom;

/**
 * Kavraki's sampling: random points, of which the free ones stay. Every draw counts as a sample.
 */
record UniformSampler(FreeSpace space, SplittableRandom random, Budget budget)
    implements NodeSampler {
  @Override
  public void sample(Box window, int samples, Draft draft) {
    for (int i = 0; i < samples; i++) {
      budget.check();
      Point point = draw(window);
      if (space.isFree(point)) {
        draft.add(point, false);
      }
    }
  }

  Point draw(Box window) {
    return Windows.at(window, random.nextDouble(), random.nextDouble());
  }

  /** A point at a normally distributed offset from another (Marsaglia's polar method). */
  Point near(Point point, double sigma) {
    double u;
    double v;
    double squared;
    do {
      u = 2 * random.nextDouble() - 1;
      v = 2 * random.nextDouble() - 1;
      squared = u * u + v * v;
    } while (squared >= 1 || squared == 0);
    double scale = sigma * Math.sqrt(-2 * StrictMath.log(squared) / squared);
    return new Point(point.x() + u * scale, point.y() + v * scale);
  }
}
