package dev.narrows.render;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Site;
import dev.narrows.planning.Wording;
import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.locationtech.jts.geom.Envelope;

/** Draws one floor of a layout: zones, lanes with their directions, stations and lift stops. */
@API(status = API.Status.INTERNAL)
public final class LayoutDrawing {
  private static final Color SLATE = new Color(0x6B7686);
  private static final Ink LANE = Ink.line("lane", SLATE, 1.6);
  private static final Ink LANE_ARROW = Ink.area("lane-direction", Ink.DARK);
  private static final Ink NODE = Ink.area("node", SLATE);
  private static final Ink ZONE_ARROW = Ink.area("zone-direction", Ink.GREEN);
  private static final Ink HEADING = Ink.line("station-heading", Ink.DARK, 2.5);
  private static final Ink STATION = new Ink("station", Ink.YELLOW, Ink.DARK, 2);
  private static final Ink LIFT = new Ink("lift", Color.WHITE, Ink.DARK, 2);
  private static final Ink LIFT_ARROW = Ink.area("lift-sign", Ink.DARK);

  private static final double MARKER_PIXELS = 7;
  private static final double ARROW_PIXELS = 7;
  private static final double ARROW_GAP_PIXELS = 44;
  private static final int MOST_ARROWS_A_SIDE = 12;

  /** More names than this of one kind would hide the floor. */
  private static final int MOST_LABELS = 200;

  /** The margin and the longer side, in cells, of the blank map under a floor that has none. */
  private static final int BLANK_MARGIN = 80;

  private static final int BLANK_SIDE = 1200;

  private final Picture picture;
  private final Layout layout;
  private final String floor;

  private LayoutDrawing(Picture picture, Layout layout, String floor) {
    this.picture = picture;
    this.layout = layout;
    this.floor = floor;
  }

  /**
   * A picture of a floor on the site's map. What is drawn on it afterwards, such as a plan, lies
   * over all but the names.
   *
   * @param alsoShown world points that the view must hold
   */
  public static Picture picture(Site site, Layout layout, String floor, List<Point> alsoShown) {
    List<Point> shown = new ArrayList<>(extent(layout, floor));
    shown.addAll(alsoShown);
    Picture picture = new Picture(site, Viewport.around(site.map(), shown));
    LayoutDrawing drawing = new LayoutDrawing(picture, layout, floor);
    drawing.drawZones();
    drawing.drawLanes();
    drawing.drawStations();
    drawing.drawLifts();
    return picture;
  }

  /** The points of a floor that a picture of it should hold. */
  private static List<Point> extent(Layout layout, String floor) {
    List<Point> points = new ArrayList<>(nodes(layout, floor).values());
    on(floor, layout.stations(), Layout.Station::floor).forEach(s -> points.add(s.pose().point()));
    for (Layout.Lift lift : layout.lifts()) {
      on(floor, lift.stops(), Layout.LiftStop::floor).forEach(stop -> points.add(stop.point()));
    }
    Set<String> nodes = nodes(layout, floor).keySet();
    layout.lanes().stream()
        .filter(lane -> nodes.contains(lane.from()))
        .forEach(lane -> points.addAll(lane.points()));
    return points;
  }

  /** A floor's map; for a floor without one, an empty map round everything on it. */
  public static OccupancyGrid mapUnder(
      Layout layout, Layout.Floor floor, Function<String, OccupancyGrid> maps) {
    String mapId = floor.mapId();
    return mapId == null ? blankMap(layout, floor.id()) : maps.apply(mapId);
  }

  private static OccupancyGrid blankMap(Layout layout, String floor) {
    Envelope box = new Envelope();
    extent(layout, floor).forEach(point -> box.expandToInclude(point.x(), point.y()));
    for (Zone zone : on(floor, layout.zones(), Zone::floor)) {
      Box bounds = zone.shape().bounds();
      box.expandToInclude(new Envelope(bounds.minX(), bounds.maxX(), bounds.minY(), bounds.maxY()));
    }
    double resolution = Math.max(1, box.maxExtent()) / BLANK_SIDE;
    double margin = BLANK_MARGIN * resolution;
    return new OccupancyGrid.Builder(
            (int) (box.getWidth() / resolution) + 2 * BLANK_MARGIN,
            (int) (box.getHeight() / resolution) + 2 * BLANK_MARGIN)
        .build(resolution, new Pose(box.getMinX() - margin, box.getMinY() - margin, 0));
  }

  private void drawZones() {
    List<Zone> zones = on(floor, layout.zones(), Zone::floor);
    for (Zone zone : zones) {
      picture.shape(zone.shape(), ink(zone.type()));
      Box box = zone.shape().bounds();
      if (zone.type() == Zone.Type.ONE_WAY) {
        picture.rings(arrowsOver(zone, box), ZONE_ARROW);
      }
      if (zones.size() <= MOST_LABELS) {
        Point top = zone.shape().nearestTo((box.minX() + box.maxX()) / 2, box.maxY());
        picture.label(top, Label.RESTING, caption(zone));
      }
    }
  }

  private static Ink ink(Zone.Type type) {
    return switch (type) {
      case KEEP_OUT -> zoneInk("keep-out", Ink.VERMILION, 0.45);
      case SPEED_LIMIT, SPEED_SHARE -> zoneInk("speed-limit", Ink.ORANGE, 0.25);
      case PENALTY -> zoneInk("penalty", Ink.PURPLE, 0.25);
      case ONE_WAY -> zoneInk("one-way", Ink.GREEN, 0.15);
      case SINGLE_ROBOT -> zoneInk("single-robot", Ink.SKY, 0.35);
    };
  }

  private static Ink zoneInk(String name, Color colour, double opacity) {
    return new Ink("zone " + name, Ink.faded(colour, opacity), colour, 1.2);
  }

  /** Says the rule, so that the picture needs no key and no colour vision. */
  private static String caption(Zone zone) {
    return zone.id()
        + ": "
        + switch (zone.type()) {
          case KEEP_OUT -> "keep out";
          case SPEED_LIMIT -> Wording.number(zone.value()) + " m/s";
          case SPEED_SHARE -> Math.round(100 * zone.value()) + "% speed";
          case PENALTY -> "cost x" + Wording.number(zone.value());
          case ONE_WAY -> "one way";
          case SINGLE_ROBOT -> "one robot";
        };
  }

  private List<List<Point>> arrowsOver(Zone zone, Box box) {
    int columns = arrowsAlong(box.maxX() - box.minX());
    int rows = arrowsAlong(box.maxY() - box.minY());
    List<List<Point>> arrows = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        double x = box.minX() + (column + 0.5) / columns * (box.maxX() - box.minX());
        double y = box.minY() + (row + 0.5) / rows * (box.maxY() - box.minY());
        if (zone.shape().distanceTo(x, y, x, y) == 0) {
          arrows.add(arrow(new Point(x, y), zone.value(), ARROW_PIXELS));
        }
      }
    }
    return arrows;
  }

  private int arrowsAlong(double meters) {
    return (int)
        Math.max(1, Math.min(MOST_ARROWS_A_SIDE, picture.pixels(meters) / ARROW_GAP_PIXELS));
  }

  private void drawLanes() {
    Map<String, Point> nodes = nodes(layout, floor);
    List<List<Point>> lines = new ArrayList<>();
    List<List<Point>> arrows = new ArrayList<>();
    for (Layout.Lane lane : layout.lanes()) {
      Point from = nodes.get(lane.from());
      Point to = nodes.get(lane.to());
      if (from == null || to == null) {
        continue;
      }
      List<Point> line = new ArrayList<>(List.of(from));
      line.addAll(lane.points());
      line.add(to);
      lines.add(line);
      if (!lane.bothWays()) {
        // Past the middle, so that the arrows of two opposite lanes do not cover each other.
        int leg = line.size() / 2;
        Point a = line.get(leg - 1);
        Point b = line.get(leg);
        double heading = Math.atan2(b.y() - a.y(), b.x() - a.x());
        arrows.add(arrow(a.toward(b, 0.67), heading, ARROW_PIXELS));
      }
    }
    picture.lines(lines, LANE);
    picture.dots(List.copyOf(nodes.values()), 2.8, NODE);
    picture.rings(arrows, LANE_ARROW);
  }

  private void drawStations() {
    List<Layout.Station> stations = on(floor, layout.stations(), Layout.Station::floor);
    for (Layout.Station station : stations) {
      Point at = station.pose().point();
      if (station.pose().hasHeading()) {
        picture.line(List.of(at, ahead(at, station.pose().theta(), 2.4 * MARKER_PIXELS)), HEADING);
      }
      picture.dots(List.of(at), MARKER_PIXELS, STATION);
      if (stations.size() <= MOST_LABELS) {
        picture.label(at, Label.ABOVE, station.id());
      }
    }
  }

  private void drawLifts() {
    double up = Math.PI / 2;
    for (Layout.Lift lift : layout.lifts()) {
      for (Layout.LiftStop stop : on(floor, lift.stops(), Layout.LiftStop::floor)) {
        Point at = stop.point();
        List<Point> corners =
            IntStream.range(0, 4).mapToObj(i -> ahead(at, (i + 0.5) * up, 15)).toList();
        picture.rings(List.of(corners), LIFT);
        picture.rings(
            List.of(arrow(ahead(at, up, 4), up, 4.5), arrow(ahead(at, -up, 4), -up, 4.5)),
            LIFT_ARROW);
        picture.label(at, Label.ABOVE, "lift " + lift.id());
      }
    }
  }

  private List<Point> arrow(Point centre, double heading, double pixels) {
    return List.of(
        ahead(centre, heading, pixels),
        ahead(centre, heading + 2.4, pixels),
        ahead(centre, heading - 2.4, pixels));
  }

  private Point ahead(Point from, double heading, double pixels) {
    double meters = picture.meters(pixels);
    return new Point(from.x() + meters * Math.cos(heading), from.y() + meters * Math.sin(heading));
  }

  private static Map<String, Point> nodes(Layout layout, String floor) {
    Map<String, Point> nodes = new LinkedHashMap<>();
    on(floor, layout.nodes(), Layout.Node::floor)
        .forEach(node -> nodes.put(node.id(), node.point()));
    return nodes;
  }

  private static <T> List<T> on(String floor, List<T> parts, Function<T, String> floorOf) {
    return parts.stream().filter(part -> floorOf.apply(part).equals(floor)).toList();
  }
}
