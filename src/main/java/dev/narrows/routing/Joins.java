package dev.narrows.routing;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.engine.PlanningProblem;
import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planner.shortest.ShortestPaths;
import dev.narrows.planning.Pivots;
import dev.narrows.reach.Reachability;
import dev.narrows.reach.Routes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the places at which an end may get on a floor's lanes, or off them. In cells. */
final class Joins {
  /** How many lanes an end that is off them may choose between. */
  private static final int CHOICES = 6;

  /** An end may choose among the joins that are up to this many times as far as the nearest. */
  private static final double NEARLY_AS_NEAR = 1.5;

  /** The toll on joins that serve only where the others lead nowhere. */
  private static final double LAST_RESORT = 1e6;

  private static final double ON_LANE_METERS = 1e-4;
  private static final double SAME_HEADING = 1e-3;

  private final Lanes lanes;
  private final LaneGraph graph;
  private final PlanningProblem problem;

  /**
   * An end of a leg.
   *
   * @param node the node that it was given as, if it was
   * @param within how near is near enough
   */
  record Terminal(Pose pose, @Nullable String node, double within) {}

  /**
   * A place at which an end gets on or off a track.
   *
   * @param away the length of the free travel between the end and that place
   * @param toll what that travel counts as when joins are compared
   * @param node the graph's node at the other end of the part of the track that is driven
   * @param cost of that part, as is the length
   */
  record Join(
      int track, double along, double away, double toll, int node, double cost, double length) {}

  /** The nearest point of a track to an end. */
  private record Foot(int track, double along, double away) {}

  Joins(Lanes lanes) {
    this.lanes = lanes;
    graph = lanes.lanes;
    problem = lanes.problem;
  }

  /** The joins of an end; empty if it has none. */
  List<Join> of(Terminal end, boolean leaving) {
    List<Foot> feet = end.node == null ? feet(end) : atNode(end.node, leaving);
    double limit =
        feet.isEmpty()
            ? 0
            : NEARLY_AS_NEAR * feet.get(0).away
                + 2 * problem.frame().toCells(problem.robot().innerRadius());
    List<Join> joins = new ArrayList<>();
    for (Foot foot : feet) {
      // An end on a lane joins there even if that lane is closed, and so has no route.
      if (!lanes.isClosed(foot.track)) {
        double first = leaving ? foot.along : 0;
        double last = leaving ? graph.tracks.get(foot.track).length() : foot.along;
        boolean poor =
            foot.away > limit || (foot.away == 0 && !canFace(end.pose, foot, first, last, leaving));
        joins.add(
            new Join(
                foot.track,
                foot.along,
                foot.away,
                2 * foot.away + (poor ? LAST_RESORT : 0),
                leaving ? graph.exit(foot.track) : graph.entry(foot.track),
                lanes.cost(foot.track, first, last),
                last - first));
      }
    }
    return joins;
  }

  private List<Foot> atNode(String node, boolean leaving) {
    return Arrays.stream(
            (leaving ? graph.leaving : graph.entering)
                .getOrDefault(node, new IntArrayList(0))
                .toArray())
        .mapToObj(track -> new Foot(track, leaving ? 0 : graph.tracks.get(track).length(), 0))
        .toList();
  }

  /** Whether a vehicle at an end on a track faces along it, or can turn to on the spot. */
  private boolean canFace(Pose end, Foot foot, double first, double last, boolean leaving) {
    DirectedLane track = graph.tracks.get(foot.track);
    if (!end.hasHeading() || !problem.robot().isVehicle() || track.length() == 0) {
      return true;
    }
    // With nothing of the track to drive, the heading is the one with which the track is left or
    // entered.
    List<Point> line = first < last ? track.part(first, last) : List.of();
    boolean ahead = (line.size() > 1) == leaving;
    line = line.size() > 1 ? line : track.line();
    double heading = Fillets.direction(line, ahead ? 0 : line.size() - 2);
    return Math.abs(Angles.wrap(heading - end.theta())) <= SAME_HEADING
        || (problem.robot().turningRadius() == 0
            && lanes
                .validator
                .check(
                    Pivots.along(
                        List.of(end.point()),
                        leaving ? end.theta() : heading,
                        leaving ? heading : end.theta()),
                    () -> {})
                .isValid());
  }

  private List<Foot> feet(Terminal end) {
    Point point = end.pose.point();
    List<Foot> near = near(point, problem.frame().toCells(ON_LANE_METERS));
    if (!near.isEmpty()) {
      return near.stream().map(foot -> new Foot(foot.track, foot.along, 0)).toList();
    }
    if (!lanes.view.hasMap()) {
      return near(point, end.within);
    }
    double far = problem.site().terrain().width() + problem.site().terrain().height();
    FreeSpace space = problem.space(problem.robot().innerRadius());
    List<Foot> seen = List.of();
    for (double reach = 8 + space.radius();
        seen.size() < CHOICES && near.size() < 8 * CHOICES && reach < 4 * far;
        reach *= 2) {
      near = open(point, reach, space);
      seen =
          near.stream()
              .limit(8 * CHOICES)
              .filter(foot -> space.isFree(point, place(foot.track, foot.along)))
              .limit(CHOICES)
              .toList();
    }
    if (!seen.isEmpty() || !space.isFree(point)) {
      return seen;
    }
    List<Foot> found = roundCorners(point, near, space);
    Reachability reachability = found.isEmpty() ? Routes.ifRoom(problem.site()) : null;
    if (reachability == null) {
      return found;
    }
    // The nearest lanes all lie beyond a wall, but a farther one may not.
    near = open(point, 2 * far, space);
    near.removeIf(
        foot -> !reachability.connects(point, place(foot.track, foot.along), space.radius()));
    return roundCorners(point, near, space);
  }

  /** The feet within a reach, nearest first, on open lanes where the disc fits. */
  private List<Foot> open(Point end, double reach, FreeSpace space) {
    List<Foot> near = near(end, reach);
    near.removeIf(
        foot -> lanes.isClosed(foot.track) || !space.isFree(place(foot.track, foot.along)));
    return near;
  }

  /** For an end that sees no lane: the nearest feet by the length of a path. */
  private List<Foot> roundCorners(Point end, List<Foot> near, FreeSpace space) {
    List<Foot> tried = near.subList(0, Math.min(near.size(), 16 * CHOICES));
    if (tried.isEmpty()) {
      return List.of();
    }
    double[] lengths =
        new ShortestPaths(problem.site(), space)
            .lengths(
                List.of(end), tried.stream().map(foot -> place(foot.track, foot.along)).toList())[
            0];
    return IntStream.range(0, lengths.length)
        .filter(i -> Double.isFinite(lengths[i]))
        .mapToObj(i -> new Foot(tried.get(i).track, tried.get(i).along, lengths[i]))
        .sorted(Comparator.comparingDouble(Foot::away))
        .limit(CHOICES)
        .toList();
  }

  private List<Foot> near(Point end, double reach) {
    List<Foot> near = new ArrayList<>();
    graph.bounds.forEachMeeting(
        Box.of(end, end).grown(reach),
        track -> {
          double along = graph.tracks.get(track).nearest(end);
          double away = place(track, along).distanceTo(end);
          if (away <= reach) {
            near.add(new Foot(track, along, away));
          }
        });
    near.sort(Comparator.comparingDouble(Foot::away).thenComparingInt(Foot::track));
    return near;
  }

  /** The point that lies so far along a track. */
  Point place(int track, double along) {
    return graph.tracks.get(track).part(along, along).get(0);
  }
}
