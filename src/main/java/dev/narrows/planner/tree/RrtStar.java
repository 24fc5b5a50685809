package dev.narrows.planner.tree;

import dev.narrows.geometry.Neighbours;
import dev.narrows.geometry.Point;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import java.util.List;

/**
 * One search by RRT* (Karaman and Frazzoli 2011), or by informed RRT* (Gammell, Srinivasa and
 * Barfoot 2014), which draws only where a shorter path could pass once it has one. A new node takes
 * the cheapest parent among its nearest neighbours and then offers itself to them. The best path
 * never gets longer, and tends to the shortest.
 *
 * <p>To start from what is known, call {@link #addPath}, or add nodes to {@link #tree} and call
 * {@link #joinGoal}. To confine the search, give its {@link Growth} a confined {@link Sampler}.
 * {@link #run} may be called again and again, and carries on where it stopped.
 */
public final class RrtStar {
  static final double GOAL_BIAS = 0.05;

  /** How long the first path is improved when a request gives no {@code iterations}. */
  static final int REFINING_ITERATIONS = 5000;

  /** Above e (1 + 1/2) ln 2, the least that keeps RRT* optimal in the plane. */
  private static final int NEIGHBOURS_A_DOUBLING = 3;

  /** A smaller gain, in cells, may be rounding, and could close a cycle. */
  private static final double LEAST_GAIN = 1e-7;

  private final Growth growth;
  private final Tree tree;
  private final Point start;
  private final Point goal;
  private final boolean informed;

  /** The time that a search with a path leaves to later legs and to simplifying. */
  private long reserveNanos;

  private final Neighbours near = new Neighbours();

  /** The cost of the new node by way of each neighbour; infinite once the edge proves blocked. */
  private final double[] offers = new double[NEIGHBOURS_A_DOUBLING * Integer.SIZE];

  private double goalBias = GOAL_BIAS;
  private int goalNode = Tree.NONE;
  private int iterations;
  private boolean timedOut;

  public RrtStar(Growth growth, Point start, Point goal, boolean informed) {
    this.growth = growth;
    this.start = start;
    this.goal = goal;
    this.informed = informed;
    shareTimeAmong(1);
    tree = growth.plant(start);
    offerToGoal(0);
  }

  /**
   * Once it has a path, the search keeps to an equal share of the time left for so many legs, this
   * one included. Half a share more is set aside for simplifying.
   */
  public void shareTimeAmong(int legs) {
    reserveNanos = (long) (growth.remainingNanos() * (1 - 1 / (legs + 0.5)));
  }

  /** Whether the clock has ended the search, so that another run may give another path. */
  public boolean timedOut() {
    return timedOut;
  }

  /** The tree, whose root is the start. */
  public Tree tree() {
    return tree;
  }

  /** Adds a free path from the start to the goal, both included. */
  public void addPath(List<Point> path) {
    int node = 0;
    for (int i = 1; i < path.size() - 1; i++) {
      node = tree.add(path.get(i).x(), path.get(i).y(), node);
    }
    joinGoal(node);
  }

  /** Makes a node that sees the goal its parent, unless the goal has a shorter way. */
  public void joinGoal(int node) {
    double distance = tree.distance(node, goal.x(), goal.y());
    if (goalNode == Tree.NONE) {
      goalNode = distance == 0 ? node : tree.add(goal.x(), goal.y(), node);
    } else if (tree.cost(node) + distance < length() - LEAST_GAIN) {
      tree.reparent(goalNode, node);
    }
  }

  /** Runs this many more iterations, or until the path is straight or time is up. */
  public void run(int more) {
    run(more, 0);
  }

  /**
   * As {@link #run(int)}, but stops as soon as there is a path no longer than the target, in cells,
   * and says whether there is. With an infinite target it stops at the first path.
   */
  public boolean run(int more, double targetLength) {
    double enough = Math.max(targetLength, start.distanceTo(goal) + LEAST_GAIN);
    for (int i = 0; i < more && !timedOut && !(hasPath() && length() <= enough); i++) {
      timedOut = growth.isSpent(hasPath() ? reserveNanos : 0);
      if (!timedOut) {
        iterate();
      }
    }
    return hasPath() && length() <= targetLength;
  }

  /** How many iterations have run. */
  public int iterations() {
    return iterations;
  }

  private boolean hasPath() {
    return goalNode != Tree.NONE;
  }

  /** The length of the best path, or infinity. */
  public double length() {
    return hasPath() ? tree.cost(goalNode) : Double.POSITIVE_INFINITY;
  }

  /** The best path, which must exist. */
  public List<Point> path() {
    return tree.pathTo(goalNode);
  }

  /**
   * Ends the search: fills in the query's report and returns the best path.
   *
   * @throws Failure {@code TIMEOUT} or {@code SEARCH_EXHAUSTED} if there is none
   */
  public List<Point> finish(Query query) {
    if (!hasPath()) {
      throw timedOut ? query.budget().timeout() : Growth.exhausted(iterations);
    }
    if (timedOut) {
      query.report().markTimedOut();
    }
    query.report().count("iterations", iterations);
    growth.report(query.report(), tree);
    return path();
  }

  /** The whole of a planner: a search over the terrain with the request's parameters. */
  static Route plan(Query query, Growth growth, boolean informed) {
    RrtStar search = new RrtStar(growth, query.start().point(), query.goal().point(), informed);
    search.shareTimeAmong(query.report().legsLeft());
    search.goalBias = query.parameters().get(TreeParameters.GOAL_BIAS);
    Integer iterations = query.parameters().find(TreeParameters.OPTIMISING_ITERATIONS);
    double target =
        query.scene().frame().toCells(query.parameters().get(TreeParameters.TARGET_LENGTH));
    if (iterations != null) {
      search.run(iterations, target);
    } else if (search.run(TreeParameters.SEARCH_ITERATIONS, Double.POSITIVE_INFINITY)) {
      search.run(REFINING_ITERATIONS, target);
    }
    return Route.through(search.finish(query));
  }

  private void iterate() {
    iterations++;
    Sampler sampler = growth.sampler();
    if (!hasPath() && sampler.chance(goalBias)) {
      growTowards(goal.x(), goal.y());
      return;
    }
    if (informed && hasPath()) {
      sampler.informed(start, goal, length());
    } else {
      sampler.uniform();
    }
    growTowards(sampler.x(), sampler.y());
  }

  private void growTowards(double targetX, double targetY) {
    int nearest = tree.nearest(targetX, targetY);
    if (!growth.steer(tree, nearest, targetX, targetY)) {
      return;
    }
    double x = growth.x();
    double y = growth.y();
    int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(tree.size());
    tree.nearest(x, y, NEIGHBOURS_A_DOUBLING * doublings, growth.step(), near);
    int node = growth.accept(tree, cheapestParent(nearest, x, y), x, y);
    for (int i = 0; i < near.size(); i++) {
      int other = near.point(i);
      if (offers[i] < Double.POSITIVE_INFINITY
          && tree.cost(node) + near.distance(i) < tree.cost(other) - LEAST_GAIN
          && sees(other, x, y)) {
        tree.reparent(other, node);
      }
    }
    offerToGoal(node);
  }

  /** Tests the neighbours cheapest first, so that one test is usually enough. */
  private int cheapestParent(int fallback, double x, double y) {
    for (int i = 0; i < near.size(); i++) {
      offers[i] = tree.cost(near.point(i)) + near.distance(i);
    }
    double known = tree.cost(fallback) + tree.distance(fallback, x, y) - LEAST_GAIN;
    while (true) {
      int best = -1;
      double least = known;
      for (int i = 0; i < near.size(); i++) {
        if (offers[i] < least) {
          least = offers[i];
          best = i;
        }
      }
      if (best < 0) {
        return fallback;
      }
      if (sees(near.point(best), x, y)) {
        return near.point(best);
      }
      offers[best] = Double.POSITIVE_INFINITY;
    }
  }

  private void offerToGoal(int node) {
    double distance = tree.distance(node, goal.x(), goal.y());
    if (distance <= growth.step()
        && tree.cost(node) + distance < length() - LEAST_GAIN
        && (distance == 0 || sees(node, goal.x(), goal.y()))) {
      joinGoal(node);
    }
  }

  private boolean sees(int node, double x, double y) {
    return growth.space().isFree(tree.x(node), tree.y(node), x, y);
  }
}
