package dev.narrows.planner.roadmap;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Site;
import dev.narrows.reach.Gap;
import dev.narrows.reach.Reachability;
import dev.narrows.reach.Routes;
import dev.narrows.reach.TightGaps;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Adds samples where a roadmap is broken, after Kavraki's expansion step. In each round, every
 * stretch of a cut-off component's frontier gets a few samples round its narrowest failed
 * connection. As nodes enter a doorway that gap shrinks, and the next round's window with it.
 */
final class ExpansionStep {
  /** How many nearest nodes are searched for one of another component. */
  static final int SIGHT = 16;

  private static final int SAMPLES_PER_WINDOW = 4;

  /**
   * A bottleneck that has had this many windows is most likely not the one that is still closed.
   */
  private static final int WINDOWS_PER_BOTTLENECK = 24;

  private final Site site;
  private final Map<Gap, Integer> bottlenecks = new HashMap<>();
  private final Draft draft;
  private final ConnectionStrategy connector;
  private final NodeSampler sampler;
  private final FreeSpace space;
  private final SplittableRandom random;
  private final double robotRadius;
  private final double longestEdge;
  private final BitSet reachedOut = new BitSet();

  ExpansionStep(
      RoadmapRecipe settings, Draft draft, RepulsivePotential potential, long seed, Site site) {
    this.site = site;
    Budget budget = site.budget();
    this.draft = draft;
    space = potential.safeSpace();
    robotRadius = potential.safeSpace().radius();
    longestEdge = settings.connectionRadius();
    random = new SplittableRandom(seed);
    sampler = settings.sampling().sampler(potential, random, budget);
    connector = new ConnectionStrategy(draft, potential, settings, budget);
  }

  ConnectionStrategy connector() {
    return connector;
  }

  /** Adds nodes through the gaps that no sample would hit, until the draft has the given size. */
  void addGates(int maxNodes) {
    Map<Point, Integer> placed = new HashMap<>();
    for (List<Point> crossing : TightGaps.crossings(site, space)) {
      int previous = -1;
      for (int i = 0; i < crossing.size() && draft.size() < maxNodes; i++) {
        Point point = crossing.get(i);
        int node = placed.computeIfAbsent(point, fresh -> draft.add(fresh, false));
        // Linked here, because nearer samples may crowd these nodes out of each other's neighbours.
        if (previous >= 0
            && draft.component(previous) != draft.component(node)
            && draft.point(previous).distanceTo(point) <= longestEdge
            && space.isFree(draft.point(previous), point)) {
          draft.link(previous, node);
        }
        previous = node;
      }
      site.budget().check();
    }
    connector.joinNewNodes(SIGHT);
  }

  /** Samples a window and connects the nodes that come of it. */
  void sample(Box window, int samples, int sight) {
    sampler.sample(window, samples, draft);
    connector.connectNewNodes(sight);
  }

  /**
   * Samples round the given nodes, which belong to components that should be joined to others.
   *
   * @param spacing the distance between the roadmap's ordinary samples
   * @param done ends the round early
   */
  void round(IntArrayList cutOff, double spacing, BooleanSupplier done) {
    for (int i = 0; i < cutOff.size() && !done.getAsBoolean(); i++) {
      if (!reachedOut.get(cutOff.get(i))) {
        reachedOut.set(cutOff.get(i));
        connector.reachOut(cutOff.get(i), SIGHT);
      }
    }
    int first = draft.size();
    Reachability reach = Routes.ifRoom(site);
    for (int node : narrowestGaps(cutOff, spacing)) {
      int rival = connector.rival(node);
      if (rival >= 0 && !done.getAsBoolean()) {
        sampleBetween(draft.point(node), draft.point(rival), reach, spacing);
      }
    }
    // The way out need not be where the components come closest.
    for (int i = 0; i * i < cutOff.size() && !done.getAsBoolean(); i++) {
      sampleRound(draft.point(cutOff.get(random.nextInt(cutOff.size()))), spacing / 8, 6);
    }
    reachedOut.set(first, draft.size());
  }

  /** Samples between two nodes, and at the tightest place on the true way from one to the other. */
  private void sampleBetween(Point a, Point b, @Nullable Reachability reach, double spacing) {
    if (reach != null) {
      Gap gap = reach.widest(a, b);
      if (!reach.admits(gap, robotRadius)) {
        return;
      }
      double play = gap.radius() - robotRadius;
      if (play < spacing / 4 && bottlenecks.merge(gap, 1, Integer::sum) <= WINDOWS_PER_BOTTLENECK) {
        sampleRound(gap.middle(), Math.max(play, 0.01 * robotRadius), 6);
      }
    }
    sampleRound(a.toward(b, 0.5), Math.max(a.distanceTo(b) / 2, 0.05 * robotRadius), 3);
  }

  /** Samples a window whose size is the given one times a random power of two, up to a limit. */
  private void sampleRound(Point centre, double size, int octaves) {
    double half = size * (1 << random.nextInt(octaves));
    sample(Windows.around(space.terrain(), centre, half), SAMPLES_PER_WINDOW, SIGHT);
  }

  /** Of the nodes in each square of a randomly shifted lattice, the one with the nearest rival. */
  private Collection<Integer> narrowestGaps(IntArrayList nodes, double spacing) {
    Map<Long, Integer> narrowest = new LinkedHashMap<>();
    double side = 2 * spacing;
    double shiftX = random.nextDouble();
    double shiftY = random.nextDouble();
    for (int i = 0; i < nodes.size(); i++) {
      int node = nodes.get(i);
      if (connector.rival(node) >= 0) {
        Point point = draft.point(node);
        long column = (long) (point.x() / side + shiftX);
        long row = (long) (point.y() / side + shiftY);
        narrowest.merge(column * 1_000_003 + row, node, (a, b) -> gap(a) <= gap(b) ? a : b);
      }
    }
    return narrowest.values();
  }

  private double gap(int node) {
    return draft.point(node).distanceTo(draft.point(connector.rival(node)));
  }
}
