package dev.narrows.planner.vehicle;

import dev.narrows.planner.vehicle.SteeringFunction.Curve;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Shortens the path that a greedy search found. Runs of links become single curves. Where a link
 * goes far round because a cheaper curve grazes something, as when a car turns left through three
 * quarters of a circle instead of right through one, that curve is bent aside until it is free.
 */
record Shortcuts(KeyPoses path, SteeringFunction steering, SweepTest test) {
  private static final int LONGEST_RUN = 12;
  private static final int CURVES_TRIED = 2;

  /** What a blocked curve must save to be worth bending, in sizes of the vehicle. */
  private static final double WORTH_BENDING = 0.4;

  /** How far apart the places are at which a curve may be bent, and how far aside; in sizes. */
  private static final double STRIDE = 0.3;

  private static final double[] OFFSETS = {0.08, 0.25, 0.55, 1.1};
  private static final double[] SKEWS = {0, 0.25, -0.25};
  private static final int MOST_GRAZES = 8;
  private static final int BENDS_TRIED = 30;

  /** Two curves that meet at a pose beside a blocked one. */
  private record Bend(Curve in, TargetPose via, Curve out) {
    double cost() {
      return in.cost() + out.cost();
    }
  }

  void apply() {
    joinRuns();
    boolean bent = false;
    // Cars lose most where they leave and arrive; between, the guide keeps them from loops.
    for (int count = 1; count <= 2 && !steering.pivots(); count++) {
      bent |= count <= path.size() && bend(0, count);
      bent |= count < path.size() && bend(path.size() - count, path.size());
    }
    if (bent) {
      joinRuns();
    }
  }

  private void joinRuns() {
    for (int first = 0; first < path.size() - 1; first++) {
      int count = Math.min(path.size() - first, LONGEST_RUN);
      while (count > 1 && !join(first, first + count)) {
        count = count * 3 / 4;
      }
    }
  }

  private boolean join(int first, int end) {
    TargetPose from = path.joint(first);
    double bound = cost(path.moves(first, end), first, end) - 1e-6;
    List<Curve> curves =
        steering.curves(from.pose, from.radius, path.gearBefore(first), path.joint(end), bound);
    for (Curve curve : curves.subList(0, Math.min(CURVES_TRIED, curves.size()))) {
      if (isBetter(curve.moves(), first, end, bound)) {
        path.replace(first, end, List.of(curve.moves()), List.of());
        return true;
      }
    }
    return false;
  }

  private boolean bend(int first, int end) {
    TargetPose from = path.joint(first);
    TargetPose to = path.joint(end);
    int gear = path.gearBefore(first);
    double bound = cost(path.moves(first, end), first, end) - 1e-6;
    List<Curve> blocked =
        steering.curves(from.pose, from.radius, gear, to, bound - WORTH_BENDING * steering.size());
    if (blocked.isEmpty()) {
      return false;
    }
    List<Bend> bends = new ArrayList<>();
    for (TargetPose via : beside(grazes(from.pose, blocked.get(0).moves()))) {
      double rest = via.pose.distanceTo(to.pose);
      for (Curve in : steering.curves(from.pose, from.radius, gear, via, bound - rest)) {
        int next = SteeringFunction.gear(in.moves(), gear);
        for (Curve out : steering.curves(via.pose, via.radius, next, to, bound - in.cost())) {
          bends.add(new Bend(in, via, out));
        }
      }
    }
    bends.sort(Comparator.comparingDouble(Bend::cost));
    for (Bend bend : bends.subList(0, Math.min(BENDS_TRIED, bends.size()))) {
      List<Move> moves = new ArrayList<>(bend.in.moves());
      moves.addAll(bend.out.moves());
      if (isBetter(moves, first, end, bound)) {
        path.replace(first, end, List.of(bend.in.moves(), bend.out.moves()), List.of(bend.via));
        return true;
      }
    }
    return false;
  }

  /** The poses along a curve at which the body collides; none if it does more than graze. */
  private List<Placement> grazes(Placement from, List<Move> moves) {
    List<Placement> grazes = new ArrayList<>();
    Placement at = from;
    for (Move move : moves) {
      int count = 1 + (int) (move.distance() / (STRIDE * steering.size()));
      Move step = move.part(1.0 / count);
      for (int i = 0; i < count; i++) {
        at = step.from(at);
        if (!test.fits(at) && grazes.add(at) && grazes.size() > MOST_GRAZES) {
          return List.of();
        }
      }
    }
    return grazes;
  }

  /** For each place and skew, the nearest poses to the left and to the right that fit. */
  private List<TargetPose> beside(List<Placement> places) {
    List<TargetPose> poses = new ArrayList<>();
    for (Placement at : places) {
      for (double skew : SKEWS) {
        Placement facing = Move.arc(0, skew).from(at);
        for (int side = -1; side <= 1; side += 2) {
          for (double offset : OFFSETS) {
            Placement pose = new Move(0, 0, side * offset * steering.size()).from(facing);
            if (test.fits(pose)) {
              poses.add(new TargetPose(pose, steering.minRadius(), false));
              break;
            }
          }
        }
      }
    }
    return poses;
  }

  /**
   * Whether moves are free and cost less than a bound, and what zones charge does not undo that.
   */
  private boolean isBetter(List<Move> moves, int first, int end, double bound) {
    Placement from = path.joint(first).pose;
    double cost = cost(moves, first, end);
    return cost < bound
        && test.isFree(from, moves)
        && cost + test.toll(from, moves, false)
            <= bound + test.toll(from, path.moves(first, end), false);
  }

  /** What moves would cost between two joints, with the changes of gear at both. */
  private double cost(List<Move> moves, int first, int end) {
    int before = path.gearBefore(first);
    boolean changes = SteeringFunction.gear(moves, before) * path.gearAfter(end) < 0;
    return steering.cost(moves, before) + (changes ? steering.gearChangeCost() : 0);
  }
}
