package dev.narrows.web.body;

import dev.narrows.fleet.traffic.FleetRequest;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Scene;
import dev.narrows.routing.LayoutIndex;
import dev.narrows.routing.Place;
import dev.narrows.service.Limits;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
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

  @Schema(
      description =
          "Whether to plan for the robots that can be served, and give each of the others an error;"
              + " false if absent. A robot that is not served stays at its start, as an obstacle.")
  public @Nullable Boolean partial;

  /**
   * A robot to plan for. Its body and limits are members of a {@link RobotBody}, which reads them.
   */
  @Schema(
      name = "FleetRobot",
      requiredProperties = {"id", "start", "goal"})
  public record Task(
      @Nullable String id,
      @Nullable PoseBody start,
      @Nullable PoseBody goal,
      @Schema(description = "Metres; 0 if absent.")
          @JsonDeserialize(using = RobotBody.NullAsNaN.class)
          @Nullable Double radius,
      @Schema(description = "Metres a second; 1 if absent.") @Nullable Double maxSpeed,
      @Schema(description = "Places to pass, in order.") @Nullable List<PoseBody> via,
      @Schema(
              description =
                  "The outline, as in a plan. It counts as the disc round it, and the path has headings.")
          @Nullable List<PointBody> footprint,
      @Schema(description = "Radians a second, for turns on the spot; 1.5 if absent.")
          @Nullable Double maxTurnRate,
      @Schema(description = "Not honoured: above 0 it earns the warning IGNORED_CONSTRAINT.")
          @Nullable Double minTurningRadius,
      @Schema(description = "What a layout's lanes know it as. If absent, it may use them all.")
          @Nullable String type) {
    /** A disc without via points. */
    public Task(
        @Nullable String id,
        @Nullable PoseBody start,
        @Nullable PoseBody goal,
        @Nullable Double radius,
        @Nullable Double maxSpeed) {
      this(id, start, goal, radius, maxSpeed, null, null, null, null, null);
    }

    FleetRequest.Task toTask(String field, Limits limits, @Nullable LayoutIndex layout) {
      limits.checkViaPoints(field + ".via", via == null ? 0 : via.size());
      String name = checkedId(field, id);
      List<Place> stops = new ArrayList<>();
      stops.add(PoseBody.toPlace(start, field + ".start", layout));
      stops.addAll(
          Checks.each(
              field + ".via", via, (pose, member) -> PoseBody.toPlace(pose, member, layout)));
      stops.add(PoseBody.toPlace(goal, field + ".goal", layout));
      RobotBody robot =
          new RobotBody(
              radius,
              footprint,
              minTurningRadius,
              null,
              maxSpeed,
              maxTurnRate,
              null,
              null,
              null,
              null,
              type);
      return new FleetRequest.Task(name, robot.checked(field, limits), stops);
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
          @Nullable List<FleetPoint> path,
      @Schema(
              description =
                  "The index of the last point of the path that it has reached; 0 if absent. Others wait"
                      + " for it on all floor beyond that point, whatever the times say.")
          @Nullable Integer reached,
      @Schema(description = "The outline, which counts as the disc round it.")
          @Nullable List<PointBody> footprint) {
    /** A disc that does not say how far it has got. */
    public Reserved(@Nullable String id, @Nullable Double radius, @Nullable List<FleetPoint> path) {
      this(id, radius, path, null, null);
    }

    FleetRequest.Reserved toReserved(String field, Limits limits, @Nullable LayoutIndex layout) {
      List<FleetPoint> points = Checks.notEmpty(field + ".path", path);
      if (reached != null) {
        Checks.between(field + ".reached", reached, 0, points.size() - 1);
      }
      List<String> floors =
          Checks.each(
              field + ".path", points, (point, name) -> floorOf(point.point(), name, layout));
      if (floors.stream().distinct().count() > 1) {
        throw Failure.invalid(
            field + ".path",
            field
                + ".path lies on several floors. Reserve each floor's part as a robot of its own.");
      }
      return new FleetRequest.Reserved(
          checkedId(field, id),
          new RobotBody(radius, footprint, null, null, null, null, null, null)
              .checked(field, limits)
              .radius(),
          Checks.each(
              field + ".path",
              points,
              (point, name) -> point.point().toTimedPoint(name, points.size() == 1)),
          reached,
          floors.get(0));
    }

    private static String floorOf(PathPoint point, String field, @Nullable LayoutIndex layout) {
      if (layout == null && point.floor() != null) {
        throw Failure.invalid(
            field + ".floor", field + ".floor belongs to a layout, so the request needs layoutId.");
      }
      return layout == null ? FleetRequest.NO_FLOOR : layout.floorOf(point.floor(), field);
    }
  }

  /** The checked request, on a bare map. */
  public FleetRequest toRequest(Limits limits) {
    return toRequest(limits, null);
  }

  /** The checked request, with its stations, nodes and floors looked up in a layout, if any. */
  public FleetRequest toRequest(Limits limits, @Nullable LayoutIndex layout) {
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
        Checks.each("robots", tasks, (task, field) -> task.toTask(field, limits, layout)),
        Checks.each(
            "reserved", reserved, (robot, field) -> robot.toReserved(field, limits, layout)),
        toObstacles(limits),
        Boolean.TRUE.equals(passReserved),
        iterations,
        seed == null ? Scene.DEFAULT_SEED : seed,
        Boolean.TRUE.equals(partial));
  }

  static String checkedId(String robot, @Nullable String id) {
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
            .of("robots[" + i + "].goal", task.goal().theta())
            .ofEach("robots[" + i + "].via", task.via(), PoseBody::theta);
      }
    }
    return headings;
  }
}
