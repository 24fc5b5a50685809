package dev.narrows.grid;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Pose;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * What makes two maps the same map. Users keep ids, so nothing here may ever change its result.
 *
 * <p>The hash covers, big-endian: width and height (int32); resolution, origin x, y and yaw
 * (float64); then the occupied and the unknown raster, bottom row first, each row as int64 words
 * with the leftmost cell in the lowest bit.
 */
final class MapIdentity {
  private static final int FLOAT_DIGITS = 7;
  private static final int ORIGIN_DECIMALS = 9;

  private MapIdentity() {}

  /** Undoes the widening of a float32, by which ROS messages turn 0.05 into 0.05000000074505806. */
  static double canonicalResolution(double resolution) {
    float narrow = (float) resolution;
    if (narrow == resolution) {
      for (int digits = 1; digits <= FLOAT_DIGITS; digits++) {
        double decimal = new BigDecimal(resolution).round(new MathContext(digits)).doubleValue();
        if ((float) decimal == narrow) {
          return decimal;
        }
      }
    }
    return resolution;
  }

  /** Rounds away the noise that a quaternion or a sum leaves, and the sign of a zero. */
  static Pose canonicalOrigin(Pose origin) {
    double yaw = rounded(Angles.wrap(origin.theta()));
    // A half turn rounds to just past pi, and either way round it is the same turn.
    return new Pose(
        rounded(origin.x()), rounded(origin.y()), Math.abs(yaw) > Math.PI ? Math.PI : yaw);
  }

  private static double rounded(double value) {
    return new BigDecimal(value).setScale(ORIGIN_DECIMALS, RoundingMode.HALF_EVEN).doubleValue();
  }

  static String hash(BitGrid occupied, BitGrid unknown, double resolution, Pose origin) {
    MessageDigest digest = sha256();
    ByteBuffer header = ByteBuffer.allocate(40).putInt(occupied.width()).putInt(occupied.height());
    header
        .putDouble(resolution)
        .putDouble(origin.x())
        .putDouble(origin.y())
        .putDouble(origin.theta());
    digest.update(header.array());
    ByteBuffer row = ByteBuffer.allocate(8 * occupied.wordsPerRow());
    for (BitGrid raster : List.of(occupied, unknown)) {
      for (int y = 0; y < raster.height(); y++) {
        for (int index = 0; index < raster.wordsPerRow(); index++) {
          row.putLong(8 * index, raster.word(index, y));
        }
        digest.update(row.array());
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256.", e);
    }
  }
}
