package dev.narrows.mapfile;

import java.nio.ByteBuffer;

/** The pixel layout of one PNG image, and the cell that each of its pixels stands for. */
final class PngPixels {
  private static final int GREY = 0;
  private static final int COLOUR = 2;
  private static final int PALETTE = 3;
  private static final int GREY_ALPHA = 4;
  private static final int COLOUR_ALPHA = 6;

  private final int type;
  private final int depth;
  private final int channels;
  private final int white;
  private final PixelRule rule;

  /** By shade, by the sum of three samples, or by palette index. */
  private byte[] states;

  /** The three samples of the one transparent colour, 16 bits each. */
  private long transparentColour = -1;

  PngPixels(int type, int depth, PixelRule rule) {
    this.type = type;
    this.depth = depth;
    this.rule = rule;
    channels =
        switch (type) {
          case GREY, PALETTE -> 1;
          case GREY_ALPHA -> 2;
          case COLOUR -> 3;
          case COLOUR_ALPHA -> 4;
          default -> 0;
        };
    if (channels == 0
        || Integer.bitCount(depth) != 1
        || depth > (type == PALETTE ? 8 : 16)
        || (channels > 1 && depth < 8)) {
      throw Refusals.invalid(
          "The PNG header gives colour type "
              + type
              + " at "
              + depth
              + " bits, which PNG does not have.");
    }
    white = (1 << depth) - 1;
    states = type == PALETTE ? new byte[0] : rule.table(channels < 3 ? white : 3 * white);
  }

  int bitsPerPixel() {
    return channels * depth;
  }

  void setPalette(ByteBuffer colours) {
    if (type == PALETTE) {
      states = new byte[Math.min(256, colours.remaining() / 3)];
      for (int i = 0; i < states.length; i++) {
        states[i] =
            rule.state(
                (colours.get() & 0xFF) + (colours.get() & 0xFF) + (colours.get() & 0xFF), 3 * 255);
      }
    }
  }

  void setTransparency(ByteBuffer data) {
    if (type == PALETTE) {
      for (int i = 0; i < Math.min(states.length, data.limit()); i++) {
        states[i] = data.get(i) == (byte) 0xFF ? states[i] : CellRows.UNKNOWN;
      }
    } else if (type == GREY && data.limit() == 2) {
      states[data.getChar(0) & white] = CellRows.UNKNOWN;
    } else if (type == COLOUR && data.limit() == 6) {
      transparentColour =
          pack(data.getChar(0) & white, data.getChar(2) & white, data.getChar(4) & white);
    }
  }

  /** Turns the first pixels of an unfiltered line, which start at an offset, into states. */
  void toStates(byte[] line, int offset, int count, byte[] row) {
    if (type == GREY && depth == 8) {
      for (int x = 0; x < count; x++) {
        row[x] = states[line[offset + x] & 0xFF];
      }
      return;
    }
    for (int x = 0; x < count; x++) {
      int first = x * channels;
      int shade = sample(line, offset, first);
      boolean opaque = channels % 2 == 1 || sample(line, offset, first + channels - 1) == white;
      if (channels >= 3) {
        int green = sample(line, offset, first + 1);
        int blue = sample(line, offset, first + 2);
        opaque &= pack(shade, green, blue) != transparentColour;
        shade += green + blue;
      }
      if (shade >= states.length) {
        throw Refusals.invalid(
            "The PNG image uses colour "
                + shade
                + ", but its palette has "
                + states.length
                + " colours.");
      }
      row[x] = opaque ? states[shade] : CellRows.UNKNOWN;
    }
  }

  private int sample(byte[] line, int offset, int index) {
    if (depth == 8) {
      return line[offset + index] & 0xFF;
    }
    if (depth == 16) {
      return (line[offset + 2 * index] & 0xFF) << 8 | (line[offset + 2 * index + 1] & 0xFF);
    }
    int bit = index * depth;
    return line[offset + (bit >> 3)] >> (8 - depth - (bit & 7)) & white;
  }

  private static long pack(long red, long green, long blue) {
    return red << 32 | green << 16 | blue;
  }
}
