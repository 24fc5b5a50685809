package dev.narrows.planning;

import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a layout's zones ask of one robot on one floor, in cells: limits on speed, penalties and
 * directions. Keep-out zones are not here, since they reach planners as blocked space. Two rules
 * are equal if they price every step alike, so they may be part of a {@link Recipe}.
 */
@API(status = API.Status.INTERNAL)
public interface Rules {
  /** A bare map, on which a step costs its length. */
  Rules NONE = new Rules() {};

  /** Whether every step costs its length. */
  default boolean isEmpty() {
    return true;
  }

  /**
   * How far the robot would get at its top speed in the time that a step counts as. It is at least
   * the step's length, and infinite against a one-way zone.
   */
  default double cost(Pose from, Pose to) {
    return Distances.between(from.x(), from.y(), to.x(), to.y());
  }

  default double cost(Point from, Point to) {
    return cost(Pose.at(from.x(), from.y()), Pose.at(to.x(), to.y()));
  }

  default double cost(Route route) {
    double cost = 0;
    for (int i = 1; i < route.waypoints().size(); i++) {
      cost += cost(route.waypoints().get(i - 1).pose(), route.waypoints().get(i).pose());
    }
    return cost;
  }

  /** The id of a one-way zone that a step runs against, if any. */
  default @Nullable String opposes(Point from, Point to) {
    return null;
  }

  /**
   * Whether an arc, given by its chord and its turn, runs against a one-way zone anywhere. Its
   * chord alone may not, but timing and spacing cut it finer.
   */
  default boolean opposesArc(Point from, Point to, double turn) {
    return false;
  }

  /** A step cut wherever its speed limit changes. */
  default List<Limit> limits(Pose from, Pose to) {
    return List.of(new Limit(1, Double.POSITIVE_INFINITY));
  }

  /** The same rules for a disc of this radius. */
  default Rules forDisc(double radius) {
    return this;
  }

  /** Points just outside each zone's reach, about so far apart, at which a route may bend. */
  default List<Point> borders(double spacing) {
    return List.of();
  }

  /** The shares of a step, in order, at which its price changes. */
  default double[] breaks(Point from, Point to) {
    return new double[0];
  }

  /** A unit vector along the nearest place at which the price changes, if one is that near. */
  default @Nullable Point alongBorder(Point point, double within) {
    return null;
  }

  /**
   * Where the lines through a point at right angles to one-way zones have just left those zones. A
   * robot that must go the other way leaves or crosses such a zone like that.
   */
  default List<Point> squareExits(Point point) {
    return List.of();
  }

  /** The name that an error gives to one of the scene's obstacles. */
  default String obstacleName(int index) {
    return "obstacles[" + index + "]";
  }

  /**
   * The speed limit on a part of a step, which begins where the part before it ends.
   *
   * @param until the share of the step at which it ends
   * @param speed metres a second; infinite for none
   */
  record Limit(double until, double speed) {}
}
