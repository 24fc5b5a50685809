package dev.narrows.finish;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;

/** The finishing of routes for a holonomic robot, whose heading need not follow its path. */
@API(status = API.Status.INTERNAL)
public final class Slides {
  private Slides() {}

  /**
   * For a round robot: drops the turns on the spot, and turns evenly on the way from each stop that
   * has a heading to the next. Before the first and after the last it keeps its heading.
   */
  public static Route turningOnTheWay(Route route, List<Pose> stops) {
    List<Waypoint> path = new ArrayList<>();
    List<Point> stretch = new ArrayList<>(List.of(route.waypoints().get(0).point()));
    List<Pose> headed = stops.stream().skip(1).filter(Pose::hasHeading).toList();
    double heading =
        stops.get(0).hasHeading()
            ? stops.get(0).theta()
            : headed.isEmpty() ? route.waypoints().get(0).theta() : headed.get(0).theta();
    int next = 0;
    for (Waypoint point : route.waypoints().subList(1, route.waypoints().size())) {
      Polylines.append(stretch, point.point());
      if (next < headed.size() && point.point().equals(headed.get(next).point())) {
        double wanted = headed.get(next++).theta();
        Smoothing.extend(path, turning(stretch, heading, wanted));
        heading = wanted;
        stretch = new ArrayList<>(List.of(point.point()));
      }
    }
    if (stretch.size() > 1 || path.isEmpty()) {
      Smoothing.extend(path, turning(stretch, heading, heading));
    }
    return new Route(path);
  }

  private static List<Waypoint> turning(List<Point> points, double first, double last) {
    double length = Polylines.length(points);
    List<Waypoint> poses = new ArrayList<>(List.of(pose(points.get(0), first)));
    double done = 0;
    for (int i = 1; i < points.size() - 1; i++) {
      done += points.get(i - 1).distanceTo(points.get(i));
      poses.add(pose(points.get(i), first + Angles.wrap(last - first) * done / length));
    }
    poses.add(pose(points.get(points.size() - 1), last));
    return poses;
  }

  /** Rounds the corners at which a slide begins or ends. The heading changes evenly along each. */
  static List<Waypoint> round(List<Waypoint> route, Room room, Set<Point> pinned) {
    MapFrame frame = room.frame();
    List<Waypoint> path = new ArrayList<>(List.of(route.get(0)));
    for (int i = 1; i < route.size(); ) {
      Step in = Step.into(route, i);
      int after = i + 1;
      while (after < route.size() && !Step.into(route, after).moves(frame)) {
        after++;
      }
      List<Waypoint> curve =
          after < route.size() && in.moves(frame) && !pinned.contains(in.to().point())
              ? curve(in, Step.into(route, after), room)
              : List.of();
      path.addAll(curve.isEmpty() ? List.of(in.to()) : curve);
      i = curve.isEmpty() ? i + 1 : after;
    }
    return path;
  }

  private static List<Waypoint> curve(Step in, Step out, Room room) {
    MapFrame frame = room.frame();
    if ((in.rolls() && out.rolls()) || in.isCurved(frame) || out.isCurved(frame)) {
      return List.of();
    }
    Corner corner = new Corner(in.from().point(), in.to().point(), out.to().point());
    double most = Math.min(2 * Rounding.wanted(room), 0.49 * Math.min(in.chord(), out.chord()));
    return corner.largest(
        most,
        room,
        size ->
            turning(
                corner.curve(size, frame).stream().map(Pose::point).toList(),
                in.at(1 - size / in.chord(), frame).theta(),
                out.at(size / out.chord(), frame).theta()));
  }

  private static Waypoint pose(Point point, double heading) {
    return Waypoint.at(new Pose(point.x(), point.y(), Angles.wrap(heading)));
  }
}
