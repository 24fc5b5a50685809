package dev.narrows.routing;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Robot;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The free travel between one end of a matrix and the lanes, planned once for each join in use. */
final class Ramps {
  private static final Ramp NONE = new Ramp(0, 0);

  final List<Joins.Join> joins;
  private final Stages stages;
  private final Lanes lanes;
  private final Place place;
  private final boolean leaving;
  private final Map<Joins.Join, Ramp> known = new ConcurrentHashMap<>();

  /** Both are infinite if no way was found. */
  record Ramp(double seconds, double meters) {}

  Ramps(Stages stages, Lanes lanes, Place place, boolean leaving) {
    this.stages = stages;
    this.lanes = lanes;
    this.place = place;
    this.leaving = leaving;
    joins =
        new Joins(lanes)
            .of(
                new Joins.Terminal(lanes.problem.frame().toCells(place.pose()), place.node(), 0),
                leaving);
  }

  /** Two nodes at one place are still two ends. */
  boolean isAt(Ramps other) {
    return place.pose().x() == other.place.pose().x()
        && place.pose().y() == other.place.pose().y()
        && (place.node() == null
            || other.place.node() == null
            || place.node().equals(other.place.node()));
  }

  Ramp to(Joins.Join join) {
    Ramp ramp = join.away() == 0 ? NONE : known.get(join);
    if (ramp == null) {
      // Not computed inside the map, since it may wait for artifacts.
      ramp = plan(join);
      known.put(join, ramp);
    }
    return ramp;
  }

  private Ramp plan(Joins.Join join) {
    Robot robot = lanes.problem.robot();
    if (lanes.rules.isEmpty() && !robot.isVehicle()) {
      double meters = lanes.problem.frame().toMeters(join.away());
      return new Ramp(meters / robot.limits().speed(), meters);
    }
    Point foot = lanes.problem.frame().toWorld(new Joins(lanes).place(join.track(), join.along()));
    Pose onLane = Pose.at(foot.x(), foot.y());
    Stages.Stage stage =
        stages.measureFree(
            lanes.view, leaving ? place.pose() : onLane, leaving ? onLane : place.pose());
    return stage == null
        ? new Ramp(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)
        : new Ramp(stage.cost(), stage.plan().length());
  }
}
