package dev.narrows.planner.roadmap;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Shape;
import dev.narrows.graph.Digraph;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Query;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A roadmap that one query grows for itself and then drops: a copy of the cached one without the
 * edges that the request's obstacles touch, or an empty one. It serves ends in nooks that no node
 * sees, and ways that obstacles have cut.
 */
final class PrivateRoadmap {
  /** The most nodes that a query adds to a cached roadmap. */
  static final int MAX_ADDED_NODES = 50_000;

  private static final int MAX_ROUNDS = 1000;
  private static final int SAMPLES_PER_OBSTACLE = 48;
  private static final int FIRST_SAMPLES = 24;
  private static final int SPREAD_SIGHT = 8;

  /** Listing the tightest gaps takes a pass over the map, which most queries can do without. */
  private static final int ROUNDS_BEFORE_GATES = 40;

  /**
   * The share by which the samples over the whole map grow in a round, without a cached roadmap.
   */
  private static final double SPREAD = 0.25;

  private final Query query;
  private final RepulsivePotential potential;
  private final RoadmapRecipe settings;
  private final Draft draft = new Draft();
  private final ExpansionStep growth;
  private final Box whole;
  private int spread;

  PrivateRoadmap(Query query, RoadmapRecipe settings, RepulsivePotential potential) {
    this.query = query;
    this.potential = potential;
    this.settings = settings;
    // The seed differs from the cached roadmap's, so that its samples are not drawn again.
    growth = new ExpansionStep(settings, draft, potential, ~settings.seed(), query.scene().site());
    whole = Windows.whole(query.scene().terrain());
  }

  /** Starts from a cached roadmap, and samples round the obstacles that lie on the given way. */
  void copy(Roadmap cached, List<Point> blockedWay) {
    RoadmapBuilder.requireRoom(query.scene().site(), settings, cached.size() + MAX_ADDED_NODES);
    FreeSpace space = potential.safeSpace();
    int[] numbers = new int[cached.size()];
    Digraph graph = cached.graph();
    for (int node = 0; node < numbers.length; node++) {
      query.budget().check();
      double x = cached.x(node);
      double y = cached.y(node);
      numbers[node] = space.avoidsObstacles(x, y, x, y) ? draft.add(cached.point(node), false) : -1;
      for (int edge = graph.firstEdge(node); edge < graph.firstEdge(node + 1); edge++) {
        int other = graph.head(edge);
        if (other < node
            && numbers[node] >= 0
            && numbers[other] >= 0
            && space.avoidsObstacles(x, y, cached.x(other), cached.y(other))) {
          draft.link(numbers[node], numbers[other]);
        }
      }
    }
    growth.connector().adoptNewNodes();
    spread = cached.samples();
    for (Shape shape : space.obstacles().shapes()) {
      if (touches(shape, blockedWay) && draft.size() < cached.size() + MAX_ADDED_NODES) {
        growth.sample(
            Windows.around(space.terrain(), shape.bounds(), 3 * space.radius() + cached.spacing()),
            SAMPLES_PER_OBSTACLE,
            ExpansionStep.SIGHT);
      }
    }
  }

  /** Grows until the two points are joined and gives the way, or null at the cap. */
  @Nullable List<Point> join(Point start, Point goal) {
    boolean fromNothing = spread == 0;
    int before = draft.size();
    int maxNodes = fromNothing ? RoadmapBuilder.MAX_NODES : before + MAX_ADDED_NODES;
    int spreadNodes = 0;
    int from = draft.add(start, false);
    int to = draft.add(goal, false);
    growth.connector().connectNewNodes(ExpansionStep.SIGHT);
    BooleanSupplier done =
        () -> draft.size() >= maxNodes || draft.component(from) == draft.component(to);
    for (int round = 0; round < MAX_ROUNDS && !done.getAsBoolean(); round++) {
      // Samples everywhere keep pace with those at the frontier, so that neither kind starves the
      // other.
      if (fromNothing && spread <= draft.size() - spreadNodes + FIRST_SAMPLES) {
        int size = draft.size();
        int samples =
            Math.min(maxNodes - draft.size(), Math.max(FIRST_SAMPLES, (int) (SPREAD * spread)));
        RoadmapBuilder.requireRoom(query.scene().site(), settings, 2L * samples);
        growth.sample(whole, samples, SPREAD_SIGHT);
        spreadNodes += draft.size() - size;
        spread += samples;
      }
      if (round == ROUNDS_BEFORE_GATES
          && (fromNothing || !potential.safeSpace().obstacles().isEmpty())) {
        growth.addGates((draft.size() + maxNodes) / 2);
      }
      for (int end : new int[] {from, to}) {
        if (!potential.safeSpace().isFree(draft.point(end))) {
          growth.connector().rescue(end);
        }
      }
      if (!done.getAsBoolean()) {
        growth.round(smallerSide(from, to), Windows.spacing(whole, spread), done);
      }
    }
    query.report().count("privateNodes", draft.size() - before - 2);
    if (draft.component(from) != draft.component(to)) {
      return null;
    }
    Roadmap roadmap = new Roadmap(draft, growth.connector().index(), spread, 0);
    List<Point> path =
        new BidirectionalSearch(
                roadmap,
                new Terminal(start, List.of(from)),
                new Terminal(goal, List.of(to)),
                null,
                query)
            .run();
    return path == null ? null : path.subList(1, path.size() - 1);
  }

  private IntArrayList smallerSide(int from, int to) {

    int side = draft.component(draft.componentSize(from) <= draft.componentSize(to) ? from : to);
    IntArrayList nodes = new IntArrayList(draft.componentSize(side));
    for (int node = 0; node < draft.size(); node++) {
      if (draft.component(node) == side) {
        nodes.add(node);
      }
    }
    return nodes;
  }

  private boolean touches(Shape shape, List<Point> way) {
    for (int i = 1; i < way.size(); i++) {
      Point a = way.get(i - 1);
      if (shape.distanceTo(a.x(), a.y(), way.get(i).x(), way.get(i).y())
          <= potential.safeSpace().radius()) {
        return true;
      }
    }
    return false;
  }
}
