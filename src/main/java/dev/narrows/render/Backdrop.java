package dev.narrows.render;

import dev.narrows.grid.BitGrid;
import dev.narrows.grid.DistanceField;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The cells of a map as pixels. Where a pixel covers several cells it shows a wall if any is one,
 * so that thin walls never vanish. The three colours read back as the same cells under ROS's
 * thresholds.
 */
final class Backdrop {
  private static final byte FREE = 0;
  private static final byte OCCUPIED = 1;
  private static final byte UNKNOWN = 2;
  private static final byte TOO_TIGHT = 3;
  private static final int FIRST_SHADE = 4;
  private static final int SHADES = 12;
  private static final IndexColorModel PALETTE = palette();

  private final Viewport view;
  private final BufferedImage image;
  private final byte[] pixels;

  Backdrop(OccupancyGrid map, Viewport view) {
    this.view = view;
    int width = view.width();
    image = new BufferedImage(width, view.height(), BufferedImage.TYPE_BYTE_INDEXED, PALETTE);
    pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    BitGrid occupied = new BitGrid(map.width(), 1);
    BitGrid unknown = new BitGrid(map.width(), 1);
    int[] columns = IntStream.rangeClosed(0, width).map(view::column).toArray();
    for (int y = 0; y < view.height(); y++) {
      merge(map, Math.min(view.row(y), view.row(y + 1) + 1), view.row(y), occupied, unknown);
      for (int x = 0; x < width; x++) {
        int last = Math.max(columns[x], columns[x + 1] - 1);
        pixels[y * width + x] =
            occupied.nextSet(0, columns[x], last) <= last
                ? OCCUPIED
                : unknown.nextClear(0, columns[x], last) <= last ? FREE : UNKNOWN;
      }
    }
  }

  /** Folds rows into one, occupied where any is and unknown where all are. */
  private static void merge(
      OccupancyGrid map, int low, int high, BitGrid occupied, BitGrid unknown) {
    for (int index = 0; index < occupied.wordsPerRow(); index++) {
      long any = 0;
      long all = -1;
      for (int y = low; y <= high; y++) {
        any |= map.occupied().word(index, y);
        all &= map.unknown().word(index, y);
      }
      occupied.setWord(index, 0, any);
      unknown.setWord(index, 0, all);
    }
  }

  /**
   * Shades open cells from light to dark by clearance, and marks where a disc's centre cannot be.
   */
  void shade(DistanceField field, MapFrame frame, double radiusCells) {
    float widest = 1;
    for (int cell = 0; cell < field.width() * field.height(); cell++) {
      widest = Math.max(widest, field.at(cell));
    }
    int width = view.width();
    for (int y = 0; y < view.height(); y++) {
      int row = view.row(y) - frame.offsetY();
      for (int x = 0; x < width && row >= 0 && row < field.height(); x++) {
        int column = view.column(x) - frame.offsetX();
        float clearance = column >= 0 && column < field.width() ? field.at(column, row) : 0;
        if (clearance > 0 && pixels[y * width + x] != OCCUPIED) {
          pixels[y * width + x] =
              clearance < radiusCells
                  ? TOO_TIGHT
                  : (byte) (FIRST_SHADE + (int) ((SHADES - 1) * Math.sqrt(clearance / widest)));
        }
      }
    }
  }

  BufferedImage image() {
    return image;
  }

  private static IndexColorModel palette() {
    int[] colours =
        Arrays.copyOf(
            new int[] {0xFFFFFF, Ink.DARK.getRGB(), 0xC3C9D2, 0xFBE3A1}, FIRST_SHADE + SHADES);
    for (int shade = 0; shade < SHADES; shade++) {
      float depth = shade / (SHADES - 1f);
      colours[FIRST_SHADE + shade] =
          Color.HSBtoRGB(0.56f, 0.02f + 0.45f * depth, 1 - 0.08f * depth * depth);
    }
    return new IndexColorModel(
        8, colours.length, colours, 0, false, -1, java.awt.image.DataBuffer.TYPE_BYTE);
  }
}
