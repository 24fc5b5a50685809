package dev.narrows.web.body;

import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Shape;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.MovingObstacle;
import dev.narrows.planning.MovingObstacles;
import dev.narrows.planning.Warning;
import dev.narrows.planning.Wording;
import dev.narrows.routing.Premises;
import dev.narrows.service.Limits;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;
import java.util.ArrayList;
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

  @Schema(description = "The name of a stored layout, in place of a map.")
  public @Nullable String layoutId;

  @Schema(
      description = "With layoutId: free, the default where every floor has a map, or lanes.",
      allowableValues = {"free", "lanes"})
  public @Nullable String travel;

  @Schema(description = "With layoutId: the ids of lanes, lifts and zones that must not be used.")
  public @Nullable List<String> closed;

  @Schema(description = "Whether unknown cells count as free; false if absent.")
  public @Nullable Boolean allowUnknown;

  @Schema(
      description =
          "Shapes that are blocked for this request alone. In a plan or a path check, a circle may move.")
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
    PlanRequest.Builder request =
        PlanRequest.anywhere().robot(RobotBody.toRobot(robotBody(), limits));
    if (!takesMoving() || !hasMoving()) {
      return request.obstacles(toObstacles(limits));
    }
    List<ShapeBody> entries = checkedObstacles(limits);
    List<Shape> fixed = new ArrayList<>();
    List<MovingObstacle> moving = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      String field = "obstacles[" + i + "]";
      if (!entries.get(i).moves()) {
        fixed.add(entries.get(i).toShape(field));
        continue;
      }
      MovingObstacle obstacle = entries.get(i).toMoving(field, i, limits);
      moving.add(obstacle);
      if (obstacle.neverMoves()) {
        fixed.add(new Circle(obstacle.at(0).x(), obstacle.at(0).y(), obstacle.radius()));
      }
    }
    return request.obstacles(fixed).moving(new MovingObstacles(moving));
  }

  /** Whether the route honours moving obstacles. One that does not say so refuses them. */
  boolean takesMoving() {
    return false;
  }

  boolean hasMoving() {
    return obstacles != null
        && obstacles.stream().anyMatch(shape -> shape != null && shape.moves());
  }

  /** What the request says about its use of a layout. */
  public Premises.Terms toTerms() {
    if (travel != null && !List.of("free", "lanes").contains(travel)) {
      throw Failure.invalid(
          "travel", "travel must be free or lanes, not " + Wording.quote(travel) + ".");
    }
    return new Premises.Terms(
        Boolean.TRUE.equals(allowUnknown),
        travel == null ? null : travel.equals("lanes"),
        Checks.each("closed", closed, (id, field) -> id),
        Checks.each("obstacles", obstacles, (shape, field) -> shape.floor()));
  }

  /** Refuses what belongs to a layout, in a request that is answered on a bare map. */
  public void requireBareMap() {
    if (layoutId != null) {
      throw Failure.invalid("layoutId", "This route takes a map, not a layout.");
    }
    boolean floors =
        obstacles != null
            && obstacles.stream().anyMatch(shape -> shape != null && shape.floor() != null);
    if (travel != null || (closed != null && !closed.isEmpty()) || floors) {
      String field = travel != null ? "travel" : floors ? "obstacles" : "closed";
      throw Failure.invalid(
          field,
          "travel, closed and an obstacle's floor belong to a layout, so the request needs layoutId.");
    }
  }

  /** The checked obstacles, in the world. One that moves is refused. */
  public List<Shape> toObstacles(Limits limits) {
    return Checks.each("obstacles", checkedObstacles(limits), ShapeBody::toShape);
  }

  private List<ShapeBody> checkedObstacles(Limits limits) {
    if (obstacles == null) {
      return List.of();
    }
    limits.checkShapes("obstacles", obstacles.size());
    long vertices = 0;
    for (ShapeBody shape : obstacles) {
      vertices += shape == null || shape.points() == null ? 0 : shape.points().size();
    }
    limits.checkVertices("obstacles", vertices);
    return Checks.each("obstacles", obstacles, (shape, field) -> shape);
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
