package dev.narrows.planner.vehicle;

import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A vehicle's path as key poses, each with the moves that lead to it. */
final class KeyPoses {
  private final List<TargetPose> joints = new ArrayList<>();

  /** The moves from each joint to the next. */
  private final List<List<Move>> links = new ArrayList<>();

  /** Joins the branches that grew from the start and from the goal. Either may be absent. */
  KeyPoses(@Nullable SearchNode fromStart, @Nullable SearchNode fromGoal) {
    for (SearchNode node = fromStart; node != null; node = node.parent) {
      joints.add(new TargetPose(node.pose, node.radius, false));
      if (node.parent != null) {
        links.add(node.moves);
      }
    }
    Collections.reverse(joints);
    Collections.reverse(links);
    if (fromStart == null && fromGoal != null) {
      joints.add(new TargetPose(fromGoal.pose, fromGoal.radius, false));
    }
    for (SearchNode node = fromGoal; node != null && node.parent != null; node = node.parent) {
      List<Move> back = new ArrayList<>(node.moves);
      Collections.reverse(back);
      back.replaceAll(Move::undone);
      links.add(back);
      joints.add(new TargetPose(node.parent.pose, node.parent.radius, false));
    }
  }

  /** How many links it has. */
  int size() {
    return links.size();
  }

  /** The pose before a link, or after the last. */
  TargetPose joint(int index) {
    return joints.get(index);
  }

  /** The moves of the links from {@code first} up to {@code end}. */
  List<Move> moves(int first, int end) {
    List<Move> run = new ArrayList<>();
    links.subList(first, end).forEach(run::addAll);
    return run;
  }

  /** The gear in which the vehicle comes to a joint, or 0 from rest. */
  int gearBefore(int joint) {
    return joint == 0 ? 0 : SteeringFunction.gear(links.get(joint - 1), 0);
  }

  /** The gear in which it leaves a joint, or 0 if it stays there. */
  int gearAfter(int joint) {
    for (Move move : joint == links.size() ? List.<Move>of() : links.get(joint)) {
      if (move.length() != 0) {
        return move.length() > 0 ? 1 : -1;
      }
    }
    return 0;
  }

  /** Puts other links between two joints, with the joints that come between those. */
  void replace(int first, int end, List<List<Move>> others, List<TargetPose> between) {
    links.subList(first, end).clear();
    links.addAll(first, others);
    joints.subList(first + 1, end).clear();
    joints.addAll(first + 1, between);
  }

  /** The poses to return: curves in short steps, and each straight or turn on the spot as one. */
  Route toRoute(double sagitta) {
    List<Waypoint> points = new ArrayList<>(List.of(Waypoint.at(joints.get(0).pose.pose())));
    Move before = Move.arc(0, 0);
    for (int link = 0; link < links.size(); link++) {
      Placement at = joints.get(link).pose;
      List<Move> moves = links.get(link);
      for (int i = 0; i < moves.size(); i++) {
        Move move = moves.get(i);
        if (isStraight(before) && isStraight(move) && before.length() * move.length() > 0) {
          points.remove(points.size() - 1);
        }
        int steps = move.steps(sagitta);
        Move step = move.part(1.0 / steps);
        for (int k = 1; k <= steps; k++) {
          // The last step ends on the joint's own numbers, so that rounding does not add up.
          at = i == moves.size() - 1 && k == steps ? joints.get(link + 1).pose : step.from(at);
          points.add(
              new Waypoint(
                  at.x(), at.y(), at.theta(), move.length() < 0 && move.sideways() == 0, null));
        }
        before = move;
      }
    }
    return new Route(points);
  }

  private static boolean isStraight(Move move) {
    return move.turn() == 0 && move.sideways() == 0;
  }
}
