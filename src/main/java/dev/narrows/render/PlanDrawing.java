package dev.narrows.render;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Waypoint;
import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;

/** Draws a plan: what was explored, the obstacles, the swept body, the path and its stops. */
public final class PlanDrawing {
  private static final Ink TRACE = Ink.line("trace", Ink.faded(Ink.ORANGE, 0.85), 1.3);
  private static final Ink OBSTACLE =
      new Ink("obstacle", Ink.faded(Ink.PURPLE, 0.55), Ink.PURPLE, 1.5);
  private static final Ink FOOTPRINT =
      new Ink("footprint", Ink.faded(Ink.SKY, 0.15), Ink.faded(Ink.BLUE, 0.6), 1);
  private static final Ink PATH = Ink.line("path", Ink.BLUE, 3);
  private static final Ink REVERSE = Ink.line("reverse", Ink.VERMILION, 3);
  private static final Ink HEADING = Ink.line("heading", Ink.DARK, 2.5);
  private static final double MARKER_PIXELS = 8;
  private static final double FOOTPRINT_GAP_PIXELS = 24;

  private PlanDrawing() {}

  /** The view that shows a plan best. */
  public static Viewport view(OccupancyGrid map, Plan plan) {
    return Viewport.around(map, points(plan.path()));
  }

  public static void draw(Picture picture, PlanRequest request, Plan plan) {
    if (!plan.trace().isEmpty()) {
      picture.lines(
          plan.trace().stream().map(edge -> List.of(edge.from(), edge.to())).toList(), TRACE);
    }
    List<Waypoint> path = plan.path();
    drawObstacles(picture, request.obstacles());
    drawPath(picture, request.robot(), path);
    TimeDrawing.draw(picture, request, plan);
    drawVia(picture, request.via());
    drawStart(picture, request, path.get(0).pose());
    drawGoal(picture, request, path.get(path.size() - 1).pose());
  }

  static void drawObstacles(Picture picture, List<Shape> obstacles) {
    obstacles.forEach(shape -> picture.shape(shape, OBSTACLE));
  }

  static void drawPath(Picture picture, Robot robot, List<Waypoint> path) {
    drawBody(picture, robot, path);
    picture.line(points(path), PATH);
    List<List<Point>> backwards =
        IntStream.range(1, path.size())
            .filter(i -> path.get(i).reverse())
            .mapToObj(i -> List.of(path.get(i - 1).point(), path.get(i).point()))
            .toList();
    if (!backwards.isEmpty()) {
      picture.lines(backwards, REVERSE);
    }
  }

  private static void drawBody(Picture picture, Robot robot, List<Waypoint> path) {
    Polygon footprint = robot.footprint();
    if (footprint == null) {
      if (robot.radius() > 0) {
        picture.line(
            points(path),
            Ink.line("body", Ink.faded(Ink.SKY, 0.4), picture.pixels(2 * robot.radius())));
      }
      return;
    }
    double gap =
        Math.max(
            picture.meters(FOOTPRINT_GAP_PIXELS),
            footprint.bounds().maxX() - footprint.bounds().minX());
    double ahead = 0;
    for (int i = 1; i < path.size(); i++) {
      Waypoint from = path.get(i - 1);
      Waypoint to = path.get(i);
      double length = from.point().distanceTo(to.point());
      for (; ahead < length; ahead += gap) {
        Point at = from.point().toward(to.point(), ahead / length);
        stamp(picture, footprint, new Pose(at.x(), at.y(), to.theta()));
      }
      ahead -= length;
    }
    stamp(picture, footprint, path.get(path.size() - 1).pose());
  }

  private static void stamp(Picture picture, Polygon footprint, Pose pose) {
    picture.shape(footprint.transformed(point -> placed(pose, point.x(), point.y()), 1), FOOTPRINT);
  }

  static void drawVia(Picture picture, List<Pose> via) {
    if (!via.isEmpty()) {
      picture.dots(
          via.stream().map(Pose::point).toList(),
          0.6 * MARKER_PIXELS,
          new Ink("via", Color.WHITE, Ink.BLUE, 2.5));
    }
  }

  static void drawStart(Picture picture, PlanRequest request, Pose start) {
    if (request.start().hasHeading()) {
      picture.line(
          List.of(start.point(), placed(start, 2.6 * picture.meters(MARKER_PIXELS), 0)), HEADING);
    }
    picture.dots(List.of(start.point()), MARKER_PIXELS, Ink.marker("start", Ink.GREEN));
  }

  /** The start is round and the goal a diamond, so that they differ without their colours. */
  static void drawGoal(Picture picture, PlanRequest request, Pose goal) {
    double size = picture.meters(MARKER_PIXELS);
    if (request.goal().hasHeading()) {
      picture.line(List.of(goal.point(), placed(goal, 2.6 * size, 0)), HEADING);
    }
    Pose upright = new Pose(goal.x(), goal.y(), 0);
    double reach = 1.3 * size;
    picture.shape(
        new Polygon(
            List.of(
                placed(upright, reach, 0),
                placed(upright, 0, reach),
                placed(upright, -reach, 0),
                placed(upright, 0, -reach))),
        Ink.marker("goal", Ink.VERMILION));
  }

  /** A point of the robot's frame in the world. */
  private static Point placed(Pose pose, double forward, double left) {
    double cos = Math.cos(pose.theta());
    double sin = Math.sin(pose.theta());
    return new Point(pose.x() + forward * cos - left * sin, pose.y() + forward * sin + left * cos);
  }

  private static List<Point> points(List<Waypoint> path) {
    return path.stream().map(Waypoint::point).toList();
  }
}
