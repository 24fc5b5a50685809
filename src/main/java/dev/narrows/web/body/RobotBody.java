package dev.narrows.web.body;

import dev.narrows.geometry.Polygon;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import dev.narrows.service.Limits;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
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
                "The outline round the reference point, x forward and y left. Planners for discs"
                    + " use its circumscribed circle.")
        @Nullable List<PointBody> footprint,
    @Schema(description = "Metres; for hybrid-astar.") @Nullable Double minTurningRadius,
    @Schema(description = "Whether the robot may back up; false if absent.")
        @Nullable Boolean allowReverse,
    @Schema(description = "Metres a second.") @Nullable Double maxSpeed,
    @Schema(description = "Radians a second.") @Nullable Double maxTurnRate,
    @Schema(description = "Metres a second squared.") @Nullable Double maxAcceleration,
    @Schema(description = "Radians a second squared.") @Nullable Double maxTurnAcceleration) {
  private static final Robot POINT = Robot.disc(0);

  /** The robot in a request's {@code robot} field, which is a point if that is absent. */
  public static Robot toRobot(@Nullable RobotBody body, Limits limits) {
    return body == null ? POINT : body.checked(limits);
  }

  private Robot checked(Limits limits) {
    Polygon outline = null;
    // Generated clients send an empty list for one that was never set.
    if (footprint != null && !footprint.isEmpty()) {
      limits.checkVertices("robot.footprint", footprint.size());
      outline = ShapeBody.polygon("robot.footprint", footprint);
    }
    boolean saidNull = radius != null && radius.isNaN();
    if (saidNull && outline == null) {
      throw Failure.invalid(
          "robot.radius", "robot.radius is null. Give the radius in metres, or 0 for a point.");
    }
    return new Robot(
        saidNull ? 0 : Checks.nonNegative("robot.radius", radius),
        outline,
        minTurningRadius == null
            ? null
            : Checks.nonNegative("robot.minTurningRadius", minTurningRadius),
        Boolean.TRUE.equals(allowReverse),
        new Robot.Limits(
            Checks.positive("robot.maxSpeed", maxSpeed),
            Checks.positive("robot.maxTurnRate", maxTurnRate),
            Checks.positive("robot.maxAcceleration", maxAcceleration),
            Checks.positive("robot.maxTurnAcceleration", maxTurnAcceleration)));
  }

  /**
   * Tells a null radius from an absent one. JavaScript writes NaN as null, and taking that for a
   * point would drive a real robot into the walls.
   */
  static final class NullAsNaN extends ValueDeserializer<Double> {
    @Override
    public Double deserialize(JsonParser parser, DeserializationContext context) {
      return context.readValue(parser, Double.class);
    }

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
