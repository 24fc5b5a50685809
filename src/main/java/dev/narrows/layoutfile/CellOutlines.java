package dev.narrows.layoutfile;

import dev.narrows.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Turns cells of equal value into simple polygons that cover exactly those cells.
 *
 * <p>A polygon grows from one run of cells in a row. It takes on a neighbouring run only if that
 * touches just one of its runs, corners included. Its runs so form a tree, which has no hole and
 * never touches itself. What is left over starts the next polygon.
 */
final class CellOutlines {
  /** Cells of one value from {@code from} up to, but not including, {@code to}. */
  record Run(int y, int from, int to, int value) {}

  private record Corner(int x, int y) {}

  private static final Comparator<Corner> BY_ROW =
      Comparator.comparingInt(Corner::y).thenComparingInt(Corner::x);
  private static final Comparator<Corner> BY_COLUMN =
      Comparator.comparingInt(Corner::x).thenComparingInt(Corner::y);

  private CellOutlines() {}

  /** Groups runs, given by row and then by column, into those of each polygon. */
  static List<List<Run>> pieces(List<Run> runs) {
    List<List<Run>> pieces = new ArrayList<>();
    int[] owner = new int[runs.size()];
    for (int seed = 0; seed < runs.size(); seed++) {
      if (owner[seed] != 0) {
        continue;
      }
      int label = pieces.size() + 1;
      owner[seed] = label;
      List<Integer> members = new ArrayList<>(List.of(seed));
      for (int at = 0; at < members.size(); at++) {
        Run run = runs.get(members.get(at));
        for (int index : touching(runs, run)) {
          Run next = runs.get(index);
          if (owner[index] == 0
              && next.from() < run.to()
              && run.from() < next.to()
              && touching(runs, next).stream().filter(other -> owner[other] == label).count()
                  == 1) {
            owner[index] = label;
            members.add(index);
          }
        }
      }
      pieces.add(members.stream().map(runs::get).toList());
    }
    return pieces;
  }

  /** The runs of the same value in the rows above and below that share a side or a corner. */
  private static List<Integer> touching(List<Run> runs, Run run) {
    List<Integer> found = new ArrayList<>();
    for (int y = run.y() - 1; y <= run.y() + 1; y += 2) {
      int low = 0;
      int high = runs.size();
      while (low < high) {
        int middle = (low + high) >>> 1;
        Run other = runs.get(middle);
        if (other.y() < y || (other.y() == y && other.to() < run.from())) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      for (;
          low < runs.size() && runs.get(low).y() == y && runs.get(low).from() <= run.to();
          low++) {
        if (runs.get(low).value() == run.value()) {
          found.add(low);
        }
      }
    }
    return found;
  }

  /** A piece's corners in cells, anticlockwise from the left end of its lowest side. */
  static List<Point> outline(List<Run> piece) {
    // A corner that two runs share lies on a straight side.
    Set<Corner> corners = new HashSet<>();
    for (Run run : piece) {
      for (int i = 0; i < 4; i++) {
        Corner corner = new Corner(i % 2 == 0 ? run.from() : run.to(), run.y() + i / 2);
        if (!corners.add(corner)) {
          corners.remove(corner);
        }
      }
    }
    Map<Corner, Corner> across = sides(corners, BY_ROW);
    Map<Corner, Corner> upright = sides(corners, BY_COLUMN);
    List<Point> outline = new ArrayList<>();
    Corner at = corners.stream().min(BY_ROW).orElseThrow();
    while (outline.size() < corners.size()) {
      outline.add(new Point(at.x(), at.y()));
      at = Objects.requireNonNull((outline.size() % 2 == 1 ? across : upright).get(at));
    }
    return outline;
  }

  /** Along any line, a side joins the first corner to the second, the third to the fourth. */
  private static Map<Corner, Corner> sides(Set<Corner> corners, Comparator<Corner> order) {
    List<Corner> sorted = corners.stream().sorted(order).toList();
    Map<Corner, Corner> otherEnd = new HashMap<>();
    for (int i = 0; i < sorted.size(); i++) {
      otherEnd.put(sorted.get(i), sorted.get(i ^ 1));
    }
    return otherEnd;
  }
}
