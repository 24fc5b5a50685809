package dev.narrows.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * The curves among which lies the shortest for a vehicle that only drives forward (Dubins, 1957).
 */
public final class Dubins {
  private Dubins() {}

  /**
   * Up to six curves from one pose to the other, in no order. If the goal's heading is open, these
   * are the one or two that turn towards it and then run straight.
   */
  public static List<List<Arc>> curves(Pose from, Pose to, double radius) {
    Pose goal = CurveWords.relative(from, to, radius);
    List<List<Arc>> curves = new ArrayList<>(6);
    for (int side : new int[] {1, -1}) {
      CurveWords.Sink sink =
          (word, lengths) -> {
            List<Arc> curve = new ArrayList<>(3);
            for (int i = 0; i < lengths.length; i++) {
              char letter = word.charAt(i);
              CurveWords.append(
                  curve, letter, letter == 'S' ? lengths[i] : forward(lengths[i]), side, radius);
            }
            curves.add(curve);
          };
      if (to.hasHeading()) {
        new CurveWords(goal.x(), side * goal.y(), side * goal.theta()).shortWords(sink);
      } else {
        turnThenStraight(goal.x(), side * goal.y(), sink);
      }
    }
    return curves;
  }

  private static void turnThenStraight(double x, double y, CurveWords.Sink sink) {
    double squared = Distances.squared(x, y - 1) - 1;
    if (squared >= -CurveWords.NOISE) {
      double straight = Math.sqrt(Math.max(0, squared));
      sink.accept("LS", Angles.of(x, y - 1) + Angles.of(straight, 1), straight);
    }
  }

  private static double forward(double angle) {
    double wrapped = Angles.wrap(angle);
    return wrapped < -CurveWords.NOISE ? wrapped + 2 * Math.PI : wrapped;
  }
}
