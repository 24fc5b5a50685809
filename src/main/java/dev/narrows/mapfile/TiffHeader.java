package dev.narrows.mapfile;

import dev.narrows.planning.Failure;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks a TIFF's directory before ImageIO sees it. ImageIO takes memory for whatever strips and
 * tiles the file declares, and passes over tags that change what the picture means.
 */
final class TiffHeader {
  private static final int WIDTH = 256;
  private static final int HEIGHT = 257;
  private static final int BITS_PER_SAMPLE = 258;
  private static final int COMPRESSION = 259;
  private static final int PHOTOMETRIC = 262;
  private static final int STRIP_OFFSETS = 273;
  private static final int ORIENTATION = 274;
  private static final int SAMPLES_PER_PIXEL = 277;
  private static final int ROWS_PER_STRIP = 278;
  private static final int STRIP_BYTE_COUNTS = 279;
  private static final int COLOUR_MAP = 320;
  private static final int TILE_WIDTH = 322;
  private static final int TILE_HEIGHT = 323;
  private static final int TILE_OFFSETS = 324;
  private static final int TILE_BYTE_COUNTS = 325;
  private static final int SAMPLE_FORMAT = 339;

  /** The bytes of one value of each field type, by the type's number. */
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4};

  /** None, the three fax codes, LZW, Deflate under both its numbers, and PackBits. */
  private static final Set<Long> LOSSLESS = Set.of(1L, 2L, 3L, 4L, 5L, 8L, 32946L, 32773L);

  private record Field(int valueBytes, long count, int position) {}

  private final ByteBuffer file;
  private final Map<Integer, Field> fields = new HashMap<>();

  private TiffHeader(byte[] bytes) {
    file =
        ByteBuffer.wrap(bytes)
            .order(bytes[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }

  /** For a file that is known to be an image. */
  static boolean startsLikeOne(byte[] image) {
    return image[0] == 'I' || image[0] == 'M';
  }

  /** Refuses what cannot be read safely, and reserves the memory for decoding one strip or tile. */
  static TiffHeader check(byte[] bytes, MapLimits limits) {
    TiffHeader header = new TiffHeader(bytes);
    try {
      header.readDirectory(limits);
      header.checkMeaning();
      header.checkPieces(limits);
      return header;
    } catch (IndexOutOfBoundsException e) {
      throw damaged();
    }
  }

  /**
   * The state of each colour of the palette, or null without one. Many programs widen a sample to
   * 16 bits with a zero byte, and ImageIO would read each of those a shade too dark.
   */
  byte @Nullable [] palette(PixelRule rule) {
    Field colours = fields.get(COLOUR_MAP);
    if (colours == null || value(PHOTOMETRIC, 0, 0) != 3) {
      return null;
    }
    require(value(SAMPLES_PER_PIXEL, 0, 1) == 1, "has both a palette and transparency");
    byte[] states = new byte[(int) (colours.count() / 3)];
    for (int i = 0; i < states.length; i++) {
      int shade = 0;
      for (int band = 0; band < 3; band++) {
        shade += (int) (value(COLOUR_MAP, band * states.length + i, 0) >> 8);
      }
      states[i] = rule.state(shade, 3 * 255);
    }
    return states;
  }

  private void readDirectory(MapLimits limits) {
    require(file.getChar(2) == 42, "is a BigTIFF");
    int at = file.getInt(4) + 2;
    long valueBytes = 0;
    for (int left = file.getChar(at - 2); left > 0; left--, at += 12) {
      int size = TYPE_BYTES[file.getChar(at + 2)];
      long count = Integer.toUnsignedLong(file.getInt(at + 4));
      int position = size * count <= 4 ? at + 8 : file.getInt(at + 8);
      valueBytes += size * count;
      if (position < 0
          || position + size * count > file.limit()
          || fields.put((int) file.getChar(at), new Field(size, count, position)) != null) {
        throw damaged();
      }
    }
    limits.reserve(8 * valueBytes);
    require(file.getInt(at) == 0, "has several pages");
  }

  private void checkMeaning() {
    require(
        LOSSLESS.contains(value(COMPRESSION, 0, 1)),
        "has a compression other than LZW, Deflate, PackBits or fax");
    require(
        value(PHOTOMETRIC, 0, 0) <= 3 && value(SAMPLES_PER_PIXEL, 0, 1) <= 4,
        "is not grey, RGB or palette");
    require(
        value(ORIENTATION, 0, 1) == 1,
        "is tagged as turned or mirrored, which only some programs obey");
    for (int band = 0; band < value(SAMPLES_PER_PIXEL, 0, 1); band++) {
      long bits = value(BITS_PER_SAMPLE, band, 1);
      require(
          Long.bitCount(bits) == 1 && bits <= 16 && value(SAMPLE_FORMAT, band, 1) == 1,
          "does not have unsigned samples of 1, 2, 4, 8 or 16 bits");
    }
  }

  private void checkPieces(MapLimits limits) {
    long width = value(WIDTH, 0, 0);
    long height = value(HEIGHT, 0, 0);
    limits.checkSize(width, height);
    long pieceWidth = value(TILE_WIDTH, 0, width);
    long pieceHeight = value(TILE_HEIGHT, 0, Math.min(height, value(ROWS_PER_STRIP, 0, height)));
    double pixelBytes =
        Math.ceil(value(SAMPLES_PER_PIXEL, 0, 1) * value(BITS_PER_SAMPLE, 0, 1) / 8.0);
    // A piece is held unpacked, and once more as a picture.
    limits.reserve((long) Math.min(1e15, 2 * pixelBytes * pieceWidth * pieceHeight));
    int offsets = fields.containsKey(TILE_OFFSETS) ? TILE_OFFSETS : STRIP_OFFSETS;
    int sizes = fields.containsKey(TILE_BYTE_COUNTS) ? TILE_BYTE_COUNTS : STRIP_BYTE_COUNTS;
    Field pieces = fields.get(offsets);
    long largest = 0;
    for (int i = 0; pieces != null && i < pieces.count(); i++) {
      largest = Math.max(largest, value(sizes, i, 0));
      if (value(offsets, i, 0) + value(sizes, i, 0) > file.limit()) {
        throw damaged();
      }
    }
    limits.reserve(2 * largest);
  }

  /** A value of a field of whole numbers. The last one stands for any that are missing. */
  private long value(int tag, int index, long fallback) {
    Field field = fields.get(tag);
    if (field == null || field.count() == 0) {
      return fallback;
    }
    int at = field.position() + field.valueBytes() * (int) Math.min(index, field.count() - 1);
    return switch (field.valueBytes()) {
      case 2 -> file.getChar(at);
      case 4 -> Integer.toUnsignedLong(file.getInt(at));
      default -> throw damaged();
    };
  }

  private static void require(boolean met, String fault) {
    if (!met) {
      throw Refusals.invalid("The TIFF image " + fault + ". Save the map as PNG.");
    }
  }

  private static Failure damaged() {
    return Refusals.invalid("The TIFF image is truncated or damaged.");
  }
}
