package dev.narrows.planner.vehicle;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Dubins;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.ReedsShepp;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * The curves by which a vehicle gets from one pose to another, and their costs, in cells.
 *
 * <p>The usual curve turns, runs straight and turns again, as in Dubins's words, but each end has a
 * radius of its own. That is the turning radius for a car. A robot that can turn on the spot has 0
 * at the ends of its journey, and rounds a corner with the distance that it keeps from it.
 *
 * @param minRadius the tightest turn; 0 if it turns on the spot
 * @param size the length against which turns and changes of gear are priced
 * @param forward 1, or -1 for a search from the goal, in which time runs backwards
 */
record SteeringFunction(
    double minRadius, double size, boolean allowReverse, boolean holonomic, int forward) {
  static final double REVERSE_COST = 1.3;
  private static final double SIDEWAYS_COST = 1.02;
  private static final double TURN_COST = 0.03;
  private static final double PIVOT_COST = 0.1;
  private static final double NOISE = 1e-9;

  /** A curve with its cost. */
  record Curve(List<Move> moves, double cost) {}

  static SteeringFunction of(Scene scene, Hull hull) {
    Robot robot = scene.robot();
    double radius = scene.frame().toCells(robot.turningRadius());
    return new SteeringFunction(
        radius,
        Math.max(1, Math.max(radius, hull.reach())),
        robot.allowReverse(),
        robot.holonomic() && radius == 0,
        1);
  }

  SteeringFunction backwards() {
    return new SteeringFunction(minRadius, size, allowReverse, holonomic, -forward);
  }

  boolean pivots() {
    return minRadius == 0;
  }

  double gearChangeCost() {
    return holonomic ? 0 : size / 2;
  }

  /** The gear after some moves: 1 or -1 for the sign of the last length, or else the one before. */
  static int gear(List<Move> moves, int before) {
    int gear = before;
    for (Move move : moves) {
      gear = move.length() == 0 ? gear : move.length() > 0 ? 1 : -1;
    }
    return gear;
  }

  /** The cost of moves that follow one in the given gear, which is 0 at rest. */
  double cost(List<Move> moves, int gearBefore) {
    double cost = 0;
    double last = gearBefore;
    for (Move move : moves) {
      double length = move.length();
      boolean ahead = length * forward > 0 && move.sideways() == 0;
      cost +=
          move.distance() * (ahead ? 1 : holonomic ? SIDEWAYS_COST : REVERSE_COST)
              + (length == 0 ? PIVOT_COST : TURN_COST) * size * Math.abs(move.turn())
              + (length * last < 0 ? gearChangeCost() : 0);
      last = length == 0 ? last : length;
    }
    return cost;
  }

  /** The curves to a pose that cost less than a bound, cheapest first. */
  List<Curve> curves(Placement from, double fromRadius, int gear, TargetPose to, double bound) {
    List<Curve> curves = new ArrayList<>();
    Consumer<List<Move>> sink =
        moves -> {
          double cost = cost(moves, gear);
          if (cost < bound) {
            int place = curves.size();
            while (place > 0 && curves.get(place - 1).cost() > cost + NOISE) {
              place--;
            }
            if (place == 0 || cost > curves.get(place - 1).cost() + NOISE || pivots()) {
              curves.add(place, new Curve(moves, cost));
            }
          }
        };
    for (int sign = 1; sign >= (allowReverse ? -1 : 1); sign -= 2) {
      for (int sides = 0; sides < (to.anyHeading ? 2 : 4); sides++) {
        turnStraightTurn(from, fromRadius, to, sides, sign * forward, bound, sink);
      }
    }
    if (holonomic) {
      slides(from, to, sink);
    }
    return curves;
  }

  /** The Reeds-Shepp curves, or for a car without reverse the Dubins curves, cheapest first. */
  List<Curve> manoeuvres(Placement from, int gear, Placement to) {
    double flip = forward > 0 || allowReverse ? 0 : Math.PI;
    Pose start = new Pose(from.x(), from.y(), from.theta() + flip);
    Pose goal = new Pose(to.x(), to.y(), to.theta() + flip);
    List<Curve> curves = new ArrayList<>();
    for (List<Arc> arcs :
        allowReverse
            ? ReedsShepp.curves(start, goal, minRadius)
            : Dubins.curves(start, goal, minRadius)) {
      List<Move> moves = new ArrayList<>(arcs.size());
      for (Arc arc : arcs) {
        moves.add(Move.arc(flip == 0 ? arc.length() : -arc.length(), arc.turn()));
      }
      curves.add(new Curve(moves, cost(moves, gear)));
    }
    curves.sort(Comparator.comparingDouble(Curve::cost));
    return curves;
  }

  /** The motions of hybrid A*: a step straight on and a turn to each side, in every gear. */
  List<Move> shortMoves(double step, double turn) {
    List<Move> moves = new ArrayList<>(10);
    double arc = pivots() ? step : minRadius * turn;
    for (int sign = 1; sign >= (allowReverse || holonomic ? -1 : 1); sign -= 2) {
      int gear = sign * forward;
      moves.add(Move.arc(gear * step, 0));
      moves.add(Move.arc(gear * arc, turn));
      moves.add(Move.arc(gear * arc, -turn));
    }
    for (int side = -1; side <= 1 && pivots(); side += 2) {
      moves.add(Move.arc(0, side * turn));
      if (holonomic) {
        moves.add(new Move(0, 0, side * step));
      }
    }
    return moves;
  }

  /** Follows the tangent between a circle at each end. The bits of {@code sides} choose them. */
  private void turnStraightTurn(
      Placement from,
      double fromRadius,
      TargetPose target,
      int sides,
      int gear,
      double bound,
      Consumer<List<Move>> sink) {
    Placement to = target.pose;
    int firstSide = (sides & 1) == 0 ? 1 : -1;
    int lastSide = sides < 2 ? 1 : -1;
    double first = firstSide * fromRadius;
    double last = target.anyHeading ? 0 : lastSide * target.radius;
    double dx = to.mapX(0, gear * last) - from.mapX(0, gear * first);
    double dy = to.mapY(0, gear * last) - from.mapY(0, gear * first);
    double across = last - first;
    double squared = Distances.squared(dx, dy) - across * across;
    if (squared < -NOISE || squared > bound * bound) {
      return;
    }
    double straight = squared < NOISE * NOISE ? 0 : Math.sqrt(squared);
    double heading =
        Distances.squared(dx, dy) < NOISE * NOISE
            ? from.theta()
            : Angles.of(gear * (straight * dx + across * dy), gear * (straight * dy - across * dx));
    double firstTurn = turn(heading - from.theta(), firstSide);
    double lastTurn = target.anyHeading ? 0 : turn(to.theta() - heading, lastSide);
    if (straight + first * firstTurn + last * lastTurn >= bound
        || (firstTurn == 0 && firstSide < 0 && fromRadius == 0)
        || (lastTurn == 0 && lastSide < 0 && last == 0)) {
      return;
    }
    sink.accept(
        moves(
            Move.arc(gear * first * firstTurn, firstTurn),
            Move.arc(gear * straight, 0),
            Move.arc(gear * last * lastTurn, lastTurn)));
  }

  /** Slides straight there, and turns on the spot before or after. */
  private static void slides(Placement from, TargetPose target, Consumer<List<Move>> sink) {
    Placement to = target.pose;
    Move pivot = Move.arc(0, target.anyHeading ? 0 : from.turnTo(to));
    sink.accept(moves(new Move(from.ahead(to.x(), to.y()), 0, from.left(to.x(), to.y())), pivot));
    if (pivot.turn() != 0) {
      sink.accept(
          moves(pivot, new Move(-to.ahead(from.x(), from.y()), 0, -to.left(from.x(), from.y()))));
    }
  }

  /** The turn to one side that changes the heading by an angle. Noise does not become a circle. */
  private static double turn(double angle, int side) {
    double turn = Angles.wrap(angle);
    return Math.abs(turn) < NOISE ? 0 : turn * side > 0 ? turn : turn + side * 2 * Math.PI;
  }

  private static List<Move> moves(Move... all) {
    List<Move> moves = new ArrayList<>(all.length);
    for (Move move : all) {
      if (move.turn() != 0 || move.distance() > 0) {
        moves.add(move);
      }
    }
    return moves;
  }
}
