package dev.narrows.fleet.shift;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.graph.Digraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The moves that a robot could make next, with what each would cost it. It aims at a point of its
 * route some way ahead. A short search back from there prices the nodes round the robot, so it may
 * leave its route to pass another robot, and finds back when it was pushed off.
 */
final class Choices {
  /** How many nodes ahead on its route a robot aims. */
  private static final int AIM = 6;

  /** Moves that cost this many steps more than the best are not priced exactly. */
  private static final double SLACK = 1.3;

  /** The share of the flows' tolls that counts in the short search. */
  private static final double LOCAL = 0.5;

  private static final int MOST_EXPANSIONS = 2000;
  private static final int INTENT = 4;

  private final Flows flows;

  /**
   * A move.
   *
   * @param regret how many metres it costs beyond the best
   */
  record Choice(Point to, double regret) {}

  Choices(Flows flows) {
    this.flows = flows;
  }

  /** The moves from the end of a robot's line, in no order. It also notes the robot's intent. */
  List<Choice> of(Mover mover, Course course) {
    Point from = mover.end();
    IntArrayList links = course.links(from, true);
    List<Choice> choices = new ArrayList<>(links.size() + 1);
    Point target = mover.target;
    mover.intent = List.of();
    if (mover.escape.size() > 1) {
      along(mover.escape, mover, course, choices);
    } else if (target != null && !mover.isDone()) {
      towards(target, mover, course, links, choices);
    }
    if (links.isEmpty() && choices.isEmpty() && course.hasMap()) {
      // From a niche it first has to get back to the roadmap.
      Point start = course.fits(from) ? from : course.wayOut(from);
      IntArrayList anchors = start == null ? links : Detours.anchors(course, start, true);
      List<Point> path =
          anchors.isEmpty() ? null : Detours.path(course, from, course.point(anchors.get(0)));
      return path == null || path.size() < 2
          ? choices
          : List.of(new Choice(Detours.firstMove(path, course.step), 2 * course.step));
    }
    double best = choices.stream().mapToDouble(Choice::regret).min().orElse(0);
    choices.replaceAll(choice -> new Choice(choice.to, choice.regret - best));
    for (int i = 0; i < links.size(); i++) {
      Point to = course.point(links.get(i));
      if (choices.stream().noneMatch(choice -> choice.to.equals(to))) {
        choices.add(new Choice(to, (SLACK + 0.5) * course.step + from.distanceTo(to)));
      }
    }
    return choices;
  }

  private static void along(List<Point> path, Mover mover, Course course, List<Choice> choices) {
    if (path.size() > 1) {
      choices.add(new Choice(Detours.firstMove(path, course.step), 0));
      mover.intent = path.subList(0, Math.min(path.size(), INTENT + 1));
    }
  }

  private void towards(
      Point target, Mover mover, Course course, IntArrayList links, List<Choice> choices) {
    Point from = mover.end();
    int[] route = mover.memory.nodes;
    int aim = Math.min(route.length - 1, AIM + mover.line.size() - mover.claimed);
    boolean last = aim == route.length - 1 && mover.memory.whole;
    if (route.length > 0 && last && isLastMove(course, from, target)) {
      choices.add(new Choice(target, course.cost(from, target)));
      mover.intent = List.of(from, target);
      return;
    }
    boolean offRoadmap =
        route.length == 0 || (last && isPast(course, from, course.point(route[aim]), target));
    if (!offRoadmap && !links.isEmpty()) {
      price(mover, course, links, route[aim], choices);
    }
    if (choices.isEmpty() && course.hasMap() && (route.length > 0 || !course.roadmap.isLanes())) {
      List<Point> path =
          Detours.path(
              course, from, offRoadmap ? target : course.point(route[links.isEmpty() ? 0 : aim]));
      along(path == null ? List.of() : path, mover, course, choices);
    }
  }

  static boolean isLastMove(Course course, Point from, Point target) {
    if (from.distanceTo(target) > RoadmapSketch.REACH * course.step
        || !course.allows(from, target)) {
      return false;
    }
    return !course.roadmap.isLanes()
        || from.distanceTo(target) < course.robot.radius() / 4
        || (course.nodeAt(target) >= 0
            ? course.includes(course.links(from, true), target)
            : course.includes(course.links(target, false), from)
                || (course.nodeAt(from) < 0 && sharesEdge(course, from, target)));
  }

  private static boolean sharesEdge(Course course, Point from, Point target) {
    return Arrays.stream(course.links(from, true).toArray())
        .anyMatch(
            node ->
                Gaps.toSegment(target, from, course.point(node))
                    < course.robot.radius() / 4 + 1e-6);
  }

  /**
   * Whether a robot is on the way from the last node of its route to a target that lies off the
   * roadmap.
   */
  private static boolean isPast(Course course, Point from, Point lastNode, Point target) {
    if (from.equals(lastNode)) {
      return true;
    }
    if (lastNode.distanceTo(target) <= RoadmapSketch.REACH * course.step
        && course.allows(lastNode, target)) {
      return false;
    }
    List<Point> tail = Detours.path(course, lastNode, target);
    return tail != null && Gaps.toLine(from, tail) < course.step / 4;
  }

  private void price(
      Mover mover, Course course, IntArrayList links, int aim, List<Choice> choices) {
    Point from = mover.end();
    TrafficRoadmap roadmap = course.roadmap;
    Digraph back = roadmap.reversed;
    BestFirstSearch search = course.search;
    search.reset();
    search.start(aim, 0, course.point(aim).distanceTo(from));
    double tolls = mover.memory.isDesperate() ? 0 : LOCAL * course.step;
    double best = Double.POSITIVE_INFINITY;
    int next = BestFirstSearch.NONE;
    for (int node;
        search.minKey() <= best + SLACK * course.step
            && search.expanded() < MOST_EXPANSIONS
            && (node = search.next()) != BestFirstSearch.NONE; ) {
      double cost = search.cost(node);
      if (links.contains(node)) {
        double total = cost + course.cost(from, course.point(node));
        choices.add(new Choice(course.point(node), total));
        next = total < best ? node : next;
        best = Math.min(best, total);
      }
      for (int edge = back.firstEdge(node); edge < back.firstEdge(node + 1); edge++) {
        int tail = back.head(edge);
        int ordinal = back.ordinal(edge);
        if (search.improves(tail, cost + back.weight(edge)) && course.isOpen(ordinal)) {
          double toll = tolls * flows.toll(course, tail, node, ordinal, 0, false);
          search.relax(tail, cost + back.weight(edge) + toll, course.point(tail).distanceTo(from));
        }
      }
    }
    List<Point> intent = new ArrayList<>(List.of(from));
    for (int node = next;
        node != BestFirstSearch.NONE && intent.size() <= INTENT;
        node = search.parent(node)) {
      intent.add(course.point(node));
    }
    mover.intent = intent;
  }
}
