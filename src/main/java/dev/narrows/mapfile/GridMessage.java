package dev.narrows.mapfile;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;

/** Reads a {@code nav_msgs/OccupancyGrid} as JSON. Fields that do not shape the map are ignored. */
final class GridMessage {
  private static final double LARGEST_TILT = 1e-3;

  private GridMessage() {}

  static OccupancyGrid read(JsonField message, Reading reading) {
    JsonField info = message.get("info");
    long width = info.get("width").count();
    long height = info.get("height").count();
    reading.limits().checkSize(width, height);
    reading.stateResolution(info.get("resolution").positive());
    Pose origin = origin(info.get("origin"));
    JsonField threshold = message.get("occupied_thresh");
    double occupied = threshold.numberOr(PixelRule.DEFAULT.occupiedThreshold());
    if (occupied < 0 || occupied > 1) {
      throw threshold.invalid("must be from 0 to 1.");
    }
    JsonField data = message.get("data");
    if (!data.node().isBinary() && !data.node().isString()) {
      throw data.invalid("must be an array with a value for each cell.");
    }
    byte[] values = data.bytes(reading.limits());
    if (values.length != width * height) {
      throw data.invalid(
          "has "
              + values.length
              + " values, but "
              + width
              + " x "
              + height
              + " cells need "
              + width * height
              + ".");
    }
    CellRows cells = new CellRows(width, height, reading.limits());
    for (int y = 0, index = 0; y < height; y++) {
      for (int x = 0; x < width; x++, index++) {
        byte value = values[index];
        if (value < -1 || value > 100) {
          throw badValue(index, Byte.toString(value));
        }
        cells.row()[x] = value < 0 ? CellRows.UNKNOWN : PixelRule.ofPercent(value, occupied);
      }
      cells.commit(cells.height() - 1 - y);
    }
    return cells.build(reading.resolution(), origin);
  }

  static Failure badValue(int index, String value) {
    return Refusals.invalid(
            "'data["
                + index
                + "]' is "
                + value
                + "; a cell is -1 (unknown) or a whole number from 0 to 100.")
        .at("data[" + index + "]");
  }

  private static Pose origin(JsonField origin) {
    origin.allowing("position", "orientation");
    JsonField position = origin.get("position");
    JsonField turn = origin.get("orientation");
    double z = turn.get("z").numberOr(0);
    double w = turn.get("w").numberOr(0);
    if (Math.hypot(turn.get("x").numberOr(0), turn.get("y").numberOr(0))
        > LARGEST_TILT * Math.hypot(z, w)) {
      throw turn.invalid("tilts the map out of the plane; its x and y must be 0.");
    }
    // This needs no unit length, and reads the all-zero quaternion of an unset field as no turn.
    double yaw = z == 0 ? 0 : 2 * StrictMath.atan2(z, w);
    return new Pose(position.get("x").numberOr(0), position.get("y").numberOr(0), yaw);
  }
}
