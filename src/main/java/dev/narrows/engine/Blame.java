package dev.narrows.engine;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.Obstacles;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import dev.narrows.reach.Routes;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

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
      Placement at = Placement.of(pose);
      Polygon outline =
          footprint.transformed(
              point -> at.carry(new Circle(frame.toCells(point.x()), frame.toCells(point.y()), 0)),
              1);
      scene
          .space()
          .withRadius(frame.toCells(scene.robot().radius()))
          .obstaclesHit(pose.point(), pose.point())
          .filter(
              i ->
                  !pose.hasHeading() || overlap(outline, scene.space().obstacles().shapes().get(i)))
          .forEach(hit::add);
    }
    return naming(failure, hit);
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
      return naming(failure, closing);
    }
    return naming(failure, closing);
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

  private static boolean overlap(Polygon outline, Shape shape) {
    Point any = shape.nearestTo(outline.point(0).x(), outline.point(0).y());
    int count = outline.points().size();
    return outline.contains(any.x(), any.y())
        || IntStream.range(0, count)
            .anyMatch(
                i -> {
                  Point a = outline.point(i);
                  Point b = outline.point((i + 1) % count);
                  return shape.distanceTo(a.x(), a.y(), b.x(), b.y()) == 0;
                });
  }

  private static Failure naming(Failure failure, NavigableSet<Integer> obstacles) {
    return obstacles.isEmpty()
        ? failure
        : failure.with("blockedBy", obstacles.stream().map(i -> "obstacles[" + i + "]").toList());
  }
}
