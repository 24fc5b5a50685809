package dev.narrows.fleet.shift;

import dev.narrows.geometry.Point;
import dev.narrows.planning.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the few robots that keep an impatient one from getting through a narrow place, and has a
 * {@link JointAStar} plan for them together. Pushing looks one move ahead, and so can miss the only
 * bay of a corridor.
 */
final class Tangles {
  /** How many nodes of its route a robot looks along. */
  private static final int SIGHT = 40;

  /** A narrow stretch counts from so many nodes before it. */
  private static final int APPROACH = 3;

  /** A robot within so many steps of a narrow stretch may be waiting in a bay, and is included. */
  private static final double BESIDE = 2;

  /** So many robots are a crowd, which gets on faster by pushing alone. */
  private static final int CROWD = 8;

  /** Only so many are looked at in a call. A tangle that lasts comes to be the oldest. */
  private static final int MOST = 2;

  /** Robots, the impatient one first, and the moves that get it past the others. */
  record Tangle(List<Mover> group, List<JointAStar.Move> moves) {}

  private Tangles() {}

  /** Without a memo nobody is known to be getting on, so any robot may be in a tangle of few. */
  static List<Tangle> among(
      List<Mover> ranked, boolean remembered, RightOfWay rights, Budget budget) {
    List<Tangle> tangles = new ArrayList<>();
    Set<Mover> taken = new HashSet<>();
    int seen = 0;
    for (int i = 0; i < ranked.size() && seen < MOST; i++) {
      Mover mover = ranked.get(i);
      if (mover.course == null || mover.isDone() || (remembered && !mover.memory.isImpatient())) {
        continue;
      }
      List<Mover> met = robotsMet(mover, mover.course);
      // Of more than the search can take it deals with the nearest, and the two push the others.
      List<Mover> group = met.size() > JointAStar.MOST_ROBOTS ? met.subList(0, 2) : met;
      if (group.size() > 1 && group.stream().noneMatch(taken::contains)) {
        seen++;
        boolean few = met.size() < (remembered ? CROWD : JointAStar.MOST_ROBOTS + 1);
        Tangle tangle = few ? solve(group, taken, budget) : null;
        if (tangle != null && !meetsLock(tangle, rights)) {
          tangles.add(tangle);
          taken.addAll(tangle.group);
        }
      }
      taken.addAll(met);
    }
    return tangles;
  }

  /** A robot that stands where another is to make way joins the group, if there is room in it. */
  private static @Nullable Tangle solve(List<Mover> group, Set<Mover> taken, Budget budget) {
    List<JointAStar.Move> moves = new JointAStar(group, budget).moves();
    if (moves == null) {
      return null;
    }
    Mover bystander = group.size() < JointAStar.MOST_ROBOTS ? bystander(group, moves, taken) : null;
    Tangle larger =
        bystander == null
            ? null
            : solve(Stream.concat(group.stream(), Stream.of(bystander)).toList(), taken, budget);
    return larger == null ? new Tangle(group, moves) : larger;
  }

  /** The first robot outside all tangles that stands where one of the group is to make way. */
  private static @Nullable Mover bystander(
      List<Mover> group, List<JointAStar.Move> moves, Set<Mover> taken) {
    return moves.stream()
        .filter(move -> !move.mover().equals(group.get(0)))
        .flatMap(move -> WindowedPibt.blockers(move.mover(), move.from(), move.to()).stream())
        .filter(other -> other.course != null && !group.contains(other) && !taken.contains(other))
        .findFirst()
        .orElse(null);
  }

  /** Lifts and one-robot zones have an order of their own, which the search does not know. */
  private static boolean meetsLock(Tangle tangle, RightOfWay rights) {
    return tangle.group.stream()
            .anyMatch(mover -> mover.ride != null || rights.meetsLock(mover, mover.line))
        || tangle.moves.stream()
            .anyMatch(move -> rights.meetsLock(move.mover(), List.of(move.from(), move.to())));
  }

  /** A robot, and then those at the narrow stretches of its route, nearest first. */
  private static List<Mover> robotsMet(Mover mover, Course course) {
    Set<Mover> group = new LinkedHashSet<>(List.of(mover));
    int[] nodes = mover.memory.nodes;
    double reach = BESIDE * course.step;
    for (int i = 0; i < Math.min(SIGHT, nodes.length) && group.size() < CROWD; i++) {
      if (Arrays.stream(nodes, i, Math.min(nodes.length, i + APPROACH))
          .anyMatch(course.roadmap.confined::get)) {
        Point point = course.point(nodes[i]);
        for (Mover other : mover.ground.claims.near(mover, point, point, reach)) {
          if (other.course != null && other.end().distanceTo(point) < reach) {
            group.add(other);
          }
        }
      }
    }
    return List.copyOf(group);
  }
}
