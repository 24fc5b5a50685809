package dev.narrows.engine;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Tolerance;
import dev.narrows.reach.Routes;
import dev.narrows.validate.Validator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides where a plan starts, and where each of its legs is sent. */
final class Ends {
  /** The room to spare with which a vehicle's moved end is tried, least first. */
  private static final double[] MARGINS_METERS = {0.01, 0.05};

  private static final int RINGS = 8;
  private static final int RAYS = 32;

  private final Scene scene;
  private final Validator validator;
  private final Robot robot;
  private final PlanRequest request;
  private final Stops stops;

  /** The robot is as the planner sees it. */
  Ends(Scene scene, Validator validator, Robot robot, PlanRequest request) {
    this.scene = scene;
    this.validator = validator;
    this.robot = robot;
    this.request = request;
    stops = new Stops(scene, validator::fits);
  }

  /** The start if the robot fits there, and else the nearest pose that it can leave, or fits. */
  Stop start() {
    Stop nearest = stops.near(request.start(), Stop.Role.START, "start", request.startTolerance());
    return nearest.offset() == 0 ? nearest : roomierStarts().findFirst().orElse(nearest);
  }

  /** Starts within {@code startTolerance} that leave a vehicle ever more room, found as needed. */
  Stream<Stop> roomierStarts() {
    if (!robot.isVehicle() || request.startTolerance() == 0) {
      return Stream.empty();
    }
    FreeSpace around = scene.space().withRadius(scene.frame().toCells(robot.radius()));
    Stream<Predicate<Pose>> tests =
        Stream.concat(
            Arrays.stream(MARGINS_METERS).mapToObj(margin -> leeway(margin, 1)),
            Stream.of(pose -> around.isFree(pose.point()), validator::fits));
    return tests
        .map(test -> new Stops(scene, test).find(request.start(), request.startTolerance()))
        .filter(Objects::nonNull);
  }

  /** The via points and the goal. */
  List<Target> targets(Stop start) {
    List<Target> targets = new ArrayList<>();
    Stop before = start;
    for (int i = 0; i < request.via().size(); i++) {
      targets.add(
          target(
              before,
              request.via().get(i),
              request.arrivals().atVia(i),
              Stop.Role.VIA,
              "via[" + i + "]"));
      before = targets.get(i).stop();
    }
    targets.add(target(before, request.goal(), request.arrivals().goal(), Stop.Role.GOAL, "goal"));
    return targets;
  }

  private Target target(Stop before, Pose world, Tolerance meters, Stop.Role role, String field) {
    MapFrame frame = scene.frame();
    Tolerance tolerance = new Tolerance(frame.toCells(meters.distance()), meters.angle());
    Pose wanted = frame.toCells(world);
    Stop close = meters.isExact() ? null : closeEnough(before, world, meters);
    if (close != null) {
      return new Target(new Stop(close.cells(), close.world(), 0), wanted, tolerance);
    }
    Stop stop =
        stops.near(
            world, role, field, role == Stop.Role.VIA ? Double.NaN : request.goalTolerance());
    return new Target(stop, stop.cells(), tolerance);
  }

  /** A pose within the tolerance that fits, best one that the robot can get to; null if none. */
  private @Nullable Stop closeEnough(Stop before, Pose world, Tolerance meters) {
    List<Pose> headings = new ArrayList<>(List.of(world));
    if (robot.footprint() != null && world.hasHeading() && meters.angle() > 0) {
      for (double share : new double[] {0.25, -0.25, 0.5, -0.5, 0.75, -0.75, 0.999, -0.999}) {
        headings.add(
            new Pose(
                world.x(), world.y(), world.theta() + share * Math.min(Math.PI, meters.angle())));
      }
    }
    Stop nearest = stops.find(world, 0);
    if (nearest == null && robot.isVehicle()) {
      nearest = new Stops(scene, leeway(MARGINS_METERS[1], -1)).find(world, meters.distance());
    }
    for (int i = 0; nearest == null && i < headings.size(); i++) {
      nearest = stops.find(headings.get(i), meters.distance());
    }
    if (meters.distance() == 0 || (nearest != null && connects(before, nearest))) {
      return nearest;
    }
    // The nearest pose may lie behind a wall, or in a pocket that the robot cannot enter.
    for (int i = 0; i < RINGS * RAYS; i++) {
      scene.budget().check();
      int ring = i / RAYS + 1;
      double distance = 0.999 * meters.distance() * ring / RINGS;
      double angle = 2 * Math.PI * i / RAYS;
      Stop other =
          stops.find(
              new Pose(
                  world.x() + distance * StrictMath.cos(angle),
                  world.y() + distance * StrictMath.sin(angle),
                  world.theta()),
              0);
      if (other != null && connects(before, other)) {
        return other;
      }
    }
    return meters.accepts(before.world(), world) ? before : nearest;
  }

  private boolean connects(Stop from, Stop to) {
    return Routes.connects(scene.site(), scene.space(), from.cells().point(), to.cells().point());
  }

  private Predicate<Pose> leeway(double marginMeters, int gear) {
    return new Leeway(validator.body(), robot, marginMeters, gear)::existsAt;
  }
}
