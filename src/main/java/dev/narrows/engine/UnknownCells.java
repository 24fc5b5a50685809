package dev.narrows.engine;

import dev.narrows.geometry.Point;
import dev.narrows.grid.Cell;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Waypoint;
import java.util.List;

/** Measures how much of a path lies in cells that the map does not know. */
final class UnknownCells {
  private UnknownCells() {}

  /** The metres for which the reference point of a path in the world is in unknown cells. */
  static double lengthOf(List<Waypoint> path, OccupancyGrid map) {
    MapFrame frame = map.frame();
    double cells = 0;
    for (int i = 1; i < path.size(); i++) {
      Point from = frame.toCells(path.get(i - 1).point());
      Point to = frame.toCells(path.get(i).point());
      for (double done = 0; done < 1; ) {
        double next =
            Math.min(
                1, Math.min(nextLine(from.x(), to.x(), done), nextLine(from.y(), to.y(), done)));
        Point middle = from.toward(to, (done + next) / 2);
        int x = Math.max(0, Math.min(map.width() - 1, (int) middle.x()));
        int y = Math.max(0, Math.min(map.height() - 1, (int) middle.y()));
        cells += map.cell(x, y) == Cell.UNKNOWN ? (next - done) * from.distanceTo(to) : 0;
        done = next;
      }
    }
    return frame.toMeters(cells);
  }

  /** The share of a segment at which one coordinate next becomes whole. */
  private static double nextLine(double from, double to, double done) {
    double at = from + done * (to - from);
    double line = to > from ? Math.floor(at + 1e-7) + 1 : Math.ceil(at - 1e-7) - 1;
    return to == from ? 1 : (line - from) / (to - from);
  }
}
