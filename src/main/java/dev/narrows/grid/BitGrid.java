package dev.narrows.grid;

import dev.narrows.collect.Sized;
import java.util.Arrays;

/**
 * A raster of bits, packed by rows so that a run of cells is searched 64 at a time. Coordinates
 * must lie inside it. Whoever shares one stops writing to it.
 */
public final class BitGrid implements Sized {
  private final int width;
  private final int height;
  private final int stride;

  /** Bits past the width of a row are always clear. */
  private final long[] words;

  public BitGrid(int width, int height) {
    this.width = width;
    this.height = height;
    stride = (width + 63) >> 6;
    words = new long[Math.multiplyExact(stride, height)];
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public boolean contains(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  public boolean get(int x, int y) {
    return (words[y * stride + (x >> 6)] >>> x & 1) != 0;
  }

  public void set(int x, int y) {
    words[y * stride + (x >> 6)] |= 1L << x;
  }

  public void clear(int x, int y) {
    words[y * stride + (x >> 6)] &= ~(1L << x);
  }

  public int wordsPerRow() {
    return stride;
  }

  /** The 64 cells of a row from x = 64 * index, the first in the lowest bit. */
  public long word(int index, int y) {
    return words[y * stride + index];
  }

  /** Overwrites the cells that {@link #word} reads. Bits past the width are dropped. */
  public void setWord(int index, int y, long bits) {
    words[y * stride + index] = index == stride - 1 ? bits & (-1L >>> -width) : bits;
  }

  /** The 64 cells of a row from any x, with 0 for those that lie outside the raster. */
  public long window(int x, int y) {
    if (y < 0 || y >= height) {
      return 0;
    }
    int index = x >> 6;
    long low = index >= 0 && index < stride ? word(index, y) : 0;
    long high = index >= -1 && index < stride - 1 ? word(index + 1, y) : 0;
    return low >>> x | high << 1 << ~x;
  }

  /** The first set cell of a row from {@code from} to {@code last}, or else {@code last + 1}. */
  public int nextSet(int y, int from, int last) {
    return next(y, from, last, 0);
  }

  /** The first clear cell of a row from {@code from} to {@code last}, or else {@code last + 1}. */
  public int nextClear(int y, int from, int last) {
    return next(y, from, last, -1L);
  }

  private int next(int y, int from, int last, long flip) {
    if (from > last) {
      return last + 1;
    }
    int row = y * stride;
    int index = from >> 6;
    long bits = (words[row + index] ^ flip) & -1L << from;
    while (bits == 0) {
      if (++index > last >> 6) {
        return last + 1;
      }
      bits = words[row + index] ^ flip;
    }
    return Math.min(last + 1, (index << 6) + Long.numberOfTrailingZeros(bits));
  }

  /** The last set cell of a row at or before {@code from}, or else -1. */
  public int previousSet(int y, int from) {
    int row = y * stride;
    int index = from >> 6;
    long bits = words[row + index] & -1L >>> ~from;
    while (bits == 0) {
      if (--index < 0) {
        return -1;
      }
      bits = words[row + index];
    }
    return (index << 6) + 63 - Long.numberOfLeadingZeros(bits);
  }

  /** How many cells are set. */
  public long count() {
    return Arrays.stream(words).map(Long::bitCount).sum();
  }

  public BitGrid copy() {
    BitGrid copy = new BitGrid(width, height);
    System.arraycopy(words, 0, copy.words, 0, words.length);
    return copy;
  }

  /** A copy with every cell flipped. */
  public BitGrid inverted() {
    BitGrid result = new BitGrid(width, height);
    for (int y = 0; y < height; y++) {
      for (int index = 0; index < stride; index++) {
        result.setWord(index, y, ~word(index, y));
      }
    }
    return result;
  }

  /** A copy with x and y exchanged. */
  BitGrid transposed() {
    BitGrid result = new BitGrid(height, width);
    long[] block = new long[64];
    for (int band = 0; band < result.stride; band++) {
      for (int index = 0; index < stride; index++) {
        for (int i = 0; i < 64; i++) {
          block[i] = 64 * band + i < height ? word(index, 64 * band + i) : 0;
        }
        transpose(block);
        for (int i = 0; i < 64 && 64 * index + i < width; i++) {
          result.setWord(band, 64 * index + i, block[i]);
        }
      }
    }
    return result;
  }

  /** Transposes 64 x 64 bits by exchanging ever smaller off-diagonal quarters. */
  private static void transpose(long[] block) {
    long mask = 0xFFFFFFFFL;
    for (int size = 32; size > 0; size >>= 1, mask ^= mask << size) {
      for (int i = 0; i < 64; i = (i + size + 1) & ~size) {
        long differing = (block[i] >>> size ^ block[i + size]) & mask;
        block[i] ^= differing << size;
        block[i + size] ^= differing;
      }
    }
  }

  /** A copy in which every cell is set whose centre lies within the radius of a set cell's. */
  public BitGrid dilated(double radius) {
    BitGrid result = copy();
    BitGrid widened = copy();
    int reach = 0;
    for (int dy = (int) Math.min(radius, height - 1); dy >= 0; dy--) {
      int wanted = (int) Math.min(width, Math.sqrt(radius * radius - (double) dy * dy));
      for (; reach < wanted; reach++) {
        widened.widenByOne();
      }
      int shift = dy * stride;
      for (int i = shift; i < words.length; i++) {
        result.words[i] |= widened.words[i - shift];
        result.words[i - shift] |= widened.words[i];
      }
    }
    return result;
  }

  private void widenByOne() {
    for (int y = 0; y < height; y++) {
      long carry = 0;
      for (int index = 0; index < stride; index++) {
        long bits = word(index, y);
        long next = index + 1 < stride ? word(index + 1, y) : 0;
        setWord(index, y, bits | bits << 1 | carry | bits >>> 1 | next << 63);
        carry = bits >>> 63;
      }
    }
  }

  @Override
  public long bytes() {
    return 48 + 8L * words.length;
  }
}
