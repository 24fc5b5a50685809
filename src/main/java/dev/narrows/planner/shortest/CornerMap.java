package dev.narrows.planner.shortest;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.Sized;
import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;
import java.util.List;

/**
 * All that a search needs for one outline, and quick to build: the corners that the outline can
 * reach, and a mesh to look for them in. Its size follows the walls, not the cells.
 */
final class CornerMap implements Sized {
  /** Generous for a corner of a cell with its rectangles, portals and the corners that it grows. */
  private static final int BUILD_BYTES_PER_CORNER = 500;

  final Outline outline;
  final LineOfSight sight;
  final Corners corners;
  final Mesh mesh;
  final Workspaces spare = new Workspaces();

  CornerMap(Site site, double radius, List<Double> extraFaces) {
    Terrain terrain = site.terrain();
    outline = new Outline(terrain.frame(), radius, extraFaces);
    sight = new LineOfSight(terrain, outline);
    long[] count = {0};
    forEachCorner(terrain.blocked(), (x, y, quadrant) -> count[0]++);
    site.host()
        .requireMemory(
            3 * terrain.blocked().bytes() + BUILD_BYTES_PER_CORNER * count[0],
            "the corners of the map");
    // A cell is closed only if all of it is too near a wall, so no valid segment even grazes one.
    double closedWithin =
        Math.min(
            Math.max(0, radius - 8 * outline.tolerance()),
            Math.min(terrain.width(), terrain.height()) / 2.0);
    Rectangles rectangles = new Rectangles(terrain.blocked().dilated(closedWithin), site.budget());
    corners = findCorners(terrain, rectangles, site.budget());
    mesh = new Mesh(rectangles, corners, site.budget());
  }

  private interface CornerVisitor {
    /** The quadrant, anticlockwise from north-east, is the one opposite the blocked cell. */
    void visit(int x, int y, int quadrant);
  }

  private static void forEachCorner(BitGrid blocked, CornerVisitor visitor) {
    long[] around = new long[4];
    for (int y = 1; y < blocked.height(); y++) {
      for (int from = 0; from < blocked.width(); from += 64) {
        around[0] = blocked.window(from - 1, y - 1);
        around[1] = blocked.window(from, y - 1);
        around[2] = blocked.window(from, y);
        around[3] = blocked.window(from - 1, y);
        long alone =
            (around[0] ^ around[1] ^ around[2] ^ around[3])
                & ~((around[0] & around[1]) | (around[2] & around[3]));
        for (; alone != 0; alone &= alone - 1) {
          int bit = Long.numberOfTrailingZeros(alone);
          int quadrant = 0;
          while ((around[quadrant] >>> bit & 1) == 0) {
            quadrant++;
          }
          visitor.visit(from + bit, y, quadrant);
        }
      }
    }
  }

  private Corners findCorners(Terrain terrain, Rectangles rectangles, Budget budget) {
    int each = outline.cornersPerQuadrant();
    double[] normals = new double[2 * (4 * each + 1)];
    for (int face = 0; face <= 4 * each; face++) {
      normals[2 * face] =
          turnedX(outline.normalX(face % each), outline.normalY(face % each), face / each);
      normals[2 * face + 1] =
          turnedX(outline.normalY(face % each), -outline.normalX(face % each), face / each);
    }
    DoubleArrayList positions = new DoubleArrayList();
    IntArrayList faces = new IntArrayList();
    forEachCorner(
        terrain.blocked(),
        (cornerX, cornerY, quadrant) -> {
          if (cornerX % 16 == 0) {
            budget.check();
          }
          for (int i = 0; i < each; i++) {
            double x = cornerX + turnedX(outline.cornerX(i), outline.cornerY(i), quadrant);
            double y = cornerY + turnedX(outline.cornerY(i), -outline.cornerX(i), quadrant);
            if (terrain.encloses(cornerX, cornerY)
                && (outline.radius() == 0
                    || (rectangles.at((int) x, (int) y) >= 0 && sight.isClear(x, y, x, y)))) {
              positions.add(x, y);
              faces.add(2 * (quadrant * each + i));
            }
          }
        });
    return new Corners(positions.toArray(), faces.toArray(), normals, outline.tolerance());
  }

  /** The x of a vector after some quarter turns anticlockwise. */
  private static double turnedX(double x, double y, int quarters) {
    return switch (quarters % 4) {
      case 0 -> x;
      case 1 -> -y;
      case 2 -> -x;
      default -> y;
    };
  }

  /** Whether all that a {@link ConeSweep} finds is really in sight. */
  boolean sweepsExactly() {
    return outline.radius() == 0;
  }

  boolean sees(int corner, Point point) {
    return sight.isClear(corners.x(corner), corners.y(corner), point.x(), point.y());
  }

  /** Scratch arrays for one thread. Closing gives them back. */
  Workspace workspace() {
    Workspace workspace = spare.take();
    return workspace == null ? new Workspace(this) : workspace;
  }

  @Override
  public long bytes() {
    return 1000
        + corners.bytes()
        + mesh.bytes()
        + (long) Workspaces.COUNT * Workspace.BYTES_PER_CORNER * corners.count();
  }

  /** The extra faces of the outline are usually none. */
  record Of(double radius, List<Double> extraFaces) implements Recipe<CornerMap> {
    @Override
    public String kind() {
      return "corners";
    }

    @Override
    public CornerMap build(Site site) {
      return new CornerMap(site, radius, extraFaces);
    }
  }
}
