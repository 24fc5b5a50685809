package dev.narrows.routing;

import dev.narrows.engine.PlanningProblem;
import dev.narrows.geometry.Point;
import dev.narrows.planning.Robot;
import dev.narrows.validate.Validator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One floor's lanes as one request finds them, with its obstacles and closed lanes. */
final class Lanes {
  final LaneGraph lanes;
  final FloorView view;
  final PlanningProblem problem;
  final Validator validator;
  final ZoneRules rules;

  private final Robot robot;
  private final boolean hindered;

  /** For each edge: 0 until it is asked for, then 1 if it is open and -1 if not. */
  private final byte[] open;

  Lanes(FloorView view) {
    this(view, !view.premises().closed().isEmpty() || !view.obstacles().isEmpty());
  }

  /** Unless it is hindered, nothing is closed and the request's obstacles block no lane. */
  private Lanes(FloorView view, boolean hindered) {
    this.view = view;
    this.hindered = hindered;
    problem = view.exact();
    robot = problem.robot();
    lanes = LaneGraph.of(view, robot);
    validator = problem.validator(robot);
    rules = view.rules(view.site(), robot);
    open = new byte[hindered ? lanes.graph.edgeCount() : 0];
  }

  boolean isClosed(int track) {
    return hindered && view.premises().isClosed(lanes.tracks.get(track).lane().id());
  }

  /** The cost of a part of a track; infinite if an obstacle stands on it. */
  double cost(int index, double first, double last) {
    DirectedLane track = lanes.tracks.get(index);
    if (first >= last) {
      return 0;
    }
    List<Point> line = track.part(first, last);
    if (hindered && !view.obstacles().isEmpty() && !LaneGraph.canDrive(line, validator, robot)) {
      return Double.POSITIVE_INFINITY;
    }
    return first <= 0 && last >= track.length()
        ? track.cost()
        : LaneGraph.cost(line, track.lane(), rules);
  }

  double weight(int edge) {
    if (!hindered) {
      return lanes.weight(edge);
    }
    // Threads that race here work out the same answer.
    if (open[edge] == 0) {
      int index = lanes.graph.ordinal(edge);
      boolean free =
          index < lanes.tracks.size()
              ? !isClosed(index)
                  && Double.isFinite(cost(index, 0, lanes.tracks.get(index).length()))
              : view.obstacles().isEmpty()
                  || LaneGraph.canTurn(
                      lanes.approaches.get(lanes.graph.tail(edge) / 2),
                      lanes.tracks.get(lanes.graph.head(edge) / 2).line(),
                      validator,
                      robot);
      open[edge] = (byte) (free ? 1 : -1);
    }
    return open[edge] > 0 ? lanes.weight(edge) : Double.POSITIVE_INFINITY;
  }

  /** The hierarchy of the open lanes. It is cached unless the request hinders some. */
  LaneHierarchy hierarchy() {
    LaneGraph graph = lanes;
    return hindered
        ? Contraction.of(view.site(), graph, this::weight)
        : view.site()
            .artifact(
                new Compiled<>(
                    "lane-hierarchy",
                    LaneGraph.key(view.plan(), robot),
                    site -> Contraction.of(site, graph, graph::weight)));
  }

  /**
   * The names of the closed lanes and the obstacles on the way that there would be without them.
   */
  List<String> blockers(Joins.Terminal from, Joins.Terminal to) {
    if (!hindered) {
      return List.of();
    }
    Lanes clear = new Lanes(view, false);
    LaneSearch search = new LaneSearch(clear);
    search.start(new Joins(clear).of(from, true));
    LaneWays.Way way = search.to(new Joins(clear).of(to, false));
    Set<String> names = new LinkedHashSet<>();
    for (LaneSearch.Piece piece : way == null ? List.<LaneSearch.Piece>of() : search.pieces(way)) {
      if (view.premises().isClosed(piece.track().lane().id())) {
        names.add(piece.track().lane().id());
      }
      // An outline may clear an obstacle that the disc round it does not.
      double radius = LaneGraph.canDrive(piece.line(), validator, robot) ? 0 : robot.radius();
      for (int i = 1; i < piece.line().size(); i++) {
        problem
            .space(radius)
            .obstaclesHit(piece.line().get(i - 1), piece.line().get(i))
            .sorted()
            .filter(index -> index < view.obstacles().size())
            .mapToObj(rules::obstacleName)
            .forEach(names::add);
      }
    }
    return List.copyOf(names);
  }
}
