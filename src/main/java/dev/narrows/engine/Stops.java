package dev.narrows.engine;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Scene;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Accepts the ends of a request, moves them within their tolerances, or refuses them. */
@API(status = API.Status.INTERNAL)
public final class Stops {
  private final Scene scene;
  private final Predicate<Pose> fits;

  /** The test is given poses in cells. */
  public Stops(Scene scene, Predicate<Pose> fits) {
    this.scene = scene;
    this.fits = fits;
  }

  /**
   * A stop for an end that has no tolerance.
   *
   * @param field the pose's name in the request
   * @throws Failure the role's {@code _OUTSIDE_MAP} or {@code _OCCUPIED}
   */
  public Stop at(Pose world, Stop.Role role, String field) {
    return near(world, role, field, Double.NaN);
  }

  /** As {@link #at}, for an end that the request lets move by so many metres. */
  Stop near(Pose world, Stop.Role role, String field, double tolerance) {
    Pose cells = scene.frame().toCells(world);
    Stop stop = role == Stop.Role.VIA && isOnPinch(cells) ? null : find(world, tolerance);
    if (stop == null) {
      throw Blame.forPose(
          BlockedEnd.refusal(scene, world.point(), role, tolerance).at(field), scene, cells);
    }
    return stop;
  }

  /** The pose, or the nearest within so many metres that passes the test; null if none does. */
  @Nullable Stop find(Pose world, double tolerance) {
    MapFrame frame = scene.frame();
    Pose cells = frame.toCells(world);
    if (fits.test(cells)) {
      return new Stop(cells, world, 0);
    }
    Point moved =
        tolerance > 0 ? new Nudge(scene, fits, cells).within(frame.toCells(tolerance)) : null;
    if (moved == null) {
      return null;
    }
    Point inWorld = frame.toWorld(moved);
    return new Stop(
        new Pose(moved.x(), moved.y(), cells.theta()),
        new Pose(inWorld.x(), inWorld.y(), world.theta()),
        Math.min(tolerance, inWorld.distanceTo(world.point())));
  }

  /** A path that stopped where two cells touch diagonally could go on through them. */
  private boolean isOnPinch(Pose pose) {
    return pose.x() == Math.rint(pose.x())
        && pose.y() == Math.rint(pose.y())
        && scene.terrain().isPinch((int) pose.x(), (int) pose.y());
  }
}
