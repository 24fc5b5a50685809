package dev.narrows.layoutfile;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.layout.Layout;
import dev.narrows.layout.Zone;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** Writes what {@link LayoutJson} reads. Stored layouts are in this form, so it may only grow. */
final class LayoutJsonWriter {
  private final JsonGenerator json;

  LayoutJsonWriter(JsonGenerator json) {
    this.json = json;
  }

  /** The field that holds the value of such a zone; null if it has none. */
  static @Nullable String valueName(Zone.Type type) {
    return switch (type) {
      case SPEED_LIMIT -> "maxSpeed";
      case SPEED_SHARE -> "maxSpeedShare";
      case PENALTY -> "factor";
      case ONE_WAY -> "direction";
      case KEEP_OUT, SINGLE_ROBOT -> null;
    };
  }

  void members(Layout layout) {
    objects("floors", layout.floors(), this::floor);
    objects("stations", layout.stations(), this::station);
    objects("zones", layout.zones(), this::zone);
    objects("nodes", layout.nodes(), this::node);
    objects("lanes", layout.lanes(), this::lane);
    objects("lifts", layout.lifts(), this::lift);
  }

  private void floor(Layout.Floor floor) {
    json.writeStringProperty("id", floor.id());
    if (floor.mapId() != null) {
      json.writeStringProperty("mapId", floor.mapId());
    }
  }

  private void station(Layout.Station station) {
    json.writeStringProperty("id", station.id());
    place(station.floor(), station.pose().point());
    if (station.pose().hasHeading()) {
      json.writeNumberProperty("theta", station.pose().theta());
    }
  }

  private void zone(Zone zone) {
    json.writeStringProperty("id", zone.id());
    json.writeStringProperty("floor", zone.floor());
    json.writeStringProperty(
        "type",
        switch (zone.type()) {
          case KEEP_OUT -> "keepOut";
          case SPEED_LIMIT, SPEED_SHARE -> "speedLimit";
          case PENALTY -> "penalty";
          case ONE_WAY -> "oneWay";
          case SINGLE_ROBOT -> "singleRobot";
        });
    String value = valueName(zone.type());
    if (value != null) {
      json.writeNumberProperty(value, zone.value());
    }
    json.writeObjectPropertyStart("shape");
    if (zone.shape() instanceof Circle circle) {
      json.writeStringProperty("type", "circle");
      point(new Point(circle.x(), circle.y()));
      json.writeNumberProperty("radius", circle.radius());
    } else if (zone.shape() instanceof Polygon polygon) {
      json.writeStringProperty("type", "polygon");
      objects("points", polygon.points(), this::point);
    }
    json.writeEndObject();
  }

  private void node(Layout.Node node) {
    json.writeStringProperty("id", node.id());
    place(node.floor(), node.point());
  }

  private void lane(Layout.Lane lane) {
    json.writeStringProperty("id", lane.id());
    json.writeStringProperty("from", lane.from());
    json.writeStringProperty("to", lane.to());
    json.writeBooleanProperty("bothWays", lane.bothWays());
    if (!lane.points().isEmpty()) {
      objects("points", lane.points(), this::point);
    }
    if (Double.isFinite(lane.maxSpeed())) {
      json.writeNumberProperty("maxSpeed", lane.maxSpeed());
    }
    if (!lane.robotTypes().isEmpty()) {
      json.writeArrayPropertyStart("robotTypes");
      lane.robotTypes().forEach(json::writeString);
      json.writeEndArray();
    }
  }

  private void lift(Layout.Lift lift) {
    json.writeStringProperty("id", lift.id());
    json.writeNumberProperty("seconds", lift.seconds());
    objects("stops", lift.stops(), stop -> place(stop.floor(), stop.point()));
  }

  private void place(String floor, Point point) {
    json.writeStringProperty("floor", floor);
    point(point);
  }

  private void point(Point point) {
    json.writeNumberProperty("x", point.x());
    json.writeNumberProperty("y", point.y());
  }

  private <T> void objects(String name, List<T> items, Consumer<T> members) {
    json.writeArrayPropertyStart(name);
    for (T item : items) {
      json.writeStartObject();
      members.accept(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
