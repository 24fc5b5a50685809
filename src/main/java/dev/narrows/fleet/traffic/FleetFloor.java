package dev.narrows.fleet.traffic;

import dev.narrows.geometry.Shape;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Site;
import dev.narrows.routing.FloorView;
import dev.narrows.routing.Premises;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a fleet drives on: a bare map, or one floor of a layout. Shapes are in the world.
 *
 * @param obstacles the request's, and the zones that it has closed
 * @param closed the ids of what the request must not use
 */
record FleetFloor(Site site, List<Shape> obstacles, @Nullable FloorView view, List<String> closed) {
  static FleetFloor bare(Site site, List<Shape> obstacles) {
    return new FleetFloor(site, obstacles, null, List.of());
  }

  static FleetFloor of(Premises premises, String floor) {
    FloorView view = premises.floor(floor);
    return new FleetFloor(view.site(), view.obstacles(), view, premises.closed());
  }

  /** The floor's id; null on a bare map. */
  @Nullable String floor() {
    return view == null ? null : view.plan().id();
  }

  boolean onLanes() {
    return view != null && view.onLanes();
  }

  List<Shape> keepOuts() {
    return view == null ? List.of() : view.plan().keepOutShapes();
  }

  List<Zone> singleRobotZones() {
    return view == null ? List.of() : view.plan().singleRobot();
  }

  /** Whether some zone limits, prices or directs moves. */
  boolean isPriced() {
    return view != null && !view.plan().priced().isEmpty();
  }

  Rules rulesFor(Robot robot) {
    return view == null ? Rules.NONE : view.rulesFor(site, robot);
  }

  /** Stands for all of the layout that shapes a roadmap, in cache keys. */
  String digest() {
    return view == null ? "" : view.plan().keepOutDigest() + view.plan().pricedDigest();
  }
}
