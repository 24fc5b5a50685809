package dev.narrows.testing;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Robot;
import dev.narrows.validate.Validator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;

/** Five kinds of vehicle, and seeded poses for them. */
public final class Vehicles {
  /** By name, in a fixed order. */
  public static final Map<String, Robot> KINDS = new LinkedHashMap<>();

  static {
    Polygon cart = FootprintJudge.rectangle(-0.4, 0.4, 0.5);
    KINDS.put("pivoting", new Robot(0, cart, null, false, Robot.Limits.NONE));
    KINDS.put(
        "off-centre",
        new Robot(0, FootprintJudge.rectangle(-0.2, 0.8, 0.6), null, true, Robot.Limits.NONE));
    KINDS.put(
        "forklift",
        new Robot(0, FootprintJudge.rectangle(-0.3, 0.9, 0.6), 1.0, true, Robot.Limits.NONE));
    KINDS.put(
        "tugger",
        new Robot(0, FootprintJudge.rectangle(-0.2, 0.6, 0.5), 0.6, false, Robot.Limits.NONE));
    KINDS.put(
        "holonomic",
        new Robot(
            0, FootprintJudge.rectangle(-0.5, 0.5, 0.6), null, false, Robot.Limits.NONE, true));
  }

  private Vehicles() {}

  /** A random pose in the world at which the robot fits, with this much clearance or more. */
  public static Pose pose(Terrain terrain, Robot robot, double clearance, Random random) {
    FreeSpace space = new FreeSpace(terrain, terrain.frame().toCells(clearance));
    Validator validator = new Validator(space, robot);
    while (true) {
      Pose pose =
          new Pose(
              random.nextDouble(terrain.width()),
              random.nextDouble(terrain.height()),
              random.nextDouble(-Math.PI, Math.PI));
      if (space.isFree(pose.point()) && validator.fits(pose)) {
        Point world = terrain.frame().toWorld(pose.point());
        return new Pose(world.x(), world.y(), terrain.frame().toWorldHeading(pose.theta()));
      }
    }
  }
}
