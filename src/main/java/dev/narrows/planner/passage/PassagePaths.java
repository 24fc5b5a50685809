package dev.narrows.planner.passage;

import dev.narrows.geometry.Point;
import dev.narrows.grid.DistanceField;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planner.lattice.GridSearch;
import dev.narrows.planning.PathTightener;
import dev.narrows.planning.Report;
import dev.narrows.planning.Site;
import dev.narrows.reach.Gap;
import dev.narrows.reach.TightGaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the robot's path along each branch by A* (section 2.2), and pulls it taut. A long branch is
 * searched in pieces, which keeps A* inside the passage.
 */
final class PassagePaths {
  private static final int BRANCHES_A_TASK = 64;
  private static final int SIDES_A_PIECE = 4;

  /** A path through a tight door leaves the cell centres, and may be this much longer than they. */
  private static final double DETOUR = 3;

  private static final int PROBES = 4;

  private final Site site;
  private final FreeSpace space;
  private final DistanceField field;
  private final GridSearch search;
  private final int side;

  private PassagePaths(Site site, FreeSpace space, int side) {
    this.site = site;
    this.space = space;
    this.side = side;
    field = site.distances();
    search = new GridSearch(site, space);
  }

  /** The branches that have room for the robot, each with its path. */
  static List<Link> of(Site site, FreeSpace space, int side, List<Branch> branches) {
    @Nullable Link[] links = new Link[branches.size()];
    site.host()
        .forEachRun(
            links.length,
            BRANCHES_A_TASK,
            (first, end) -> {
              PassagePaths paths = new PassagePaths(site, space, side);
              for (int i = first; i < end; i++) {
                site.budget().check();
                links[i] = paths.link(branches.get(i));
              }
            });
    return Arrays.stream(links).filter(Objects::nonNull).toList();
  }

  private @Nullable Link link(Branch branch) {
    Gap throat = TightGaps.throat(branch.cells(), space.terrain(), field);
    if (!space.fits(throat.radius())) {
      return null;
    }
    int last = branch.cells().length - 1;
    List<Point> path = new ArrayList<>(List.of(standingPlace(branch, 0)));
    for (int from = 0; from < last; ) {
      int to = Math.min(last, from + SIDES_A_PIECE * side);
      while (to < last && !space.isFree(standingPlace(branch, to))) {
        to++;
      }
      Point a = path.get(path.size() - 1);
      Point b = standingPlace(branch, to);
      List<Point> piece =
          space.isFree(a, b)
              ? List.of(a, b)
              : search.find(a, b, to - from + DETOUR, new Report(false));
      if (piece == null) {
        return null;
      }
      path.addAll(piece.subList(1, piece.size()));
      from = to;
    }
    // Within a short branch there is next to nothing to gain, and a cluttered map has very many.
    return new Link(
        branch,
        throat,
        last > 2 * side
            ? PathTightener.tighten(space, path, site.budget())
            : PathTightener.prune(space, path));
  }

  /**
   * The centre of a branch's cell, or the roomiest point round it if the disc does not fit there.
   */
  private Point standingPlace(Branch branch, int i) {
    Point centre = branch.centre(i, space.terrain().width());
    double most = field.at(branch.cells()[i]);
    if (space.isFree(centre)) {
      return centre;
    }
    Point best = centre;
    for (int row = -PROBES; row <= PROBES; row++) {
      for (int column = -PROBES; column <= PROBES; column++) {
        Point probe =
            new Point(centre.x() + (double) column / PROBES, centre.y() + (double) row / PROBES);
        double room = space.clearance(probe.x(), probe.y());
        if (room > most) {
          most = room;
          best = probe;
        }
      }
    }
    return best;
  }
}
