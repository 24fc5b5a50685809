package dev.narrows.mapfile;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Wording;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Reads the JSON forms of a map, told apart by their fields. */
final class JsonMaps {
  private static final double SHAPE_RESOLUTION = 0.05;

  private JsonMaps() {}

  /** Reads a tree that {@link JsonTree} built. */
  static OccupancyGrid read(JsonNode tree, Reading reading) {
    JsonField map = JsonField.Document.MAP.root(tree);
    if (!tree.isObject()) {
      throw map.invalid("must be a JSON object, such as {\"rows\": [\"..#\"]}.");
    }
    if (GridMessage.isOne(map)) {
      return GridMessage.read(map, reading);
    }
    if (map.has("resolution")) {
      reading.stateResolution(map.get("resolution").positive());
    }
    if (map.has("rows")) {
      return rows(map.allowing("rows", "resolution", "origin"), reading);
    }
    if (map.has("image") || map.has("yaml")) {
      return image(map.allowing("image", "yaml", "resolution", "origin"), reading);
    }
    if (map.has("size") || map.has("obstacles")) {
      return shapes(map.allowing("size", "resolution", "origin", "obstacles"), reading);
    }
    map.allowing(
        "rows",
        "image",
        "yaml",
        "info",
        "data",
        "msg",
        "map",
        "metadata",
        "size",
        "obstacles",
        "resolution",
        "origin");
    throw map.invalid(
        "needs 'rows', 'image', 'size' with 'obstacles', or an OccupancyGrid's 'info' and 'data'.");
  }

  private static Pose origin(JsonField map, Reading reading) {
    return Origins.ofMap(map.get("origin"), reading);
  }

  private static OccupancyGrid rows(JsonField map, Reading reading) {
    JsonField rows = map.get("rows");
    if (rows.size() == 0) {
      throw rows.invalid("is empty.");
    }
    CellRows cells = new CellRows(rows.item(0).text().length(), rows.size(), reading.limits());
    for (int y = 0; y < cells.height(); y++) {
      JsonField row = rows.item(y);
      String marks = row.text();
      try {
        Legend.PICTURE.commit(
            x -> Math.min(marks.charAt(x), 0xFF),
            marks.length(),
            cells,
            y,
            () -> "'" + row.path() + "'");
      } catch (Failure refusal) {
        throw refusal.at(row.path());
      }
    }
    // A null is often a NaN or an unset variable, and not a wish for cells of 1 m.
    boolean saidNull = map.get("resolution").node().isNull();
    return cells.build(
        saidNull ? reading.resolutionOrAssume(1) : reading.resolution(), origin(map, reading));
  }

  private static OccupancyGrid image(JsonField map, Reading reading) {
    if (!map.has("image")) {
      throw map.get("image").invalid("is missing: the yaml needs its image, as base64.");
    }
    byte[] image = Text.toUtf8(map.get("image").bytes(reading.limits()), reading.limits());
    if (!map.has("yaml")) {
      return Images.read(image, PixelRule.DEFAULT, origin(map, reading), reading);
    }
    if (map.has("origin")) {
      throw map.get("origin")
          .invalid("cannot stand beside 'yaml', which gives the origin. Leave one out.");
    }
    byte[] yaml = map.get("yaml").text().getBytes(StandardCharsets.UTF_8);
    return new RosYaml(Text.toUtf8(yaml, reading.limits()), reading).read(image);
  }

  private static OccupancyGrid shapes(JsonField map, Reading reading) {
    JsonField size = map.get("size").allowing("x", "y");
    JsonField obstacles = map.get("obstacles");
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; obstacles.isPresent() && i < obstacles.size(); i++) {
      shapes.add(shape(obstacles.item(i)));
    }
    return ShapeMaps.draw(
        size.get("x").positive(),
        size.get("y").positive(),
        reading.resolutionOrAssume(SHAPE_RESOLUTION),
        origin(map, reading),
        shapes,
        reading.limits());
  }

  private static Shape shape(JsonField shape) {
    JsonField type = shape.allowing("type", "x", "y", "radius", "points").get("type");
    if (type.text().equalsIgnoreCase("circle")) {
      shape.allowing("type", "x", "y", "radius");
      return new Circle(
          shape.get("x").number(), shape.get("y").number(), shape.get("radius").positive());
    }
    if (!type.text().equalsIgnoreCase("polygon")) {
      throw type.invalid(
          "is " + Wording.quote(type.text()) + "; it must be 'circle' or 'polygon'.");
    }
    JsonField corners = shape.allowing("type", "points").get("points");
    if (corners.size() < 3) {
      throw corners.invalid("has " + corners.size() + " points; a polygon needs at least 3.");
    }
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      JsonField point = corners.item(i).allowing("x", "y");
      boolean pair = point.node().isArray() && point.size() == 2;
      points.add(
          pair
              ? new Point(point.item(0).number(), point.item(1).number())
              : new Point(point.get("x").number(), point.get("y").number()));
    }
    return new Polygon(points);
  }
}
