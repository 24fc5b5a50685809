package dev.narrows.routing;

import dev.narrows.finish.Step;
import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.planner.vehicle.FinishedMotion;
import dev.narrows.planning.Capability;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Motion;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Velocity;
import dev.narrows.planning.Waypoint;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Plans one request's legs on one floor along the lanes. An end that is off them, or a car that
 * faces another way, joins them by free travel. It notes the nodes and limits that it passes.
 */
final class LanePlanner implements Planner {
  static final String NAME = "lanes";

  /** How far along the lanes a vehicle may join them, in multiples of its size. */
  private static final double[] RUN_INS = {0, 2, 4, 8};

  private static final double SAME = 1e-9;

  /** The limits of the lanes that were followed. */
  final List<ZoneRules.LaneLimit> limits = new ArrayList<>();

  /** The ids of the nodes that were passed, in order. */
  final List<String> nodes = new ArrayList<>();

  private final FloorView view;
  private final Lanes lanes;
  private final List<Place> ends;
  private final Planner free;

  LanePlanner(FloorView view, Lanes lanes, List<Place> ends, Planner free) {
    this.view = view;
    this.lanes = lanes;
    this.ends = ends;
    this.free = free;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "The cheapest way along a layout's lanes.";
  }

  @Override
  public Set<Capability> supports() {
    return Set.of(
        Capability.FOOTPRINT,
        Capability.TURNING_RADIUS,
        Capability.REVERSE,
        Capability.HOLONOMIC,
        Capability.ZONES);
  }

  @Override
  public boolean isComplete() {
    return true;
  }

  @Override
  public Motion motion() {
    return new FinishedMotion(isVehicle(), /* smoothsAndTimes= */ false);
  }

  private boolean isVehicle() {
    return view.exact().robot().isVehicle();
  }

  @Override
  public Route plan(Query query) {
    int leg = ends.size() - 1 - query.report().legsLeft();
    Place start = ends.get(leg);
    Place goal = ends.get(leg + 1);
    Joins.Terminal from = terminal(query.start(), start, 0);
    Joins.Terminal to = terminal(query.goal(), goal, query.arrival().distance());
    List<Point> line = List.of(from.pose().point());
    if (from.pose().point().distanceTo(to.pose().point()) > 0
        || (from.node() != null && to.node() != null && !from.node().equals(to.node()))) {
      line = follow(from, to, leg);
    } else {
      Stream.of(from.node(), to.node()).filter(Objects::nonNull).limit(1).forEach(nodes::add);
    }
    query.report().trace(line);
    Robot robot = query.scene().robot();
    Route route = LaneGraph.drive(line, robot, query.scene().frame());
    if (route == null) {
      throw new Failure(
          FailureCode.SEARCH_EXHAUSTED,
          "An end lies too near a corner of the lanes for robot.minTurningRadius.");
    }
    double size = query.scene().frame().toCells(Math.max(robot.radius(), robot.turningRadius()));
    if (line.size() == 1) {
      return between(query, query.start(), query.goal());
    }
    Route joined = join(query, route, size, true);
    boolean nearEnough =
        !view.hasMap()
            && !query.arrival().isExact()
            && query.arrival().accepts(joined.last().pose(), query.goal());
    return nearEnough ? joined : join(query, joined, size, false);
  }

  /** A leg begins or ends beside its node if that was near enough, or too near a wall. */
  private Joins.Terminal terminal(Pose pose, Place place, double within) {
    boolean atNode =
        view.exact().frame().toCells(place.pose().point()).distanceTo(pose.point()) < SAME;
    return new Joins.Terminal(pose, atNode ? place.node() : null, within);
  }

  private List<Joins.Join> joins(
      Joins.Terminal end, Place place, boolean leaving, boolean outermost) {
    List<Joins.Join> joins = new Joins(lanes).of(end, leaving);
    if (joins.isEmpty()
        && !view.hasMap()
        && place.node() == null
        && view.premises().closed().isEmpty()) {
      FailureCode code =
          !outermost
              ? FailureCode.VIA_OUTSIDE_MAP
              : leaving ? FailureCode.START_OUTSIDE_MAP : FailureCode.GOAL_OUTSIDE_MAP;
      throw Failure.of(
              code,
              field ->
                  field
                      + " "
                      + Wording.point(place.pose().point())
                      + " is on no lane that the robot may use, and floor "
                      + Wording.quote(place.floor())
                      + " has no map on which to reach one. Name a node, or a point on a lane.")
          .at(!outermost ? "via" : leaving ? "start" : "goal");
    }
    return joins;
  }

  private List<Point> follow(Joins.Terminal from, Joins.Terminal to, int leg) {
    LaneSearch search = new LaneSearch(lanes);
    search.start(joins(from, ends.get(leg), true, leg == 0));
    LaneWays.Way way = search.to(joins(to, ends.get(leg + 1), false, leg == ends.size() - 2));
    if (way == null) {
      List<String> blockers = lanes.blockers(from, to);
      Failure failure =
          new Failure(
              isVehicle() ? FailureCode.SEARCH_EXHAUSTED : FailureCode.NO_VALID_PATH,
              "No lanes lead from "
                  + ends.get(leg).field()
                  + " to "
                  + ends.get(leg + 1).field()
                  + " that are open, that run that way, that admit the robot's type and on which it fits"
                  + (isVehicle() ? " and can turn." : "."));
      throw blockers.isEmpty() ? failure : failure.with("blockedBy", blockers);
    }
    List<Point> line = new ArrayList<>();
    for (LaneSearch.Piece piece : search.pieces(way)) {
      DirectedLane track = piece.track();
      List<Point> points = piece.line();
      if (points.get(0).equals(track.line().get(0))
          && (nodes.isEmpty() || !nodes.get(nodes.size() - 1).equals(track.from()))) {
        nodes.add(track.from());
      }
      if (points.get(points.size() - 1).equals(track.line().get(track.line().size() - 1))) {
        nodes.add(track.to());
      }
      for (int i = 0; i < points.size(); i++) {
        Polylines.append(line, points.get(i));
        if (i > 0 && Double.isFinite(track.lane().maxSpeed())) {
          limits.add(
              new ZoneRules.LaneLimit(points.get(i - 1), points.get(i), track.lane().maxSpeed()));
        }
      }
    }
    return line;
  }

  /** Leads from the start on to the route, or from the route to the goal, as early as it can. */
  private Route join(Query query, Route route, double size, boolean atStart) {
    Failure refusal = null;
    for (double runIn : isVehicle() ? RUN_INS : new double[] {0}) {
      List<Waypoint> kept = cut(route.waypoints(), runIn * size, atStart, query.scene().frame());
      Pose joint = kept.get(atStart ? 0 : kept.size() - 1).pose();
      Pose end = atStart ? query.start() : query.goal();
      boolean there =
          joint.point().distanceTo(end.point()) < SAME
              && !(Math.abs(Angles.wrap(joint.theta() - end.theta())) > 1e-3);
      if (there || runIn > 0 || query.scene().robot().turningRadius() == 0) {
        try {
          return spliced(query, kept, there, atStart);
        } catch (Failure failure) {
          if (!failure.isDeadEnd()) {
            throw failure;
          }
          refusal = failure;
        }
      }
    }
    throw Objects.requireNonNull(refusal);
  }

  private Route spliced(Query query, List<Waypoint> kept, boolean there, boolean atStart) {
    List<Waypoint> path = new ArrayList<>(kept);
    int edge = atStart ? 0 : path.size() - 1;
    Pose joint = path.get(edge).pose();
    if (there) {
      Pose end = atStart ? query.start() : query.goal();
      path.set(edge, path.get(edge).withPose(end.x(), end.y(), joint.theta()));
    } else if (atStart) {
      path.remove(0);
      path.addAll(0, between(query, query.start(), joint).waypoints());
    } else {
      List<Waypoint> link = between(query, joint, query.goal()).waypoints();
      path.addAll(link.subList(1, link.size()));
    }
    return new Route(path);
  }

  /** Free travel. Without a map only a turn on the spot is known to be safe. */
  private Route between(Query query, Pose from, Pose to) {
    Scene scene = query.scene();
    double apart = from.point().distanceTo(to.point());
    if (!view.hasMap()
        && (scene.frame().toMeters(apart) > 1e-3
            || (scene.robot().turningRadius() > 0
                && Math.abs(Angles.wrap(to.theta() - from.theta())) > 0))) {
      throw new Failure(
          FailureCode.SEARCH_EXHAUSTED,
          "The robot cannot take up an end's heading on the lanes, and the floor has no map to turn on.");
    }
    Scene onZones =
        new Scene(
            scene.site(),
            scene.space(),
            scene.robot(),
            Parameters.DEFAULTS,
            scene.seed(),
            view.rules(scene.site(), scene.robot()));
    Query link =
        new Query(
            onZones,
            from,
            to,
            Velocity.REST,
            query.simplify(),
            query.preferredClearance(),
            query.report());
    return free.motion().finish(link, free.plan(link));
  }

  /** The path without so much of its start or its end, but at most a little under all. */
  private static List<Waypoint> cut(
      List<Waypoint> path, double distance, boolean atStart, MapFrame frame) {
    double length = new Route(path).length();
    double target = atStart ? Math.min(distance, length / 2) : Math.max(0, length - distance);
    for (int i = 1; distance > 0 && i < path.size(); i++) {
      Step step = Step.into(path, i);
      if (target < step.chord()) {
        List<Waypoint> kept =
            new ArrayList<>(atStart ? path.subList(i, path.size()) : path.subList(0, i));
        kept.add(atStart ? 0 : kept.size(), step.at(target / step.chord(), frame));
        return kept;
      }
      target -= step.chord();
    }
    return path;
  }
}
