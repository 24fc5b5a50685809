package dev.narrows.fleet.shift;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.graph.Digraph;
import dev.narrows.planning.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A* over the places of up to three robots at once, which move one at a time, for the least driving
 * that brings the first to its target. It gives up after a fixed amount of work. Any part of its
 * answer leaves less to drive, so a search in every call keeps to one solution.
 */
final class JointAStar {
  static final int MOST_ROBOTS = 3;

  /** A state holds so many bits for each robot: its node plus one, or 0 where its line ends now. */
  private static final int BITS = 21;

  private static final int MOST_EXPANSIONS = 5000;

  /** How many steps further from its target the first robot may have to back out. */
  private static final int RETREAT = 60;

  /** Of equally short solutions, this prefers the one in which the first robot is furthest on. */
  private static final double EAGER = 1.001;

  record Move(Mover mover, Point from, Point to) {}

  private final List<Mover> group;
  private final Mover first;
  private final Point target;
  private final BestFirstSearch search;
  private final LongArrayList states = new LongArrayList();
  private final LongIntHashMap numbers = new LongIntHashMap();
  private final List<IntArrayList> firstMoves;

  JointAStar(List<Mover> group, Budget budget) {
    this.group = group;
    first = group.get(0);
    target = Objects.requireNonNull(first.target);
    search = new BestFirstSearch(MOST_EXPANSIONS, budget::check);
    firstMoves = group.stream().map(mover -> course(mover).links(mover.end(), true)).toList();
  }

  /**
   * The moves in their sequence, but for the way into a niche off the roadmap; null if none are
   * found.
   */
  @Nullable List<Move> moves() {
    IntArrayList last = Detours.anchors(course(first), target, false);
    BestFirstSearch rest = costsTo(last);
    double nearest =
        Arrays.stream(firstMoves.get(0).toArray())
            .mapToDouble(
                node -> rest.cost(node) + first.end().distanceTo(course(first).point(node)))
            .min()
            .orElse(0);
    search.start(number(0), 0, 0);
    for (int at;
        search.expanded() < MOST_EXPANSIONS && (at = search.next()) != BestFirstSearch.NONE; ) {
      long state = states.get(at);
      if (isLast(state, last) && isClear(state, 0, target)) {
        List<Move> moves = along(search.path(at), search.edgePath(at));
        Point end = point(state, 0);
        if (!end.equals(target) && Choices.isLastMove(course(first), end, target)) {
          moves.add(new Move(first, end, target));
        }
        return moves;
      }
      for (int robot = 0; robot < group.size(); robot++) {
        for (int node : links(state, robot).toArray()) {
          Point to = course(group.get(robot)).point(node);
          long next = state + ((long) (node - node(state, robot)) << (BITS * robot));
          double estimate = node(next, 0) < 0 ? nearest : rest.cost(node(next, 0));
          if (Double.isFinite(estimate) && isClear(state, robot, to)) {
            double cost = search.cost(at) + point(state, robot).distanceTo(to);
            search.relax(number(next), cost, EAGER * estimate, robot);
          }
        }
      }
    }
    return null;
  }

  /** The lengths of the first robot's ways to its target, from the nodes that it may come to. */
  private BestFirstSearch costsTo(IntArrayList last) {
    Course course = course(first);
    Digraph back = course.roadmap.reversed;
    BestFirstSearch rest = course.search;
    rest.reset();
    for (int node : last.toArray()) {
      rest.start(node, course.point(node).distanceTo(target), 0);
    }
    double furthest = Double.POSITIVE_INFINITY;
    for (int node; rest.minKey() < furthest && (node = rest.next()) != BestFirstSearch.NONE; ) {
      if (firstMoves.get(0).contains(node)) {
        furthest = rest.cost(node) + RETREAT * course.step;
      }
      for (int edge = back.firstEdge(node); edge < back.firstEdge(node + 1); edge++) {
        if (course.isOpen(back.ordinal(edge))) {
          double length = course.point(node).distanceTo(course.point(back.head(edge)));
          rest.relax(back.head(edge), rest.cost(node) + length, 0);
        }
      }
    }
    return rest;
  }

  private boolean isLast(long state, IntArrayList last) {
    return node(state, 0) < 0
        ? Choices.isLastMove(course(first), first.end(), target)
        : last.contains(node(state, 0));
  }

  private IntArrayList links(long state, int robot) {
    int node = node(state, robot);
    if (node < 0) {
      return firstMoves.get(robot);
    }
    Course course = course(group.get(robot));
    IntArrayList links = new IntArrayList();
    course.addLinks(course.roadmap.graph, node, links);
    return links;
  }

  private boolean isClear(long state, int robot, Point to) {
    for (int other = 0; other < group.size(); other++) {
      double needed = group.get(robot).radius + group.get(other).radius;
      if (other != robot && Gaps.hits(point(state, robot), to, point(state, other), needed)) {
        return false;
      }
    }
    return true;
  }

  private List<Move> along(int[] path, int[] robots) {
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i < robots.length; i++) {
      int robot = robots[i];
      moves.add(
          new Move(
              group.get(robot),
              point(states.get(path[i]), robot),
              point(states.get(path[i + 1]), robot)));
    }
    return moves;
  }

  private int number(long state) {
    if (numbers.putIfAbsent(state, states.size())) {
      states.add(state);
    }
    return numbers.get(state);
  }

  private static int node(long state, int robot) {
    return (int) ((state >>> (BITS * robot)) & ((1 << BITS) - 1)) - 1;
  }

  private Point point(long state, int robot) {
    int node = node(state, robot);
    return node < 0 ? group.get(robot).end() : course(group.get(robot)).point(node);
  }

  private static Course course(Mover mover) {
    return Objects.requireNonNull(mover.course);
  }
}
