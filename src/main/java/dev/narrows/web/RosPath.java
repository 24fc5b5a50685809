package dev.narrows.web;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.narrows.mapfile.Quaternion;
import dev.narrows.planning.Waypoint;
import dev.narrows.web.body.PathPoint;
import java.util.List;
import java.util.Objects;

/**
 * A plan as a {@code nav_msgs/Path} of ROS 2, with no other field, so that ROS tools take it as it
 * is. A stamp is 0, which tf reads as "latest", or on a timed path the time from its start.
 */
record RosPath(Header header, List<PoseStamped> poses) {
  record Time(long sec, long nanosec) {}

  record Header(Time stamp, @JsonProperty("frame_id") String frame) {
    static Header at(double seconds) {
      long nanos = Math.round(seconds * 1e9);
      return new Header(new Time(nanos / 1_000_000_000, nanos % 1_000_000_000), "map");
    }
  }

  record Position(double x, double y, double z) {}

  record Orientation(double x, double y, double z, double w) {}

  record Placement(Position position, Orientation orientation) {}

  record PoseStamped(Header header, Placement pose) {
    static PoseStamped of(PathPoint point) {
      Waypoint at = point.toWaypoint("path");
      Quaternion turn = Quaternion.ofYaw(Double.isNaN(at.theta()) ? 0 : at.theta());
      return new PoseStamped(
          Header.at(Objects.requireNonNullElse(point.t(), 0.0)),
          new Placement(
              new Position(at.x(), at.y(), 0), new Orientation(0, 0, turn.z(), turn.w())));
    }
  }

  static RosPath of(List<PathPoint> path) {
    return new RosPath(Header.at(0), path.stream().map(PoseStamped::of).toList());
  }
}
