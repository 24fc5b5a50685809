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
import java.util.List;
import java.util.stream.IntStream;

/**
 * A request in the terrain's cells. Robots are numbered: first those to plan for, then the
 * reserved. A reserved robot that never moves counts as an obstacle, so that paths bend round it
 * exactly.
 */
final class Fleet {
  private static final double SLACK_METERS = 1e-7;
  private static final double LEAST_BODY_METERS = 1e-6;

  private final Site site;
  private final FleetRequest request;
  private final List<Agent> agents = new ArrayList<>();
  private final List<FreeSpace> spaces = new ArrayList<>();
  private final double[] bodies;

  Fleet(Site site, FleetRequest request) {
    this.site = site;
    this.request = request;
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
    for (FleetRequest.Task robot : request.robots()) {
      int size = Arrays.binarySearch(radii, robot.radius() + 0.0);
      agents.add(
          new Agent(
              agents.size(),
              frame().toCells(robot.start()),
              frame().toCells(robot.goal()),
              spaces.get(size),
              size,
              bodies[size],
              frame().toCells(robot.maxSpeed())));
    }
  }

  Site site() {
    return site;
  }

  FleetRequest request() {
    return request;
  }

  MapFrame frame() {
    return site.terrain().frame();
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

  /** Where a visit of a robot's track lies in the world. Its ends are the request's own numbers. */
  Point inWorld(int robot, Track track, int visit) {
    FleetRequest.Task task = request.robots().get(robot);
    if (visit == 0) {
      return task.start();
    }
    return visit == track.visits().size() - 1
        ? task.goal()
        : frame().toWorld(track.visits().get(visit).point());
  }

  /** The reserved robots that never move. */
  List<Integer> parked() {
    return IntStream.range(count(), countWithReserved()).filter(this::isParked).boxed().toList();
  }

  boolean isParked(int robot) {
    List<TimedPoint> path = reserved(robot).path();
    return path.stream().allMatch(point -> point.point().distanceTo(path.get(0).point()) == 0);
  }

  /** Where a disc may be among the request's obstacles and just these parked robots. */
  FreeSpace spaceAmong(List<Integer> parkedRobots, double radiusMeters) {
    List<Shape> shapes = new ArrayList<>(request.obstacles());
    for (int robot : parkedRobots) {
      TimedPoint at = reserved(robot).path().get(0);
      shapes.add(new Circle(at.x(), at.y(), reserved(robot).radius()));
    }
    return Scenes.space(site, radiusMeters, shapes);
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
        .at("robots[" + agent.index() + "]." + end)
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
