package dev.narrows.finish;

import java.util.function.LongConsumer;

/**
 * What a request wants done to its path once that is found.
 *
 * @param spacing the most metres between two points; 0 for any
 * @param checkPoints is told how many points the spacing needs before they are made, and may throw
 */
public record Finishing(double spacing, boolean smooth, boolean timed, LongConsumer checkPoints) {
  public static final Finishing NONE = new Finishing(0, false, false, count -> {});
}
