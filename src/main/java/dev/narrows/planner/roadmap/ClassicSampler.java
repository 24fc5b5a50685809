package dev.narrows.planner.roadmap;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Budget;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The samplers against which APF-PRM is compared. As in its paper, every uniform draw counts as a
 * sample, but of the other two kinds only a node that is kept. Neither of those finds points in
 * open space, so as in Hsu's hybrid they fall back on uniform draws.
 */
record ClassicSampler(FreeSpace space, SplittableRandom random, Budget budget) {
  /** The pairs of points tried for a sample before it is drawn uniformly. */
  private static final int ATTEMPTS = 50;

  /** Kavraki's sampling: random points, of which the free ones stay. */
  void uniform(Box window, int samples, Draft draft) {
    for (int i = 0; i < samples; i++) {
      budget.check();
      Point point = draw(window);
      if (space.isFree(point)) {
        draft.add(point, false);
      }
    }
  }

  /**
   * Boor, Overmars and van der Stappen's: of two near points, one free and one not, the free stays.
   */
  void gaussian(Box window, int samples, Draft draft) {
    double sigma = Windows.spacing(window, samples) / 2;
    sample(
        window,
        samples,
        draft,
        1,
        a -> {
          Point b = near(a, sigma);
          boolean free = space.isFree(a);
          return free == space.isFree(b) ? null : free ? a : b;
        });
  }

  /**
   * Hsu, Jiang, Reif and Sun's bridge test: the free middle of two near points that are blocked.
   */
  void bridge(Box window, int samples, Draft draft) {
    double sigma = Windows.spacing(window, samples) / 2 + space.radius();
    sample(
        window,
        samples,
        draft,
        ATTEMPTS,
        a -> {
          if (space.isFree(a)) {
            return null;
          }
          Point b = near(a, sigma);
          Point middle = a.toward(b, 0.5);
          return space.isFree(middle) && !space.isFree(b) ? middle : null;
        });
  }

  /** Adds a node for each sample: what the test makes of a random point, or else a uniform draw. */
  private void sample(
      Box window,
      int samples,
      Draft draft,
      int uniformDraws,
      Function<Point, @Nullable Point> test) {
    for (int i = 0; i < samples; i++) {
      budget.check();
      int size = draft.size();
      for (int attempt = 0; attempt < ATTEMPTS && draft.size() == size; attempt++) {
        Point point = test.apply(draw(window));
        if (point != null) {
          draft.add(point, false);
        }
      }
      for (int attempt = 0; attempt < uniformDraws && draft.size() == size; attempt++) {
        uniform(window, 1, draft);
      }
    }
  }

  private Point draw(Box window) {
    return Windows.at(window, random.nextDouble(), random.nextDouble());
  }

  /** A point at a normally distributed offset from another (Marsaglia's polar method). */
  private Point near(Point point, double sigma) {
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
