package dev.narrows.planner.lattice;

import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Pose;
import dev.narrows.validate.Body;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins two poses by the cheapest of their curves that is free. */
record AnalyticExpansion(Body body, MotionModel steering) {
  /** Curves that come after this many colliding ones are too roundabout to be worth testing. */
  private static final int ATTEMPTS = 4;

  private record Priced(List<Arc> curve, double cost) {}

  /**
   * What a curve must fit between: the gears before and after it (0 at rest), and its highest cost.
   */
  record Terms(int gearBefore, int gearAfter, double bound, boolean withCusps) {}

  /** A free stretch from a pose that fits to one whose heading may be open, or null. */
  @Nullable ArcPath join(Placement from, Pose to, Terms terms) {
    if (from.point().distanceTo(to.point()) >= terms.bound) {
      return null;
    }
    List<Priced> curves = new ArrayList<>();
    for (List<Arc> curve : steering.curves(from.pose(), to, terms.withCusps)) {
      double cost = steering.cost(curve, terms.gearBefore, terms.gearAfter);
      if (cost < terms.bound) {
        curves.add(new Priced(curve, cost));
      }
    }
    curves.sort(Comparator.comparingDouble(Priced::cost));
    int attempts = 0;
    double tried = -1;
    for (Priced priced : curves) {
      // Dubins and Reeds-Shepp often give the same curve.
      double signature = priced.cost + (priced.curve.isEmpty() ? 0 : priced.curve.get(0).turn());
      if (Math.abs(signature - tried) > 1e-9 && attempts++ < ATTEMPTS) {
        ArcPath stretch = ArcPath.to(from, priced.curve, to);
        if (stretch.isFree(body)) {
          return stretch;
        }
      }
      tried = signature;
    }
    return null;
  }
}
