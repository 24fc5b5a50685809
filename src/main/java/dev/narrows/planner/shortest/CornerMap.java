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

  /** The side, in cells, of the squares by which corners are numbered. It divides 64. */
  private static final int BLOCK = 8;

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
    BitGrid closed = terrain.blocked().dilated(closedWithin);
    corners = findCorners(terrain, closed, site.budget());
    mesh = new Mesh(closed, corners, site.budget());
  }

  private interface CornerVisitor {
    /** The quadrant, anticlockwise from north-east, is the one opposite the blocked cell. */
    void visit(int x, int y, int quadrant);
  }

  /** Goes block by block, so that corners near each other on the map are so in memory too. */
  private static void forEachCorner(BitGrid blocked, CornerVisitor visitor) {
    long[] corners = new long[BLOCK];
    for (int bottom = 1; bottom < blocked.height(); bottom += BLOCK) {
      for (int from = 0; from < blocked.width(); from += 64) {
        long columns = 0;
        for (int row = 0; row < BLOCK; row++) {
          corners[row] = bottom + row < blocked.height() ? corners(blocked, from, bottom + row) : 0;
          columns |= corners[row];
        }
        for (long block = (1L << BLOCK) - 1; block != 0; block <<= BLOCK) {
          for (int row = 0; row < BLOCK && (columns & block) != 0; row++) {
            for (long bits = corners[row] & block; bits != 0; bits &= bits - 1) {
              int x = from + Long.numberOfTrailingZeros(bits);
              int y = bottom + row;
              int below = blocked.get(x - 1, y - 1) ? 0 : blocked.get(x, y - 1) ? 1 : -1;
              visitor.visit(x, y, below >= 0 ? below : blocked.get(x, y) ? 2 : 3);
            }
          }
        }
      }
    }
  }

  /** Of 64 grid points in a row, those at which just one of the four cells is blocked. */
  private static long corners(BitGrid blocked, int from, int y) {
    long a = blocked.window(from - 1, y - 1);
    long b = blocked.window(from, y - 1);
    long c = blocked.window(from, y);
    long d = blocked.window(from - 1, y);
    return (a ^ b ^ c ^ d) & ~((a & b) | (c & d));
  }

  private Corners findCorners(Terrain terrain, BitGrid closed, Budget budget) {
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
                    || (terrain.encloses(x, y)
                        && !closed.get((int) x, (int) y)
                        && sight.isClear(x, y, x, y)))) {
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
