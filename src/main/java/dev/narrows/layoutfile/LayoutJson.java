package dev.narrows.layoutfile;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.layout.Layout;
import dev.narrows.layout.LayoutLimits;
import dev.narrows.layout.Zone;
import dev.narrows.mapfile.JsonField;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Wording;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apiguardian.api.API;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A layout in Narrows' own JSON. Reading is strict about names and kinds of value. It leaves
 * references and ranges to {@link dev.narrows.layout.LayoutRules}, since several files may make one
 * layout.
 */
@API(status = API.Status.INTERNAL)
public final class LayoutJson {
  /** The id of a layout's only floor, when it is given none. */
  public static final String DEFAULT_FLOOR = "main";

  private static final List<String> ZONE_TYPES =
      List.of("keepOut", "speedLimit", "penalty", "oneWay", "singleRobot");

  /** The fast writer gives a number the same digits on every version of Java. */
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private final LayoutLimits limits;
  private final List<Layout.Floor> floors;
  private long vertices;
  private long stops;

  private LayoutJson(LayoutLimits limits, List<Layout.Floor> floors) {
    this.limits = limits;
    this.floors = floors;
  }

  public static Layout read(String json) {
    return read(json.getBytes(StandardCharsets.UTF_8), LayoutLimits.DEFAULT);
  }

  public static Layout read(byte[] json, LayoutLimits limits) {
    try {
      return read(MAPPER.readTree(json), limits);
    } catch (JacksonException e) {
      // Past its first clause, Jackson's message speaks of its own classes and features.
      String cause = String.valueOf(e.getOriginalMessage()).split("[:`]| \\(", 2)[0];
      TokenStreamLocation at = e.getLocation();
      String place =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      throw new Failure(
          FailureCode.INVALID_LAYOUT,
          "The JSON is broken" + place + ": " + Wording.quote(cause) + ".");
    }
  }

  /** With no {@code floors}, the layout has one: {@link #DEFAULT_FLOOR}, which has no map. */
  public static Layout read(JsonNode json, LayoutLimits limits) {
    // The last four are what a reply adds, so that one can be sent back as it came.
    JsonField root =
        JsonField.Document.LAYOUT
            .root(json)
            .object(
                "floors",
                "stations",
                "zones",
                "nodes",
                "lanes",
                "lifts",
                "name",
                "revision",
                "contentHash",
                "warnings");
    int floorCount = root.get("floors").sizeOrZero();
    limits.checkFloors(floorCount);
    limits.checkZones(root.get("zones").sizeOrZero());
    limits.checkNodes("stations", root.get("stations").sizeOrZero());
    limits.checkNodes("nodes", root.get("nodes").sizeOrZero());
    limits.checkLanes(root.get("lanes").sizeOrZero());
    List<Layout.Floor> floors =
        floorCount == 0
            ? List.of(new Layout.Floor(DEFAULT_FLOOR, null))
            : root.get("floors").list(floor -> floor(floor, floorCount == 1));
    LayoutJson reader = new LayoutJson(limits, floors);
    return new Layout(
        floors,
        root.get("stations").list(reader::station),
        root.get("zones").list(reader::zone),
        root.get("nodes").list(reader::node),
        root.get("lanes").list(reader::lane),
        root.get("lifts").list(reader::lift));
  }

  /** The one text that stands for this layout, in UTF-8. */
  public static byte[] write(Layout layout) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = MAPPER.createGenerator(bytes)) {
      json.writeStartObject();
      writeMembers(layout, json);
      json.writeEndObject();
    }
    return bytes.toByteArray();
  }

  /** Writes the layout's six lists into an object that the caller has opened. */
  public static void writeMembers(Layout layout, JsonGenerator json) {
    new LayoutJsonWriter(json).members(layout);
  }

  /** The content hash of a layout, given what {@link #write} made of it. */
  public static String hash(byte[] written) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(written));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Layout.Floor floor(JsonField floor, boolean alone) {
    JsonField id = floor.object("id", "mapId").get("id");
    JsonField map = floor.get("mapId");
    return new Layout.Floor(
        alone && !id.isPresent() ? DEFAULT_FLOOR : id.text(), map.isPresent() ? map.text() : null);
  }

  private String floorOf(JsonField part) {
    JsonField floor = part.get("floor");
    if (!floor.isPresent() && floors.size() > 1) {
      throw floor.invalid("is missing. It may be left out only when there is one floor.");
    }
    return floor.isPresent() ? floor.text() : floors.get(0).id();
  }

  private Layout.Station station(JsonField station) {
    station.object("id", "floor", "x", "y", "theta", "yaw");
    JsonField yaw = station.get("yaw");
    if (yaw.isPresent() && station.get("theta").isPresent()) {
      throw yaw.invalid("is another name for theta. Give only one of them.");
    }
    Point at = point(station);
    double theta = station.get("theta").numberOr(yaw.numberOr(Double.NaN));
    return new Layout.Station(
        station.get("id").text(), floorOf(station), new Pose(at.x(), at.y(), theta));
  }

  private Zone zone(JsonField zone) {
    zone.object("id", "floor", "type", "shape", "maxSpeed", "maxSpeedShare", "factor", "direction");
    String name = oneOf(zone.get("type"), ZONE_TYPES);
    Zone.Type type =
        switch (name) {
          case "keepOut" -> Zone.Type.KEEP_OUT;
          case "speedLimit" ->
              zone.get("maxSpeedShare").isPresent() ? Zone.Type.SPEED_SHARE : Zone.Type.SPEED_LIMIT;
          case "penalty" -> Zone.Type.PENALTY;
          case "oneWay" -> Zone.Type.ONE_WAY;
          default -> Zone.Type.SINGLE_ROBOT;
        };
    String own = LayoutJsonWriter.valueName(type);
    for (String other : List.of("maxSpeed", "maxSpeedShare", "factor", "direction")) {
      if (!other.equals(own) && zone.get(other).isPresent()) {
        throw zone.get(other)
            .invalid(
                "has no meaning in a "
                    + name
                    + " zone"
                    + (own == null ? "." : " with " + own + "."));
      }
    }
    return new Zone(
        zone.get("id").text(),
        floorOf(zone),
        type,
        shape(zone.get("shape")),
        own == null ? 0 : zone.get(own).number());
  }

  /** A corner that repeats the one before it, or closes the ring, is dropped. */
  private Shape shape(JsonField shape) {
    shape.object("type", "x", "y", "radius", "points");
    JsonField outline = shape.get("points");
    if (oneOf(shape.get("type"), List.of("circle", "polygon")).equals("circle")) {
      if (outline.sizeOrZero() > 0) {
        throw outline.invalid("has no meaning in a circle.");
      }
      Point centre = point(shape);
      return new Circle(centre.x(), centre.y(), shape.get("radius").number());
    }
    shape.object("type", "points");
    List<Point> corners = new ArrayList<>();
    for (Point corner : points(outline)) {
      if (corners.isEmpty() || corner.distanceTo(corners.get(corners.size() - 1)) > 0) {
        corners.add(corner);
      }
    }
    if (corners.size() > 1 && corners.get(0).distanceTo(corners.get(corners.size() - 1)) == 0) {
      corners.remove(corners.size() - 1);
    }
    if (corners.size() < 3) {
      throw outline.invalid("needs at least 3 different points, and has " + corners.size() + ".");
    }
    return new Polygon(corners);
  }

  private Layout.Node node(JsonField node) {
    node.object("id", "floor", "x", "y");
    return new Layout.Node(node.get("id").text(), floorOf(node), point(node));
  }

  private Layout.Lane lane(JsonField lane) {
    lane.object("id", "from", "to", "bothWays", "points", "maxSpeed", "robotTypes");
    return new Layout.Lane(
        lane.get("id").text(),
        lane.get("from").text(),
        lane.get("to").text(),
        lane.get("bothWays").flag(),
        points(lane.get("points")),
        lane.get("maxSpeed").numberOr(Double.POSITIVE_INFINITY),
        lane.get("robotTypes").list(JsonField::text));
  }

  private Layout.Lift lift(JsonField lift) {
    stops += lift.object("id", "seconds", "stops").get("stops").sizeOrZero();
    limits.checkNodes("lifts", stops);
    return new Layout.Lift(
        lift.get("id").text(),
        lift.get("seconds").number(),
        lift.get("stops")
            .list(
                stop -> new Layout.LiftStop(floorOf(stop.object("floor", "x", "y")), point(stop))));
  }

  private List<Point> points(JsonField list) {
    vertices += list.sizeOrZero();
    limits.checkVertices(list.path(), vertices);
    return list.list(point -> point(point.object("x", "y")));
  }

  private static String oneOf(JsonField field, List<String> valid) {
    String text = field.text();
    if (!valid.contains(text)) {
      throw field.invalid(
          "must be one of " + String.join(", ", valid) + ", not " + Wording.quote(text) + ".");
    }
    return text;
  }

  private static Point point(JsonField place) {
    return new Point(place.get("x").number(), place.get("y").number());
  }
}
