package dev.narrows.planner.lattice;

import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
import dev.narrows.collect.MinHeap;
import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Scene;
import dev.narrows.validate.Body;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The hybrid A* tree from one end: continuous poses, of which each bin of position and heading
 * keeps one. There are several levels of bins, each with steps, bins and turns half as large as the
 * last, and each with its own queue. The coarsest level covers distance. The finer ones are
 * expanded only while the tree comes no nearer to its target, as happens before a tight door.
 *
 * <p>It is not a {@code BestFirstSearch}, which closes a state once: here a node is expanded again
 * at each level. With one level, routes through tight doors are lost.
 */
final class PoseTree {
  private static final int HEADINGS = 16;
  private static final double TURN = 2 * Math.PI / HEADINGS;
  private static final int FEWEST_LEVELS = 4;
  private static final int MOST_LEVELS = 7;
  private static final int PATIENCE = 24;

  /** A penalty, in steps, for each fine node already queued nearby. It spreads the search out. */
  private static final double CROWDING = 0.02;

  /** A pose that the tree has reached. */
  static final class Node {
    final Placement pose;
    final @Nullable Node parent;
    final Arc arc;
    final double cost;
    final int gear;

    /** The heuristic's distance to the target. */
    double remaining;

    private int level;
    private boolean expanded;
    private boolean replaced;

    private Node(Placement pose, @Nullable Node parent, Arc arc, double cost) {
      this.pose = pose;
      this.parent = parent;
      this.arc = arc;
      this.cost = cost;
      gear = MotionModel.gear(arc, parent == null ? 0 : parent.gear);
    }

    /** The motions from the root to here, last first. */
    List<ArcPath> backToRoot() {
      List<ArcPath> path = new ArrayList<>();
      for (Node node = this; node.parent != null; node = node.parent) {
        path.add(new ArcPath(node.parent.pose, List.of(node.arc), node.pose));
      }
      return path;
    }
  }

  final MotionModel steering;
  final Pose target;

  /** The length of a motion at the coarsest level. */
  final double step;

  private final Body body;
  private final HolonomicHeuristic heuristic;
  private final double weight;
  private final List<Node> nodes = new ArrayList<>();
  private final MinHeap[] queues;
  private final LongObjectHashMap<Node> bins = new LongObjectHashMap<>();
  private final LongIntHashMap crowds = new LongIntHashMap();
  private double nearest = Double.POSITIVE_INFINITY;
  private Point nearestPoint;
  private int stalled;

  PoseTree(Scene scene, Body body, MotionModel steering, Pose root, Pose target) {
    this.body = body;
    this.steering = steering;
    this.target = target;
    heuristic = new HolonomicHeuristic(scene.site(), body, target, root.point());
    weight = scene.parameters().get(HybridAStarPlanner.HEURISTIC_WEIGHT);
    double natural = Math.max(Math.max(TURN * steering.radius(), body.reach() / 2), 1.5);
    step =
        scene
            .frame()
            .toCells(
                scene.parameters().getOr(HybridAStarPlanner.STEP, scene.frame().toMeters(natural)));
    int halvings = Math.getExponent(step / Math.max(1, body.reach() / 8)) + 2;
    queues = new MinHeap[Math.max(FEWEST_LEVELS, Math.min(MOST_LEVELS, halvings))];
    Arrays.setAll(queues, level -> new MinHeap());
    nearestPoint = root.point();
    for (Placement pose :
        root.hasHeading()
            ? List.of(Placement.of(root))
            : body.placements(root.x(), root.y(), 4 * HEADINGS)) {
      Node node = new Node(pose, null, new Arc(0, 0), 0);
      int level = vacancy(node, queues.length - 1);
      add(node, level < 0 ? queues.length - 1 : level);
    }
  }

  int size() {
    return nodes.size();
  }

  /** For how many expansions the tree has come no nearer to its target. */
  int stalled() {
    return stalled;
  }

  Point nearestPoint() {
    return nearestPoint;
  }

  /** The least weighted cost that the coarsest level still promises. */
  double bound() {
    return queues[0].minKey();
  }

  /** Expands the next node and returns it; null once every level is exhausted. */
  @Nullable Node grow() {
    int first = stalled++ < PATIENCE ? 0 : stalled % queues.length;
    for (int i = 0; i < queues.length; i++) {
      int level = (first + i) % queues.length;
      while (!queues[level].isEmpty()) {
        int index = queues[level].pop();
        Node node = nodes.get(index);
        if (!node.replaced) {
          expand(node, index, level);
          return node;
        }
      }
    }
    return null;
  }

  private void expand(Node node, int index, int level) {
    if (node.remaining < nearest - step / 4) {
      nearest = node.remaining;
      nearestPoint = node.pose.point();
      stalled = 0;
    }
    for (int gear = 1; gear >= (steering.allowReverse() ? -1 : 1); gear -= 2) {
      int sign = gear * steering.forward();
      if (level > 0 && !node.expanded) {
        // A pose that fine steps have lined up with a corridor then crosses it in long ones.
        tryArc(node, new Arc(sign * step, 0), level);
      }
      tryArc(node, new Arc(sign * Math.scalb(step, -level), 0), level);
      double gentle = Math.max(step / TURN, steering.minRadius());
      for (int side = -1; side <= 1; side += 2) {
        double turn = turnToLattice(node.pose.theta(), side, level);
        tryArc(node, new Arc(sign * gentle * Math.abs(turn), turn), level);
        if (steering.minRadius() < 0.9 * gentle && (gear > 0 || steering.minRadius() > 0)) {
          tryArc(node, new Arc(sign * steering.minRadius() * Math.abs(turn), turn), level);
        }
      }
    }
    node.expanded = true;
    if (level + 1 < queues.length) {
      enqueue(node, index, level + 1);
    }
  }

  /** Turns end on the level's headings, which include the map's axes, along which corridors run. */
  private static double turnToLattice(double theta, int side, int level) {
    double unit = Math.scalb(TURN, -level);
    return (Math.rint(theta / unit) + side) * unit - theta;
  }

  private void tryArc(Node from, Arc arc, int finest) {
    Placement pose = from.pose.after(arc);
    if (!heuristic.covers(pose)) {
      return;
    }
    double cost =
        steering.cost(arc, from.gear) + Math.abs(arc.length()) * (heuristic.toll(pose) - 1);
    Node node = new Node(pose, from, arc, from.cost + cost);
    int level = vacancy(node, finest);
    if (level >= 0 && isFree(from.pose, arc, pose)) {
      add(node, level);
    }
  }

  private boolean isFree(Placement from, Arc arc, Placement to) {
    if (ArcPath.pieces(arc) == 1) {
      return body.drives(from, to);
    }
    // The chords of two or more pieces stray from the arc by half its bulge at most.
    return body.isPlainlyFree(from, to, 1.5)
        || (body.fits(to) && new ArcPath(from, List.of(arc), to).isFree(body));
  }

  /**
   * The coarsest level whose bin is empty or holds a dearer node that is still waiting; else -1.
   */
  private int vacancy(Node node, int finest) {
    for (int level = 0; level <= finest; level++) {
      Node holder = bins.get(bin(node.pose, level));
      if (holder == null
          || (!holder.expanded && holder.level == level && node.cost < holder.cost - 1e-9)) {
        return level;
      }
    }
    return -1;
  }

  private void add(Node node, int level) {
    node.remaining = heuristic.distance(node.pose);
    if (Double.isInfinite(node.remaining)) {
      return;
    }
    node.level = level;
    Node holder = bins.put(bin(node.pose, level), node);
    if (holder != null && holder.parent != null) {
      holder.replaced = true;
    }
    nodes.add(node);
    enqueue(node, nodes.size() - 1, level);
  }

  private void enqueue(Node node, int index, int level) {
    double turning =
        target.hasHeading()
            ? steering.radius() * Math.abs(Angles.wrap(target.theta() - node.pose.theta()))
            : 0;
    double key = node.cost + weight * Math.max(node.remaining, turning);
    if (level > 0) {
      bins.putIfAbsent(bin(node.pose, level), node);
      key +=
          CROWDING
              * step
              * crowds.addTo(pack(node.pose.x() / step, node.pose.y() / step, 0, level), 1);
    }
    queues[level].push(index, key);
  }

  /** A straight step always leaves its bin. */
  private long bin(Placement pose, int level) {
    double side = Math.scalb(step, -level) / 1.42;
    int heading =
        (int) Math.rint(Math.scalb(pose.theta() / TURN, level)) & ((HEADINGS << level) - 1);
    return pack(pose.x() / side, pose.y() / side, heading, level);
  }

  private static long pack(double x, double y, int heading, int level) {
    return ((long) x << 38) ^ ((long) y << 13) ^ ((long) heading << 3) ^ level;
  }

  /** The node that stands for a pose's coarsest bin, if any. */
  @Nullable Node near(Placement pose) {
    return bins.get(bin(pose, 0));
  }
}
