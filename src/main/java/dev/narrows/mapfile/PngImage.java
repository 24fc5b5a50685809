package dev.narrows.mapfile;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Reads a PNG a line at a time. ImageIO is not used because it holds the whole picture (456 MB for
 * a 13,500 x 8,450 RGBA map) and ignores checksums, so that a damaged file could open a wall. Only
 * the pixels that the header promises are inflated, and text and profile chunks never are.
 */
final class PngImage {
  /** First x, first y, x step and y step of each pass of an interlaced image. */
  private static final int[][] ADAM7 = {
    {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
  };

  private static final int[][] ONE_PASS = {{0, 0, 1, 1}};

  /**
   * Zeros before each line, which stand for the pixel left of the first. The last holds the filter
   * while inflating.
   */
  private static final int MARGIN = 8;

  private final PngChunks chunks;
  private final PngPixels pixels;
  private final CellRows cells;
  private final Inflater inflater = new Inflater();

  private PngImage(PngChunks chunks, PngPixels pixels, CellRows cells) {
    this.chunks = chunks;
    this.pixels = pixels;
    this.cells = cells;
  }

  static CellRows read(byte[] bytes, PixelRule rule, MapLimits limits) {
    PngChunks chunks = new PngChunks(bytes);
    if (!chunks.advance().equals("IHDR") || chunks.data().limit() != 13) {
      throw Refusals.invalid("The PNG image does not start with its IHDR header.");
    }
    ByteBuffer header = chunks.data();
    PngPixels pixels = new PngPixels(header.get(9) & 0xFF, header.get(8) & 0xFF, rule);
    if (header.getShort(10) != 0 || (header.get(12) & 0xFF) > 1) {
      throw Refusals.invalid(
          "The PNG header names a compression, filter or interlace method that PNG does not have.");
    }
    CellRows cells =
        rule.rows(
            Integer.toUnsignedLong(header.getInt(0)),
            Integer.toUnsignedLong(header.getInt(4)),
            limits);
    limits.reserve((long) cells.width() * pixels.bitsPerPixel() / 4);
    for (String type = chunks.advance(); !type.equals("IDAT"); type = chunks.advance()) {
      switch (type) {
        case "PLTE" -> pixels.setPalette(chunks.data());
        case "tRNS" -> pixels.setTransparency(chunks.data());
        case "IEND" -> throw Refusals.invalid("The PNG image has no pixels (no IDAT chunk).");
        default -> {}
      }
    }
    new PngImage(chunks, pixels, cells).decode(header.get(12) == 1 ? ADAM7 : ONE_PASS);
    return cells;
  }

  private void decode(int[][] passes) {
    try {
      inflater.setInput(chunks.data());
      for (int[] pass : passes) {
        decodePass(pass[0], pass[1], pass[2], pass[3]);
      }
    } finally {
      inflater.end();
    }
  }

  private void decodePass(int firstX, int firstY, int stepX, int stepY) {
    int count = (cells.width() - firstX + stepX - 1) / stepX;
    byte[] line = new byte[MARGIN + (count * pixels.bitsPerPixel() + 7) / 8];
    byte[] above = new byte[line.length];
    for (int y = firstY; count > 0 && y < cells.height(); y += stepY) {
      inflate(line, y);
      unfilter(line, above, y);
      pixels.toStates(line, MARGIN, count, cells.row());
      if (stepX == 1) {
        cells.commit(y);
      } else {
        cells.commitSpread(y, firstX, stepX);
      }
      byte[] spare = above;
      above = line;
      line = spare;
    }
  }

  private void inflate(byte[] line, int y) {
    try {
      for (int filled = MARGIN - 1; filled < line.length; ) {
        int got = inflater.inflate(line, filled, line.length - filled);
        filled += got;
        if (got == 0) {
          if (inflater.finished() || !inflater.needsInput() || !chunks.advance().equals("IDAT")) {
            throw Refusals.invalid(
                "The PNG image is truncated: its pixels end in row "
                    + (y + 1)
                    + " of "
                    + cells.height()
                    + ".");
          }
          inflater.setInput(chunks.data());
        }
      }
    } catch (DataFormatException e) {
      throw Refusals.invalid(
          "The PNG image is damaged in row " + (y + 1) + ": " + e.getMessage() + ".");
    }
  }

  private void unfilter(byte[] line, byte[] above, int y) {
    int filter = line[MARGIN - 1] & 0xFF;
    line[MARGIN - 1] = 0;
    int back = Math.max(1, pixels.bitsPerPixel() / 8);
    switch (filter) {
      case 0 -> {}
      case 1 -> {
        for (int i = MARGIN; i < line.length; i++) {
          line[i] += line[i - back];
        }
      }
      case 2 -> {
        for (int i = MARGIN; i < line.length; i++) {
          line[i] += above[i];
        }
      }
      case 3 -> {
        for (int i = MARGIN; i < line.length; i++) {
          line[i] += (byte) (((line[i - back] & 0xFF) + (above[i] & 0xFF)) >> 1);
        }
      }
      case 4 -> {
        for (int i = MARGIN; i < line.length; i++) {
          line[i] += (byte) paeth(line[i - back] & 0xFF, above[i] & 0xFF, above[i - back] & 0xFF);
        }
      }
      default ->
          throw Refusals.invalid(
              "The PNG image is damaged: row " + (y + 1) + " names filter " + filter + ".");
    }
  }

  private static int paeth(int left, int up, int corner) {
    int fromLeft = Math.abs(up - corner);
    int fromUp = Math.abs(left - corner);
    int fromCorner = Math.abs(left + up - 2 * corner);
    if (fromLeft <= fromUp && fromLeft <= fromCorner) {
      return left;
    }
    return fromUp <= fromCorner ? up : corner;
  }
}
