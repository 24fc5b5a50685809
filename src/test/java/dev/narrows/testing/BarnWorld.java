package dev.narrows.testing;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.mapfile.ShapeMaps;
import dev.narrows.planning.Robot;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A cluttered world of the BARN benchmark, from the shared maps, drawn at 0.025 m a cell. */
public record BarnWorld(OccupancyGrid map, Pose start, Pose goal) {
  public static final int COUNT = 30;

  /** The disc round a Jackal, with the accelerations of the challenge's baseline. */
  public static final Robot ROBOT =
      new Robot(0.267, null, null, false, new Robot.Limits(2.0, 1.57, 10.0, 20.0));

  /** The map is no wider than the world's walls, so there is no way round the clutter. */
  public static BarnWorld load(int index) {
    JsonNode json =
        JsonMapper.shared()
            .readTree(
                SharedData.maps()
                    .resolve(String.format(Locale.ROOT, "barn/world_%03d.json", 10 * index)));
    List<Circle> circles = new ArrayList<>();
    for (JsonNode circle : json.get("circles")) {
      circles.add(
          new Circle(circle.get(0).asDouble(), circle.get(1).asDouble(), circle.get(2).asDouble()));
    }
    JsonNode start = json.get("start");
    JsonNode goal = json.get("goal");
    return new BarnWorld(
        ShapeMaps.draw(4.5, 14, 0.025, new Pose(-4.5, 0, 0), circles),
        new Pose(start.get(0).asDouble(), start.get(1).asDouble(), start.get(2).asDouble()),
        Pose.at(goal.get(0).asDouble(), goal.get(1).asDouble()));
  }
}
