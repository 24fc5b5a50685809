package dev.narrows.web.body;

import dev.narrows.geometry.Polygon;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import dev.narrows.service.Limits;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.annotation.JsonDeserialize;

/** The robot of a request. */
@Schema(
    name = "Robot",
    description = "The robot's body and limits. Without radius and footprint it is a point.")
public record RobotBody(
    @Schema(description = "The radius of the disc that holds the body, in metres; 0 if absent.")
        @JsonDeserialize(using = NullAsNaN.class)
        @Nullable Double radius,
    @Schema(
            description =
                "The outline round the reference point, x forward and y left. Planners that do not"
                    + " support it use the circle round it.")
        @Nullable List<PointBody> footprint,
    @Schema(
            description =
                "The radius of its tightest turn in metres. If absent, it turns on the spot.")
        @Nullable Double minTurningRadius,
    @Schema(description = "Whether the robot may back up; false if absent.")
        @Nullable Boolean allowReverse,
    @Schema(description = "Metres a second.") @Nullable Double maxSpeed,
    @Schema(description = "Radians a second.") @Nullable Double maxTurnRate,
    @Schema(description = "Metres a second squared.") @Nullable Double maxAcceleration,
    @Schema(description = "Radians a second squared.") @Nullable Double maxTurnAcceleration,
    @Schema(
            description =
                "Whether it can move in any direction, whichever way it faces; false if absent.")
        @Nullable Boolean holonomic,
    @Schema(
            description =
                "Metres a second squared in a curve, for a timed plan; no limit if absent.")
        @Nullable Double maxLateralAcceleration,
    @Schema(description = "What a layout's lanes know it as. If absent, it may use them all.")
        @Nullable String type) {
  private static final Robot POINT = Robot.disc(0);

  /** A robot without the fields that later releases added. */
  public RobotBody(
      @Nullable Double radius,
      @Nullable List<PointBody> footprint,
      @Nullable Double minTurningRadius,
      @Nullable Boolean allowReverse,
      @Nullable Double maxSpeed,
      @Nullable Double maxTurnRate,
      @Nullable Double maxAcceleration,
      @Nullable Double maxTurnAcceleration) {
    this(
        radius,
        footprint,
        minTurningRadius,
        allowReverse,
        maxSpeed,
        maxTurnRate,
        maxAcceleration,
        maxTurnAcceleration,
        null,
        null,
        null);
  }

  /** The robot in a request's {@code robot} field, which is a point if that is absent. */
  public static Robot toRobot(@Nullable RobotBody body, Limits limits) {
    return body == null ? POINT : body.checked("robot", limits);
  }

  /** The robot whose members lie under this field. */
  Robot checked(String field, Limits limits) {
    Polygon outline = null;
    // Generated clients send an empty list for one that was never set.
    if (footprint != null && !footprint.isEmpty()) {
      limits.checkVertices(field + ".footprint", footprint.size());
      outline = ShapeBody.polygon(field + ".footprint", footprint);
    }
    return new Robot(
        radius(field, radius, outline != null),
        outline,
        minTurningRadius == null
            ? null
            : Checks.nonNegative(field + ".minTurningRadius", minTurningRadius),
        Boolean.TRUE.equals(allowReverse),
        new Robot.Limits(
            Checks.positive(field + ".maxSpeed", maxSpeed),
            Checks.positive(field + ".maxTurnRate", maxTurnRate),
            Checks.positive(field + ".maxAcceleration", maxAcceleration),
            Checks.positive(field + ".maxTurnAcceleration", maxTurnAcceleration),
            Checks.positive(field + ".maxLateralAcceleration", maxLateralAcceleration)),
        Boolean.TRUE.equals(holonomic),
        type);
  }

  /** A robot's radius as {@link NullAsNaN} read it. It may be null only beside a footprint. */
  static double radius(String robot, @Nullable Double radius, boolean hasFootprint) {
    String field = robot + ".radius";
    boolean saidNull = radius != null && radius.isNaN();
    if (saidNull && !hasFootprint) {
      throw Failure.invalid(
          field, field + " is null. Give the radius in metres, or 0 for a point.");
    }
    return saidNull ? 0 : Checks.nonNegative(field, radius);
  }

  /**
   * Tells a null radius from an absent one. JavaScript writes NaN as null, and taking that for a
   * point would drive a real robot into the walls.
   */
  static final class NullAsNaN extends FiniteNumber {
    @Override
    public Double getNullValue(DeserializationContext context) {
      return Double.NaN;
    }

    @Override
    public @Nullable Object getAbsentValue(DeserializationContext context) {
      return null;
    }
  }
}
