package dev.narrows.web;

import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.PathCheck;
import dev.narrows.planner.lattice.FootprintCheck;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Warning;
import dev.narrows.service.Limits;
import dev.narrows.web.body.Checks;
import dev.narrows.web.body.PathCheckBody;
import dev.narrows.web.body.PathPoint;
import dev.narrows.web.body.RobotBody;
import dev.narrows.web.spec.Example;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Fleets")
class PathCheckController {
  private final MapJobs mapJobs;
  private final Limits limits;

  @Schema(
      name = "PathCheck",
      requiredProperties = {"mapId", "valid", "minClearance", "checkedAs", "warnings"})
  record Reply(
      String mapId,
      boolean valid,
      @Schema(description = "The least distance from the path to blocked space, in metres.")
          double minClearance,
      @Schema(allowableValues = {"disc", "footprint"}) String checkedAs,
      @Nullable Contact collision,
      List<Warning> warnings) {}

  @Schema(
      name = "PathCollision",
      description =
          "Where the robot is when it first touches blocked space. Segment i runs from point i to"
              + " point i + 1.",
      requiredProperties = {"segment", "x", "y"})
  record Contact(int segment, double x, double y) {}

  PathCheckController(MapJobs mapJobs, Limits limits) {
    this.mapJobs = mapJobs;
    this.limits = limits;
  }

  @Operation(
      summary = "Check whether a path is safe",
      description =
          "Applies the exact test that plans pass to every segment. A robot with a footprint is"
              + " tested by its outline if the path has headings, and otherwise by the disc round"
              + " it.")
  @Example(
      """
      {"mapId": "example-warehouse", "robot": {"radius": 0.25},
       "path": [{"x": 2, "y": 7}, {"x": 2, "y": 9.8}, {"x": 22, "y": 9.8}],
       "obstacles": [{"type": "circle", "x": 12, "y": 9.8, "radius": 0.4}]}
      """)
  @PostMapping(path = "/v1/path-checks", produces = MediaType.APPLICATION_JSON_VALUE)
  Reply checkPath(@RequestBody PathCheckBody body) {
    List<PathPoint> given = Checks.notEmpty("path", body.path);
    limits.checkPathPoints("path", given.size());
    List<Pose> path = Checks.each("path", given, (point, field) -> point.toWaypoint(field).pose());
    Robot robot = RobotBody.toRobot(body.robot, limits);
    List<Shape> obstacles = body.toObstacles(limits);
    boolean byOutline = robot.footprint() != null && path.stream().anyMatch(Pose::hasHeading);
    return mapJobs.run(
        body,
        MapJobs.PLAN_TIMEOUT,
        (site, warnings) -> {
          FreeSpace space = Scenes.space(site, robot.radius(), obstacles);
          MapFrame frame = space.terrain().frame();
          List<Pose> cells = path.stream().map(frame::toCells).toList();
          PathCheck check =
              byOutline
                  ? FootprintCheck.of(space, robot, cells, site.budget())
                  : PathCheck.of(space, polling(cells, site.budget()));
          return new Reply(
              site.map().id(),
              check.isValid(),
              frame.toMeters(check.minClearance()),
              byOutline ? "footprint" : "disc",
              contact(check.collision(), frame),
              warnings);
        });
  }

  private static @Nullable Contact contact(
      PathCheck.@Nullable Collision collision, MapFrame frame) {
    if (collision == null) {
      return null;
    }
    Point world = frame.toWorld(collision.point());
    return new Contact(collision.segment(), world.x(), world.y());
  }

  /**
   * The disc's test has no budget, since a plan's own path is short. A user's may not be, so each
   * read of a point checks the clock.
   */
  private static List<Point> polling(List<Pose> poses, Budget budget) {
    return new AbstractList<>() {
      @Override
      public Point get(int index) {
        budget.check();
        return poses.get(index).point();
      }

      @Override
      public int size() {
        return poses.size();
      }
    };
  }
}
