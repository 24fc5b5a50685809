package dev.narrows.planner.roadmap;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import org.jspecify.annotations.Nullable;

/**
 * The bridge test (Hsu, Jiang, Reif and Sun): the free middle of two blocked points a normal
 * distance apart. Bridges never span open space, so as in Hsu's hybrid the other nodes are uniform.
 * As in the APF-PRM paper, a sample is a node kept.
 */
record BridgeSampler(UniformSampler uniform) implements NodeSampler {
  /** The bridges tried for a sample before it is drawn uniformly. */
  private static final int ATTEMPTS = 50;

  @Override
  public void sample(Box window, int samples, Draft draft) {
    double sigma = Windows.spacing(window, samples) / 2 + uniform.space().radius();
    for (int i = 0; i < samples; i++) {
      uniform.budget().check();
      Point point = bridge(window, sigma);
      if (point != null) {
        draft.add(point, false);
      }
      for (int attempt = 0, size = draft.size();
          point == null && draft.size() == size && attempt < ATTEMPTS;
          attempt++) {
        uniform.sample(window, 1, draft);
      }
    }
  }

  private @Nullable Point bridge(Box window, double sigma) {
    FreeSpace space = uniform.space();
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Point a = uniform.draw(window);
      if (!space.isFree(a)) {
        Point b = uniform.near(a, sigma);
        Point middle = a.toward(b, 0.5);
        if (space.isFree(middle) && !space.isFree(b)) {
          return middle;
        }
      }
    }
    return null;
  }
}
