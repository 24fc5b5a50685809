package dev.narrows.mapfile;

import dev.narrows.planning.Wording;
import java.util.function.IntUnaryOperator;

/**
 * The cells of a ROS message, a byte each and bottom row first, and the three things that they can
 * mean. The constants are those of Nav2's costmap and its publisher.
 */
final class GridValues {
  private static final int NO_INFORMATION = 255;
  private static final int LETHAL_COST = 254;
  private static final int LETHAL_PERCENT = 100;
  private static final int INSCRIBED_PERCENT = 99;
  private static final byte INVALID = -1;

  private final JsonField field;
  private final byte[] values;
  private final int width;
  private final Reading reading;

  GridValues(JsonField field, byte[] values, int width, Reading reading) {
    this.field = field;
    this.values = values;
    this.width = width;
    this.reading = reading;
  }

  /**
   * Percentages of occupancy.
   *
   * @param freeStated whether the sender chose what lies between the thresholds
   */
  CellRows asOccupancy(double occupied, double free, boolean freeStated) {
    CellRows cells = cells(LETHAL_PERCENT, percent -> PixelRule.ofPercent(percent, occupied, free));
    if (looksInflated()) {
      reading.warn(
          "LOOKS_LIKE_COSTMAP",
          "This looks like an inflated costmap: its cells of 100 are ringed by 99. The inflation counts"
              + " as obstacles, so the robot's size would be added twice. To keep only the lethal cells,"
              + " add \"costmap\": true to the map, or ?costmap=true to the upload.");
    } else if (cells.doubtful() > 0 && !freeStated) {
      reading.warn(
          "MIDDLE_VALUES",
          cells.doubtful()
              + " cells have values between "
              + Wording.number(100 * free)
              + " and "
              + Wording.number(100 * occupied)
              + ", and are taken as unknown. To choose, give 'free_thresh' and 'occupied_thresh'"
              + " beside 'data', or \"costmap\": true if the values are costs.");
    }
    return cells;
  }

  /** The costs of a {@code nav2_msgs/Costmap}. */
  CellRows asCosts() {
    return lethalOnly(LETHAL_COST);
  }

  /** Costs as Nav2 publishes them in an OccupancyGrid. */
  CellRows asPublishedCosts() {
    return lethalOnly(LETHAL_PERCENT);
  }

  /** Lower costs say how near an obstacle is, which the planner works out for its own robot. */
  private CellRows lethalOnly(int lethal) {
    CellRows cells =
        cells(
            lethal,
            cost ->
                cost == lethal ? CellRows.OCCUPIED : cost == 0 ? CellRows.FREE : CellRows.DOUBTFUL);
    if (cells.doubtful() > 0) {
      reading.warn(
          "INFLATION_REMOVED",
          cells.doubtful()
              + " cells of the costmap have a cost below lethal, and are free. Give the robot's"
              + " radius or footprint in each request.");
    }
    return cells;
  }

  private CellRows cells(int highest, IntUnaryOperator state) {
    byte[] states = new byte[NO_INFORMATION + 1];
    for (int value = 0; value < NO_INFORMATION; value++) {
      states[value] = value <= highest ? (byte) state.applyAsInt(value) : INVALID;
    }
    states[NO_INFORMATION] = CellRows.UNKNOWN;
    CellRows cells = new CellRows(width, values.length / width, reading.limits());
    byte[] row = cells.row();
    for (int y = 0, index = 0; y < cells.height(); y++) {
      for (int x = 0; x < width; x++, index++) {
        row[x] = states[values[index] & 0xFF];
        if (row[x] == INVALID) {
          throw GridMessage.badValue(field.path(), index, Integer.toString(values[index] & 0xFF));
        }
      }
      cells.commit(cells.height() - 1 - y);
    }
    return cells;
  }

  /**
   * Inflation makes every known neighbour of a lethal cell inscribed. A map of probabilities has
   * cells of 99 too, but beside its walls they are one value among many.
   */
  private boolean looksInflated() {
    long neighbours = 0;
    long inscribed = 0;
    for (int index = 0; index < values.length; index++) {
      for (int side = 0; side < 4 && values[index] == LETHAL_PERCENT; side++) {
        int step = side < 2 ? 1 : width;
        int next = side % 2 == 0 ? index + step : index - step;
        boolean inside =
            next >= 0 && next < values.length && (side >= 2 || next / width == index / width);
        if (inside && values[next] >= 0 && values[next] < LETHAL_PERCENT) {
          neighbours++;
          inscribed += values[next] == INSCRIBED_PERCENT ? 1 : 0;
        }
      }
    }
    return 2 * inscribed > neighbours;
  }
}
