package dev.narrows.mapfile;

/**
 * How the shade of an opaque pixel becomes a cell, as in Nav2's map server.
 *
 * @param mask whether a cell keeps its value from 0 to 100, as those of a filter mask do
 */
record PixelRule(
    Mode mode, boolean negate, double occupiedThreshold, double freeThreshold, boolean mask) {
  enum Mode {
    TRINARY,
    SCALE,
    RAW
  }

  /** Nav2 lets no robot onto a cell of 99, whatever the thresholds say. */
  private static final double INSCRIBED = 0.99;

  static final PixelRule DEFAULT = new PixelRule(Mode.TRINARY, false, 0.65, 0.196, false);

  /** The place for the states that this rule gives. */
  CellRows rows(long width, long height, MapLimits limits) {
    CellRows rows = new CellRows(width, height, limits);
    if (mask) {
      rows.keepValues(limits);
    }
    return rows;
  }

  /**
   * The state of a shade from 0 (black) to {@code white}. A colour passes the sum of its three
   * samples.
   */
  byte state(int shade, int white) {
    if (mask) {
      return (byte) (CellRows.VALUE | value(shade, white));
    }
    if (mode == Mode.RAW) {
      long percent = Math.round(255.0 * shade / white);
      return percent > 100
          ? CellRows.UNKNOWN
          : ofPercent((int) percent, Math.min(occupiedThreshold, INSCRIBED), freeThreshold);
    }
    // One division of whole numbers, so that a shade exactly on a threshold compares as equal.
    double occupancy = (double) (negate ? shade : white - shade) / white;
    if (occupancy >= occupiedThreshold) {
      return CellRows.OCCUPIED;
    }
    if (mode == Mode.SCALE) {
      return occupancy <= freeThreshold ? CellRows.FREE : scaled(occupancy);
    }
    if (occupancy > freeThreshold) {
      return CellRows.UNKNOWN;
    }
    return occupancy > DEFAULT.freeThreshold ? CellRows.DOUBTFUL : CellRows.FREE;
  }

  /** The value that the map server publishes for a shade, or 0 if that is unknown. */
  private long value(int shade, int white) {
    if (mode == Mode.RAW) {
      long percent = Math.round(255.0 * shade / white);
      return percent > 100 ? 0 : percent;
    }
    double occupancy = (double) (negate ? shade : white - shade) / white;
    if (occupancy >= occupiedThreshold) {
      return 100;
    }
    return mode == Mode.TRINARY || occupancy <= freeThreshold
        ? 0
        : (long) Math.rint(100 * (occupancy - freeThreshold) / (occupiedThreshold - freeThreshold));
  }

  /**
   * The map server spreads the shades between the thresholds over 0 to 100. Which of those values
   * are lethal is a setting of the costmap and not in the file, so they are read as they would be
   * from the published grid.
   */
  private byte scaled(double occupancy) {
    int percent =
        (int) Math.round(100 * (occupancy - freeThreshold) / (occupiedThreshold - freeThreshold));
    return (byte)
        (ofPercent(percent, DEFAULT.occupiedThreshold, DEFAULT.freeThreshold)
            | (percent > 0 ? CellRows.DOUBTFUL : 0));
  }

  /** The state of a known value of an OccupancyGrid. One between the thresholds is doubtful. */
  static byte ofPercent(int percent, double occupiedThreshold, double freeThreshold) {
    if (percent / 100.0 >= occupiedThreshold) {
      return CellRows.OCCUPIED;
    }
    return percent / 100.0 <= freeThreshold ? CellRows.FREE : CellRows.UNKNOWN | CellRows.DOUBTFUL;
  }

  /** The state of every shade from 0 to {@code white}. */
  byte[] table(int white) {
    byte[] states = new byte[white + 1];
    for (int shade = 0; shade <= white; shade++) {
      states[shade] = state(shade, white);
    }
    return states;
  }
}
