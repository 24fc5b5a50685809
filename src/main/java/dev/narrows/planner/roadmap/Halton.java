package dev.narrows.planner.roadmap;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import java.util.SplittableRandom;

/**
 * The Halton sequence in bases 2 and 3 (equations 2 and 3), shifted round the torus by the seed.
 */
final class Halton {
  private final double shiftX;
  private final double shiftY;
  private long index;

  Halton(SplittableRandom random) {
    shiftX = random.nextDouble();
    shiftY = random.nextDouble();
  }

  /** The next point, scaled to the window. */
  Point next(Box window) {
    index++;
    double u = (Long.reverse(index) >>> 11) * 0x1p-53 + shiftX;
    double v = inverseInBase3(index) + shiftY;
    return Windows.at(window, u < 1 ? u : u - 1, v < 1 ? v : v - 1);
  }

  private static double inverseInBase3(long number) {
    double sum = 0;
    double place = 1.0 / 3;
    for (long rest = number; rest > 0; rest /= 3) {
      sum += rest % 3 * place;
      place *= 1.0 / 3;
    }
    return sum;
  }
}
