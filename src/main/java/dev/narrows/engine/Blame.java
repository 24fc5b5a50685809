package dev.narrows.engine;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.Obstacles;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import dev.narrows.planning.Waypoint;
import dev.narrows.reach.Routes;
import dev.narrows.validate.Encounter;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/** Finds the entries of {@code obstacles} that cause a refusal, for its fact {@code blockedBy}. */
final class Blame {
  /** Bounds the work for a wall of very many shapes, of which only some are then named. */
  private static final int MAX_TESTS = 200;

  private Blame() {}

  /** Names the obstacles that the robot overlaps at a pose in cells. */
  static Failure forPose(Failure failure, Scene scene, Pose pose) {
    MapFrame frame = scene.frame();
    NavigableSet<Integer> hit = new TreeSet<>();
    scene.space().obstaclesHit(pose.point(), pose.point()).forEach(hit::add);
    Polygon footprint = scene.robot().footprint();
    if (footprint != null) {
      Polygon outline = Placement.of(pose).carry(footprint, frame.toCells(1));
      scene
          .space()
          .withRadius(frame.toCells(scene.robot().radius()))
          .obstaclesHit(pose.point(), pose.point())
          .filter(
              i ->
                  !pose.hasHeading() || outline.overlaps(scene.space().obstacles().shapes().get(i)))
          .forEach(hit::add);
    }
    return naming(failure, scene, hit);
  }

  /** Refuses a start at which the disc round the robot overlaps a moving obstacle at time 0. */
  static void requireRoomAtStart(Scene scene, Point start) {
    MapFrame frame = scene.frame();
    Route standing = new Route(List.of(Waypoint.at(start, 0)));
    Encounter met =
        Encounter.first(
            standing, frame.toCells(scene.robot().radius()), scene.moving(), frame, () -> {});
    if (met != null) {
      String name = met.obstacle().field();
      throw new Failure(FailureCode.START_OCCUPIED, "At time 0 the robot overlaps " + name + ".")
          .at("start")
          .with("blockedBy", List.of(name));
    }
  }

  /**
   * Names obstacles that together close the way between two points, and of which none could be left
   * out. A vehicle's way counts as closed if it is for the disc round it.
   */
  static Failure forLeg(Failure failure, Scene scene, Point from, Point to) {
    if (!failure.isDeadEnd() || scene.space().obstacles().isEmpty()) {
      return failure;
    }
    NavigableSet<Integer> closing = new TreeSet<>();
    try {
      FreeSpace space = scene.space();
      if (Routes.connects(scene.site(), space, from, to)) {
        space = space.withRadius(scene.frame().toCells(scene.robot().radius()));
      }
      if (space.isFree(from)
          && space.isFree(to)
          && !Routes.connects(scene.site(), space, from, to)) {
        narrowDown(scene.site(), space, from, to, closing);
      }
    } catch (Failure late) {
      // The refusal stands, with the names that were found in time.
      return naming(failure, scene, closing);
    }
    return naming(failure, scene, closing);
  }

  /** Each round finds the shortest head of the list that closes the way, and keeps its last. */
  private static void narrowDown(
      Site site, FreeSpace space, Point from, Point to, NavigableSet<Integer> closing) {
    List<Shape> shapes = space.obstacles().shapes();
    IntPredicate opensWithHead =
        count -> {
          site.budget().check();
          List<Shape> some = new ArrayList<>(shapes.subList(0, count));
          closing.forEach(index -> some.add(shapes.get(index)));
          return Routes.connects(
              site, new FreeSpace(space.terrain(), new Obstacles(some), space.radius()), from, to);
        };
    int closed = shapes.size();
    for (int tests = 0; tests < MAX_TESTS && closed > 0 && opensWithHead.test(0); tests++) {
      for (int open = 0; closed - open > 1; tests++) {
        int middle = (open + closed) >>> 1;
        if (opensWithHead.test(middle)) {
          open = middle;
        } else {
          closed = middle;
        }
      }
      closing.add(--closed);
    }
  }

  private static Failure naming(Failure failure, Scene scene, NavigableSet<Integer> obstacles) {
    return obstacles.isEmpty()
        ? failure
        : failure.with(
            "blockedBy",
            obstacles.stream()
                .map(scene.moving()::entryOfShape)
                .map(scene.rules()::obstacleName)
                .toList());
  }
}
