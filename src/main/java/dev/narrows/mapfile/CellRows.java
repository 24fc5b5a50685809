package dev.narrows.mapfile;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.OccupancyGrid;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Collects a map a row at a time, so that no reader holds more than two bits a cell. A reader fills
 * {@link #row} with states and commits it.
 */
final class CellRows {
  static final byte FREE = 0;
  static final byte OCCUPIED = 1;
  static final byte UNKNOWN = 2;

  /** A flag on any state: the cell could be read otherwise, so it is counted for a warning. */
  static final byte DOUBTFUL = 4;

  /** A flag that the other bits are no state, but the value of a mask's cell. */
  static final int VALUE = 0x80;

  private static final VarHandle EIGHT =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LOW_BITS = 0x0101010101010101L;

  /** Multiplying by this gathers the lowest bit of each of eight bytes in the top byte. */
  private static final long GATHER = 0x0102040810204080L;

  private final BitGrid occupied;
  private final BitGrid unknown;
  private final byte[] row;
  private long doubtful;
  private byte[][] values = new byte[0][];

  /** Checks the size against the limits before any memory is taken. */
  CellRows(long width, long height, MapLimits limits) {
    limits.checkSize(width, height);
    long words = (width + 63) >> 6;
    limits.reserve(16 * words * height + 64 * words);
    occupied = new BitGrid((int) width, (int) height);
    unknown = new BitGrid((int) width, (int) height);
    row = new byte[(int) (64 * words)];
  }

  /** Keeps a byte a cell for a mask, in place of the states. */
  void keepValues(MapLimits limits) {
    limits.reserve((width() + 32L) * height());
    values = new byte[height()][width()];
  }

  /** A mask's rows from the bottom, with 0 where it is unknown. */
  byte[][] values() {
    return values;
  }

  int width() {
    return occupied.width();
  }

  int height() {
    return occupied.height();
  }

  /** The reused buffer for one row's states, to be written up to the width. */
  byte[] row() {
    return row;
  }

  /** Stores the buffer as a row, counted from the top. */
  void commit(int fromTop) {
    if (values.length > 0) {
      commitSpread(fromTop, 0, 1);
      return;
    }
    int y = height() - 1 - fromTop;
    for (int index = 0; index < occupied.wordsPerRow(); index++) {
      long occupiedBits = 0;
      long unknownBits = 0;
      for (int shift = 0; shift < 64; shift += 8) {
        long states = (long) EIGHT.get(row, 64 * index + shift);
        occupiedBits |= lowBits(states) << shift;
        unknownBits |= lowBits(states >>> 1) << shift;
        doubtful += Long.bitCount(states >>> 2 & LOW_BITS);
      }
      occupied.setWord(index, y, occupiedBits);
      unknown.setWord(index, y, unknownBits);
    }
  }

  /**
   * Stores the start of the buffer in every {@code step}th cell of a row, for interlaced images.
   */
  void commitSpread(int fromTop, int firstX, int step) {
    int y = height() - 1 - fromTop;
    for (int x = firstX, i = 0; x < width(); x += step, i++) {
      if (values.length > 0) {
        values[y][x] = (byte) ((row[i] & VALUE) == 0 ? 0 : row[i] & (VALUE - 1));
        continue;
      }
      if ((row[i] & DOUBTFUL) != 0) {
        doubtful++;
      }
      if ((row[i] & (OCCUPIED | UNKNOWN)) != 0) {
        ((row[i] & OCCUPIED) != 0 ? occupied : unknown).set(x, y);
      }
    }
  }

  private static long lowBits(long bytes) {
    return ((bytes & LOW_BITS) * GATHER) >>> 56;
  }

  long doubtful() {
    return doubtful;
  }

  OccupancyGrid build(double resolution, Pose origin) {
    return new OccupancyGrid(occupied, unknown, resolution, origin);
  }
}
