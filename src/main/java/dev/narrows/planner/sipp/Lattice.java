package dev.narrows.planner.sipp;

import dev.narrows.collect.Sized;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;

/**
 * A square lattice over a map, with the moves in sixteen directions that a disc can make from each
 * node. Nodes are about a radius apart, within a least and a greatest number of them.
 */
final class Lattice implements Sized {
  static final int MOVES = 16;

  /** The longest move, in spacings. */
  static final double LONGEST = Math.sqrt(5);

  /** Move i + 8 is the reverse of move i. */
  private static final int[] ACROSS = {1, 2, 1, 1, 0, -1, -1, -2, -1, -2, -1, -1, 0, 1, 1, 2};

  private static final int[] UP = {0, 1, 1, 2, 1, 2, 1, 1, 0, -1, -1, -2, -1, -2, -1, -1};

  /** Nodes along the side of a square map. */
  private static final int FEWEST = 48;

  private static final int MOST = 320;

  final double spacing;
  final int columns;
  final int rows;

  /** For each node, a bit for each move that is free. */
  private final char[] moves;

  /** The lattice for a radius in cells. */
  record Of(double radius) implements Recipe<Lattice> {
    @Override
    public String kind() {
      return "sipp-lattice";
    }

    @Override
    public Lattice build(Site site) {
      return new Lattice(site, new FreeSpace(site.terrain(), radius));
    }
  }

  private Lattice(Site site, FreeSpace space) {
    double side = Math.sqrt((double) space.terrain().width() * space.terrain().height());
    spacing = Math.min(side / FEWEST, Math.max(space.radius(), side / MOST));
    columns = (int) Math.ceil(space.terrain().width() / spacing);
    rows = (int) Math.ceil(space.terrain().height() / spacing);
    moves = new char[columns * rows];
    double[] margins = new double[moves.length];
    for (int node = 0; node < moves.length; node++) {
      site.budget().check();
      Point at = point(node);
      double clearance = space.clearance(at.x(), at.y(), space.radius() + 1.2 * spacing);
      margins[node] = space.fits(clearance) ? Math.max(0, clearance - space.radius()) : -1;
    }
    for (int node = 0; node < moves.length; node++) {
      site.budget().check();
      for (int move = 0; move < MOVES / 2 && margins[node] >= 0; move++) {
        int column = node % columns + ACROSS[move];
        int next = neighbour(node, move);
        if (column >= 0
            && column < columns
            && next < moves.length
            && margins[next] >= 0
            && (margins[node] + margins[next] > point(node).distanceTo(point(next))
                || space.isFree(point(node), point(next)))) {
          moves[node] |= (char) (1 << move);
          moves[next] |= (char) (1 << (move + MOVES / 2));
        }
      }
    }
  }

  int size() {
    return moves.length;
  }

  Point point(int node) {
    int row = node / columns;
    return new Point((node % columns + 0.5) * spacing, (row + 0.5) * spacing);
  }

  /** A bit for each move that is free from a node. */
  int moves(int node) {
    return moves[node];
  }

  int neighbour(int node, int move) {
    return node + UP[move] * columns + ACROSS[move];
  }

  @Override
  public long bytes() {
    return 64 + (long) Character.BYTES * moves.length;
  }
}
