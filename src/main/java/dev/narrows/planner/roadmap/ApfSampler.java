package dev.narrows.planner.roadmap;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.planning.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The paper's sampling: Halton points, of which the free stay, the adjacent go and the rest march.
 */
final class ApfSampler implements NodeSampler {
  /**
   * The longest march, in sample spacings. On the paper's maps that is further than any ray goes.
   */
  private static final double REACH = 8;

  /** Two points closer than this many spacings are as good as one, so the second may slide away. */
  private static final double NARROW = 0.25;

  private final boolean sliding;
  private final RepulsivePotential potential;
  private final SplittableRandom random;
  private final Budget budget;
  private final Halton halton;
  private final ChannelMarch march;

  ApfSampler(
      RepulsivePotential potential, SplittableRandom random, Budget budget, boolean sliding) {
    this.sliding = sliding;
    this.potential = potential;
    this.random = random;
    this.budget = budget;
    halton = new Halton(random);
    march = new ChannelMarch(potential);
  }

  @Override
  public void sample(Box window, int samples, Draft draft) {
    List<Point> obstaclePoints = new ArrayList<>();
    for (int i = 0; i < samples; i++) {
      budget.check();
      Point point = halton.next(window);
      RepulsivePotential.Zone zone = potential.classify(point);
      if (zone == RepulsivePotential.Zone.FREE) {
        draft.add(point, false);
      } else if (zone == RepulsivePotential.Zone.OBSTACLE) {
        obstaclePoints.add(point);
      }
    }
    double spacing = Windows.spacing(window, samples);
    double reach = REACH * spacing + 2 * potential.safeSpace().radius();
    for (Point point : obstaclePoints) {
      budget.check();
      ChannelMarch.Crossing crossing = march.from(point, random.nextDouble() * Math.PI / 4, reach);
      if (crossing != null) {
        draft.add(crossing.first(), true);
        boolean slides = sliding && crossing.length() < NARROW * spacing;
        draft.add(
            slides ? march.slide(crossing, random.nextBoolean(), reach) : crossing.second(), true);
      }
    }
  }
}
