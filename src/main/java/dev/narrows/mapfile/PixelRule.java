package dev.narrows.mapfile;

/** How the shade of an opaque pixel becomes a cell, as in Nav2's map server. */
record PixelRule(Mode mode, boolean negate, double occupiedThreshold, double freeThreshold) {
  enum Mode {
    TRINARY,
    SCALE,
    RAW
  }

  static final PixelRule DEFAULT = new PixelRule(Mode.TRINARY, false, 0.65, 0.196);

  /**
   * The state of a shade from 0 (black) to {@code white}. A colour passes the sum of its three
   * samples.
   */
  byte state(int shade, int white) {
    if (mode == Mode.RAW) {
      long percent = Math.round(255.0 * shade / white);
      return percent > 100 ? CellRows.UNKNOWN : ofPercent((int) percent, occupiedThreshold);
    }
    // One division of whole numbers, so that a shade exactly on a threshold compares as equal.
    double occupancy = (double) (negate ? shade : white - shade) / white;
    if (occupancy >= occupiedThreshold) {
      return CellRows.OCCUPIED;
    }
    if (mode == Mode.SCALE) {
      return CellRows.FREE;
    }
    if (occupancy > freeThreshold) {
      return CellRows.UNKNOWN;
    }
    return occupancy > DEFAULT.freeThreshold ? CellRows.DOUBTFUL : CellRows.FREE;
  }

  /** The state of a known value of an OccupancyGrid. */
  static byte ofPercent(int percent, double occupiedThreshold) {
    return percent / 100.0 >= occupiedThreshold ? CellRows.OCCUPIED : CellRows.FREE;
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
