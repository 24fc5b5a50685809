package dev.narrows.finish;

import dev.narrows.geometry.Bisection;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Budget;
import dev.narrows.planning.CornerCuts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.apiguardian.api.API;

/**
 * Pulls a disc's path taut on the same side of every obstacle. Unlike {@link
 * dev.narrows.planning.PathTightener}, which takes any shortcut that it sees, it moves a straight
 * only in steps too small to pass over anything.
 */
@API(status = API.Status.INTERNAL)
public final class Taut {
  private static final int MAX_ROUNDS = 16;
  private static final int BISECTIONS = 8;

  /** The share of the whole length that a cut must gain to earn its extra point. */
  private static final double WORTH_A_POINT = 2e-5;

  private final FreeSpace space;
  private final Budget budget;

  private Taut(FreeSpace space, Budget budget) {
    this.space = space;
    this.budget = budget;
  }

  /** A path with the same ends that is as safe as the given one, and no longer. */
  public static List<Point> pull(FreeSpace space, List<Point> path, Budget budget) {
    Taut taut = new Taut(space, budget);
    List<Point> best = taut.slideBothWays(path);
    for (int round = 0; round < MAX_ROUNDS && best.size() > 2; round++) {
      double length = Polylines.length(best);
      best = taut.slideBothWays(CornerCuts.cut(space, best, WORTH_A_POINT * length, taut::sweep));
      if (length - Polylines.length(best) < WORTH_A_POINT * length) {
        break;
      }
    }
    return best;
  }

  private List<Point> slideBothWays(List<Point> path) {
    return Polylines.reversed(slide(Polylines.reversed(slide(path))));
  }

  /** Moves each corner along its outgoing straight, and drops it if it reaches the next. */
  private List<Point> slide(List<Point> path) {
    List<Point> result = new ArrayList<>(List.of(path.get(0)));
    for (int i = 1; i < path.size() - 1; i++) {
      Point before = result.get(result.size() - 1);
      Point corner = path.get(i);
      Point after = path.get(i + 1);
      double share =
          sweep(
              corner.distanceTo(after), tried -> space.isFree(before, corner.toward(after, tried)));
      if (share < 1) {
        Point moved = corner.toward(after, share);
        Polylines.append(result, space.isFree(moved, after) ? moved : corner);
      }
    }
    result.add(path.get(path.size() - 1));
    return result;
  }

  /** The share of a move of this length at which the test first fails; 1 if it never does. */
  private double sweep(double length, DoublePredicate free) {
    budget.check();
    double steps = Math.max(1, Math.ceil(length / Math.max(0.5, space.radius())));
    for (int i = 0; i < steps; i++) {
      int done = i;
      if (!free.test((i + 1) / steps)) {
        return (done + Bisection.furthest(BISECTIONS, share -> free.test((done + share) / steps)))
            / steps;
      }
    }
    return 1;
  }
}
