package dev.narrows.planner.lattice;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Site;
import dev.narrows.reach.TightGaps;
import java.util.List;

/**
 * The ways through gaps that a disc passes although no row of cell centres does.
 *
 * @deprecated the planners find these by themselves
 */
@Deprecated
public final class TightDoors {
  private TightDoors() {}

  /** Free paths within the windows, each from one fitting centre to another. */
  public static List<List<Point>> of(
      Site site, FreeSpace space, BitGrid fitting, List<Box> windows) {
    return TightGaps.doors(site, space, fitting, windows);
  }
}
