package dev.narrows.web.body;

import dev.narrows.fleet.order.Order;
import dev.narrows.fleet.order.VdaVersion;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Failure;
import io.swagger.v3.oas.annotations.media.Schema;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The position of a node in an order that was sent before. */
@API(status = API.Status.INTERNAL)
@Schema(
    name = "SentNodePosition",
    requiredProperties = {"x", "y", "mapId"})
public record NodePositionBody(
    @Nullable Double x,
    @Nullable Double y,
    @Nullable Double theta,
    @Schema(description = "A radius, in 2.0.") @Nullable Double allowedDeviationXy,
    @Schema(description = "A radius in 2.1, and an ellipse in 3.0.", implementation = Object.class)
        @Nullable JsonNode allowedDeviationXY,
    @Nullable String mapId) {
  /** The schemas' bound on a heading. */
  private static final double MOST_THETA = 3.14159265359;

  Order.NodePosition toPosition(String field, VdaVersion version) {
    Pose pose = new PoseBody(x, y, theta).toPose(field);
    if (theta != null && Math.abs(theta) > MOST_THETA) {
      throw Failure.invalid(field + ".theta", field + ".theta must be from -pi to pi.");
    }
    JsonNode given =
        allowedDeviationXY == null || allowedDeviationXY.isNull() ? null : allowedDeviationXY;
    if (version == VdaVersion.V2_0 ? given != null : allowedDeviationXy != null) {
      throw Failure.invalid(
          field, "The deviation is allowedDeviationXy in 2.0, and allowedDeviationXY after it.");
    }
    return new Order.NodePosition(
        pose.x(),
        pose.y(),
        theta,
        allowedDeviationXy == null
            ? null
            : Checks.nonNegative(field + ".allowedDeviationXy", allowedDeviationXy),
        given == null ? null : deviation(field + ".allowedDeviationXY", given, version),
        Checks.required(field + ".mapId", mapId));
  }

  private static Object deviation(String field, JsonNode given, VdaVersion version) {
    if (version != VdaVersion.V3_0) {
      return Checks.nonNegative(field, number(field, given));
    }
    double direction = number(field + ".theta", given.path("theta"));
    if (given.size() > 3 || Math.abs(direction) > MOST_THETA / 2) {
      throw Failure.invalid(field, field + " must have just a, b and a theta within pi / 2 of 0.");
    }
    return new Order.Ellipse(
        Checks.nonNegative(field + ".a", number(field + ".a", given.path("a"))),
        Checks.nonNegative(field + ".b", number(field + ".b", given.path("b"))),
        direction);
  }

  private static double number(String field, JsonNode value) {
    if (!value.isNumber()) {
      throw Failure.invalid(field, field + " must be a number.");
    }
    return value.asDouble();
  }
}
