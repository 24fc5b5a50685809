package dev.narrows.planner.vehicle;

import com.carrotsearch.hppc.DoubleArrayList;
import dev.narrows.collect.Sized;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Polylines;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import dev.narrows.validate.Body;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the search needs to know of a robot's shape, in cells and the robot's frame.
 *
 * @param core about the largest disc inside the body; where it has no route, the robot has none
 * @param probes x and y of points on the outline, corners first, for a quick test against cells
 */
@SuppressWarnings("ArrayRecordComponent")
record Hull(Circle core, double reach, Box bounds, double[] probes) implements Sized {
  private static final int MOST_PROBES = 48;

  /** Keeps a probe inside the body in spite of the tolerance by which the body may touch a wall. */
  private static final double INSET_METERS = 1e-5;

  static Hull of(Scene scene) {
    Robot robot = scene.robot();
    return scene.site().artifact(new Of(robot.footprint(), robot.innerRadius()));
  }

  /** How far the body reaches from the reference point in a direction given in its own frame. */
  double extent(double ahead, double left) {
    return (ahead > 0 ? bounds.maxX() : bounds.minX()) * ahead
        + (left > 0 ? bounds.maxY() : bounds.minY()) * left;
  }

  @Override
  public long bytes() {
    return 200 + 8L * probes.length;
  }

  private record Of(@Nullable Polygon footprint, double innerRadius) implements Recipe<Hull> {
    @Override
    public String kind() {
      return "hull";
    }

    @Override
    public Hull build(Site site) {
      MapFrame frame = site.terrain().frame();
      Robot robot = new Robot(innerRadius, footprint, null, false, Robot.Limits.NONE);
      Body body = Body.of(new FreeSpace(site.terrain(), 0), robot);
      if (footprint == null) {
        return new Hull(body.core(), body.reach(), body.core().bounds(), new double[0]);
      }
      double scale = frame.toCells(1);
      Polygon outline =
          footprint.transformed(at -> new Point(scale * at.x(), scale * at.y()), scale);
      return new Hull(
          body.core(),
          body.reach(),
          outline.bounds(),
          probes(outline, body.core(), frame.toCells(INSET_METERS)));
    }

    private static double[] probes(Polygon outline, Circle core, double inset) {
      int corners = outline.points().size();
      double spacing = Math.max(2, Polylines.length(outline.points()) / (MOST_PROBES / 2.0));
      List<Point> points = new ArrayList<>();
      for (int i = 0; i < corners; i += 1 + corners / MOST_PROBES) {
        points.add(outline.point(i));
      }
      for (int i = 0; i < corners && points.size() < MOST_PROBES; i++) {
        int parts = (int) Math.ceil(outline.point(i).distanceTo(outline.point(i + 1)) / spacing);
        for (int part = 1; part < parts; part++) {
          points.add(outline.point(i).toward(outline.point(i + 1), (double) part / parts));
        }
      }
      Point centre = new Point(core.x(), core.y());
      DoubleArrayList probes = new DoubleArrayList();
      for (Point point : points) {
        Point inside = point.toward(centre, 100 * inset / point.distanceTo(centre));
        if (outline.contains(inside.x(), inside.y())
            && outline.nearestOnOutline(inside.x(), inside.y()).distanceTo(inside) > inset) {
          probes.add(inside.x(), inside.y());
        }
      }
      return probes.toArray();
    }
  }
}
