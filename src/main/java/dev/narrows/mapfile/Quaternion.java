package dev.narrows.mapfile;

import org.apiguardian.api.API;

/** An orientation as ROS writes it. It need not be of unit length. */
@API(status = API.Status.INTERNAL)
public record Quaternion(double x, double y, double z, double w) {
  /** A turn about the vertical axis. */
  public static Quaternion ofYaw(double yaw) {
    return new Quaternion(0, 0, StrictMath.sin(yaw / 2), StrictMath.cos(yaw / 2));
  }

  /** All zeros, which is no rotation at all but what ROS 1 leaves in a field that was never set. */
  public boolean isUnset() {
    return x == 0 && y == 0 && z == 0 && w == 0;
  }

  /** The angle between the turned z axis and the vertical, in radians. */
  public double tilt() {
    return 2 * Math.atan2(Math.hypot(x, y), Math.hypot(z, w));
  }

  /** The direction of the turned x axis seen from above, from -pi to pi; 0 if unset. */
  public double yaw() {
    return StrictMath.atan2(2 * (w * z + x * y), w * w + x * x - y * y - z * z) + 0.0;
  }
}
