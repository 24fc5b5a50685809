package dev.narrows.planner.lattice;

import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.planner.lattice.PoseTree.Node;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Query;
import dev.narrows.planning.Wording;
import dev.narrows.validate.Body;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One hybrid A* query. A tree grows from the start and tries curves to the goal. If it stalls, a
 * second grows from the goal, since a tight berth is easier to leave than to hit, and the two also
 * try curves to each other.
 */
final class HybridSearch {
  private static final int PATIENCE = 150;

  /** How many more nodes the search expands for a better path once it has one. */
  private static final int EXPANSIONS_AFTER_FIRST_PATH = 300;

  private static final int BYTES_PER_NODE = 260;
  private static final int NODES_PER_MEMORY_CHECK = 100_000;

  private final Query query;
  private final Body body;
  private final PoseTree forward;
  private @Nullable PoseTree backward;
  private List<ArcPath> best = List.of();
  private double bestCost = Double.POSITIVE_INFINITY;
  private int expanded;
  private long nodesAllowed = NODES_PER_MEMORY_CHECK;

  HybridSearch(Query query, Body body, MotionModel steering) {
    this.query = query;
    this.body = body;
    forward = new PoseTree(query.scene(), body, steering, query.start(), query.goal());
  }

  List<ArcPath> run(int mostExpansions) {
    if (forward.size() == 0) {
      throw new Failure(
          FailureCode.NO_VALID_PATH,
          "No route joins the start and the goal: every way is blocked or narrower than the"
              + " robot.");
    }
    int most = mostExpansions;
    boolean exhausted = false;
    while (!exhausted && expanded < most && (best.isEmpty() || forward.bound() < bestCost)) {
      if (!best.isEmpty() && query.budget().isSpent()) {
        query.report().markTimedOut();
        break;
      }
      query.budget().check();
      if (backward == null && forward.stalled() > PATIENCE) {
        backward =
            new PoseTree(
                query.scene(), body, forward.steering.backwards(), query.goal(), query.start());
      }
      exhausted =
          (backward != null && expanded % 2 == 0)
              ? !grow(backward, forward)
              : !grow(forward, backward);
      most = best.isEmpty() ? most : Math.min(most, expanded + EXPANSIONS_AFTER_FIRST_PATH);
      reserveMemory();
    }
    query.report().count("expanded", expanded);
    if (best.isEmpty()) {
      throw refusal(exhausted);
    }
    return best;
  }

  private void reserveMemory() {
    if (forward.size() + (backward == null ? 0 : backward.size()) > nodesAllowed) {
      nodesAllowed += NODES_PER_MEMORY_CHECK;
      query
          .scene()
          .site()
          .host()
          .requireMemory(nodesAllowed * BYTES_PER_NODE, "the hybrid A* search");
    }
  }

  private boolean grow(PoseTree tree, @Nullable PoseTree other) {
    Node node = tree.grow();
    if (node == null) {
      return false;
    }
    expanded++;
    if (node.parent != null) {
      query
          .report()
          .trace(node.parent.pose.x(), node.parent.pose.y(), node.pose.x(), node.pose.y());
    }
    double direct = node.pose.point().distanceTo(tree.target.point());
    double turning = 2 * Math.PI * tree.steering.radius();
    // Curves are tried ever more often as the target nears, and less once they keep failing.
    int every = 1 + (int) (direct / turning) + Math.min(8, tree.stalled() / PATIENCE);
    if (node.parent == null
        || (node.remaining < 2 * direct + turning && expanded / 2 % every == 0)) {
      join(tree, node, tree.target, null, bestCost);
    }
    if (other != null) {
      int gear = node.gear == 0 ? tree.steering.forward() : node.gear;
      double span = (2 + expanded / 2 % 4) * tree.step;
      double turn = (expanded / 8 % 3 - 1) * span / Math.max(tree.steering.radius(), span) / 2;
      Node met = other.near(node.pose.after(new Arc(gear * span, turn)));
      if (met != null) {
        join(
            tree,
            node,
            met.pose.pose(),
            met,
            Math.min(bestCost, node.cost + met.cost + 3 * span + 2 * tree.steering.cuspCost()));
      }
    }
    return true;
  }

  /** Tries a curve from a node to the tree's target, or to a node of the other tree. */
  private void join(PoseTree tree, Node node, Pose to, @Nullable Node met, double bound) {
    double known = node.cost + (met == null ? 0 : met.cost);
    int gearAfter = met == null ? 0 : -met.gear;
    ArcPath link =
        new AnalyticExpansion(body, tree.steering)
            .join(
                node.pose,
                to,
                new AnalyticExpansion.Terms(node.gear, gearAfter, bound - known, met == null));
    if (link == null) {
      return;
    }
    bestCost = known + tree.steering.cost(link.arcs(), node.gear, gearAfter);
    List<ArcPath> path = node.backToRoot();
    Collections.reverse(path);
    path.add(link);
    if (met != null) {
      met.backToRoot().forEach(stretch -> path.add(stretch.undone()));
    }
    if (tree.steering.forward() < 0) {
      Collections.reverse(path);
      path.replaceAll(ArcPath::undone);
    }
    best = path;
    query.report().trace(link.from().x(), link.from().y(), link.to().x(), link.to().y());
  }

  private Failure refusal(boolean exhausted) {
    String reason =
        exhausted
            ? "The search tried every motion that it has and found no way that the robot's"
                + " outline and turning radius allow."
            : "The search found no way that the robot's outline and turning radius allow within"
                + " maxExpansions ("
                + expanded
                + ").";
    Point nearest = query.scene().frame().toWorld(forward.nearestPoint());
    String advice =
        forward.steering.allowReverse() ? "" : " If the robot can back up, set robot.allowReverse.";
    return new Failure(
            FailureCode.SEARCH_EXHAUSTED,
            reason + " It got as far as " + Wording.point(nearest) + "." + advice)
        .with("reached", nearest);
  }
}
