package dev.narrows.finish;

import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** Divides long steps evenly. Every point is kept, and so is the motion between them. */
@API(status = API.Status.INTERNAL)
public final class Spacing {
  /** Leaves room for the rounding of the way to the world. */
  private static final double ROUNDING_METERS = 1e-7;

  private Spacing() {}

  /** The same route with no two neighbours further apart than the options' spacing. */
  public static Route apply(Route route, Finishing options, MapFrame frame) {
    List<Waypoint> path = route.waypoints();
    double most = frame.toCells(options.spacing() - ROUNDING_METERS);
    double count = 1;
    for (int i = 1; i < path.size(); i++) {
      count += pieces(Step.into(path, i), most, frame);
    }
    options.checkPoints().accept((long) count);
    List<Waypoint> spaced = new ArrayList<>(List.of(path.get(0)));
    for (int i = 1; i < path.size(); i++) {
      Step step = Step.into(path, i);
      double pieces = pieces(step, most, frame);
      for (int piece = 1; piece < pieces; piece++) {
        spaced.add(timed(step, piece / pieces, frame));
      }
      spaced.add(step.to());
    }
    return new Route(spaced);
  }

  private static double pieces(Step step, double most, MapFrame frame) {
    return Math.max(1, Math.ceil(step.length(frame) / most));
  }

  /**
   * The point at a share of the distance, reached at constant speed or acceleration if there are
   * times.
   */
  private static Waypoint timed(Step step, double share, MapFrame frame) {
    Waypoint point = step.at(share, frame);
    Waypoint.Timing from = step.from().timing();
    Waypoint.Timing to = step.to().timing();
    if (from == null || to == null) {
      return point;
    }
    if (step.from().speedGainTo(step.to(), frame.toMeters(step.length(frame))) == 0) {
      double held = frame.toMeters(step.chord()) / (to.t() - from.t());
      double omega =
          from.v() == to.v() ? from.omega() + share * (to.omega() - from.omega()) : to.omega();
      return point.withTiming(
          new Waypoint.Timing(
              from.t() + share * (to.t() - from.t()),
              to.v() == 0 && to.t() > from.t() ? held : to.v(),
              step.turn() == 0 ? 0 : omega));
    }
    double first = Math.abs(from.v());
    double last = Math.abs(to.v());
    double speed = Math.sqrt(first * first + share * (last * last - first * first));
    double elapsed = share * (first + last) / (first + speed);
    return point.withTiming(
        new Waypoint.Timing(
            from.t() + elapsed * (to.t() - from.t()),
            from.v() + to.v() < 0 ? -speed : speed,
            step.turn() == 0 ? 0 : from.omega() + elapsed * (to.omega() - from.omega())));
  }
}
