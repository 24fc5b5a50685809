package dev.narrows.planner.lattice;

import com.carrotsearch.hppc.IntObjectHashMap;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Site;
import dev.narrows.reach.Gap;
import dev.narrows.reach.Gates;
import dev.narrows.reach.Reachability;
import dev.narrows.reach.Routes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Nodes for the gaps that one gate a cell does not get through. They line the request's obstacles
 * and the corners of the map's tightest gaps, a hair further out than the disc's radius. A disc
 * that hugs one side of a gap passes it, however narrow or bent the gap is.
 */
final class Rims {
  /** The most cells between two neighbours on a rim. */
  private static final double SPACING = 0.5;

  /** Gaps of the map with more room than this many radii are left to the gates. */
  private static final double TIGHT = 1.1;

  private static final int BYTES_PER_NODE = 120;
  private static final int NODES_PER_ASKING = 100_000;

  private final Site site;
  private final FreeSpace space;
  private final Gates gates;
  private final IntObjectHashMap<List<Integer>> byCell = new IntObjectHashMap<>();

  /** How far, in cells, a chord may cut into a rim, which lies twice as far beyond the radius. */
  private final double slack;

  private final double offset;

  /** No rims yet. Their nodes are added to the gates. */
  Rims(Site site, FreeSpace space, Gates gates) {
    this.site = site;
    this.space = space;
    this.gates = gates;
    slack = Math.max(1e-3, 0.005 * space.radius());
    offset = space.radius() + 2 * slack;
  }

  void lineTightGaps() {
    Set<Point> corners = new HashSet<>();
    for (Gap gap : tightGaps()) {
      for (Point corner : List.of(gap.from(), gap.to())) {
        if (corners.add(corner)) {
          addCircle(corner, offset);
        }
      }
    }
  }

  /** Lines the obstacles that the disc may touch within a distance of the segment from a to b. */
  void lineObstacles(Point a, Point b, double distance) {
    for (Shape shape : space.obstacles().shapes()) {
      if (shape.distanceTo(a.x(), a.y(), b.x(), b.y()) > distance + offset) {
        continue;
      }
      if (shape instanceof Circle circle) {
        addCircle(new Point(circle.x(), circle.y()), circle.radius() + offset);
      } else if (shape instanceof Polygon polygon) {
        for (int i = 0; i < polygon.points().size(); i++) {
          addCircle(polygon.point(i), offset);
          addSides(polygon.point(i), polygon.point(i + 1));
        }
      }
    }
  }

  /** The nodes that lie in a cell. */
  List<Integer> in(int x, int y) {
    return byCell.getOrDefault(y * space.terrain().width() + x, List.of());
  }

  private List<Gap> tightGaps() {
    Reachability reach = Routes.ifRoom(site);
    return reach == null
        ? List.of()
        : reach.tightGaps(space.withoutObstacles(), TIGHT * space.radius());
  }

  private void addCircle(Point centre, double radius) {
    double turn = Math.min(SPACING / radius, 2 * Math.acos(1 - slack / radius));
    long count = 4 * (long) Math.ceil(Math.PI / 2 / turn);
    for (long i = 0; i < count; i++) {
      double angle = 2 * Math.PI * i / count;
      add(centre.x() + radius * Math.cos(angle), centre.y() + radius * Math.sin(angle));
    }
  }

  /** Lines an edge on both sides, since a polygon may be wound either way. */
  private void addSides(Point from, Point to) {
    double length = from.distanceTo(to);
    long count = (long) Math.ceil(length / SPACING);
    for (long i = 0; i <= count && length > 0; i++) {
      Point point = from.toward(to, (double) i / count);
      double dx = offset * (from.y() - to.y()) / length;
      double dy = offset * (to.x() - from.x()) / length;
      add(point.x() + dx, point.y() + dy);
      add(point.x() - dx, point.y() - dy);
    }
  }

  private void add(double x, double y) {
    site.budget().check();
    if (space.isFree(x, y)) {
      int cell = ((int) y) * space.terrain().width() + (int) x;
      byCell.putIfAbsent(cell, new ArrayList<>());
      byCell.get(cell).add(gates.add(new Point(x, y)));
      long size = gates.size();
      if (size % NODES_PER_ASKING == 0) {
        site.host().requireMemory(2 * size * BYTES_PER_NODE, "the grid search");
      }
    }
  }
}
