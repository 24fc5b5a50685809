package dev.narrows.planner.vehicle;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.grid.DistanceField;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Scene;
import dev.narrows.reach.Gap;
import dev.narrows.reach.TightGaps;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the shortest path of the core disc into gates. A taut path bends only at corners, and the
 * vehicle's own path bends at the same ones, a little further out. So each run of bends round one
 * corner gets targets at a few distances and headings, and each door gets targets on its axis.
 */
final class GateLayout {
  private static final double WIDEST_BEND = 1.75;

  /** Distances from a corner beyond the least, in reaches of the body. */
  private static final double[] OFFSETS = {0.03, 0.14, 0.36, 0.8};

  private static final double[] SKEWS = {0, 0.22, -0.22, 0.55, -0.55};
  private static final double[] DOOR_PLACES = {0, 0.5, -0.5, 1.05, -1.05, 1.8, -1.8};

  private final FreeSpace space;
  private final DistanceField distances;
  private final Hull hull;
  private final SteeringFunction steering;
  private final double reach;
  private final List<Gate> gates = new ArrayList<>();

  private final List<Point> guide;
  private final Rules rules;

  private GateLayout(List<Point> guide, Scene scene, Hull hull, SteeringFunction steering) {
    this.guide = guide;
    rules = scene.rules().isEmpty() ? Rules.NONE : scene.rules().forDisc(hull.core().radius());
    this.hull = hull;
    this.steering = steering;
    space = scene.space();
    distances = scene.site().distances();
    reach = Math.max(1, hull.reach());
  }

  /** The gates between the guide's ends, in order. */
  static List<Gate> along(List<Point> guide, Scene scene, Hull hull, SteeringFunction steering) {
    GateLayout all = new GateLayout(guide, scene, hull, steering);
    double[] headings = new double[guide.size() - 1];
    double[] along = new double[guide.size()];
    for (int i = 0; i < headings.length; i++) {
      Point from = guide.get(i);
      Point to = guide.get(i + 1);
      double heading = Angles.of(to.x() - from.x(), to.y() - from.y());
      headings[i] = i == 0 ? heading : headings[i - 1] + Angles.wrap(heading - headings[i - 1]);
      along[i + 1] = along[i] + from.distanceTo(to);
    }
    for (int first = 1, last; first <= headings.length; first = last + 1) {
      all.addDoors(guide.get(first - 1), guide.get(first), headings[first - 1], along[first - 1]);
      last = first;
      if (first < headings.length) {
        double turn = headings[first] - headings[first - 1];
        while (last + 1 < headings.length
            && (headings[last + 1] - headings[last]) * turn > 0
            && along[last + 1] - along[first] < steering.size()
            && Math.abs(headings[last + 1] - headings[first - 1]) < WIDEST_BEND) {
          last++;
        }
        all.addCorner(
            guide.subList(first, last + 1),
            (headings[first - 1] + headings[last]) / 2,
            turn > 0 ? 1 : -1,
            (along[first] + along[last]) / 2);
      }
    }
    return all.gates;
  }

  /** What zones add to the guide's length up to a distance along it. */
  private double tollAt(double along) {
    double toll = 0;
    double left = along;
    for (int i = 1; !rules.isEmpty() && left > 0 && i < guide.size(); i++) {
      Point from = guide.get(i - 1);
      double length = from.distanceTo(guide.get(i));
      toll +=
          length == 0
              ? 0
              : rules.cost(from, from.toward(guide.get(i), Math.min(1, left / length)))
                  - Math.min(left, length);
      left -= length;
    }
    return toll;
  }

  private void addCorner(List<Point> bends, double heading, int side, double along) {
    Point middle = bends.get(0).toward(bends.get(bends.size() - 1), 0.5);
    Placement chord = Move.pose(middle.x(), middle.y(), heading);
    double out = 0;
    for (Point bend : bends) {
      out = Math.max(out, -side * chord.left(bend.x(), bend.y()));
    }
    Placement apex = new Move(0, 0, -side * out).from(chord);
    Gate gate = new Gate(apex, side, along, tollAt(along), doorAt(apex), new ArrayList<>());
    for (double skew : SKEWS) {
      for (Placement facing : facings(Move.pose(apex.x(), apex.y(), heading + skew))) {
        // The side of the body that is towards the corner, as it would be without the skew.
        double quarters = Math.rint(Angles.wrap(facing.theta() - heading) / (Math.PI / 2));
        double width =
            quarters % 2 == 0
                ? hull.extent(0, quarters == 0 ? side : -side)
                : hull.extent(quarters * side, 0);
        for (double offset : OFFSETS) {
          double shift = -side * (width - hull.core().radius() + offset * reach);
          add(gate, apex.mapX(0, shift), apex.mapY(0, shift), facing, width + offset * reach);
        }
      }
    }
    add(gate);
  }

  /** Looks for doors along a straight part of the guide, and for room to join it near its ends. */
  private void addDoors(Point from, Point to, double heading, double along) {
    double length = from.distanceTo(to);
    Placement start = Move.pose(from.x(), from.y(), heading);
    double last = 0;
    for (double at = reach; at < length - reach; at += reach) {
      Placement place = Move.arc(at, 0).from(start);
      boolean near =
          !space.obstacles().isEmpty() || distances.lowerBound(place.x(), place.y()) < reach;
      Gap door = near && at - last >= 2 * reach ? doorAt(place) : null;
      if (door != null && door.radius() < (reach + hull.core().radius()) / 2) {
        add(new Gate(place, 0, along + at, tollAt(along + at), door, new ArrayList<>()));
        last = at;
      }
    }
  }

  /** Gives a gate its targets on the axis of its door, and keeps it. */
  private void add(Gate gate) {
    Gap door = gate.door();
    if (door != null) {
      double across = Angles.of(door.to().x() - door.from().x(), door.to().y() - door.from().y());
      double axis =
          across + (Angles.wrap(gate.place().theta() - across) > 0 ? 1 : -1) * Math.PI / 2;
      Placement centre = Move.pose(door.middle().x(), door.middle().y(), axis);
      Box bounds = hull.bounds();
      for (Placement facing : facings(centre)) {
        double midX = (bounds.minX() + bounds.maxX()) / 2;
        double midY = (bounds.minY() + bounds.maxY()) / 2;
        for (double place : DOOR_PLACES) {
          double shift = place * (bounds.maxX() - midX);
          add(
              gate,
              centre.mapX(shift, 0) - (facing.mapX(midX, midY) - facing.x()),
              centre.mapY(shift, 0) - (facing.mapY(midX, midY) - facing.y()),
              facing,
              0);
        }
      }
    }
    gates.add(gate);
  }

  private void add(Gate gate, double x, double y, Placement facing, double radius) {
    gate.targets()
        .add(
            new TargetPose(
                new Placement(x, y, facing.theta(), facing.cos(), facing.sin()),
                steering.pivots() ? radius : steering.minRadius(),
                false));
  }

  /** The ways in which the vehicle may face while it travels in a pose's direction. */
  private List<Placement> facings(Placement travel) {
    List<Placement> facings = new ArrayList<>(4);
    Placement facing = travel;
    for (int quarter = 0; quarter < 4; quarter++) {
      if (quarter == 0 || steering.holonomic() || (quarter == 2 && steering.allowReverse())) {
        facings.add(facing);
      }
      facing =
          new Placement(
              facing.x(),
              facing.y(),
              Angles.wrap(facing.theta() + Math.PI / 2),
              -facing.sin(),
              facing.cos());
    }
    return facings;
  }

  /**
   * The narrowest gap between the walls on the two sides of a place, if it is too tight to turn in.
   */
  private @Nullable Gap doorAt(Placement place) {
    return TightGaps.doorAt(space.withRadius(hull.core().radius()), place.point(), reach);
  }
}
