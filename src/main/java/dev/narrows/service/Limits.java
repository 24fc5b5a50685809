package dev.narrows.service;

import dev.narrows.mapfile.MapLimits;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import java.time.Duration;
import java.util.function.LongConsumer;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The most that one request may ask for. Each check throws {@code LIMIT_EXCEEDED} and names its
 * setting.
 */
@ConfigurationProperties("narrows.limits")
public record Limits(
    @DefaultValue("256MB") DataSize maxBodySize,
    @DefaultValue("200000000") long maxCells,
    @DefaultValue("10000") int maxShapes,
    @DefaultValue("100000") int maxVertices,
    @DefaultValue("32") int maxNesting,
    @DefaultValue("1000") int maxViaPoints,
    @DefaultValue("200000") int maxPathPoints,
    @DefaultValue("10000") int maxBatchSize,
    @DefaultValue("4000000") long maxMatrixSize,
    @DefaultValue("10000") int maxFleetSize,
    @DefaultValue("10000000") int maxIterations,
    @DefaultValue("5m") Duration maxTimeout) {

  MapLimits forMaps(LongConsumer reserveBytes) {
    return new MapLimits(maxCells, maxShapes, maxNesting, reserveBytes);
  }

  public void checkBodySize(long bytes) {
    if (bytes > maxBodySize.toBytes()) {
      throw exceeded(
          "The body is larger than the limit of " + maxBodySize.toBytes() + " bytes",
          maxBodySize.toBytes(),
          "max-body-size");
    }
  }

  public Failure nestingExceeded() {
    return exceeded(
        "The JSON nests deeper than the limit of " + maxNesting + " levels",
        maxNesting,
        "max-nesting");
  }

  public void checkShapes(String field, int count) {
    check(field, count, "shapes", maxShapes, "max-shapes");
  }

  public void checkVertices(String field, long count) {
    check(field, count, "polygon points", maxVertices, "max-vertices");
  }

  public void checkViaPoints(String field, int count) {
    check(field, count, "via points", maxViaPoints, "max-via-points");
  }

  public void checkPathPoints(String field, long count) {
    check(field, count, "path points", maxPathPoints, "max-path-points");
  }

  public void checkBatchSize(String field, int count) {
    check(field, count, "queries", maxBatchSize, "max-batch-size");
  }

  public void checkMatrixSize(String field, long pairs) {
    check(field, pairs, "pairs", maxMatrixSize, "max-matrix-size");
  }

  public void checkFleetSize(String field, int count) {
    check(field, count, "robots", maxFleetSize, "max-fleet-size");
  }

  public void checkIterations(String field, long count) {
    check(field, count, "iterations or samples", maxIterations, "max-iterations");
  }

  public void checkTimeout(String field, long millis) {
    check(field, millis, "ms", maxTimeout.toMillis(), "max-timeout");
  }

  private static void check(String field, long amount, String unit, long limit, String setting) {
    if (amount > limit) {
      throw exceeded(
              "The request asks for " + amount + " " + unit + ", and the limit is " + limit,
              limit,
              setting)
          .at(field);
    }
  }

  private static Failure exceeded(String what, long limit, String setting) {
    String property = "narrows.limits." + setting;
    return new Failure(FailureCode.LIMIT_EXCEEDED, what + " (" + property + ").")
        .with("limit", limit)
        .with("setting", property);
  }
}
