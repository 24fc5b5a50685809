package dev.narrows.fleet.order;

import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.PathCheck;
import dev.narrows.planner.lattice.FootprintCheck;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Site;
import dev.narrows.planning.Wording;
import java.util.List;
import java.util.Objects;

/** Checks the path of an order against a map, since a vehicle will drive whatever it is sent. */
public final class PathClearance {
  private PathClearance() {}

  /**
   * The least distance in metres from the path to blocked space. A robot with a footprint is tested
   * by its outline if the path has headings, and otherwise by the disc round it.
   *
   * @throws Failure {@code INVALID_REQUEST} if the robot collides on the path
   */
  public static double require(
      Site site, Robot robot, List<Shape> obstacles, List<OrderPoint> path) {
    FreeSpace space = Scenes.space(site, robot.radius(), obstacles);
    MapFrame frame = space.terrain().frame();
    List<Pose> poses =
        path.stream()
            .map(
                point ->
                    frame.toCells(
                        new Pose(
                            point.position().x(),
                            point.position().y(),
                            Objects.requireNonNullElse(point.theta(), Double.NaN))))
            .toList();
    PathCheck check =
        FootprintCheck.of(
            space,
            poses.stream().anyMatch(Pose::hasHeading) ? robot : Robot.disc(robot.radius()),
            poses,
            site.budget());
    PathCheck.Collision collision = check.collision();
    if (collision != null) {
      String field = "path[" + collision.segment() + "]";
      throw Failure.invalid(
          field,
          "The robot collides at "
              + Wording.point(frame.toWorld(collision.point()))
              + " on its way from "
              + field
              + ", so no order was made. Plan again with this robot and map.");
    }
    return frame.toMeters(check.minClearance());
  }
}
