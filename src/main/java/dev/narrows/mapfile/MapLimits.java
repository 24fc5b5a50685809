package dev.narrows.mapfile;

import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import java.util.function.LongConsumer;

/**
 * How much a map may ask of the reader.
 *
 * @param maxShapes shapes in a map that is made of shapes
 * @param maxNesting levels of JSON or YAML
 * @param reserveBytes told of each piece of memory before it is taken; throws if the heap cannot
 *     spare it
 */
public record MapLimits(long maxCells, int maxShapes, int maxNesting, LongConsumer reserveBytes) {
  /** Limits above any real map, and memory up to the size of the heap. */
  public static final MapLimits DEFAULT =
      new MapLimits(200_000_000, 100_000, 32, MapLimits::requireHeap);

  /** Keeps the bytes of one row, at eight a pixel, within an array. */
  private static final int LONGEST_SIDE = 1 << 24;

  private static void requireHeap(long bytes) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new Failure(
          FailureCode.LIMIT_EXCEEDED,
          "Reading this map takes " + (bytes >> 20) + " MB, which is more than the heap (-Xmx).");
    }
  }

  void reserve(long bytes) {
    reserveBytes.accept(bytes);
  }

  void checkSize(long width, long height) {
    if (width < 1 || height < 1) {
      throw Refusals.invalid(
          "The map is " + width + " x " + height + " cells; it needs at least one.");
    }
    if ((double) width * (double) height > maxCells) {
      throw Refusals.overLimit(
          "The map is " + width + " x " + height + " cells", maxCells, "max-cells");
    }
    if (Math.max(width, height) > LONGEST_SIDE) {
      throw new Failure(
          FailureCode.LIMIT_EXCEEDED,
          "The map is "
              + width
              + " x "
              + height
              + " cells; a side may have "
              + LONGEST_SIDE
              + " whatever narrows.limits.max-cells allows.");
    }
  }

  void checkNesting(String language, int depth) {
    if (depth > maxNesting) {
      throw Refusals.overLimit(
          "The " + language + " is nested " + depth + " levels deep or more",
          maxNesting,
          "max-nesting");
    }
  }
}
