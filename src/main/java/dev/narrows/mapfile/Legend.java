package dev.narrows.mapfile;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/** What each character of a text map stands for. */
final class Legend {
  static final Legend PICTURE =
      new Legend(".", "#", "?", "'.' (free), '#' (occupied) or '?' (unknown)");

  /** Swamp is passable from ground and water is not, so a ground robot is blocked by water. */
  static final Legend MOVING_AI =
      new Legend(".GgSs", "@OoTtWw", "", "'.', 'G', 'S' (free) or '@', 'O', 'T', 'W' (blocked)");

  private final byte[] states = new byte[256];
  private final String choices;

  private Legend(String free, String occupied, String unknown, String choices) {
    this.choices = choices;
    Arrays.fill(states, (byte) -1);
    free.chars().forEach(mark -> states[mark] = CellRows.FREE);
    occupied.chars().forEach(mark -> states[mark] = CellRows.OCCUPIED);
    unknown.chars().forEach(mark -> states[mark] = CellRows.UNKNOWN);
  }

  /** Decodes one row and commits it. The place names the row in messages. */
  void commit(
      IntUnaryOperator marks, int length, CellRows cells, int fromTop, Supplier<String> place) {
    byte[] row = cells.row();
    for (int x = 0; x < length; x++) {
      int mark = marks.applyAsInt(x) & 0xFF;
      if (states[mark] < 0) {
        throw Refusals.invalid(
            place.get()
                + ", column "
                + (x + 1)
                + " has "
                + Refusals.character((byte) mark)
                + "; a cell is "
                + choices
                + ".");
      }
      if (x < cells.width()) {
        row[x] = states[mark];
      }
    }
    if (length != cells.width()) {
      throw Refusals.invalid(
          place.get()
              + " has "
              + length
              + " cells, but the map is "
              + cells.width()
              + " wide. All rows must be equally long.");
    }
    cells.commit(fromTop);
  }
}
