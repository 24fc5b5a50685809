package dev.narrows.planner.passage;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.PointIndex;
import dev.narrows.geometry.Polylines;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Site;
import dev.narrows.reach.Gap;
import dev.narrows.reach.Reachability;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A bottleneck that the opening does not show by itself: the door of a room too small to be a broad
 * area, or one of several tight places in a passage. In cells.
 *
 * @param ends of the straight stretch through the gap that is no wider than it
 * @param path the robot's way through, and as far as a radius beyond each end where it has room
 */
record Pinch(Gap gap, List<Point> ends, List<Point> path) {
  /** A place with less than this much more clearance than its way in is only a rough wall. */
  private static final double DEPTH = 0.5;

  private static final double STEP = 0.25;

  /** The bottlenecks up to a width that the disc passes, but for those that a passage states. */
  static List<Pinch> beside(List<PassageNetwork> listed, Site site, double radius, double widest) {
    FreeSpace space = new FreeSpace(site.terrain(), radius);
    PointIndex skeletons = new PointIndex(site.terrain().bounds());
    List<Gap> throats = new ArrayList<>();
    for (PassageNetwork network : listed) {
      Gap throat = network.throat();
      for (Link link : network.links()) {
        for (int i = 0; i < link.branch().cells().length; i++) {
          Point centre = link.branch().centre(i, site.terrain().width());
          skeletons.add(centre.x(), centre.y());
          throats.add(throat);
        }
      }
    }
    // Obstacles behind a long wall give several bottlenecks in one even stretch.
    Map<Set<Point>, Pinch> byStretch = new LinkedHashMap<>();
    for (Gap gap : Reachability.of(site).bottlenecks(DEPTH)) {
      site.budget().check();
      Point middle = gap.middle();
      if (2 * gap.radius() <= widest + 1e-6
          && space.isFree(middle)
          && space.terrain().clearance(middle.x(), middle.y(), 1) > 0) {
        Pinch pinch = at(gap, space);
        int cell = skeletons.nearest(middle.x(), middle.y(), gap.radius() + 1);
        if (cell < 0 || !pinch.isStatedBy(throats.get(cell))) {
          byStretch.putIfAbsent(Set.copyOf(pinch.ends), pinch);
        }
      }
    }
    return List.copyOf(byStretch.values());
  }

  /**
   * Whether the throat of the passage that it lies in says it all: it is that very place, or an
   * aisle of the same width. A second door of that width is listed by itself.
   */
  private boolean isStatedBy(Gap throat) {
    double length = Polylines.length(ends);
    return Math.abs(throat.radius() - gap.radius()) < 1e-6
        && (length >= 2 * gap.radius()
            || throat.middle().distanceTo(gap.middle()) <= 2 * gap.radius());
  }

  private static Pinch at(Gap gap, FreeSpace space) {
    List<Point> ends = new ArrayList<>();
    List<Point> path = new ArrayList<>();
    for (int side = -1; side <= 1; side += 2) {
      double even = 0;
      while (isAsWide(gap, along(gap, side * (even + STEP)), space.terrain())) {
        even += STEP;
      }
      double beyond = gap.radius();
      while (beyond > 0 && !space.isFree(gap.middle(), along(gap, side * (even + beyond)))) {
        beyond = beyond > STEP ? beyond / 2 : 0;
      }
      ends.add(along(gap, side * even));
      Point last = along(gap, side * (even + beyond));
      path.add(space.isFree(gap.middle(), last) ? last : gap.middle());
    }
    return new Pinch(gap, ends, path);
  }

  private static boolean isAsWide(Gap gap, Point point, Terrain terrain) {
    return Math.abs(terrain.clearance(point.x(), point.y(), gap.radius() + 1) - gap.radius())
        < 1e-9;
  }

  /** A point on the line through the gap, so far from its middle. */
  private static Point along(Gap gap, double distance) {
    double scale = distance / (2 * gap.radius());
    return new Point(
        gap.middle().x() + scale * (gap.from().y() - gap.to().y()),
        gap.middle().y() + scale * (gap.to().x() - gap.from().x()));
  }

  /** The rectangle from wall to wall, at least a cell long. */
  List<Point> outline() {
    boolean thin = ends.get(0).distanceTo(ends.get(1)) < 1;
    Point back = thin ? along(gap, -0.5) : ends.get(0);
    Point front = thin ? along(gap, 0.5) : ends.get(1);
    double dx = (gap.to().x() - gap.from().x()) / 2;
    double dy = (gap.to().y() - gap.from().y()) / 2;
    return List.of(
        new Point(back.x() - dx, back.y() - dy),
        new Point(back.x() + dx, back.y() + dy),
        new Point(front.x() + dx, front.y() + dy),
        new Point(front.x() - dx, front.y() - dy));
  }
}
