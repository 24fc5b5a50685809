package dev.narrows.web.http;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.narrows.geometry.Point;
import dev.narrows.mapfile.Quaternion;
import dev.narrows.planning.Wording;
import dev.narrows.web.body.Checks;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;

/**
 * Collects the members of one pose that are written the ROS way: {@code yaw}, or those of a {@code
 * geometry_msgs} Pose, PoseStamped or PoseWithCovarianceStamped. Height and time stamps play no
 * part.
 */
final class RosPose {
  static final Set<String> MEMBERS = Set.of("yaw", "position", "orientation", "pose", "header");

  /** Steeper than any ramp. Beyond it, the quaternion's members are most likely mixed up. */
  private static final double LARGEST_TILT = Math.PI / 4;

  private record Position(@Nullable Double x, @Nullable Double y, @Nullable Double z) {}

  private record Orientation(
      @Nullable Double x, @Nullable Double y, @Nullable Double z, @Nullable Double w) {}

  private record Header(
      @JsonProperty("frame_id") @Nullable String frame,
      @Nullable Object stamp,
      @Nullable Long seq) {}

  private @Nullable Point position;
  private @Nullable Double heading;
  private boolean oriented;

  @Nullable Point position() {
    return position;
  }

  @Nullable Double heading() {
    return heading;
  }

  /** Reads the value of one of the {@link #MEMBERS}, at which the parser stands. */
  void read(String name, JsonParser parser, DeserializationContext context) {
    if (parser.hasToken(JsonToken.VALUE_NULL)) {
      return;
    }
    switch (name) {
      case "header" -> readHeader(parser, context);
      case "pose" -> readNested(parser, context);
      case "position" -> readPosition(parser, context);
      default -> readHeading(name, parser, context);
    }
  }

  /** Whether an orientation came without the position that belongs to it. */
  boolean lacksPosition() {
    return oriented && position == null;
  }

  private void readNested(JsonParser parser, DeserializationContext context) {
    if (!parser.isExpectedStartObjectToken()) {
      throw Fields.invalid(parser, "", "must be an object with a position and an orientation.");
    }
    List<String> members = List.of("position", "orientation", "pose", "covariance");
    for (String name = parser.nextName(); name != null; name = parser.nextName()) {
      parser.nextToken();
      if (!members.contains(name)) {
        throw Fields.invalid(
            parser, "", "is no field of a ROS pose. " + Wording.suggestion(name, members));
      } else if (name.equals("covariance")) {
        parser.skipChildren();
      } else {
        try {
          read(name, parser, context);
        } catch (JacksonException e) {
          throw e.prependPath(RosPose.class, name);
        }
      }
    }
    if (position == null) {
      throw Fields.invalid(parser, ".position", "is required.");
    }
  }

  private void readPosition(JsonParser parser, DeserializationContext context) {
    if (position != null) {
      throw Fields.invalid(parser, "", "gives the position a second time.");
    }
    Position given = context.readValue(parser, Position.class);
    position = new Point(coordinate(parser, ".x", given.x()), coordinate(parser, ".y", given.y()));
  }

  private void readHeading(String name, JsonParser parser, DeserializationContext context) {
    if (heading != null) {
      throw Fields.invalid(parser, "", "gives the heading a second time.");
    }
    if (name.equals("yaw")) {
      heading = coordinate(parser, "", context.readValue(parser, Double.class));
      return;
    }
    Orientation given = context.readValue(parser, Orientation.class);
    // An absent w is 1 to ROS 2 and 0 to ROS 1.
    Quaternion turn =
        new Quaternion(
            orZero(given.x()),
            orZero(given.y()),
            orZero(given.z()),
            coordinate(parser, ".w", given.w()));
    if (turn.isUnset()) {
      RequestWarnings.add(
          "ZERO_QUATERNION",
          Fields.current(parser),
          "is all zeros, which is no rotation. For a yaw of 0, w is 1.");
    } else if (turn.tilt() > LARGEST_TILT) {
      throw Fields.invalid(
          parser,
          "",
          "tilts the robot by "
              + Math.round(Math.toDegrees(turn.tilt()))
              + " degrees. A heading has x and y near 0.");
    }
    heading = turn.yaw();
    oriented = true;
  }

  /** Reads a {@code std_msgs/Header}. The service has no transforms, so only the frame matters. */
  static void readHeader(JsonParser parser, DeserializationContext context) {
    String frame = Objects.requireNonNullElse(context.readValue(parser, Header.class).frame(), "");
    String last = frame.substring(frame.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    if (last.equals("base_link") || last.equals("base_footprint")) {
      throw Fields.invalid(
          parser,
          ".frame_id",
          "is "
              + Wording.quote(frame)
              + ", which moves with the robot. Transform to the map's frame first.");
    }
    if (!last.isEmpty() && !last.equals("map")) {
      RequestWarnings.add(
          "FRAME_ASSUMED",
          Fields.current(parser) + ".frame_id",
          "is "
              + Wording.quote(frame)
              + ", but nothing is transformed: all coordinates count as the map's.");
    }
  }

  private static double orZero(@Nullable Double value) {
    return value == null ? 0 : value;
  }

  /** Checked here, where the field still has the name that the user gave it. */
  static double coordinate(JsonParser parser, String member, @Nullable Double value) {
    if (value != null && Math.abs(value) <= Checks.LARGEST) {
      return value;
    }
    String field = Fields.current(parser) + member;
    return Checks.between(field, Checks.required(field, value), -Checks.LARGEST, Checks.LARGEST);
  }
}
