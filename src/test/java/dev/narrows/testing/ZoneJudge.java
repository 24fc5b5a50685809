package dev.narrows.testing;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Waypoint;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Judges routes on a floor's zones by sampling, with JTS and none of the product's zone code. */
public final class ZoneJudge {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final double STEP = 0.004;

  private final List<Zone> zones;
  private final List<Geometry> shapes = new ArrayList<>();

  /** The shapes without their outermost 10 micrometres. */
  private final List<Geometry> cores = new ArrayList<>();

  private final double radius;
  private final double topSpeed;

  /** The robot is a disc. */
  public ZoneJudge(List<Zone> zones, double radius, double topSpeed) {
    this.zones = zones;
    this.radius = radius;
    this.topSpeed = topSpeed;
    for (Zone zone : zones) {
      shapes.add(
          zone.shape() instanceof Circle circle
              ? FACTORY
                  .createPoint(new Coordinate(circle.x(), circle.y()))
                  .buffer(circle.radius(), 64)
              : Judge.toJts((Polygon) zone.shape()));
      cores.add(shapes.get(shapes.size() - 1).buffer(-1e-5));
    }
  }

  /** A seeded mix of every kind of zone within a square. */
  public static List<Zone> randomZones(Random random, int count, double side) {
    List<Zone> zones = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Zone.Type type =
          List.of(Zone.Type.SPEED_LIMIT, Zone.Type.PENALTY, Zone.Type.ONE_WAY, Zone.Type.KEEP_OUT)
              .get(i % 4);
      Placement at =
          Placement.of(
              random.nextDouble(side),
              random.nextDouble(side),
              random.nextBoolean() ? 0 : random.nextDouble(3));
      double size = side * random.nextDouble(0.05, type == Zone.Type.KEEP_OUT ? 0.1 : 0.22);
      Shape shape =
          random.nextInt(3) == 0
              ? new Circle(at.x(), at.y(), size)
              : at.carry(
                  FootprintJudge.rectangle(-size, size, size * random.nextDouble(0.5, 2)), 1);
      double value =
          switch (type) {
            case SPEED_LIMIT -> random.nextDouble(0.2, 0.8);
            case PENALTY -> random.nextDouble(1.2, 4);
            default -> at.theta();
          };
      zones.add(new Zone("z" + i, "L1", type, shape, value));
    }
    return zones;
  }

  private boolean holds(int zone, Point at, double reach) {
    Box box = zones.get(zone).shape().bounds().grown(reach);
    if (at.x() < box.minX() || at.x() > box.maxX() || at.y() < box.minY() || at.y() > box.maxY()) {
      return false;
    }
    Coordinate place = new Coordinate(at.x(), at.y());
    return SimplePointInAreaLocator.isContained(place, shapes.get(zone))
        || (reach > 0
            && Distance.pointToSegmentString(place, shapes.get(zone).getCoordinates())
                < reach - 1e-5);
  }

  /** The seconds that a metre counts as at a point; infinite in a keep-out zone. */
  public double pace(Point at) {
    double factor = 1;
    for (int i = 0; i < zones.size(); i++) {
      Zone zone = zones.get(i);
      if (zone.type() == Zone.Type.KEEP_OUT && holds(i, at, radius)) {
        return Double.POSITIVE_INFINITY;
      }
      factor =
          zone.type() == Zone.Type.PENALTY && holds(i, at, 0)
              ? Math.max(factor, zone.value())
              : factor;
    }
    return factor / limit(at);
  }

  /** The greatest speed allowed at a point. */
  public double limit(Point at) {
    double speed = topSpeed;
    for (int i = 0; i < zones.size(); i++) {
      speed =
          zones.get(i).type() == Zone.Type.SPEED_LIMIT && holds(i, at, radius)
              ? Math.min(speed, zones.get(i).value())
              : speed;
    }
    return speed;
  }

  /** The directions of the one-way zones that hold a point. */
  public double[] directions(Point at) {
    return IntStream.range(0, zones.size())
        .filter(i -> zones.get(i).type() == Zone.Type.ONE_WAY && holds(i, at, 0))
        .mapToDouble(i -> zones.get(i).value())
        .toArray();
  }

  /** Whether a move has no component against any of these directions. */
  public static boolean obeys(double[] directions, double dx, double dy) {
    for (double direction : directions) {
      if (dx * Math.cos(direction) + dy * Math.sin(direction) < -1e-6) {
        return false;
      }
    }
    return true;
  }

  /** The cost of a polyline in seconds; infinite if it breaks a rule. */
  public double cost(List<Point> path) {
    double cost = 0;
    for (int i = 1; i < path.size(); i++) {
      Point a = path.get(i - 1);
      Point b = path.get(i);
      int samples = (int) Math.ceil(a.distanceTo(b) / STEP);
      for (int k = 0; k < samples; k++) {
        Point at = a.toward(b, (k + 0.5) / samples);
        cost +=
            obeys(directions(at), b.x() - a.x(), b.y() - a.y())
                ? pace(at) * a.distanceTo(b) / samples
                : Double.POSITIVE_INFINITY;
      }
    }
    return cost;
  }

  /** Whether a polyline enters a keep-out zone or runs against a one-way zone, without sampling. */
  public boolean isBrokenBy(List<Point> path) {
    for (int i = 1; i < path.size(); i++) {
      Point a = path.get(i - 1);
      Point b = path.get(i);
      Geometry step =
          FACTORY.createLineString(
              new Coordinate[] {new Coordinate(a.x(), a.y()), new Coordinate(b.x(), b.y())});
      for (int z = 0; z < zones.size() && a.distanceTo(b) > 0; z++) {
        Zone zone = zones.get(z);
        boolean barred =
            zone.type() == Zone.Type.KEEP_OUT
                || (zone.type() == Zone.Type.ONE_WAY
                    && !obeys(new double[] {zone.value()}, b.x() - a.x(), b.y() - a.y()));
        double reach = zone.type() == Zone.Type.KEEP_OUT ? radius - 1e-5 : 0;
        if (barred
            && (reach > 0
                ? shapes.get(z).isWithinDistance(step, reach)
                : cores.get(z).intersects(step))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a timed path is faster somewhere than a limit, or the robot, allows. */
  public boolean isSpeeding(List<Waypoint> path) {
    for (int i = 1; i < path.size(); i++) {
      Waypoint from = path.get(i - 1);
      Waypoint to = path.get(i);
      for (double share = 0.02; share < 1; share += 0.12) {
        double squared =
            (1 - share) * Math.pow(from.timing().v(), 2) + share * Math.pow(to.timing().v(), 2);
        if (Math.sqrt(squared) > 1.001 * limit(from.point().toward(to.point(), share))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether an outline, if there is one, is in a keep-out zone at poses 2 cm or 0.02 rad apart. */
  public boolean entersKeepOut(Polygon footprint, List<Waypoint> path) {
    for (int i = 1; footprint != null && i < path.size(); i++) {
      Waypoint from = path.get(i - 1);
      double turn = Math.IEEEremainder(path.get(i).theta() - from.theta(), 2 * Math.PI);
      int parts =
          1 + (int) (Math.max(Math.abs(turn), from.point().distanceTo(path.get(i).point())) / 0.02);
      for (int k = 0; k <= parts; k++) {
        Point at = from.point().toward(path.get(i).point(), (double) k / parts);
        Geometry outline =
            Judge.toJts(
                Placement.of(at.x(), at.y(), from.theta() + turn * k / parts).carry(footprint, 1));
        for (int z = 0; z < zones.size(); z++) {
          if (zones.get(z).type() == Zone.Type.KEEP_OUT && cores.get(z).intersects(outline)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
