package dev.narrows.mapfile;

import dev.narrows.planning.Failure;
import java.util.List;

/**
 * Reads PBM, PGM and PPM (P1 to P6) straight from the file's bytes into cells. Samples are judged
 * against the file's own maximum, at full depth.
 */
final class PnmImage {
  private final byte[] bytes;
  private final int kind;
  private int at;

  private PnmImage(byte[] bytes) {
    this.bytes = bytes;
    skipBlanks();
    kind = bytes[at + 1] - '0';
    at += 2;
  }

  static CellRows read(byte[] bytes, PixelRule rule, Reading reading) {
    return new PnmImage(bytes).decode(rule, reading);
  }

  private CellRows decode(PixelRule rule, Reading reading) {
    long width = headerNumber("width");
    long height = headerNumber("height");
    long white = kind % 3 == 1 ? 1 : headerNumber("maximum value");
    if (white < 1 || white > 65535) {
      throw Refusals.invalid(
          "The "
              + name()
              + " header gives a maximum value of "
              + white
              + "; it must be from 1 to 65535.");
    }
    reading.limits().checkSize(width, height);
    int channels = kind % 3 == 0 ? 3 : 1;
    long rowBytes = kind == 4 ? (width + 7) / 8 : width * channels * (white > 255 ? 2 : 1);
    if (kind > 3) {
      startBinary(rowBytes, height);
    }
    CellRows cells = rule.rows(width, height, reading.limits());
    byte[] states = rule.table(channels * (int) white);
    for (int y = 0; y < height; y++) {
      if (kind == 5 && white == 255) {
        greyRow(cells, states);
      } else if (kind == 4) {
        bitRow(cells, states);
      } else {
        anyRow(cells, y, states, channels, (int) white);
      }
      cells.commit(y);
    }
    checkEnd(width + " x " + height, reading);
    return cells;
  }

  private void startBinary(long rowBytes, long height) {
    if (at < bytes.length && bytes[at] == '#') {
      skipComment();
    }
    // One blank ends the header. A CRLF counts as one, unless the pixels need its second byte.
    boolean crlf =
        bytes.length - at - 2 >= rowBytes * height && bytes[at] == '\r' && bytes[at + 1] == '\n';
    at = Math.min(bytes.length, at + (crlf ? 2 : 1));
    if (bytes.length - at < rowBytes * height) {
      throw truncated((bytes.length - at) / rowBytes, height);
    }
  }

  private void greyRow(CellRows cells, byte[] states) {
    byte[] row = cells.row();
    int width = cells.width();
    for (int x = 0; x < width; x++) {
      row[x] = states[bytes[at + x] & 0xFF];
    }
    at += width;
  }

  private void bitRow(CellRows cells, byte[] states) {
    for (int x = 0; x < cells.width(); x++) {
      cells.row()[x] = states[~bytes[at + (x >> 3)] >> (~x & 7) & 1];
    }
    at += (cells.width() + 7) / 8;
  }

  private void anyRow(CellRows cells, int y, byte[] states, int channels, int white) {
    for (int x = 0; x < cells.width(); x++) {
      int shade = 0;
      for (int channel = 0; channel < channels; channel++) {
        long sample = kind > 3 ? binarySample(white) : textSample(cells, x, y);
        if (sample > white) {
          throw Refusals.invalid(
              place(x, y) + " is " + sample + ", above the header's maximum of " + white + ".");
        }
        shade += (int) sample;
      }
      cells.row()[x] = states[kind == 1 ? 1 - shade : shade];
    }
  }

  private int binarySample(int white) {
    int first = bytes[at++] & 0xFF;
    return white > 255 ? first << 8 | (bytes[at++] & 0xFF) : first;
  }

  private long textSample(CellRows cells, int x, int y) {
    skipBlanks();
    if (at == bytes.length) {
      throw truncated(y, cells.height());
    }
    long sample = kind == 1 && isDigit() ? bytes[at++] - '0' : number();
    if (sample < 0) {
      throw Refusals.invalid(
          place(x, y) + " has " + Refusals.character(bytes[at]) + " where a whole number belongs.");
    }
    return sample;
  }

  private long headerNumber(String what) {
    skipBlanks();
    if (at == bytes.length) {
      throw Refusals.invalid(
          "The " + name() + " image is truncated: its header ends before the " + what + ".");
    }
    long value = number();
    if (value < 0) {
      throw Refusals.invalid(
          "The "
              + name()
              + " header has "
              + Refusals.character(bytes[at])
              + " at byte "
              + at
              + ", where the "
              + what
              + " belongs.");
    }
    return value;
  }

  /** The whole number at the cursor, or -1 with the cursor on the byte that spoils it. */
  private long number() {
    long value = 0;
    for (; at < bytes.length && isDigit() && value < Long.MAX_VALUE / 100; at++) {
      value = 10 * value + bytes[at] - '0';
    }
    return at == bytes.length || Text.isBlank(bytes[at]) || bytes[at] == '#' ? value : -1;
  }

  private boolean isDigit() {
    return bytes[at] >= '0' && bytes[at] <= '9';
  }

  private void skipBlanks() {
    while (at < bytes.length && (bytes[at] == '#' || (bytes[at] >= 0 && bytes[at] <= ' '))) {
      if (bytes[at] == '#') {
        skipComment();
      } else {
        at++;
      }
    }
  }

  private void skipComment() {
    while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
  }

  /** Pixels left over mean that the header's size is wrong, and so every row is shifted. */
  private void checkEnd(String size, Reading reading) {
    int end = at;
    skipBlanks();
    if (at == bytes.length) {
      return;
    }
    String finding =
        "The "
            + name()
            + " image goes on for "
            + (bytes.length - end)
            + " bytes after its "
            + size
            + " pixels. Check the size in its header.";
    if (kind <= 3) {
      throw Refusals.invalid(finding);
    }
    reading.warn("TRAILING_BYTES", finding);
  }

  private Failure truncated(long rows, long height) {
    return Refusals.invalid(
        "The "
            + name()
            + " image is truncated: it ends in row "
            + (rows + 1)
            + " of "
            + height
            + ".");
  }

  private String place(int x, int y) {
    return "The " + name() + " pixel in row " + (y + 1) + ", column " + (x + 1);
  }

  private String name() {
    return List.of("PPM", "PBM", "PGM").get(kind % 3);
  }
}
