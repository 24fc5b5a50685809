package dev.narrows.fleet.shift;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.graph.Digraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Gives the robots of one floor their routes: A* on the roadmap, at the tolls of the others' flows.
 */
final class FlowRouter {
  /** The weight on the estimate, which trades a little length for much less work. */
  private static final double WEIGHT = 1.15;

  /** A route is looked at again every so many calls, in turn with the others. */
  private static final int REFRESH = 12;

  /** About how many nodes the routes of one call may expand for each robot on the floor. */
  private static final int WORK = 30;

  private static final int LEAST_WORK = 100_000;

  /** The weight for when many robots need a route at once, as after a lost memo. */
  private static final double HASTY = 2.5;

  /** The highest toll, in steps, that a hasty search heeds, so that it heads straight on. */
  private static final double HASTY_TOLL = 1;

  /** How far along its route a robot may have got since the last call, in nodes. */
  private static final int PROGRESS = 12;

  private final Flows flows;
  private final int call;
  private long work;

  FlowRouter(Flows flows, int call) {
    this.flows = flows;
    this.call = call;
  }

  /** Keeps the routes that still serve, and finds the others. */
  void route(List<Mover> movers) {
    List<Mover> lost = new ArrayList<>();
    List<Mover> due = new ArrayList<>();
    for (Mover mover : movers) {
      flows.note(mover);
      Course course = mover.course;
      if (course == null || mover.isDone()) {
        mover.memory.forgetRoute();
      } else if (resume(mover, course)) {
        flows.count(mover, course, 1);
        if (call - mover.memory.routed >= REFRESH && !mover.memory.isDesperate()) {
          due.add(mover);
        }
      } else {
        lost.add(mover);
      }
    }
    long allowed = LEAST_WORK + (long) WORK * movers.size();
    for (Mover mover : lost) {
      mover.memory.forgetRoute();
      find(mover, work > allowed / 2 ? HASTY : WEIGHT);
    }
    due.sort(Comparator.comparingInt(mover -> mover.memory.routed));
    for (int i = 0; i < due.size() && work < allowed; i++) {
      flows.count(due.get(i), Objects.requireNonNull(due.get(i).course), -1);
      find(due.get(i), WEIGHT);
    }
  }

  /** Drops the part of a remembered route that lies behind, and says whether the rest is of use. */
  private boolean resume(Mover mover, Course course) {
    Memo.Entry memory = mover.memory;
    if (!memory.unpack(course)) {
      return false;
    }
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < Math.min(memory.nodes.length, PROGRESS); i++) {
      double distance = course.point(memory.nodes[i]).distanceTo(mover.end());
      nearest = distance < least ? i : nearest;
      least = Math.min(least, distance);
    }
    memory.drop(nearest);
    return least < 3 * course.step && (memory.whole || memory.nodes.length > 2 * PROGRESS);
  }

  private void find(Mover mover, double weight) {
    Course course = Objects.requireNonNull(mover.course);
    Point target = Objects.requireNonNull(mover.target);
    mover.memory.forgetRoute();
    mover.memory.routed = weight == HASTY ? call - REFRESH : call;
    Point start = course.fits(mover.end()) ? mover.end() : course.wayOut(mover.end());
    if (start == null || !course.connects(start, target)) {
      return;
    }
    BestFirstSearch search = course.search;
    TrafficRoadmap roadmap = course.roadmap;
    IntArrayList first = Detours.anchors(course, start, true);
    IntArrayList last = Detours.anchors(course, target, false);
    if (last.isEmpty()) {
      return;
    }
    int aim = last.get(0);
    int goal = roadmap.points.length;
    search.reset();
    for (int node : first.toArray()) {
      search.start(
          node, start.distanceTo(course.point(node)), weight * roadmap.lowerBound(node, aim));
    }
    Digraph graph = roadmap.graph;
    double dearest = weight == HASTY ? HASTY_TOLL : Double.POSITIVE_INFINITY;
    for (int node; (node = search.next()) != BestFirstSearch.NONE && node != goal; ) {
      double cost = search.cost(node);
      if (last.contains(node)) {
        search.relax(goal, cost + course.point(node).distanceTo(target), 0, -1);
      }
      double time = (mover.inHand + cost) / mover.speed;
      for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
        int head = graph.head(edge);
        int ordinal = graph.ordinal(edge);
        if (search.improves(head, cost + graph.weight(edge)) && course.isOpen(ordinal)) {
          double toll =
              course.step * Math.min(dearest, flows.toll(course, node, head, ordinal, time, true));
          search.relax(
              head, cost + graph.weight(edge) + toll, weight * roadmap.lowerBound(head, aim), edge);
        }
      }
    }
    work += search.expanded();
    if (search.isClosed(goal)) {
      mover.memory.follow(search.path(search.parent(goal)), search.edgePath(search.parent(goal)));
      flows.count(mover, course, 1);
    }
  }
}
