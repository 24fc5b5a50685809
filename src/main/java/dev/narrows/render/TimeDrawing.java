package dev.narrows.render;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.planning.MovingObstacle;
import dev.narrows.planning.Route;
import dev.narrows.planning.Wording;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/**
 * Shows time in a plan among moving obstacles: each obstacle's track, and where it and the robot
 * are at a few round times. A time has one colour for all of them.
 */
final class TimeDrawing {
  private static final Ink TRACK = Ink.line("track", Ink.faded(Ink.PURPLE, 0.8), 1.5);
  private static final List<Color> COLOURS =
      List.of(Ink.GREEN, Ink.ORANGE, Ink.PURPLE, Ink.DARK, Ink.VERMILION, Ink.SKY, Ink.YELLOW);

  /** With more obstacles than this, only the robot's marks are labelled. */
  private static final int MOST_LABELLED = 6;

  private static final double LABEL_GAP_PIXELS = 36;

  private TimeDrawing() {}

  static void draw(Picture picture, PlanRequest request, Plan plan) {
    List<MovingObstacle> obstacles = request.moving().all();
    if (obstacles.isEmpty()) {
      return;
    }
    Route route = new Route(plan.path());
    double end = route.last().t();
    picture.lines(
        obstacles.stream().map(one -> new Route(one.until(end)).points()).toList(), TRACK);
    double step = roundStep(end);
    List<Point> labelled = new ArrayList<>();
    for (int i = 0; i * step <= end; i++) {
      double time = i * step;
      Color colour = COLOURS.get(i % COLOURS.size());
      Ink ink = new Ink("moving", Ink.faded(colour, 0.35), colour, 1.5);
      Point robot = route.positionAt(time);
      picture.dots(List.of(robot), 5, Ink.marker("time", colour));
      label(picture, robot, Label.ABOVE, time, labelled);
      for (MovingObstacle obstacle : obstacles) {
        Point at = obstacle.at(time);
        picture.shape(new Circle(at.x(), at.y(), obstacle.radius()), ink);
        if (obstacles.size() <= MOST_LABELLED) {
          label(picture, at, 5, time, labelled);
        }
      }
    }
  }

  /**
   * The least of 1, 2 or 5 times a power of ten that needs no more marks than there are colours.
   */
  private static double roundStep(double duration) {
    double least = Math.max(1e-6, duration / (COLOURS.size() - 1));
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }

  private static void label(
      Picture picture, Point at, double down, double time, List<Point> labelled) {
    if (labelled.stream()
        .allMatch(other -> other.distanceTo(at) > picture.meters(LABEL_GAP_PIXELS))) {
      labelled.add(at);
      picture.label(at, down, Wording.number(time) + " s");
    }
  }
}
