package dev.narrows.engine;

import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.Obstacles;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import java.util.List;

/** Turns what a request says of its robot and its obstacles into a terrain's cells. */
public final class Scenes {
  private Scenes() {}

  /** The scene in which a planner works, for plans, for preparing and for showing artifacts. */
  public static Scene of(
      Site site,
      Planner planner,
      Robot robot,
      List<Shape> obstacles,
      Parameters parameters,
      long seed) {
    PlanRequest request =
        PlanRequest.anywhere()
            .robot(robot)
            .obstacles(obstacles)
            .parameters(parameters)
            .seed(seed)
            .build();
    return new PlanningProblem(site, request, List.of()).scene(planner);
  }

  /** Where a disc may be, given its radius in metres and shapes in the world. */
  public static FreeSpace space(Site site, double radiusMeters, List<Shape> obstacles) {
    Terrain terrain = site.terrain();
    MapFrame frame = terrain.frame();
    Obstacles shapes =
        obstacles.isEmpty()
            ? Obstacles.NONE
            : new Obstacles(obstacles.stream().map(frame::toCells).toList());
    return new FreeSpace(terrain, shapes, frame.toCells(radiusMeters));
  }
}
