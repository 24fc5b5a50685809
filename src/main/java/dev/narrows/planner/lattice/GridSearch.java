package dev.narrows.planner.lattice;

import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Report;
import dev.narrows.planning.Site;
import dev.narrows.reach.CellClearance;
import dev.narrows.reach.Gates;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A* over the cell centres at which a disc fits: eight neighbours, no corner cutting, the octile
 * heuristic (Hart, Nilsson and Raphael, 1968). Between centres it finds a shortest such path.
 *
 * <p>Moves between centres need no segment test against the map: blocked cells have whole
 * coordinates, so a move is never nearer to one than are the centres of the cells that it touches.
 * Ends off the lattice, and {@link Gates} in doors that no centre fits, are joined by exact tests.
 * A search that finds nothing is repeated with {@link Rims}. Until then, time and memory follow the
 * cells visited, not the map. Not thread-safe, but reusable.
 */
public final class GridSearch {
  private final Site site;
  private final FreeSpace space;
  private final @Nullable CellClearance clearance;
  private long expanded;

  /** A search for the space's disc, round its obstacles, within the site's budget. */
  public GridSearch(Site site, FreeSpace space) {
    this.site = site;
    this.space = space;
    boolean fitsEveryOpenCell = space.fits(0.5) && space.obstacles().isEmpty();
    clearance = fitsEveryOpenCell ? null : new CellClearance(site, space);
  }

  /**
   * The path from exactly one point to exactly the other, in cells, with a point for each cell on
   * the way; null if the lattice has none or the disc does not fit at an end.
   *
   * @throws Failure {@code TIMEOUT}
   */
  public @Nullable List<Point> find(Point start, Point goal) {
    return find(start, goal, Double.POSITIVE_INFINITY, new Report(false));
  }

  /**
   * As {@link #find(Point, Point)}, but gives up on paths longer than {@code maxLength} cells,
   * which keeps a local search local, and leaves its tree in the report's trace.
   */
  public @Nullable List<Point> find(Point start, Point goal, double maxLength, Report report) {
    if (!space.isFree(start) || !space.isFree(goal)) {
      return null;
    }
    if (start.equals(goal)) {
      return List.of(start);
    }
    List<Point> path =
        run(new GridFrontier(site, space, clearance, start, goal), maxLength, report);
    if (path != null || (Double.isFinite(maxLength) && space.obstacles().isEmpty())) {
      return path;
    }
    GridFrontier second = new GridFrontier(site, space, clearance, start, goal);
    return run(second.withRims(maxLength), maxLength, report);
  }

  private @Nullable List<Point> run(GridFrontier frontier, double maxLength, Report report) {
    List<Point> path = frontier.search(maxLength, report);
    expanded += frontier.expanded();
    return path;
  }

  /**
   * A free way from a point at which the disc fits to the nearest cell centre at which it does;
   * null if it can reach none.
   */
  public @Nullable List<Point> toCentre(Point start) {
    Point own = new Point(Math.floor(start.x()) + 0.5, Math.floor(start.y()) + 0.5);
    return space.isFree(start, own)
        ? List.of(start, own)
        : new GridFrontier(site, space, clearance, start, start).escape();
  }

  /** How many nodes all searches so far have expanded. */
  long expanded() {
    return expanded;
  }
}
