package dev.narrows.finish;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.planning.Pivots;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A run of straights in one gear, with turns on the spot between them, as a polyline to edit. */
final class Straights {
  final List<Point> points;
  final Room room;
  private final boolean reverse;
  private final double startHeading;
  private final double endHeading;

  /** Whether the first and last straight must keep their directions, or else add a stop. */
  final boolean fixedStart;

  final boolean fixedEnd;

  /** Either heading may be NaN, for any. There are at least two points. */
  Straights(
      List<Point> points, boolean reverse, double startHeading, double endHeading, Room room) {
    this.points = points;
    this.reverse = reverse;
    this.startHeading = startHeading;
    this.endHeading = endHeading;
    this.room = room;
    fixedStart = Math.abs(Angles.wrap(heading(0) - startHeading)) <= Step.SAME_RADIANS;
    fixedEnd = Math.abs(Angles.wrap(heading(last() - 1) - endHeading)) <= Step.SAME_RADIANS;
  }

  int last() {
    return points.size() - 1;
  }

  Corner corner(int index) {
    return new Corner(points.get(index - 1), points.get(index), points.get(index + 1));
  }

  double length(int straight) {
    return points.get(straight).distanceTo(points.get(straight + 1));
  }

  /** Whether the robot can drive a straight, and turn on the spot at both its ends. */
  boolean isFree(int straight) {
    List<Waypoint> poses = new ArrayList<>();
    turn(poses, points.get(straight), straight == 0 ? startHeading : heading(straight - 1));
    turn(poses, points.get(straight), heading(straight));
    poses.add(pose(points.get(straight + 1), heading(straight)));
    turn(
        poses,
        points.get(straight + 1),
        straight + 1 == last() ? endHeading : heading(straight + 1));
    return room.admits(poses);
  }

  /** Puts other points in place of those from one index to before another, if there is room. */
  boolean replace(int from, int to, List<Point> others) {
    List<Point> old = List.copyOf(points.subList(from, to));
    List<Point> before = List.copyOf(points.subList(from - 1, to + 1));
    points.subList(from, to).clear();
    points.addAll(from, others);
    if (IntStream.range(from - 1, from + others.size()).allMatch(i -> length(i) > 0 && isFree(i))
        && room.paysLittleMore(points.subList(from - 1, from + others.size() + 1), before)) {
      return true;
    }
    points.subList(from, from + others.size()).clear();
    points.addAll(from, old);
    return false;
  }

  /** The robot's poses on a corner's curve. */
  List<Waypoint> curve(int index, double size) {
    return corner(index).curve(size, room.frame()).stream()
        .map(pose -> pose(pose.point(), facing(pose.theta())))
        .toList();
  }

  /** The whole run, given each corner's curve. Where that is empty the robot turns on the spot. */
  List<Waypoint> poses(IntFunction<List<Waypoint>> curves) {
    List<Waypoint> poses = new ArrayList<>();
    turn(poses, points.get(0), startHeading);
    turn(poses, points.get(0), heading(0));
    for (int i = 1; i <= last(); i++) {
      List<Waypoint> curve = i < last() ? curves.apply(i) : List.of();
      for (Waypoint next : curve.isEmpty() ? List.of(pose(points.get(i), heading(i - 1))) : curve) {
        if (poses.size() > 1 && !new Step(poses.get(poses.size() - 1), next).moves(room.frame())) {
          // Two curves meet here, or a curve ends at one of the points, which is kept exactly.
          poses.set(poses.size() - 1, curve.isEmpty() ? next : poses.get(poses.size() - 1));
        } else if (new Step(poses.get(poses.size() - 1), next).moves(room.frame())) {
          poses.add(next);
        }
      }
      if (curve.isEmpty()) {
        turn(poses, points.get(i), i < last() ? heading(i) : endHeading);
      }
    }
    return poses;
  }

  private double heading(int straight) {
    Point from = points.get(straight);
    Point to = points.get(straight + 1);
    return facing(Angles.of(to.x() - from.x(), to.y() - from.y()));
  }

  private double facing(double direction) {
    return reverse ? Angles.wrap(direction + Math.PI) : direction;
  }

  private Waypoint pose(Point point, double heading) {
    return new Waypoint(point.x(), point.y(), heading, reverse, null);
  }

  private static void turn(List<Waypoint> poses, Point at, double heading) {
    Pivots.turn(poses, at, heading, Step.SAME_RADIANS);
  }
}
