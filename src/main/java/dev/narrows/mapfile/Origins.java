package dev.narrows.mapfile;

import dev.narrows.geometry.Pose;
import dev.narrows.planning.Wording;

/** Reads where a JSON map lies in the world, and warns of whatever had to be assumed. */
final class Origins {
  private static final double LARGEST_TILT = 2e-3;

  private Origins() {}

  /** The {@code origin} of one of our own forms: x, y and an angle, or a ROS pose. */
  static Pose ofMap(JsonField origin, Reading reading) {
    if (origin.node().isNull()) {
      assumed(origin, reading);
    }
    if (origin.node().isArray() && origin.size() == 3) {
      return new Pose(origin.item(0).number(), origin.item(1).number(), origin.item(2).number());
    }
    if (origin.has("pose")) {
      return rosPose(origin.allowing("header", "pose").get("pose"), reading);
    }
    if (origin.has("position") || origin.has("orientation")) {
      return rosPose(origin, reading);
    }
    origin.allowing("x", "y", "theta", "yaw");
    if (origin.has("theta") && origin.has("yaw")) {
      throw origin.get("yaw").invalid("is another name for 'theta'. Leave one out.");
    }
    return new Pose(
        orZero(origin.get("x"), reading),
        orZero(origin.get("y"), reading),
        origin.get(origin.has("yaw") ? "yaw" : "theta").numberOr(0));
  }

  /** A {@code geometry_msgs/Pose}. */
  static Pose rosPose(JsonField pose, Reading reading) {
    JsonField position = pose.allowing("position", "orientation").get("position");
    if (!position.isPresent()) {
      assumed(pose.isPresent() ? position : pose, reading);
    }
    position.allowing("x", "y", "z");
    return new Pose(
        orZero(position.get("x"), reading),
        orZero(position.get("y"), reading),
        yaw(pose.get("orientation").allowing("x", "y", "z", "w"), reading));
  }

  private static double yaw(JsonField field, Reading reading) {
    Quaternion turn =
        new Quaternion(
            field.get("x").numberOr(0),
            field.get("y").numberOr(0),
            field.get("z").numberOr(0),
            field.get("w").numberOr(0));
    if (turn.tilt() > LARGEST_TILT) {
      throw field.invalid("tilts the map out of the plane; its x and y must be 0.");
    }
    if (turn.isUnset() && !field.node().isMissingNode()) {
      reading.warn(
          "ZERO_QUATERNION",
          "'"
              + field.path()
              + "' is null or all zeros, which is no rotation. The yaw is taken as 0.");
    }
    // A map's id depends on this very formula, whose range is twice that of Quaternion.yaw.
    return turn.z() == 0 ? 0 : 2 * StrictMath.atan2(turn.z(), turn.w());
  }

  private static double orZero(JsonField coordinate, Reading reading) {
    if (coordinate.node().isNull()) {
      assumed(coordinate, reading);
    }
    return coordinate.numberOr(0);
  }

  private static void assumed(JsonField field, Reading reading) {
    reading.warn(
        "ORIGIN_ASSUMED",
        "'"
            + field.path()
            + "' is "
            + (field.node().isNull() ? "null" : "missing")
            + " and is taken as 0.");
  }

  /** The origin of a map from ROS, with a warning if ROS itself would place that map otherwise. */
  static Pose fromRos(Pose origin, Reading reading) {
    if (Math.abs(Math.IEEEremainder(origin.theta(), 2 * Math.PI)) > 1e-9) {
      reading.warn(
          "ORIGIN_YAW_APPLIED",
          "The origin has a yaw of "
              + Wording.number(origin.theta())
              + ", and the map is turned by it. ROS costmaps ignore that yaw, so a robot that uses"
              + " them has other coordinates. Set it to 0 to agree with them.");
    }
    return origin;
  }
}
