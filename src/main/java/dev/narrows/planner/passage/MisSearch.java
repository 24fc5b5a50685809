package dev.narrows.planner.passage;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.planner.tree.Growth;
import dev.narrows.planner.tree.Tree;
import dev.narrows.planning.Query;
import dev.narrows.planning.Report;
import dev.narrows.planning.Scene;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One query of MIS-BiRRT: two {@link Front}s take turns until they meet, and all that they share.
 */
final class MisSearch {
  /**
   * One round in this many is for a whole tree, which keeps the search probabilistically complete.
   */
  private static final int ROAM_EVERY = 4;

  /** After the fronts have met, only a task that promises to save this share is still done. */
  private static final double WORTH_DOING = 0.02;

  private final Scene scene;
  private final MisParameters parameters;
  private final PassageMap map;
  private final Growth growth;
  private final WaypointSelection selection;
  private final Approaches approaches;
  private final List<Tree> trees = new ArrayList<>();
  private final Front fromStart;
  private final Front fromGoal;
  private int rounds;
  private double length = Double.POSITIVE_INFINITY;
  private int startNode = Tree.NONE;
  private int goalNode = Tree.NONE;

  MisSearch(Query query, Growth growth, MisParameters parameters) {
    this.parameters = parameters;
    scene = query.scene();
    map = PassageMap.of(scene);
    this.growth = growth;
    selection = new WaypointSelection(scene, growth, parameters);
    approaches = new Approaches(scene, map);
    fromStart = new Front(this, query.start().point(), query.goal().point());
    fromGoal = new Front(this, query.goal().point(), query.start().point());
  }

  List<Point> run(Report report) {
    if (!join(fromStart, 0, 0)) {
      fromStart.settle();
      fromGoal.settle();
      findFirstPath();
      improve(report);
    }
    report.count("iterations", rounds);
    growth.report(report, trees.toArray(Tree[]::new));
    return fromStart.tree().pathThrough(startNode, fromGoal.tree(), goalNode);
  }

  private void findFirstPath() {
    Front roaming = fromStart;
    int roamed = 0;
    for (Front front = fromStart; startNode == Tree.NONE; front = opposite(front)) {
      growth.check();
      if (rounds >= parameters.iterations()) {
        throw Growth.exhausted(rounds);
      }
      if (front.promise() == Double.POSITIVE_INFINITY) {
        front.roam();
      } else if (rounds >= ROAM_EVERY * (roamed + 1)) {
        roamed++;
        roaming.roam();
        roaming = opposite(roaming);
      } else {
        front.advance();
      }
    }
  }

  /**
   * The first meeting need not be by the best passage, so the fronts finish what promises better.
   */
  private void improve(Report report) {
    int lastRound = Math.min(parameters.iterations(), rounds + Math.max(ROAM_EVERY, rounds / 2));
    for (Front front = fromStart;
        rounds < lastRound
            && Math.max(fromStart.promise(), fromGoal.promise()) < length * (1 - WORTH_DOING);
        front = opposite(front)) {
      if (growth.isSpent()) {
        report.markTimedOut();
        return;
      }
      front.advance();
    }
  }

  /** Tries the straight edge from a node of one front to a node of the other. */
  boolean join(Front front, int node, int otherNode) {
    Tree other = opposite(front).tree();
    Joint joint = joint(front.tree(), node, other, otherNode);
    if (joint == null) {
      return false;
    }
    Point place = other.point(joint.otherNode());
    met(front, growth.accept(front.tree(), joint.node(), place.x(), place.y()), joint.otherNode());
    return true;
  }

  /** Notes that a node of one front is at the same place as a node of the other. */
  void met(Front front, int node, int otherNode) {
    double total = front.tree().cost(node) + opposite(front).tree().cost(otherNode);
    if (total < length) {
      length = total;
      startNode = front == fromStart ? node : otherNode;
      goalNode = front == fromStart ? otherNode : node;
    }
  }

  /** The edge by which to join two trees, if the given nodes see each other; else null. */
  @Nullable Joint joint(Tree tree, int node, Tree other, int otherNode) {
    return sees(tree, node, other.x(otherNode), other.y(otherNode))
        ? new Joint(node, otherNode)
            .straightened(growth.space(), tree, other, parameters.joinDistance())
        : null;
  }

  /** Whether a new node is worth a try at joining: its siblings of the round see much the same. */
  static boolean isEldest(Tree tree, int node, int firstOfRound) {
    return node == firstOfRound || tree.parent(node) != tree.parent(node - 1);
  }

  /** Whether a node may be joined to a point of another tree. The test counts as a sample. */
  boolean sees(Tree tree, int node, double x, double y) {
    return tree.distance(node, x, y) <= parameters.joinDistance() && growth.test(tree, node, x, y);
  }

  Front opposite(Front front) {
    return front == fromStart ? fromGoal : fromStart;
  }

  Tree plant(Point root, Box bounds) {
    Tree tree = new Tree(bounds, root);
    trees.add(tree);
    return tree;
  }

  /** The bounds of a broad area: those of its core, and the square's reach round them. */
  Box boundsOf(int area) {
    return map.areas().bounds(area).grown(map.opening().half());
  }

  void countRound() {
    rounds++;
  }

  MisParameters parameters() {
    return parameters;
  }

  PassageMap map() {
    return map;
  }

  Growth growth() {
    return growth;
  }

  WaypointSelection selection() {
    return selection;
  }

  Approaches approaches() {
    return approaches;
  }
}
