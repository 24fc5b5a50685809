package dev.narrows.web.body;

import dev.narrows.fleet.traffic.FleetRequest;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Scene;
import dev.narrows.service.Limits;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonDeserialize;

/** The body of {@code POST /v1/fleet-plans}. */
@Schema(
    name = "FleetRequest",
    description = "Robots to plan for at once.",
    requiredProperties = "robots")
public final class FleetBody extends JobBody {
  private static final int LONGEST_ID = 200;

  public @Nullable List<Task> robots;

  @Schema(description = "Robots that are under way or parked, whose paths do not change.")
  public @Nullable List<Reserved> reserved;

  @Schema(
      description =
          "Whether robots may cross ahead of reserved ones to save time; false if absent."
              + " The reply's holds then say where a reserved robot has to stop if they run late.")
  public @Nullable Boolean passReserved;

  @Schema(
      description =
          "Rounds of improvement after the first valid plan. If absent, as many as a fixed"
              + " amount of work allows.")
  public @Nullable Integer iterations;

  @Schema(description = "The seed of the search; 1 if absent.")
  public @Nullable Long seed;

  /** A robot to plan for. */
  @Schema(
      name = "FleetRobot",
      requiredProperties = {"id", "start", "goal"})
  public record Task(
      @Nullable String id,
      @Schema(description = "Its heading is ignored.") @Nullable PoseBody start,
      @Schema(description = "Its heading is ignored.") @Nullable PoseBody goal,
      @Schema(description = "Metres; 0 if absent.")
          @JsonDeserialize(using = RobotBody.NullAsNaN.class)
          @Nullable Double radius,
      @Schema(description = "Metres a second; 1 if absent.") @Nullable Double maxSpeed) {
    FleetRequest.Task toTask(String field) {
      Double speed = Checks.positive(field + ".maxSpeed", maxSpeed);
      return new FleetRequest.Task(
          checkedId(field, id),
          Checks.required(field + ".start", start).toPose(field + ".start").point(),
          Checks.required(field + ".goal", goal).toPose(field + ".goal").point(),
          RobotBody.radius(field, radius, false),
          speed == null ? 1 : speed);
    }
  }

  /** A robot whose path is fixed. */
  @Schema(
      name = "ReservedRobot",
      requiredProperties = {"id", "path"})
  public record Reserved(
      @Nullable String id,
      @Schema(description = "Metres; 0 if absent.")
          @JsonDeserialize(using = RobotBody.NullAsNaN.class)
          @Nullable Double radius,
      @Schema(description = "One point for a parked robot. Times before 0 are in the past.")
          @Nullable List<FleetPoint> path) {
    FleetRequest.Reserved toReserved(String field) {
      List<FleetPoint> points = Checks.notEmpty(field + ".path", path);
      return new FleetRequest.Reserved(
          checkedId(field, id),
          RobotBody.radius(field, radius, false),
          Checks.each(
              field + ".path",
              points,
              (point, name) -> point.point().toTimedPoint(name, points.size() == 1)));
    }
  }

  /** The checked request. */
  public FleetRequest toRequest(Limits limits) {
    List<Task> tasks = Checks.notEmpty("robots", robots);
    limits.checkFleetSize("robots", tasks.size());
    if (reserved != null) {
      limits.checkFleetSize("reserved", reserved.size());
      limits.checkPathPoints(
          "reserved",
          reserved.stream()
              .mapToLong(robot -> robot == null || robot.path() == null ? 0 : robot.path().size())
              .sum());
    }
    if (iterations != null) {
      Checks.between("iterations", iterations, 0, Integer.MAX_VALUE);
      limits.checkIterations("iterations", iterations);
    }
    return new FleetRequest(
        Checks.each("robots", tasks, Task::toTask),
        Checks.each("reserved", reserved, Reserved::toReserved),
        toObstacles(limits),
        Boolean.TRUE.equals(passReserved),
        iterations,
        seed == null ? Scene.DEFAULT_SEED : seed);
  }

  private static String checkedId(String robot, @Nullable String id) {
    String field = robot + ".id";
    String text = Checks.required(field, id);
    if (text.isBlank() || text.length() > LONGEST_ID) {
      throw Failure.invalid(
          field, field + " must have 1 to " + LONGEST_ID + " characters, not all blank.");
    }
    return text;
  }

  @Override
  Headings headings() {
    Headings headings = super.headings();
    for (int i = 0; robots != null && i < robots.size(); i++) {
      Task task = robots.get(i);
      if (task != null && task.start() != null && task.goal() != null) {
        headings
            .of("robots[" + i + "].start", task.start().theta())
            .of("robots[" + i + "].goal", task.goal().theta());
      }
    }
    return headings;
  }
}
