package dev.narrows.fleet.shift;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntHashSet;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.graph.Digraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the robots that have to come out of a dead end before another can reach its goal in there.
 * Pushing would only drive them further in. It needs no memory: the last stretch of a route is a
 * dead end if there is no free place beside it, and no way on beyond the goal.
 */
final class DeadEnds {
  /** What lies beyond a goal is no dead end if it has this many nodes. */
  private static final int WAY_ON = 40;

  private static final int MOST_NODES = 2000;

  /**
   * A robot claims a dead end from this many nodes before its mouth, plus the dead end's length.
   */
  private static final int APPROACH = 4;

  private DeadEnds() {}

  /** A dead end on a robot's route: its line from the mouth to the goal, and the whole route. */
  record Pocket(Mover owner, List<Point> inside, List<Point> route) {}

  /** The dead end in which a robot's target lies, if the robot is about to enter it; else null. */
  static @Nullable Pocket of(Mover mover, Course course) {
    int[] nodes = mover.memory.nodes;
    if (mover.target == null
        || nodes.length == 0
        || !mover.memory.whole
        || (!course.roadmap.confined.get(nodes[nodes.length - 1]) && nodes.length > 2 * APPROACH)) {
      return null;
    }
    List<Point> route = new ArrayList<>(List.of(mover.end()));
    Arrays.stream(nodes).forEach(node -> Polylines.append(route, course.point(node)));
    Polylines.append(route, mover.target);
    int mouth = nodes.length - 1;
    IntHashSet seen = new IntHashSet();
    while (mouth >= 0
        && !hasRoom(
            mover, course, nodes[mouth], route, seen, mouth == nodes.length - 1 ? WAY_ON : 1)) {
      mouth--;
    }
    int depth = nodes.length - 1 - mouth;
    if (depth == 0 || mouth > depth + APPROACH) {
      return null;
    }
    int first = mouth < 0 ? 0 : route.indexOf(course.point(nodes[mouth]));
    return new Pocket(mover, route.subList(first, route.size()), route);
  }

  /** Whether so many free nodes can be reached from a node of the route without using the route. */
  private static boolean hasRoom(
      Mover owner, Course course, int start, List<Point> route, IntHashSet seen, int wanted) {
    Digraph graph = course.roadmap.graph;
    IntArrayDeque queue = new IntArrayDeque();
    IntHashSet own = wanted == 1 ? seen : new IntHashSet();
    int free = 0;
    for (queue.addLast(start); !queue.isEmpty() && free < wanted; ) {
      int node = queue.removeFirst();
      for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
        int head = graph.head(edge);
        Point point = course.point(head);
        if (course.isOpen(graph.ordinal(edge))
            && own.add(head)
            && Gaps.toLine(point, route) > 2 * owner.radius) {
          queue.addLast(head);
          free += wanted > 1 || isFree(owner, point) ? 1 : 0;
        }
      }
    }
    return free >= wanted;
  }

  private static boolean isFree(Mover self, Point point) {
    return self.ground.claims.near(self, point, point, self.radius).stream()
        .noneMatch(
            other -> other.end().distanceTo(point) < self.radius + other.radius - Gaps.TOUCH);
  }

  /** The shortest way for a robot to a free node that passes a test; empty if there is none. */
  static List<Point> escape(
      Mover mover, Course course, Predicate<Point> passable, Predicate<Point> clear) {
    BestFirstSearch search = course.search;
    Digraph graph = course.roadmap.graph;
    search.reset();
    for (int node : course.links(mover.end(), true).toArray()) {
      search.start(node, mover.end().distanceTo(course.point(node)), 0);
    }
    for (int node;
        search.expanded() < MOST_NODES && (node = search.next()) != BestFirstSearch.NONE; ) {
      Point point = course.point(node);
      if (!passable.test(point)) {
        continue;
      }
      if (clear.test(point) && isFree(mover, point)) {
        List<Point> path = new ArrayList<>(List.of(mover.end()));
        Arrays.stream(search.path(node))
            .forEach(step -> Polylines.append(path, course.point(step)));
        return path;
      }
      for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
        if (course.isOpen(graph.ordinal(edge))) {
          search.relax(graph.head(edge), search.cost(node) + graph.weight(edge), 0);
        }
      }
    }
    return List.of();
  }
}
