package dev.narrows.planning;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.grid.FreeSpace;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Gives a safe path its preferred clearance. The path becomes an elastic band of closely spaced
 * beads. Each is drawn straight by its neighbours and pushed sideways, away from the walls, until
 * it has the preferred clearance or is in the middle of the way. Every move is tested, so the route
 * is never lost, and it stays on its side of every obstacle.
 */
@API(status = API.Status.INTERNAL)
public final class ClearanceBand {
  private static final int ROUNDS = 10;
  private static final int MAX_BEADS = 4000;
  private static final int CLIMB_STEPS = 14;

  /** Beads aim this much too far, since the chord between two of them sags towards a corner. */
  private static final double OVERSHOOT = 1.02;

  /** The share of its clearance that a squeezed stretch may give up to lose its needless points. */
  private static final double SLACK = 0.02;

  private final FreeSpace space;
  private final double preferred;
  private final double aim;

  private ClearanceBand(FreeSpace space, double preferred) {
    this.space = space;
    this.preferred = preferred;
    aim = preferred * OVERSHOOT;
  }

  public static List<Point> relax(
      FreeSpace space, List<Point> path, double preferred, Budget budget) {
    ClearanceBand band = new ClearanceBand(space, preferred);
    double length = Polylines.length(path);
    if (length == 0 || band.hasRoom(path)) {
      return path;
    }
    List<Point> beads = path;
    for (int round = 0; round < ROUNDS && !budget.isSpent(); round++) {
      beads = band.respace(beads, length / MAX_BEADS);
      for (int step = 1; step < beads.size() - 1; step++) {
        band.settle(beads, round % 2 == 0 ? step : beads.size() - 1 - step);
      }
    }
    return band.thin(beads, budget);
  }

  private boolean hasRoom(List<Point> path) {
    for (int i = 1; i < path.size(); i++) {
      if (clearance(path.get(i - 1), path.get(i), preferred) < preferred) {
        return false;
      }
    }
    return true;
  }

  /**
   * Keeps the beads about a third of their clearance apart, so that their chords follow a curve.
   */
  private List<Point> respace(List<Point> beads, double leastSpacing) {
    List<Point> result = new ArrayList<>(List.of(beads.get(0)));
    for (int i = 1; i < beads.size(); i++) {
      Point from = result.get(result.size() - 1);
      Point to = beads.get(i);
      double spacing = Math.max(leastSpacing, Math.max(Math.min(preferred, 1), clearance(to)) / 3);
      if (i + 1 < beads.size()
          && from.distanceTo(beads.get(i + 1)) < spacing
          && space.isFree(from, beads.get(i + 1))) {
        continue;
      }
      int pieces = (int) Math.ceil(from.distanceTo(to) / spacing);
      for (int piece = 1; piece < pieces; piece++) {
        Point bead = from.toward(to, (double) piece / pieces);
        if (space.isFree(result.get(result.size() - 1), bead) && space.isFree(bead, to)) {
          result.add(bead);
        }
      }
      result.add(to);
    }
    return result;
  }

  private void settle(List<Point> beads, int index) {
    Point before = beads.get(index - 1);
    Point after = beads.get(index + 1);
    double span = before.distanceTo(after);
    if (span == 0) {
      return;
    }
    double sideX = (before.y() - after.y()) / span;
    double sideY = (after.x() - before.x()) / span;
    Point middle = before.toward(after, 0.5);
    // A limit on each move keeps a bead from leaving its neighbours behind round a corner.
    Point moved = climb(clearance(middle) > 0 ? middle : beads.get(index), sideX, sideY, span);
    if (space.isFree(before, moved) && space.isFree(moved, after)) {
      beads.set(index, moved);
    }
  }

  /**
   * Walks along the side direction, either way, while that gains clearance that is still wanted.
   */
  private Point climb(Point from, double sideX, double sideY, double limit) {
    Point at = from;
    double clearance = clearance(at);
    double step = Math.min(limit, aim - clearance);
    for (int i = 0;
        i < CLIMB_STEPS && step > 1e-3 * clearance && at.distanceTo(from) < limit;
        i++) {
      Point left = new Point(at.x() + sideX * step, at.y() + sideY * step);
      Point right = new Point(at.x() - sideX * step, at.y() - sideY * step);
      double leftClearance = space.isFree(at, left) ? clearance(left) : 0;
      double rightClearance = space.isFree(at, right) ? clearance(right) : 0;
      double better = Math.max(leftClearance, rightClearance);
      // A small gain for a long step means that the walls ahead and behind are what is near.
      if (better - clearance > 0.3 * step) {
        at = leftClearance > rightClearance ? left : right;
        clearance = better;
        step = Math.min(step, aim - clearance);
      } else {
        step /= 2;
      }
    }
    return at;
  }

  /** Replaces runs of beads by chords that lose no clearance worth having. */
  private List<Point> thin(List<Point> beads, Budget budget) {
    double[] wanted = new double[beads.size()];
    for (int i = 0; i < wanted.length; i++) {
      wanted[i] = Math.min(preferred, clearance(beads.get(i)) * (1 - SLACK / 2));
    }
    List<Point> kept = new ArrayList<>(List.of(beads.get(0)));
    for (int from = 0; from < beads.size() - 1; ) {
      int to = from + 1;
      for (int leap = 1; leap > 0 && !budget.isSpent(); ) {
        boolean serves = to + leap < beads.size() && chordServes(beads, wanted, from, to + leap);
        to += serves ? leap : 0;
        leap = serves ? leap * 2 : leap / 2;
      }
      kept.add(beads.get(to));
      from = to;
    }
    return kept;
  }

  /** Whether the chord has, beside each bead that it replaces, the clearance that the bead had. */
  private boolean chordServes(List<Point> beads, double[] wanted, int from, int to) {
    Point a = beads.get(from);
    Point b = beads.get(to);
    double least = preferred;
    for (int i = from; i <= to; i++) {
      Point bead = beads.get(i);
      Point foot =
          a.toward(b, Distances.nearestFraction(bead.x(), bead.y(), a.x(), a.y(), b.x(), b.y()));
      if (space.clearance(foot.x(), foot.y(), wanted[i]) < wanted[i]) {
        return false;
      }
      least = Math.min(least, wanted[i]);
    }
    double floor = least < preferred ? least * (1 - SLACK / 2) : preferred;
    return clearance(a, b, floor) >= floor && space.isFree(a, b);
  }

  private double clearance(Point point) {
    return space.clearance(point.x(), point.y(), aim);
  }

  private double clearance(Point a, Point b, double limit) {
    return space.clearance(a.x(), a.y(), b.x(), b.y(), limit);
  }
}
