package dev.narrows.web.body;

import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Shape;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Warning;
import dev.narrows.service.Limits;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The fragment that every request on a map shares. Such a request extends this class, and {@code
 * MapJobs} makes a problem of it.
 */
public abstract class JobBody {
  @Schema(description = "The id or name of a stored map. Give this or map.")
  public @Nullable String mapId;

  @Schema(implementation = MapDocument.class)
  public @Nullable JsonNode map;

  @Schema(description = "Whether unknown cells count as free; false if absent.")
  public @Nullable Boolean allowUnknown;

  @Schema(description = "Shapes that are blocked for this request alone.")
  public @Nullable List<ShapeBody> obstacles;

  @Schema(
      description =
          "Milliseconds for the whole request, the queue included. If absent, 5000 for one plan and"
              + " 60000 for a batch or a matrix.")
  public @Nullable Long timeoutMs;

  /** The request's one robot, if it has such a field. */
  @Nullable RobotBody robotBody() {
    return null;
  }

  /** What is odd about the request, though not wrong. */
  public List<Warning> warnings() {
    return headings().warnings();
  }

  /** The request's headings, tested for degrees. */
  Headings headings() {
    return new Headings();
  }

  /** The checked request as far as this fragment goes: the robot and the obstacles. */
  public PlanRequest.Builder describe(Limits limits) {
    return PlanRequest.anywhere()
        .robot(RobotBody.toRobot(robotBody(), limits))
        .obstacles(toObstacles(limits));
  }

  /** The checked obstacles, in the world. */
  public List<Shape> toObstacles(Limits limits) {
    if (obstacles == null) {
      return List.of();
    }
    limits.checkShapes("obstacles", obstacles.size());
    long vertices = 0;
    for (ShapeBody shape : obstacles) {
      vertices += shape == null || shape.points() == null ? 0 : shape.points().size();
    }
    limits.checkVertices("obstacles", vertices);
    return Checks.each("obstacles", obstacles, ShapeBody::toShape);
  }

  /** Starts the clock for a {@code timeoutMs} field. The fallback applies if it is absent. */
  public static Budget budget(@Nullable Long timeoutMs, Duration fallback, Limits limits) {
    if (timeoutMs == null) {
      return Budget.of(
          fallback.compareTo(limits.maxTimeout()) < 0 ? fallback : limits.maxTimeout());
    }
    if (timeoutMs < 1) {
      throw Failure.invalid("timeoutMs", "timeoutMs must be at least 1, not " + timeoutMs + ".");
    }
    limits.checkTimeout("timeoutMs", timeoutMs);
    return Budget.of(Duration.ofMillis(timeoutMs));
  }
}
