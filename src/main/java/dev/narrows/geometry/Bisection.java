package dev.narrows.geometry;

import java.util.function.DoublePredicate;

/** Finds how far along a move a test still holds. */
public final class Bisection {
  private Bisection() {}

  /** The largest share between 0 and 1 that this many halvings find to be allowed; 0 if none. */
  public static double furthest(int halvings, DoublePredicate allowed) {
    double good = 0;
    double bad = 1;
    for (int i = 0; i < halvings; i++) {
      double middle = (good + bad) / 2;
      if (allowed.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }
}
