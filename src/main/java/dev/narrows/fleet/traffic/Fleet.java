package dev.narrows.fleet.traffic;

import dev.narrows.engine.Engine;
import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Site;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A request in the terrain's cells. Robots are numbered: first those to plan for, then the
 * reserved. A reserved robot that never moves counts as an obstacle, so that paths bend round it
 * exactly.
 */
final class Fleet {
  private static final double SLACK_METERS = 1e-7;
  private static final double LEAST_BODY_METERS = 1e-6;

  /**
   * A path may graze an obstacle by 9e-7 m. Round a parked robot that must stay within the slack of
   * two bodies, or the path would be in that robot's way when its turn to be planned comes.
   */
  private static final double PARKED_MARGIN_METERS = 8e-7;

  private final FleetFloor ground;
  private final FleetRequest request;
  private final Roster roster;
  private final SingleRobotZones zones;
  private final List<Agent> agents = new ArrayList<>();
  private final List<FreeSpace> spaces = new ArrayList<>();
  private final double[] bodies;

  /** The request is the part of the roster's that is to be planned on this ground. */
  Fleet(FleetFloor ground, FleetRequest request, Roster roster) {
    this.ground = ground;
    this.request = request;
    this.roster = roster;
    zones = new SingleRobotZones(ground.singleRobotZones(), frame());
    double[] radii =
        request.robots().stream()
            .mapToDouble(robot -> robot.radius() + 0.0)
            .distinct()
            .sorted()
            .toArray();
    bodies = Arrays.stream(radii).map(this::bodyOf).toArray();
    FreeSpace floor = spaceAmong(parked(), 0);
    for (double radius : radii) {
      spaces.add(floor.withRadius(frame().toCells(radius)));
    }
    Map<List<?>, Integer> kinds = new HashMap<>();
    for (FleetRequest.Task task : request.robots()) {
      int size = Arrays.binarySearch(radii, task.radius() + 0.0);
      List<?> kind =
          ground.isPriced() || ground.onLanes()
              ? Arrays.asList(size, task.maxSpeed(), task.robot().type())
              : List.of();
      agents.add(
          new Agent(
              agents.size(),
              task.stops().stream().map(stop -> frame().toCells(stop.pose().point())).toList(),
              spaces.get(size),
              size,
              bodies[size],
              frame().toCells(task.maxSpeed()),
              ground.rulesFor(task.robot()).forDisc(spaces.get(size).radius()),
              kinds.computeIfAbsent(kind, unused -> kinds.size())));
    }
  }

  Site site() {
    return ground.site();
  }

  FleetFloor ground() {
    return ground;
  }

  Roster roster() {
    return roster;
  }

  SingleRobotZones zones() {
    return zones;
  }

  FleetRequest.Task task(int robot) {
    return request.robots().get(robot);
  }

  /** The robot's place in the request, such as {@code robots[2]}. */
  String field(int robot) {
    return roster.field(id(robot));
  }

  /** The floor that a planned robot holds between two points, or at one. */
  SweptDisc sweep(Agent agent, int ends, Point a, Point b, double from, double until) {
    return new SweptDisc(
        agent.index(), ends, a, b, agent.body(), from, until, zones.touched(a, b, agent.body()));
  }

  FleetRequest request() {
    return request;
  }

  MapFrame frame() {
    return site().terrain().frame();
  }

  List<Agent> agents() {
    return agents;
  }

  Agent agent(int index) {
    return agents.get(index);
  }

  /** The number of robots to plan for, which is also the number of the first reserved robot. */
  int count() {
    return request.robots().size();
  }

  /** The number of drives from one stop to the next, over all robots. */
  int legs() {
    return agents.stream().mapToInt(agent -> agent.stops().size() - 1).sum();
  }

  int countWithReserved() {
    return count() + request.reserved().size();
  }

  /** The free space of each size, smallest first. */
  List<FreeSpace> spaces() {
    return spaces;
  }

  /** The body of each size, smallest first, to read only. */
  double[] bodies() {
    return bodies;
  }

  /** A radius in cells: slightly less, so discs may touch, but above 0, so points may not meet. */
  double bodyOf(double radiusMeters) {
    return frame().toCells(Math.max(LEAST_BODY_METERS, radiusMeters - SLACK_METERS));
  }

  FleetRequest.Reserved reserved(int robot) {
    return request.reserved().get(robot - count());
  }

  String id(int robot) {
    return robot < count() ? request.robots().get(robot).id() : reserved(robot).id();
  }

  /** The reserved robots that never move. */
  List<Integer> parked() {
    return IntStream.range(count(), countWithReserved()).filter(this::isParked).boxed().toList();
  }

  boolean isParked(int robot) {
    List<TimedPoint> path = reserved(robot).rest();
    return path.stream().allMatch(point -> point.point().distanceTo(path.get(0).point()) == 0);
  }

  /** Where a disc may be among the ground's obstacles and just these parked robots. */
  FreeSpace spaceAmong(List<Integer> parkedRobots, double radiusMeters) {
    List<Shape> shapes = passingObstacles(parkedRobots);
    shapes.addAll(ground.keepOuts());
    return Scenes.space(site(), radiusMeters, shapes);
  }

  /** What is blocked for this request alone. A parked robot takes a single-robot zone whole. */
  List<Shape> passingObstacles(List<Integer> parkedRobots) {
    List<Shape> shapes = new ArrayList<>(ground.obstacles());
    for (int robot : parkedRobots) {
      Point at = reserved(robot).rest().get(0).point();
      double radius = reserved(robot).radius();
      shapes.add(new Circle(at.x(), at.y(), radius + PARKED_MARGIN_METERS));
      Point cells = frame().toCells(at);
      zones
          .touched(cells, cells, bodyOf(radius))
          .forEach(zone -> shapes.add(zones.zone(zone).shape()));
    }
    return shapes;
  }

  /** The robots' ids for a sentence, cut short if they are many. */
  String names(List<Integer> robots) {
    List<String> shown = robots.stream().limit(8).map(robot -> Wording.quote(id(robot))).toList();
    int last = shown.size() - 1;
    if (robots.size() > shown.size()) {
      return String.join(", ", shown) + " and " + (robots.size() - shown.size()) + " more";
    }
    return last == 0
        ? shown.get(0)
        : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
  }

  /** A refusal that lists the ids of the robots concerned. */
  Failure refusal(FailureCode code, List<Integer> robots, String detail) {
    return new Failure(code, detail).with("robots", robots.stream().map(this::id).toList());
  }

  /**
   * The same refusal as one that a single robot would get, with the robot's id and another field.
   */
  Failure naming(Agent agent, String end, Failure failure) {
    return failure
        .concerning("Robot " + Wording.quote(id(agent.index())))
        .at(field(agent.index()) + "." + end)
        .with("robots", List.of(id(agent.index())));
  }

  /** The refusal of a plan that the planner itself got wrong. */
  Failure unsafe(List<Integer> robots) {
    return Engine.unsafe("The plan for " + names(robots))
        .with("robots", robots.stream().map(this::id).toList());
  }

  Failure conflict(List<Integer> robots, String detail) {
    return refusal(FailureCode.FLEET_CONFLICT, robots, detail);
  }
}
