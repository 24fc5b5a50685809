package dev.narrows.planner.roadmap;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * Samples near walls (Boor, Overmars and van der Stappen): of two points a normal distance apart,
 * one free and one not, the free one stays. As in the APF-PRM paper, a sample is a node kept.
 */
record GaussianSampler(UniformSampler uniform) implements NodeSampler {
  /**
   * After so many pairs without a hit a sample is drawn uniformly, so open space gets nodes too.
   */
  private static final int ATTEMPTS = 50;

  @Override
  public void sample(Box window, int samples, Draft draft) {
    double sigma = Windows.spacing(window, samples) / 2;
    for (int i = 0; i < samples; i++) {
      uniform.budget().check();
      Point point = nearAWall(window, sigma);
      if (point == null) {
        uniform.sample(window, 1, draft);
      } else {
        draft.add(point, false);
      }
    }
  }

  private @Nullable Point nearAWall(Box window, double sigma) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Point a = uniform.draw(window);
      Point b = uniform.near(a, sigma);
      boolean free = uniform.space().isFree(a);
      if (free != uniform.space().isFree(b)) {
        return free ? a : b;
      }
    }
    return null;
  }
}
