package dev.narrows.reach;

import dev.narrows.collect.Sized;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Which discs can travel between which points of a terrain, exactly and for all radii at once.
 *
 * <p>A disc passes from one Delaunay triangle of the wall points to the next just when their shared
 * edge is as long as its diameter. Joining triangles from the widest edge down (Kruskal) leaves a
 * tree of logarithmic depth in which the narrowest edge between two triangles is their bottleneck.
 * About 80 bytes a wall point; a query takes under a microsecond. All lengths are in cells.
 */
public final class Reachability implements Sized {
  /** Small enough that a path along one side of such a gap is within tolerance of the other. */
  private static final double TOLERANCE_METERS = 3e-7;

  /** How far a point on the side of a cell is moved into it. */
  private static final double INSET = 1e-8;

  private static final int BUILD_BYTES_PER_POINT = 140;

  private final Terrain terrain;
  private final WallPoints points;
  private final Triangulation triangles;

  /** The triangle that each was joined to, or for a root minus the size of its tree. */
  private final int[] parents;

  /** The edge through which each triangle's tree was joined to its parent's. */
  private final int[] doors;

  private final WallTree walls;

  private Reachability(Terrain terrain, WallPoints points, Budget budget) {
    this.terrain = terrain;
    this.points = points;
    triangles = new Triangulation(points, budget);
    parents = new int[triangles.edgeCount() / 3];
    doors = new int[parents.length];
    Arrays.fill(parents, -1);
    long[] byWidth = edgesByWidth();
    budget.check();
    for (int i = byWidth.length - 1; i >= 0 && byWidth[i] >> 32 > 0; i--) {
      join((int) byWidth[i]);
    }
    walls = new WallTree(points, triangles, byWidth);
  }

  /** The cached artifact of a site's terrain. */
  public static Reachability of(Site site) {
    return site.artifact(new ReachabilityRecipe());
  }

  /** Whether {@link #of} would answer without building. */
  @API(status = API.Status.INTERNAL)
  public static boolean isReady(Site site) {
    return site.host().ready(site, new ReachabilityRecipe()) != null;
  }

  /** Whether a disc that fits at both points can travel between them, obstacles aside. */
  public boolean connects(Point a, Point b, double radius) {
    return admits(widest(a, b), radius);
  }

  /**
   * A number that is the same for two points where the disc fits just if it can travel between
   * them.
   */
  public int component(double x, double y, double radius) {
    List<Point> seats = seats(new Point(x, y));
    if (seats.isEmpty()) {
      return -1;
    }
    int triangle = triangles.locate(seats.get(0).x(), seats.get(0).y());
    while (parents[triangle] >= 0 && radiusOf(triangle) >= radius - tolerance()) {
      triangle = parents[triangle];
    }
    return triangle;
  }

  /** Whether a disc passes a gap. */
  public boolean admits(Gap gap, double radius) {
    return gap.radius() > 0 && gap.radius() >= radius - tolerance();
  }

  /** The bottleneck between two open points, obstacles aside. */
  public Gap widest(Point a, Point b) {
    return widest(new FreeSpace(terrain, 0), a, b);
  }

  /**
   * The bottleneck between two points of the space. Gaps at its obstacles count if its disc cannot
   * pass them.
   */
  public Gap widest(FreeSpace space, Point a, Point b) {
    Gap best = Gap.SEALED;
    for (Point from : seats(a)) {
      for (Point to : seats(b)) {
        Gap gap = between(triangles.locate(from.x(), from.y()), triangles.locate(to.x(), to.y()));
        if (gap.radius() > 0 && !space.obstacles().isEmpty()) {
          gap = amongObstacles(space, from, to, gap);
        }
        best = gap.radius() > best.radius() ? gap : best;
      }
    }
    return best;
  }

  /**
   * The gaps that some widest route may use, which the space's disc passes but a disc of the given
   * radius does not.
   */
  public List<Gap> tightGaps(FreeSpace space, double largerRadius) {
    List<Gap> gaps = new ArrayList<>();
    for (int triangle = 0; triangle < parents.length; triangle++) {
      if (parents[triangle] >= 0
          && radiusOf(triangle) < largerRadius
          && admits(gapOf(triangle), space.radius())) {
        gaps.add(gapOf(triangle));
      }
    }
    for (ShapeGaps.Link link : new ShapeGaps(points, space.obstacles(), largerRadius).links()) {
      if (admits(link.gap(), space.radius())) {
        gaps.add(link.gap());
      }
    }
    return gaps;
  }

  /**
   * The gaps that are the tightest place on some route between two places whose clearance exceeds
   * theirs by the depth, or on some loop round an obstacle. Some of them lie within walls.
   */
  @API(status = API.Status.INTERNAL)
  public List<Gap> bottlenecks(double depth) {
    return Bottlenecks.of(points, triangles, edgesByWidth(), depth);
  }

  @Override
  public long bytes() {
    return 200 + triangles.bytes() + 8L * parents.length + 12L * points.count();
  }

  private Gap amongObstacles(FreeSpace space, Point from, Point to, Gap ofTheMap) {
    double below = Math.max(INSET, space.radius() - tolerance());
    List<ShapeGaps.Link> links =
        new ArrayList<>(new ShapeGaps(points, space.obstacles(), below).links());
    Point middle = ofTheMap.middle();
    if (ofTheMap.radius() < below
        && !space
            .withRadius(ofTheMap.radius())
            .avoidsObstacles(middle.x(), middle.y(), middle.x(), middle.y())) {
      // An obstacle stands in the map's bottleneck, so another gap of that width may be the one to
      // name.
      for (int edge = 0; edge < triangles.edgeCount(); edge++) {
        if (triangles.twin(edge) > edge && radiusAt(edge) == ofTheMap.radius()) {
          Gap gap = gapAt(edge);
          links.add(
              new ShapeGaps.Link(
                  triangles.from(edge), triangles.to(edge), gap, List.of(gap.from(), gap.to())));
        }
      }
    }
    return new Barriers(points, from, to).narrowest(links, below, walls).narrower(ofTheMap);
  }

  /** Doors narrow towards the root, so the narrowest is just below where the two climbs meet. */
  private Gap between(int first, int second) {
    int a = first;
    int b = second;
    Gap gap = Gap.OPEN;
    int lastA = -1;
    int lastB = -1;
    for (int lead = depth(a) - depth(b); a != b; ) {
      if (parents[a] < 0 && parents[b] < 0) {
        return Gap.SEALED;
      }
      if (lead >= 0) {
        lastA = a;
        a = parents[a];
        lead--;
      } else {
        lastB = b;
        b = parents[b];
        lead++;
      }
    }
    gap = lastA < 0 ? gap : gapOf(lastA);
    return lastB < 0 ? gap : gap.narrower(gapOf(lastB));
  }

  private int depth(int triangle) {
    int depth = 0;
    for (int at = triangle; parents[at] >= 0; at = parents[at]) {
      depth++;
    }
    return depth;
  }

  /**
   * The point itself, or if it is on the side of a cell, one just inside each open cell that it
   * touches.
   */
  private List<Point> seats(Point point) {
    List<Point> seats = new ArrayList<>(1);
    int lastX = (int) (point.x() + INSET);
    int lastY = (int) (point.y() + INSET);
    for (int y = (int) (point.y() - INSET); y <= lastY; y++) {
      for (int x = (int) (point.x() - INSET); x <= lastX; x++) {
        if (!terrain.isBlocked(x, y) && (seats.isEmpty() || terrain.isPinch(lastX, lastY))) {
          seats.add(
              new Point(
                  Math.max(x + INSET, Math.min(x + 1 - INSET, point.x())),
                  Math.max(y + INSET, Math.min(y + 1 - INSET, point.y()))));
        }
      }
    }
    return seats;
  }

  private long[] edgesByWidth() {
    long[] keys = new long[(triangles.edgeCount() - 4) / 2];
    for (int edge = 0, next = 0; edge < triangles.edgeCount(); edge++) {
      if (triangles.twin(edge) > edge) {
        keys[next++] =
            (long)
                        Float.floatToIntBits(
                            (float) points.gapSquared(triangles.from(edge), triangles.to(edge)))
                    << 32
                | edge;
      }
    }
    Arrays.sort(keys);
    return keys;
  }

  private void join(int edge) {
    int a = root(edge / 3);
    int b = root(triangles.twin(edge) / 3);
    if (a != b) {
      int larger = parents[a] <= parents[b] ? a : b;
      int smaller = a + b - larger;
      parents[larger] += parents[smaller];
      parents[smaller] = larger;
      doors[smaller] = edge;
    }
  }

  private int root(int triangle) {
    int at = triangle;
    while (parents[at] >= 0) {
      at = parents[at];
    }
    return at;
  }

  private double radiusOf(int triangle) {
    return radiusAt(doors[triangle]);
  }

  private Gap gapOf(int triangle) {
    return gapAt(doors[triangle]);
  }

  private double radiusAt(int edge) {
    return Math.sqrt(points.gapSquared(triangles.from(edge), triangles.to(edge))) / 2;
  }

  private Gap gapAt(int edge) {
    return new Gap(radiusAt(edge), points.at(triangles.from(edge)), points.at(triangles.to(edge)));
  }

  private double tolerance() {
    return terrain.frame().toCells(TOLERANCE_METERS);
  }

  private record ReachabilityRecipe() implements Recipe<Reachability> {
    @Override
    public String kind() {
      return "reachability";
    }

    @Override
    public Reachability build(Site site) {
      long count = WallPoints.count(site.terrain());
      site.host()
          .requireMemory(
              count < 1 << 28 ? BUILD_BYTES_PER_POINT * count : Long.MAX_VALUE / 2,
              "the map's gaps");
      return new Reachability(
          site.terrain(), new WallPoints(site.terrain(), (int) count), site.budget());
    }
  }
}
