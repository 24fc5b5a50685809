package dev.narrows.layout;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Wording;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersectionDetector;

/**
 * What every layout must satisfy, whichever file it came from. A refusal is an {@code
 * INVALID_LAYOUT} that names the field as the layout's JSON would.
 */
@API(status = API.Status.INTERNAL)
public final class LayoutRules {
  private static final double LARGEST = 1e9;

  /** Keeps a time, which is a length over a speed, finite. */
  private static final double SLOWEST = 1e-6;

  private static final int LONGEST_ID = 256;

  private final Layout layout;
  private final Map<String, Integer> floors;
  private final Map<String, Integer> nodes;

  private LayoutRules(Layout layout) {
    this.layout = layout;
    floors = index("floors", layout.floors(), Layout.Floor::id);
    nodes = index("nodes", layout.nodes(), Layout.Node::id);
  }

  /** Returns the layout, or throws at its first fault. Whether its maps exist is not checked. */
  public static Layout check(Layout layout) {
    if (layout.floors().isEmpty()) {
      throw invalid("floors", "needs at least one floor.");
    }
    LayoutRules rules = new LayoutRules(layout);
    index("stations", layout.stations(), Layout.Station::id);
    index("zones", layout.zones(), Zone::id);
    index("lanes", layout.lanes(), Layout.Lane::id);
    index("lifts", layout.lifts(), Layout.Lift::id);
    each("stations", layout.stations(), rules::station);
    each("zones", layout.zones(), rules::zone);
    each("nodes", layout.nodes(), (field, node) -> rules.place(field, node.floor(), node.point()));
    each("lanes", layout.lanes(), rules::lane);
    each("lifts", layout.lifts(), rules::lift);
    return layout;
  }

  /**
   * An {@code INVALID_LAYOUT} whose sentence starts with the field and goes on with the problem.
   */
  public static Failure invalid(String field, String problem) {
    return new Failure(FailureCode.INVALID_LAYOUT, field + " " + problem).at(field);
  }

  private void station(String field, Layout.Station station) {
    place(field, station.floor(), station.pose().point());
    if (station.pose().hasHeading()) {
      range(field + ".theta", station.pose().theta(), -LARGEST, LARGEST);
    }
  }

  private void zone(String field, Zone zone) {
    floor(field, zone.floor());
    shape(field + ".shape", zone.shape());
    switch (zone.type()) {
      case SPEED_LIMIT -> range(field + ".maxSpeed", zone.value(), SLOWEST, LARGEST);
      case SPEED_SHARE -> range(field + ".maxSpeedShare", zone.value(), SLOWEST, 1);
      case PENALTY -> range(field + ".factor", zone.value(), 1, LARGEST);
      case ONE_WAY -> range(field + ".direction", zone.value(), -LARGEST, LARGEST);
      default -> {}
    }
  }

  private void lane(String field, Layout.Lane lane) {
    String from = node(field + ".from", lane.from()).floor();
    String to = node(field + ".to", lane.to()).floor();
    if (!from.equals(to)) {
      throw invalid(
          field + ".to",
          "is on floor "
              + Wording.quote(to)
              + ", but the lane starts on "
              + Wording.quote(from)
              + ". Only a lift joins floors.");
    }
    if (lane.from().equals(lane.to()) && lane.points().isEmpty()) {
      throw invalid(field + ".to", "is the node that the lane starts at, so it leads nowhere.");
    }
    each(field + ".points", lane.points(), LayoutRules::point);
    if (lane.maxSpeed() != Double.POSITIVE_INFINITY) {
      range(field + ".maxSpeed", lane.maxSpeed(), SLOWEST, LARGEST);
    }
    each(field + ".robotTypes", lane.robotTypes(), LayoutRules::id);
  }

  private void lift(String field, Layout.Lift lift) {
    range(field + ".seconds", lift.seconds(), 0, LARGEST);
    if (lift.stops().size() < 2) {
      throw invalid(field + ".stops", "needs stops on at least 2 floors.");
    }
    Set<String> served = new HashSet<>();
    each(
        field + ".stops",
        lift.stops(),
        (at, stop) -> {
          place(at, stop.floor(), stop.point());
          if (!served.add(stop.floor())) {
            throw invalid(
                at + ".floor",
                "is " + Wording.quote(stop.floor()) + ", where the lift has a stop already.");
          }
        });
  }

  private void place(String field, String floor, Point point) {
    floor(field, floor);
    point(field, point);
  }

  private void floor(String field, String id) {
    if (!floors.containsKey(id)) {
      throw unknown(field + ".floor", id, "floor", floors);
    }
  }

  private Layout.Node node(String field, String id) {
    Integer index = nodes.get(id);
    if (index == null) {
      throw unknown(field, id, "node", nodes);
    }
    return layout.nodes().get(index);
  }

  private static Failure unknown(String field, String id, String kind, Map<String, Integer> ids) {
    String hint = ids.size() > 1000 ? "" : " " + Wording.suggestion(id, ids.keySet());
    return invalid(
        field,
        "is " + Wording.quote(id) + ", and no " + kind + " has that id." + hint.stripTrailing());
  }

  private static void shape(String field, Shape shape) {
    if (shape instanceof Circle circle) {
      point(field, new Point(circle.x(), circle.y()));
      range(field + ".radius", circle.radius(), 0, LARGEST);
    } else if (shape instanceof Polygon polygon) {
      each(field + ".points", polygon.points(), LayoutRules::point);
      outline(field + ".points", polygon);
    }
  }

  /** An outline may touch itself, as one traced round a mask's cells does, but not cross. */
  private static void outline(String field, Polygon polygon) {
    Coordinate[] ring = new Coordinate[polygon.points().size() + 1];
    Arrays.setAll(ring, i -> new Coordinate(polygon.point(i).x(), polygon.point(i).y()));
    SegmentIntersectionDetector crossings = new SegmentIntersectionDetector();
    crossings.setFindProper(true);
    new MCIndexNoder(crossings).computeNodes(List.of(new BasicSegmentString(ring, null)));
    if (crossings.hasProperIntersection()) {
      Coordinate at = crossings.getIntersection();
      throw invalid(
          field,
          "crosses itself at "
              + Wording.point(new Point(at.x, at.y))
              + ". List its corners in order round the edge.");
    }
    if (Area.ofRing(ring) == 0) {
      throw invalid(field, "encloses no area.");
    }
  }

  private static void point(String field, Point point) {
    if (!(Math.abs(point.x()) <= LARGEST && Math.abs(point.y()) <= LARGEST)) {
      range(field + ".x", point.x(), -LARGEST, LARGEST);
      range(field + ".y", point.y(), -LARGEST, LARGEST);
    }
  }

  private static void range(String field, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw invalid(field, Wording.outOfRange(value, least, most));
    }
  }

  /** The place of each id in its list. */
  private static <T> Map<String, Integer> index(
      String list, List<T> items, Function<T, String> id) {
    Map<String, Integer> places = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      String text = id.apply(items.get(i));
      String field = list + "[" + i + "].id";
      id(field, text);
      Integer first = places.putIfAbsent(text, i);
      if (first != null) {
        throw invalid(
            field,
            "is " + Wording.quote(text) + ", which " + list + "[" + first + "] has already.");
      }
    }
    return places;
  }

  private static void id(String field, String text) {
    if (text.isEmpty()
        || text.length() > LONGEST_ID
        || text.codePoints()
            .anyMatch(
                c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE)) {
      throw invalid(
          field, "must have 1 to " + LONGEST_ID + " characters, and no control character.");
    }
  }

  private static <T> void each(String list, List<T> items, BiConsumer<String, T> check) {
    for (int i = 0; i < items.size(); i++) {
      check.accept(list + "[" + i + "]", items.get(i));
    }
  }
}
