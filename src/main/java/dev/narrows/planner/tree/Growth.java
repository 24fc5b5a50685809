package dev.narrows.planner.tree;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Parameter;
import dev.narrows.planning.Query;
import dev.narrows.planning.Report;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import dev.narrows.reach.Reachability;
import dev.narrows.reach.Routes;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * How the trees of one search grow: it steers, tests and counts their steps, and watches the clock
 * and the memory. A waypoint that is tested is a {@code sample}; one that joins a tree is {@code
 * accepted}.
 */
public final class Growth {
  /** The longest edge. Every planner that grows a tree declares it. */
  public static final Parameter<Double> STEP =
      Parameter.number(
          "step",
          null,
          1e-6,
          10_000,
          "The longest step of a tree, in metres. The default is a tenth of the diagonal of the"
              + " map's open part.");

  private static final double STEPS_A_DIAGONAL = 10;

  /** A sidestep is up to a step long, or a half, a quarter or an eighth of that. */
  private static final int SIDESTEP_SCALES = 4;

  /** A node and its share of the index, with room for the arrays to double. */
  private static final long BYTES_A_NODE = 250;

  private static final int POLL_EVERY = 64;

  /** A search gets so many samples, a few milliseconds, before the map's gaps are indexed. */
  private static final int PATIENCE = 20_000;

  private final Scene scene;
  private final FreeSpace space;
  private final Sampler sampler;
  private final double step;
  private long samples;
  private long accepted;
  private long nodesGranted = 1 << 16;
  private int polls;
  private Runnable whenSlow = () -> {};
  private double x;
  private double y;

  /** Growth over the whole terrain, with the request's seed and its {@link #STEP}. */
  public Growth(Scene scene) {
    this(scene, new Sampler(scene.terrain(), scene.seed()));
  }

  /** Growth where the sampler draws, with the request's {@link #STEP} or one to suit its bounds. */
  public Growth(Scene scene, Sampler sampler) {
    this(scene, sampler, stepOf(scene, sampler.bounds()));
  }

  /** Growth where the sampler draws, with a step in cells. */
  public Growth(Scene scene, Sampler sampler, double step) {
    this.scene = scene;
    this.sampler = sampler;
    this.step = step;
    space = scene.space();
  }

  /**
   * Runs a search, and throws {@code NO_VALID_PATH} where no route exists. On a new map the proof
   * of that costs more than most searches, so it waits until the search is slow or has failed.
   */
  @API(status = API.Status.INTERNAL)
  public Route search(Query query, Function<Growth, Route> search) {
    Site site = query.scene().site();
    Runnable proof =
        () ->
            Routes.require(
                site, query.space(), List.of(query.start().point(), query.goal().point()));
    if (Reachability.isReady(site)) {
      proof.run();
      return search.apply(this);
    }
    whenSlow = proof;
    try {
      return search.apply(this);
    } catch (Failure failure) {
      if (failure.code() == FailureCode.SEARCH_EXHAUSTED) {
        proof.run();
      }
      throw failure;
    }
  }

  private static double stepOf(Scene scene, Box bounds) {
    Double meters = scene.parameters().find(STEP);
    return meters != null
        ? scene.frame().toCells(meters)
        : Distances.between(bounds.minX(), bounds.minY(), bounds.maxX(), bounds.maxY())
            / STEPS_A_DIAGONAL;
  }

  public FreeSpace space() {
    return space;
  }

  public Sampler sampler() {
    return sampler;
  }

  /** The longest step, in cells. */
  public double step() {
    return step;
  }

  public Tree plant(Point root) {
    return new Tree(sampler.bounds(), root);
  }

  /** Whether time is up. It reads the clock only now and then, so call it in every iteration. */
  public boolean isSpent() {
    return isSpent(0);
  }

  /** As {@link #isSpent()}, but time is up when only the reserve is left. */
  boolean isSpent(long reserveNanos) {
    return polls++ % POLL_EVERY == 0 && remainingNanos() <= reserveNanos;
  }

  long remainingNanos() {
    return scene.budget().remainingNanos();
  }

  /** Throws {@code TIMEOUT} if {@link #isSpent}. */
  public void check() {
    if (isSpent()) {
      throw scene.budget().timeout();
    }
  }

  /** Tests the edge from a node to a waypoint, which counts as a sample. */
  public boolean test(Tree tree, int from, double toX, double toY) {
    if (++samples == PATIENCE) {
      whenSlow.run();
    }
    return sampler.confines(toX, toY) && space.isFree(tree.x(from), tree.y(from), toX, toY);
  }

  /** Adds a waypoint that has passed {@link #test}, and returns its node. */
  public int accept(Tree tree, int parent, double atX, double atY) {
    if (++accepted == nodesGranted) {
      nodesGranted *= 2;
      scene.site().host().requireMemory(nodesGranted * BYTES_A_NODE / 2, "the search tree");
    }
    return tree.add(atX, atY, parent);
  }

  /**
   * Takes a step from the nearest node towards a target, or if that is blocked a sidestep. Returns
   * the new node or {@code NONE}.
   */
  public int extend(Tree tree, double targetX, double targetY) {
    int from = tree.nearest(targetX, targetY);
    return steer(tree, from, targetX, targetY) ? accept(tree, from, x, y) : Tree.NONE;
  }

  /** Takes a sidestep from a node. Returns the new node or {@code NONE}. */
  public int stepAside(Tree tree, int from) {
    return sidestep(tree, from) ? accept(tree, from, x, y) : Tree.NONE;
  }

  /**
   * Steps from the nearest node towards a target for as long as the way is free. Returns the node
   * at the target, or {@code NONE} if it was not reached.
   */
  public int connect(Tree tree, double targetX, double targetY) {
    int node = tree.nearest(targetX, targetY);
    while (tree.x(node) != targetX || tree.y(node) != targetY) {
      check();
      aim(tree, node, targetX, targetY, step);
      if (!test(tree, node, x, y)) {
        return Tree.NONE;
      }
      node = accept(tree, node, x, y);
    }
    return node;
  }

  /** Adds {@code samples} and {@code accepted} to the stats, and the trees to the trace. */
  public void report(Report report, Tree... trees) {
    report.count("samples", samples);
    report.count("accepted", accepted);
    long edges = 0;
    for (Tree tree : trees) {
      edges += tree.size();
    }
    for (Tree tree : trees) {
      // Shares that add up to just over the cap, so that the report knows that it was cut short.
      tree.trace(report, (int) (1 + (Report.MAX_TRACE_EDGES + 1L) * tree.size() / edges));
    }
  }

  /** The failure of a search that has used all its iterations. */
  public static Failure exhausted(int iterations) {
    return new Failure(
            FailureCode.SEARCH_EXHAUSTED,
            "No path was found in "
                + iterations
                + " iterations. Raise iterations, or use the algorithm shortest, which finds a"
                + " route wherever there is one.")
        .at("parameters.iterations");
  }

  /** Finds a free step from a node towards a target, and leaves its end in x and y. */
  boolean steer(Tree tree, int from, double targetX, double targetY) {
    return aim(tree, from, targetX, targetY, step) > 0
        && (test(tree, from, x, y) || sidestep(tree, from));
  }

  /**
   * Tries a short step in a random direction. The nodes that are blocked most lie along the walls
   * that face unexplored space, so this makes a tree creep along those walls and into their doors.
   */
  private boolean sidestep(Tree tree, int from) {
    sampler.around(tree.x(from), tree.y(from), step, SIDESTEP_SCALES);
    x = sampler.x();
    y = sampler.y();
    return test(tree, from, x, y);
  }

  double x() {
    return x;
  }

  double y() {
    return y;
  }

  private double aim(Tree tree, int from, double targetX, double targetY, double longest) {
    double distance = tree.distance(from, targetX, targetY);
    if (distance <= longest) {
      x = targetX;
      y = targetY;
      return distance;
    }
    x = tree.x(from) + (targetX - tree.x(from)) * (longest / distance);
    y = tree.y(from) + (targetY - tree.y(from)) * (longest / distance);
    return longest;
  }
}
