package dev.narrows.finish;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Puts a clothoid at each step in curvature along a run of arcs and straights in one gear. Every
 * arc keeps its curvature, so none is tighter than before. The clothoids shift the end of the run,
 * and Newton's method changes the lengths of the pieces as little as brings it back. That takes
 * three pieces, so a shorter run stays as it is.
 */
final class Easing {
  private static final int LEAST_PIECES = 3;
  private static final int HALVINGS = 5;
  private static final int ITERATIONS = 12;
  private static final int RAMP_STEPS = 8;
  private static final double CLOSED_CELLS = 1e-8;

  /** The share of its pieces that a clothoid may span, which leaves them room to shrink. */
  private static final double RAMP_SHARE = 0.7;

  private final Room room;
  private final MapFrame frame;

  /** Steps of one curvature, from one index of the run to another. */
  private record Piece(int from, int to, double length, double curvature) {}

  Easing(Room room) {
    this.room = room;
    frame = room.frame();
  }

  /** The run, eased bend by bend, so that one without room does not spoil the others. */
  List<Waypoint> apply(List<Waypoint> run) {
    List<Waypoint> path = new ArrayList<>(List.of(run.get(0)));
    List<Piece> pieces = pieces(run);
    List<Waypoint> bend = new ArrayList<>(path);
    int count = 0;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      count++;
      if (piece.curvature == 0 && count >= LEAST_PIECES && pieces.size() - i >= LEAST_PIECES) {
        Waypoint middle = new Step(run.get(piece.from), run.get(piece.to)).at(0.5, frame);
        bend.add(middle);
        Smoothing.extend(path, ease(bend));
        bend = new ArrayList<>(List.of(middle, run.get(piece.to)));
        count = 1;
      } else {
        bend.addAll(run.subList(piece.from + 1, piece.to + 1));
      }
    }
    Smoothing.extend(path, ease(bend));
    return path;
  }

  private List<Piece> pieces(List<Waypoint> run) {
    List<Piece> pieces = new ArrayList<>();
    for (int i = 1; i < run.size(); i++) {
      Step step = Step.into(run, i);
      double length = step.length(frame);
      double curvature = Math.abs(step.turn()) < 1e-9 ? 0 : step.turn() / length;
      Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
      if (last != null && Math.abs(curvature - last.curvature) <= 1e-4 * Math.abs(curvature)) {
        pieces.set(
            pieces.size() - 1, new Piece(last.from, i, last.length + length, last.curvature));
      } else {
        pieces.add(new Piece(i - 1, i, length, curvature));
      }
    }
    return pieces;
  }

  private List<Waypoint> ease(List<Waypoint> bend) {
    List<Piece> pieces = pieces(bend);
    double longest = Rounding.wanted(room);
    for (int i = 0; i < HALVINGS && pieces.size() >= LEAST_PIECES; i++) {
      List<Waypoint> eased =
          close(bend, pieces, Math.scalb(longest, -i), Math.scalb(RAMP_SHARE, -i / 2));
      if (!eased.isEmpty() && room.admitsInPlaceOf(eased, new Route(bend).points())) {
        return eased;
      }
    }
    return bend;
  }

  /** The bend with clothoids of up to a length and its own ends; empty if there is none. */
  private List<Waypoint> close(
      List<Waypoint> bend, List<Piece> pieces, double longest, double share) {
    int count = pieces.size();
    double[] ramps = new double[count + 1];
    for (int i = 1; i < count; i++) {
      ramps[i] =
          Math.min(longest, share * Math.min(pieces.get(i - 1).length, pieces.get(i).length));
    }
    double[] lengths = new double[count];
    Arrays.setAll(lengths, i -> pieces.get(i).length - (ramps[i] + ramps[i + 1]) / 2);
    Waypoint goal = bend.get(bend.size() - 1);
    int gear = goal.reverse() ? -1 : 1;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      List<Waypoint> path = new ArrayList<>(List.of(bend.get(0)));
      Waypoint[] ends = new Waypoint[count];
      for (int i = 0; i < count; i++) {
        double curvature = pieces.get(i).curvature;
        if (!(lengths[i] > 0 && lengths[i] < 2 * (pieces.get(i).length + longest))) {
          return List.of();
        }
        drive(path, gear, lengths[i], curvature, curvature);
        ends[i] = path.get(path.size() - 1);
        if (i + 1 < count) {
          drive(path, gear, ramps[i + 1], curvature, pieces.get(i + 1).curvature);
        }
      }
      Waypoint end = ends[count - 1];
      double[] miss = {
        goal.x() - end.x(), goal.y() - end.y(), Angles.wrap(goal.theta() - end.theta())
      };
      if (Math.sqrt(dot(miss, miss)) < CLOSED_CELLS) {
        path.set(path.size() - 1, goal);
        return path;
      }
      double[][] effects = new double[count][];
      for (int i = 0; i < count; i++) {
        // A longer piece moves all that follows along its end, and swings it about that end.
        double curvature = pieces.get(i).curvature;
        effects[i] =
            new double[] {
              gear * StrictMath.cos(ends[i].theta()) - curvature * (end.y() - ends[i].y()),
              gear * StrictMath.sin(ends[i].theta()) + curvature * (end.x() - ends[i].x()),
              curvature
            };
      }
      correct(lengths, effects, miss);
    }
    return List.of();
  }

  /** Adds steps along which the curvature changes evenly. */
  private void drive(List<Waypoint> path, int gear, double length, double first, double last) {
    double sharpest = Math.max(Math.abs(first), Math.abs(last));
    double bySagitta = length * Math.sqrt(sharpest / (8 * frame.toCells(Step.SAGITTA_METERS)));
    int steps =
        (int)
            Math.ceil(
                Math.max(
                    first == last ? 1 : RAMP_STEPS, Math.max(bySagitta, length * sharpest / 0.2)));
    for (int i = 0; i < steps; i++) {
      double turn = (first + (last - first) * (i + 0.5) / steps) * length / steps;
      Pose pose = new Arc(gear * length / steps, turn).from(path.get(path.size() - 1).pose());
      path.add(new Waypoint(pose.x(), pose.y(), pose.theta(), gear < 0, null));
    }
  }

  /** Makes the least change of lengths whose effects add up to the miss, by Cramer's rule. */
  private static void correct(double[] lengths, double[][] effects, double[] miss) {
    double[][] gram = new double[3][3];
    for (double[] effect : effects) {
      for (int i = 0; i < 9; i++) {
        gram[i / 3][i % 3] += effect[i / 3] * effect[i % 3];
      }
    }
    double[] weights = new double[3];
    for (int i = 0; i < 3; i++) {
      double[] normal = cross(gram[(i + 1) % 3], gram[(i + 2) % 3]);
      weights[i] = dot(miss, normal) / dot(gram[i], normal);
    }
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] += dot(effects[i], weights);
    }
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }
}
