package dev.narrows.planner.vehicle;

import dev.narrows.validate.Placement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pose that a search has reached, with the moves that led to it. */
final class SearchNode {
  final Placement pose;

  /** The radius of the turn with which the vehicle leaves it. */
  final double radius;

  final @Nullable SearchNode parent;
  final List<Move> moves;
  final double cost;
  final int gear;

  /** How many gates lie behind it, counted from its own search's end. */
  final int passed;

  /** At how many targets it has aimed. */
  int attempts;

  SearchNode(
      Placement pose,
      double radius,
      @Nullable SearchNode parent,
      List<Move> moves,
      double cost,
      int passed) {
    this.pose = pose;
    this.radius = radius;
    this.parent = parent;
    this.moves = moves;
    this.cost = cost;
    this.passed = passed;
    gear = SteeringFunction.gear(moves, parent == null ? 0 : parent.gear);
  }
}
