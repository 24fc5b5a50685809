package dev.narrows.routing;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.MapFrame;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Rules;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A floor's zones as one robot meets them, and the limits of the lanes that it is following. */
final class ZoneRules implements Rules {
  /** A body that only grazes a zone, by less than this many metres, is not in it. */
  private static final double GRAZE_METERS = 1e-6;

  /** A step at right angles to a one-way zone may be this far off, as a cosine, by rounding. */
  private static final double SQUARE = 1e-7;

  private final FloorZones zones;
  private final MapFrame frame;
  private final double topSpeed;
  private final double radius;
  private final @Nullable Polygon footprint;
  private final IntFunction<String> names;
  private final List<LaneLimit> lanes;
  private final double graze;

  /** A straight piece of a lane, in the direction in which it is driven, and its speed limit. */
  record LaneLimit(Point from, Point to, double speed) {}

  /** A part of a step with a speed limit or a penalty. */
  private record Span(double first, double last, double speed, double factor) {}

  ZoneRules(FloorZones zones, MapFrame frame, Robot robot, IntFunction<String> names) {
    this(
        zones,
        frame,
        robot.limits().speed(),
        frame.toCells(robot.radius()),
        robot.footprint(),
        names,
        List.of());
  }

  private ZoneRules(
      FloorZones zones,
      MapFrame frame,
      double topSpeed,
      double radius,
      @Nullable Polygon footprint,
      IntFunction<String> names,
      List<LaneLimit> lanes) {
    this.zones = zones;
    this.frame = frame;
    this.topSpeed = topSpeed;
    this.radius = radius;
    this.footprint = footprint;
    this.names = names;
    this.lanes = lanes;
    graze = frame.toCells(GRAZE_METERS);
  }

  /** The same with the limits of some lanes. The caller may go on adding to the list. */
  ZoneRules on(List<LaneLimit> followed) {
    return new ZoneRules(zones, frame, topSpeed, radius, footprint, names, followed);
  }

  @Override
  public Rules forDisc(double otherRadius) {
    return new ZoneRules(zones, frame, topSpeed, otherRadius, null, names, List.of());
  }

  @Override
  public boolean isEmpty() {
    return zones.priced.isEmpty() && lanes.isEmpty();
  }

  @Override
  public String obstacleName(int index) {
    return names.apply(index);
  }

  @Override
  public double cost(Pose from, Pose to) {
    return cost(from, to, Double.POSITIVE_INFINITY);
  }

  /** The cost of a step that has a speed limit of its own. */
  double cost(Pose from, Pose to, double ownLimit) {
    double length = Distances.between(from.x(), from.y(), to.x(), to.y());
    double top = Math.min(topSpeed, ownLimit);
    List<Span> spans = length == 0 ? List.of() : spans(from, to);
    double shares = 0;
    for (double at = 0, next; at < 1; at = next) {
      next = nextBreak(spans, at);
      double speed = top;
      double factor = 1;
      for (Span span : spans) {
        if (span.first <= at && span.last > at) {
          speed = Math.min(speed, span.speed);
          factor = Math.max(factor, span.factor);
        }
      }
      shares += (next - at) * factor * topSpeed / speed;
    }
    return shares * length;
  }

  @Override
  public List<Limit> limits(Pose from, Pose to) {
    double length = Distances.between(from.x(), from.y(), to.x(), to.y());
    List<Span> spans = length == 0 ? List.of() : spans(from, to);
    List<Limit> limits = new ArrayList<>();
    for (double at = 0, next; at < 1; at = next) {
      // A sliver is no step of its own: it takes the lower limit with its neighbour.
      double sliver = 10 * graze / length;
      next = nextBreak(spans, at + sliver);
      next = next > 1 - sliver ? 1 : next;
      double speed = Double.POSITIVE_INFINITY;
      for (Span span : spans) {
        speed =
            span.first < next - sliver && span.last > at + sliver
                ? Math.min(speed, span.speed)
                : speed;
      }
      if (!limits.isEmpty() && limits.get(limits.size() - 1).speed() == speed) {
        limits.remove(limits.size() - 1);
      }
      limits.add(new Limit(next, speed));
    }
    return limits;
  }

  private static double nextBreak(List<Span> spans, double after) {
    double next = 1;
    for (Span span : spans) {
      next =
          span.first > after
              ? Math.min(next, span.first)
              : span.last > after ? Math.min(next, span.last) : next;
    }
    return next;
  }

  @Override
  public @Nullable String opposes(Point from, Point to) {
    for (int index : zones.near(from, to, radius)) {
      Zone zone = zones.priced.get(index);
      if (zone.type() == Zone.Type.ONE_WAY && runsAgainst(index, from, to, 0)) {
        return zone.id();
      }
    }
    return null;
  }

  @Override
  public boolean opposesArc(Point from, Point to, double turn) {
    for (int index : zones.near(from, to, radius)) {
      if (zones.priced.get(index).type() == Zone.Type.ONE_WAY
          && runsAgainst(index, from, to, turn)) {
        return true;
      }
    }
    return false;
  }

  private boolean runsAgainst(int index, Point from, Point to, double turn) {
    double length = from.distanceTo(to);
    Point direction = zones.directions.get(index);
    double ahead = (to.x() - from.x()) * direction.x() + (to.y() - from.y()) * direction.y();
    if (turn != 0) {
      // The worse of the arc's two end tangents.
      double across = (to.x() - from.x()) * direction.y() - (to.y() - from.y()) * direction.x();
      ahead -= Math.abs(across * StrictMath.tan(turn / 2));
    }
    if (ahead >= -SQUARE * length - graze / 4) {
      return false;
    }
    Shape shape = zones.pricedShapes.shapes().get(index);
    Contacts contacts = new Contacts();
    contacts.ofDisc(shape, from, to, 0);
    for (int part = 0; part < contacts.size(); part++) {
      Point middle = from.toward(to, (contacts.first(part) + contacts.last(part)) / 2);
      double depth =
          shape instanceof Circle circle
              ? circle.radius() - middle.distanceTo(new Point(circle.x(), circle.y()))
              : ((Polygon) shape).nearestOnOutline(middle.x(), middle.y()).distanceTo(middle);
      Point third = from.toward(to, 0.618 * contacts.first(part) + 0.382 * contacts.last(part));
      if (depth > graze
          || (shape instanceof Polygon polygon
              && polygon.nearestOnOutline(third.x(), third.y()).distanceTo(third) > graze)) {
        return true;
      }
    }
    return false;
  }

  private List<Span> spans(Pose start, Pose end) {
    Point from = start.point();
    Point to = end.point();
    List<Span> spans = new ArrayList<>();
    Contacts contacts = new Contacts();
    for (int index : zones.near(from, to, radius)) {
      Zone zone = zones.priced.get(index);
      Shape shape = zones.pricedShapes.shapes().get(index);
      double speed = Double.POSITIVE_INFINITY;
      if (zone.type() == Zone.Type.ONE_WAY) {
        if (runsAgainst(index, from, to, 0)) {
          spans.add(new Span(0, 1, speed, Double.POSITIVE_INFINITY));
        }
        continue;
      } else if (zone.type() == Zone.Type.PENALTY) {
        contacts.ofDisc(shape, from, to, 0);
      } else {
        speed = zone.value() * (zone.type() == Zone.Type.SPEED_SHARE ? topSpeed : 1);
        bodyContacts(contacts, shape, start, end);
      }
      for (int part = 0; part < contacts.size(); part++) {
        spans.add(
            new Span(
                contacts.first(part),
                contacts.last(part),
                speed,
                zone.type() == Zone.Type.PENALTY ? zone.value() : 1));
      }
    }
    lanes.forEach(lane -> addLane(lane, start, end, spans));
    return spans;
  }

  /** An outline that turns as it moves counts as grown by all that the turn can add. */
  private void bodyContacts(Contacts contacts, Shape shape, Pose from, Pose to) {
    double turn = Angles.wrap(to.theta() - from.theta());
    contacts.ofDisc(shape, from.point(), to.point(), Math.max(0, radius - graze));
    if (footprint != null && Math.abs(turn) < 1 && contacts.size() > 0) {
      Placement pose = Placement.of(from.x(), from.y(), from.theta() + turn / 2);
      Polygon outline = pose.carry(footprint, frame.toCells(1));
      contacts.ofOutline(shape, outline, from.point(), to.point(), radius * Math.abs(turn) / 2);
    }
  }

  /**
   * A straight step has a lane's limit where it runs along it, and a curve if it rounds its end.
   */
  private void addLane(LaneLimit lane, Pose from, Pose to, List<Span> spans) {
    Point a = lane.from;
    Point b = lane.to;
    double length = from.point().distanceTo(to.point());
    if (Math.abs(Angles.wrap(to.theta() - from.theta())) > 1e-6 && roundsCorner(from, to, lane)) {
      spans.add(new Span(0, 1, lane.speed, 1));
      return;
    }
    double tolerance = 10 * graze * a.distanceTo(b);
    if (Math.abs(Distances.cross(a.x(), a.y(), b.x(), b.y(), from.x(), from.y())) < tolerance
        && Math.abs(Distances.cross(a.x(), a.y(), b.x(), b.y(), to.x(), to.y())) < tolerance) {
      double dx = (to.x() - from.x()) / (length * length);
      double dy = (to.y() - from.y()) / (length * length);
      double first = Math.max(0, (a.x() - from.x()) * dx + (a.y() - from.y()) * dy);
      double last = Math.min(1, (b.x() - from.x()) * dx + (b.y() - from.y()) * dy);
      if (first < last) {
        spans.add(new Span(first, last, lane.speed, 1));
      }
    }
  }

  /** Whether a turning step is a piece of a curve, within that curve's radius of the lane. */
  private boolean roundsCorner(Pose from, Pose to, LaneLimit lane) {
    double turn = Math.abs(Angles.wrap(to.theta() - from.theta()));
    double chord = from.point().distanceTo(to.point());
    double reach = Math.min(chord / turn, 4 * radius + frame.toCells(1));
    return frame.toMeters(chord * turn / 8) < 2e-3
        && Distances.pointToSegmentSquared(
                from.x(), from.y(), lane.from.x(), lane.from.y(), lane.to.x(), lane.to.y())
            < reach * reach;
  }

  @Override
  public List<Point> borders(double spacing) {
    return new Borders(zones, radius).points(spacing);
  }

  @Override
  public double[] breaks(Point from, Point to) {
    return spans(Pose.at(from.x(), from.y()), Pose.at(to.x(), to.y())).stream()
        .flatMapToDouble(span -> DoubleStream.of(span.first, span.last))
        .filter(share -> share > 0 && share < 1)
        .sorted()
        .toArray();
  }

  @Override
  public @Nullable Point alongBorder(Point point, double within) {
    return new Borders(zones, radius).along(point, within);
  }

  @Override
  public List<Point> squareExits(Point point) {
    return new Borders(zones, radius).squareExits(point);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ZoneRules that
        && zones.digest.equals(that.zones.digest)
        && topSpeed == that.topSpeed
        && radius == that.radius
        && Objects.equals(footprint, that.footprint)
        && lanes.equals(that.lanes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(zones.digest, topSpeed, radius);
  }
}
