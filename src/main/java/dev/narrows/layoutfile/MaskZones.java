package dev.narrows.layoutfile;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Zone;
import dev.narrows.mapfile.FilterMask;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes zones of a Nav2 filter mask, counting the cells that Nav2's filters count. */
final class MaskZones {
  static final int MOST_RUNS = 500_000;

  private static final int LETHAL = 100;

  /** Nav2 reads the speed under the robot's centre, which never comes this near a wall. */
  private static final double WALL_MARGIN_METERS = 0.1;

  /** An overlap of less than this, in cells, is rounding noise. */
  private static final double SLACK = 1e-3;

  private final FilterMask mask;
  private final @Nullable OccupancyGrid map;
  private final @Nullable MapFrame mapFrame;
  private final SiteParts site;

  MaskZones(FilterMask mask, @Nullable OccupancyGrid map, SiteParts site) {
    this.mask = mask;
    this.map = map;
    this.mapFrame = map == null ? null : map.frame();
    this.site = site;
  }

  /** Only a value of 100 is lethal to the keep-out filter. Lower ones add to the costmap. */
  void addKeepOut(String floor) {
    List<CellOutlines.Run> runs = runs(value -> value == LETHAL ? value : 0);
    long costly = count(1, LETHAL - 1);
    if (costly > 0) {
      site.warn(
          "NOT_USED",
          costly
              + " cells of the keep-out mask are from 1 to 99. To Nav2 they are a cost, not a ban, so they make no zone. A penalty zone does the same.");
    }
    if (runs.isEmpty()) {
      site.warn(
          "MASK_EMPTY", "The keep-out mask forbids no cell. Check 'negate' and 'occupied_thresh'.");
    }
    if (map != null) {
      BitGrid walls = map.occupied();
      runs.removeIf(run -> covers(walls, run));
    }
    for (List<CellOutlines.Run> piece : CellOutlines.pieces(runs)) {
      add("keepout", floor, Zone.Type.KEEP_OUT, piece, 0);
    }
  }

  /** The limit is 100 less the value, in percent. To Nav2, a value or a limit of 0 is no limit. */
  void addSpeed(String floor) {
    List<CellOutlines.Run> runs = runs(value -> value == LETHAL ? 0 : value);
    long black = count(LETHAL, LETHAL);
    if (black > 0) {
      site.warn(
          "NOT_USED",
          black
              + " cells of the speed mask have the value 100. Their limit of 0% means no limit, as in Nav2.");
    }
    if (runs.isEmpty()) {
      site.warn(
          "MASK_EMPTY", "The speed mask limits no cell. It needs mode scale or raw, and greys.");
    }
    BitGrid nearWalls =
        map == null
            ? null
            : map.occupied().dilated(Math.min(8, WALL_MARGIN_METERS / map.resolution() + SLACK));
    int specks = 0;
    for (List<CellOutlines.Run> piece : CellOutlines.pieces(runs)) {
      if (nearWalls != null && piece.stream().allMatch(run -> covers(nearWalls, run))) {
        specks++;
      } else {
        add("speed", floor, Zone.Type.SPEED_SHARE, piece, (100 - piece.get(0).value()) / 100.0);
      }
    }
    if (specks > 0) {
      site.warn(
          "NOT_USED",
          specks
              + " patches of the speed mask lie wholly within 0.1 m of occupied cells, where no robot's centre comes, and make no zone.");
    }
  }

  private long count(int least, int most) {
    long count = 0;
    for (byte[] row : mask.rows()) {
      for (byte value : row) {
        count += value >= least && value <= most ? 1 : 0;
      }
    }
    return count;
  }

  private List<CellOutlines.Run> runs(IntUnaryOperator counted) {
    List<CellOutlines.Run> runs = new ArrayList<>();
    for (int y = 0; y < mask.rows().length; y++) {
      byte[] row = mask.rows()[y];
      for (int from = 0, to = 1; to <= row.length; to++) {
        if (to == row.length || row[to] != row[from]) {
          if (counted.applyAsInt(row[from]) != 0) {
            runs.add(new CellOutlines.Run(y, from, to, row[from]));
          }
          from = to;
        }
      }
      if (runs.size() > MOST_RUNS) {
        throw SiteField.overLimit(
            "The mask's rows hold more than "
                + MOST_RUNS
                + " runs of equal cells. Paint it in plain areas, without gradients or noise.");
      }
    }
    return runs;
  }

  /** Whether every cell of the map that the run may overlap is among the given ones. */
  private boolean covers(BitGrid cells, CellOutlines.Run run) {
    MapFrame frame = Objects.requireNonNull(mapFrame);
    for (int x = run.from(); x < run.to(); x++) {
      List<Point> square =
          List.of(
              new Point(x, run.y()),
              new Point(x + 1, run.y()),
              new Point(x + 1, run.y() + 1),
              new Point(x, run.y() + 1));
      Box box =
          new Polygon(square)
              .transformed(corner -> frame.toCells(mask.frame().toWorld(corner)), 1)
              .bounds();
      if (box.minX() < -SLACK
          || box.minY() < -SLACK
          || box.maxX() > cells.width() + SLACK
          || box.maxY() > cells.height() + SLACK) {
        return false;
      }
      int first = Math.min(cells.width() - 1, (int) (box.minX() + SLACK));
      int last = Math.max(first, (int) (box.maxX() - SLACK));
      int bottom = Math.min(cells.height() - 1, (int) (box.minY() + SLACK));
      for (int y = bottom; y <= Math.max(bottom, (int) (box.maxY() - SLACK)); y++) {
        if (cells.nextClear(y, first, last) <= last) {
          return false;
        }
      }
    }
    return true;
  }

  /** The id names a cell of the zone, so it outlives edits elsewhere in the mask. */
  private void add(
      String kind, String floor, Zone.Type type, List<CellOutlines.Run> piece, double value) {
    String id =
        kind
            + (site.floorCount() > 1 ? "-" + floor : "")
            + "-"
            + piece.get(0).from()
            + "-"
            + piece.get(0).y();
    Polygon shape = new Polygon(CellOutlines.outline(piece)).transformed(mask.frame()::toWorld, 1);
    site.add(new Zone(site.freeZoneId(id), floor, type, shape, value));
  }
}
