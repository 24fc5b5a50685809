package dev.narrows.planner.lattice;

import static dev.narrows.planner.lattice.CellPages.DIAGONAL;
import static dev.narrows.planner.lattice.CellPages.STEP_X;
import static dev.narrows.planner.lattice.CellPages.STEP_Y;
import static dev.narrows.planner.lattice.CellPages.octile;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Site;
import dev.narrows.reach.CellClearance;
import dev.narrows.validate.Body;
import dev.narrows.validate.Placement;
import java.util.List;

/**
 * Hybrid A*'s holonomic-with-obstacles heuristic : how far a cell is from the target for the body's
 * core disc. It is a search from the target that resumes whenever a cell is asked for that it has
 * not settled (Silver, 2005), so it covers little more than the vehicle's search does.
 *
 * <p>It enters every cell in which the disc might fit anywhere, so a cell that it cannot reach is
 * proved cut off. It charges for tight cells, which draws the vehicle to the middle of doors and
 * away from gaps that are probably too narrow.
 */
final class HolonomicHeuristic {

  private static final int BLOCKED = 1;

  /** The disc does not fit at the centre, but might elsewhere in the cell. */
  private static final int DOUBTFUL = 2;

  /** A cell's flag is BLOCKED, DOUBTFUL, or this plus a grade of its clearance, up to GRADES. */
  private static final int TIGHTEST = 3;

  private static final int GRADES = 32;
  private static final double[] NUDGES = {0, -1e-6, 1e-6};

  private final Circle core;
  private final FreeSpace space;
  private final CellClearance clearance;
  private final CellPages cells;
  private final BestFirstSearch search;
  private final Point towards;
  private final double ample;
  private final double[] tolls = new double[TIGHTEST + GRADES + 1];

  HolonomicHeuristic(Site site, Body body, Pose target, Point towards) {
    this.towards = towards;

    core = body.core();
    space = body.space.withRadius(core.radius());
    clearance = new CellClearance(site, space);
    cells = new CellPages(space.terrain().width(), space.terrain().height(), site);
    search = cells.search;
    ample = Math.max(body.reach(), 1.5 * space.radius()) + 1;
    tolls[DOUBTFUL] = 20 * ample;
    for (int grade = 0; grade <= GRADES; grade++) {
      double tightness = 1 - (double) grade / GRADES;
      tolls[TIGHTEST + grade] = 1 + tightness * tightness;
    }
    int headings = core.x() == 0 && core.y() == 0 ? 1 : Integer.MAX_VALUE;
    for (Placement pose :
        target.hasHeading()
            ? List.of(Placement.of(target))
            : body.placements(target.x(), target.y(), headings)) {
      search.start(slot(pose), 0, 0);
    }
  }

  /** Whether the core's centre is in an open cell, as it must be for the other questions. */
  boolean covers(Placement pose) {
    Point centre = pose.carry(core);
    return !space.terrain().isBlocked((int) centre.x(), (int) centre.y());
  }

  /** The cost of the way from a pose at which the body fits; infinite if there is none. */
  double distance(Placement pose) {
    int cell = slot(pose);
    for (int next; !search.isClosed(cell) && (next = search.next()) >= 0; ) {
      expand(next);
    }
    return search.cost(cell);
  }

  /** What a unit of length costs at a pose: 1 in the open, and more near walls. */
  double toll(Placement pose) {
    int cell = slot(pose);
    return tolls[Math.max(TIGHTEST, cells.flags[cell])];
  }

  private void expand(int cell) {
    int x = cells.x(cell);
    int y = cells.y(cell);
    double cost = search.cost(cell);
    // The toll is for passing through a cell, so one beside a wall is as near as its neighbour.
    double toll = cost == 0 ? 1 : tolls[cells.flags[cell]];
    // Bits i and i + 4 say that side i is open. A diagonal step needs both sides next to it.
    int sides = 0;
    for (int i = 0; i < 4; i++) {
      sides |= step(x + STEP_X[i], y + STEP_Y[i], cost + toll) ? 0x11 << i : 0;
    }
    for (int i = 0; i < 4; i++) {
      if ((sides >> i & 3) == 3) {
        step(x + STEP_X[i] - STEP_Y[i], y + STEP_Y[i] + STEP_X[i], cost + DIAGONAL * toll);
      }
    }
  }

  private boolean step(int x, int y, double cost) {
    int cell = known(x, y);
    if (cells.flags[cell] == BLOCKED) {
      return false;
    }
    if (search.improves(cell, cost)) {
      search.relax(cell, cost, octile(x, y, towards));
    }
    return true;
  }

  /**
   * The open cell that holds the core's centre, which for a point robot may lie on a wall's edge.
   */
  private int slot(Placement pose) {
    Point centre = pose.carry(core);
    for (int corner = 0; corner < 9; corner++) {
      int column = (int) (centre.x() + NUDGES[corner % 3]);
      int row = (int) (centre.y() + NUDGES[corner / 3]);
      if (!space.terrain().isBlocked(column, row)) {
        return known(column, row);
      }
    }
    throw new IllegalStateException("A pose that fits lies in no open cell.");
  }

  private int known(int x, int y) {
    int cell = cells.slot(x, y);
    if (cells.flags[cell] == 0) {
      cells.flags[cell] = (byte) grade(x, y);
    }
    return cell;
  }

  private int grade(int x, int y) {
    double room = clearance.at(x, y, ample);
    if (space.fits(room)) {
      return TIGHTEST + (int) (GRADES * (room - space.radius()) / (ample - space.radius()));
    }
    return space.terrain().isBlocked(x, y) || !space.fits(room + 0.71) ? BLOCKED : DOUBTFUL;
  }
}
