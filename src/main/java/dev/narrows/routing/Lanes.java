package dev.narrows.routing;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import dev.narrows.engine.PlanningProblem;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planner.shortest.ShortestPaths;
import dev.narrows.planning.Robot;
import dev.narrows.validate.Validator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cheapest ways along one floor's lanes, past one request's obstacles and closed lanes. */
final class Lanes {
  /** How many lanes an end that is off them may choose between. */
  private static final int JOINS = 6;

  /** An end may choose among the joins that are up to this many times as far as the nearest. */
  private static final double NEARLY_AS_NEAR = 1.5;

  /** The toll on the other joins, which serve only where those lead nowhere. */
  private static final double LAST_RESORT = 1e6;

  private static final double ON_LANE_METERS = 1e-4;

  final LaneGraph lanes;
  private final FloorView view;
  private final PlanningProblem problem;
  private final Robot robot;
  private final Validator validator;
  private final ZoneRules rules;
  private final Set<String> closed;

  /** For each edge: 0 until it is asked for, then 1 if it is open and -1 if not. */
  private final byte[] open;

  /**
   * A place at which an end gets on or off a track.
   *
   * @param away the length of the free travel between the end and that place
   * @param toll what that travel counts as when joins are compared
   */
  record Join(int track, double along, double away, double toll) {
    Join(int track, double along, double away) {
      this(track, along, away, 0);
    }
  }

  /** A part of a track that a way follows. */
  record Piece(Track track, List<Point> line) {}

  /** A way between two joins, with the cost and length of its part on the lanes. */
  record Way(Join on, Join off, double cost, double length, double rank, boolean direct) {}

  Lanes(FloorView view) {
    this.view = view;
    problem = view.exact();
    robot = problem.robot();
    lanes = LaneGraph.of(view, robot);
    validator = problem.validator(robot);
    rules = view.rules(view.site(), robot);
    closed = new HashSet<>(view.premises().closed());
    open = new byte[closed.isEmpty() && view.obstacles().isEmpty() ? 0 : lanes.graph.edgeCount()];
  }

  /** Where an end may get on the lanes, or off them; empty if it cannot. */
  List<Join> joins(Point end, @Nullable String node, boolean leaving) {
    List<Join> joins = new ArrayList<>();
    if (node != null) {
      for (int track :
          (leaving ? lanes.leaving : lanes.entering)
              .getOrDefault(node, new IntArrayList(0))
              .toArray()) {
        joins.add(new Join(track, leaving ? 0 : lanes.tracks.get(track).length(), 0));
      }
      joins.removeIf(join -> closed.contains(lanes.tracks.get(join.track).lane().id()));
      return joins;
    }
    double onLane = problem.frame().toCells(ON_LANE_METERS);
    double far = problem.site().terrain().width() + problem.site().terrain().height();
    List<Join> near = near(end, onLane);
    if (!near.isEmpty() || !view.hasMap()) {
      near.replaceAll(join -> new Join(join.track, join.along, 0));
      // An end on a lane joins there even if that lane is closed, and so has no route.
      near.removeIf(join -> closed.contains(lanes.tracks.get(join.track).lane().id()));
      return near;
    }
    FreeSpace space = problem.space(robot.innerRadius());
    for (double reach = 8 + space.radius(); joins.size() < JOINS && reach < 4 * far; reach *= 2) {
      near = near(end, reach);
      near.removeIf(
          join ->
              closed.contains(lanes.tracks.get(join.track).lane().id())
                  || !space.isFree(foot(join)));
      joins =
          near.stream()
              .limit(8 * JOINS)
              .filter(join -> space.isFree(end, foot(join)))
              .limit(JOINS)
              .toList();
      if (near.size() >= 8 * JOINS) {
        break;
      }
    }
    joins = joins.isEmpty() ? roundCorners(end, near, space) : joins;
    double limit = joins.isEmpty() ? 0 : NEARLY_AS_NEAR * joins.get(0).away + 2 * space.radius();
    return joins.stream()
        .map(
            join ->
                new Join(
                    join.track,
                    join.along,
                    join.away,
                    2 * join.away + (join.away > limit ? LAST_RESORT : 0)))
        .toList();
  }

  /** For an end that sees no lane: the nearest joins by the length of a path. */
  private List<Join> roundCorners(Point end, List<Join> near, FreeSpace space) {
    List<Join> tried = near.subList(0, Math.min(near.size(), 16 * JOINS));
    if (tried.isEmpty() || !space.isFree(end)) {
      return List.of();
    }
    double[] lengths =
        new ShortestPaths(problem.site(), space)
            .lengths(List.of(end), tried.stream().map(this::foot).toList())[0];
    return IntStream.range(0, lengths.length)
        .filter(i -> Double.isFinite(lengths[i]))
        .mapToObj(i -> new Join(tried.get(i).track, tried.get(i).along, lengths[i]))
        .sorted(Comparator.comparingDouble(Join::away))
        .limit(JOINS)
        .toList();
  }

  private List<Join> near(Point end, double reach) {
    List<Join> near = new ArrayList<>();
    lanes.bounds.forEachMeeting(
        Box.of(end, end).grown(reach),
        track -> {
          double along = lanes.tracks.get(track).nearest(end);
          double away = foot(new Join(track, along, 0)).distanceTo(end);
          if (away <= reach) {
            near.add(new Join(track, along, away));
          }
        });
    near.sort(Comparator.comparingDouble(Join::away).thenComparingInt(Join::track));
    return near;
  }

  Point foot(Join join) {
    return lanes.tracks.get(join.track).part(join.along, join.along).get(0);
  }

  /** About what the free travel between an end and its join costs. */
  double joinCost(Point end, Join join, boolean leaving) {
    if (join.away == 0 || rules.isEmpty()) {
      return join.away;
    }
    double straight = leaving ? rules.cost(end, foot(join)) : rules.cost(foot(join), end);
    return Double.isFinite(straight) ? Math.max(join.away, straight) : join.away;
  }

  /** The cost of a part of a track; infinite if an obstacle stands on it. */
  private double cost(int index, double first, double last) {
    Track track = lanes.tracks.get(index);
    if (first >= last) {
      return 0;
    }
    List<Point> line = track.part(first, last);
    if (!view.obstacles().isEmpty() && !LaneGraph.canDrive(line, validator, robot)) {
      return Double.POSITIVE_INFINITY;
    }
    return first <= 0 && last >= track.length()
        ? track.cost()
        : LaneGraph.cost(line, track.lane(), rules);
  }

  private double weight(int edge) {
    if (open.length == 0) {
      return lanes.graph.weight(edge);
    }
    // Threads that race here work out the same answer.
    if (open[edge] == 0) {
      int index = lanes.graph.ordinal(edge);
      boolean free =
          index < lanes.tracks.size()
              ? !closed.contains(lanes.tracks.get(index).lane().id())
                  && Double.isFinite(cost(index, 0, lanes.tracks.get(index).length()))
              : view.obstacles().isEmpty()
                  || LaneGraph.canTurn(
                      lanes.tracks.get(lanes.graph.tail(edge) / 2).line(),
                      lanes.tracks.get(lanes.graph.head(edge) / 2).line(),
                      validator,
                      robot);
      open[edge] = (byte) (free ? 1 : -1);
    }
    return open[edge] > 0 ? lanes.graph.weight(edge) : Double.POSITIVE_INFINITY;
  }

  /**
   * The ways from one end. It searches as far as the targets that it is asked for. Not thread-safe.
   */
  final class Search {
    private final BestFirstSearch search =
        new BestFirstSearch(lanes.graph.nodeCount(), problem.site().budget()::check);
    private final IntObjectHashMap<Join> starts = new IntObjectHashMap<>();
    private final double[] lengths = new double[lanes.graph.nodeCount()];
    private final int[] roots = new int[lanes.graph.nodeCount()];
    private List<Join> from = List.of();

    void start(List<Join> joins) {
      from = joins;
      search.reset();
      starts.clear();
      Arrays.fill(roots, -1);
      for (Join join : joins) {
        double length = lanes.tracks.get(join.track).length();
        int node = lanes.exit(join.track);
        if (search.start(node, join.toll + cost(join.track, join.along, length), 0)) {
          starts.put(node, join);
        }
      }
    }

    /** The best way to any of an end's joins, or null if there is none. */
    @Nullable Way to(List<Join> joins) {
      Way best = null;
      for (Join off : joins) {
        for (Join on : from) {
          if (on.track == off.track && on.along <= off.along) {
            best =
                better(
                    best, on, off, cost(on.track, on.along, off.along), off.along - on.along, true);
          }
        }
        int node = lanes.entry(off.track);
        if (search.isClosed(node)
            || search.runTo(lanes.graph, node, Lanes.this::weight, any -> 0)) {
          Join on = starts.get(root(node));
          double cost = search.cost(node) - on.toll + cost(off.track, 0, off.along);
          best = better(best, on, off, cost, lengths[node] + off.along, false);
        }
      }
      return best;
    }

    /**
     * The node at which the way to a closed node starts. Notes that, and its length, all along it.
     */
    private int root(int node) {
      IntArrayList chain = new IntArrayList();
      int at = node;
      for (; roots[at] < 0 && search.parent(at) != BestFirstSearch.NONE; at = search.parent(at)) {
        chain.add(at);
      }
      if (roots[at] < 0) {
        Join join = starts.get(at);
        roots[at] = at;
        lengths[at] = lanes.tracks.get(join.track).length() - join.along;
      }
      while (!chain.isEmpty()) {
        int next = chain.removeLast();
        int track = lanes.graph.ordinal(search.edgeTo(next));
        lengths[next] =
            lengths[at] + (track < lanes.tracks.size() ? lanes.tracks.get(track).length() : 0);
        roots[next] = roots[at];
        at = next;
      }
      return roots[node];
    }

    private @Nullable Way better(
        @Nullable Way best, Join on, Join off, double cost, double length, boolean direct) {
      double rank = cost + on.toll + off.toll;
      return rank < (best == null ? Double.POSITIVE_INFINITY : best.rank)
          ? new Way(on, off, cost, length, rank, direct)
          : best;
    }

    List<Piece> pieces(Way way) {
      Track first = lanes.tracks.get(way.on.track);
      if (way.direct) {
        return List.of(new Piece(first, first.part(way.on.along, way.off.along)));
      }
      List<Piece> pieces =
          new ArrayList<>(List.of(new Piece(first, first.part(way.on.along, first.length()))));
      for (int edge : search.edgePath(lanes.entry(way.off.track))) {
        if (lanes.graph.ordinal(edge) < lanes.tracks.size()) {
          Track track = lanes.tracks.get(lanes.graph.ordinal(edge));
          pieces.add(new Piece(track, track.line()));
        }
      }
      Track last = lanes.tracks.get(way.off.track);
      pieces.add(new Piece(last, last.part(0, way.off.along)));
      return pieces;
    }
  }
}
