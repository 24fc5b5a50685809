package dev.narrows.planner.shortest;

/** The mesh's rectangles, cut into squares so that each holds points with much the same view. */
final class Tiles {
  /** Where corners are few, each gets so many tiles, as finer tiles shorten a query. */
  private static final int FINE_PER_CORNER = 8;

  private static final int MOST_FINE = 16_384;

  /** A fine tile needs this much of the index's budget, of which it takes a small part. */
  private static final int BUDGET_PER_FINE = 4096;

  /** A square's side is 2 to this power. */
  final int shift;

  private final int[] starts;

  /** Makes about as many squares as there are corners, and more where those are few. */
  Tiles(CornerMap map, long budgetBytes) {
    Rectangles rectangles = map.mesh.rectangles;
    double area = 1;
    for (int i = 0; i < rectangles.count(); i++) {
      area += (double) extent(rectangles, i, 0) * extent(rectangles, i, 1);
    }
    long corners = map.corners.count();
    long fine =
        Math.min(FINE_PER_CORNER * corners, Math.min(MOST_FINE, budgetBytes / BUDGET_PER_FINE));
    shift = Math.min(Math.max(2, shiftFor(area, corners)), Math.max(1, shiftFor(area, fine)));
    starts = new int[rectangles.count() + 1];
    for (int i = 0; i < rectangles.count(); i++) {
      starts[i + 1] = starts[i] + across(rectangles, i, 0) * across(rectangles, i, 1);
    }
  }

  /** The shift that cuts an area into about so many squares. */
  private static int shiftFor(double area, long squares) {
    return (Math.getExponent(area / Math.max(1, squares)) + 2) / 2;
  }

  int count() {
    return starts[starts.length - 1];
  }

  /** The number of a rectangle's tile. */
  int at(Rectangles rectangles, int rectangle, int column, int row) {
    return starts[rectangle] + row * across(rectangles, rectangle, 0) + column;
  }

  /** The column (axis 0) or row (axis 1) of a rectangle that is nearest to a coordinate. */
  int line(Rectangles rectangles, int rectangle, int axis, double coordinate) {
    return Math.max(
            0,
            Math.min(
                extent(rectangles, rectangle, axis) - 1,
                (int) (coordinate - rectangles.side(rectangle, axis))))
        >> shift;
  }

  int across(Rectangles rectangles, int rectangle, int axis) {
    return ((extent(rectangles, rectangle, axis) - 1) >> shift) + 1;
  }

  long bytes() {
    return 4L * starts.length;
  }

  private static int extent(Rectangles rectangles, int rectangle, int axis) {
    return rectangles.side(rectangle, axis + 2) - rectangles.side(rectangle, axis);
  }
}
