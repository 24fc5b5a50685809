package dev.narrows.planner.lattice;

import static dev.narrows.planner.lattice.CellPages.DIAGONAL;
import static dev.narrows.planner.lattice.CellPages.STEP_X;
import static dev.narrows.planner.lattice.CellPages.STEP_Y;
import static dev.narrows.planner.lattice.CellPages.octile;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Report;
import dev.narrows.planning.Site;
import dev.narrows.reach.CellClearance;
import dev.narrows.reach.Gates;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a {@link GridSearch}. A node is the slot of a cell or of a gate. */
final class GridFrontier {

  /** Among equal totals this takes the node nearest the goal, and costs a ten-millionth at most. */
  private static final double TIE_BREAK = 1 + 1e-7;

  /** Keeps a path on the lattice wherever a gate does no better. */
  private static final double GATE_TOLL = 0.01;

  /** The first two gates are the ends. */
  private static final int START = 0;

  private static final int GOAL = 1;

  private static final int KNOWN = 1;
  private static final int FITS = 2;

  private static final int NEAR_WALL = 4;
  private static final int HAS_GATE = 8;

  private final Site site;
  private final FreeSpace space;
  private final @Nullable CellClearance clearance;
  private final CellPages cells;
  private final Gates gates;
  private final BestFirstSearch search;
  private final Point start;
  private final Point goal;
  private @Nullable Rims rims;
  private boolean toAnyCentre;

  GridFrontier(
      Site site, FreeSpace space, @Nullable CellClearance clearance, Point from, Point to) {
    this.site = site;
    this.space = space;
    this.clearance = clearance;
    cells = new CellPages(space.terrain().width(), space.terrain().height(), site);
    search = cells.search;
    gates = new Gates(space);
    start = from;
    goal = to;
    gates.add(from);
    gates.add(to);
  }

  /** Lets the search use {@link Rims} as well. */
  GridFrontier withRims(double maxLength) {
    rims = new Rims(site, space, gates);
    rims.lineObstacles(start, goal, maxLength / 2);
    // Listing the map's gaps takes a pass over it, which is too much for a local search.
    if (Double.isInfinite(maxLength)) {
      rims.lineTightGaps();
    }
    return this;
  }

  long expanded() {
    return search.expanded();
  }

  /**
   * The way from the start to the nearest centre. The goal, which must be the start, is ignored.
   */
  @Nullable List<Point> escape() {
    toAnyCentre = true;
    return search(Double.POSITIVE_INFINITY, new Report(false));
  }

  @Nullable List<Point> search(double maxLength, Report report) {
    search.start(cells.slotOfGate(START), 0, 0);
    boolean bounded = Double.isFinite(maxLength);
    for (int node;
        !(bounded && search.minKey() > maxLength * TIE_BREAK) && (node = search.next()) >= 0; ) {
      int gate = cells.gate(node);
      if (report.isTracing() && gate != START) {
        Point from = point(search.parent(node));
        report.trace(from.x(), from.y(), point(node).x(), point(node).y());
      }
      if (gate == GOAL || (toAnyCentre && gate < 0)) {
        List<Point> path = new ArrayList<>();
        for (int step : search.path(node)) {
          Polylines.append(path, point(step));
        }
        return path;
      }
      if (gate < 0) {
        expandCell(node);
      } else {
        expandGate(node, gate);
      }
    }
    return null;
  }

  private void expandCell(int node) {
    int x = cells.x(node);
    int y = cells.y(node);
    double cost = search.cost(node);
    boolean nearWall = (cells.flags[node] & NEAR_WALL) != 0;
    // Bits i and i + 4 say that side i is open. A diagonal step needs both sides next to it.
    int sides = 0;
    for (int i = 0; i < 4; i++) {
      if (step(x, y, STEP_X[i], STEP_Y[i], cost + 1, nearWall)) {
        sides |= 0x11 << i;
      }
    }
    for (int i = 0; i < 4; i++) {
      if ((sides >> i & 3) == 3) {
        step(x, y, STEP_X[i] - STEP_Y[i], STEP_Y[i] + STEP_X[i], cost + DIAGONAL, nearWall);
      }
    }
    if (nearWall || rims != null) {
      linkGates(node, cost, x, y, 1);
    }
    if (joins(goal, x, y)) {
      link(node, cost, GOAL);
    }
  }

  /** Tries one move of the lattice, and says whether the disc fits where it ends. */
  private boolean step(int x, int y, int dx, int dy, double cost, boolean nearWall) {
    int next = known(x + dx, y + dy);
    int flags = cells.flags[next];
    if ((flags & FITS) != 0
        && search.improves(next, cost)
        && (!nearWall || space.avoidsObstacles(x + 0.5, y + 0.5, x + dx + 0.5, y + dy + 0.5))) {
      reach(next, x + dx + 0.5, y + dy + 0.5, cost);
    }
    return (flags & FITS) != 0;
  }

  private void reach(int node, double x, double y, double cost) {
    search.relax(node, cost, TIE_BREAK * octile(x, y, goal));
  }

  private void expandGate(int node, int gate) {
    Point point = gates.point(gate);
    int x = (int) point.x();
    int y = (int) point.y();
    for (int i = 0; i < 9; i++) {
      int column = x + i % 3 - 1;
      int row = y + i / 3 - 1;
      if (isInside(column, row)) {
        int cell = known(column, row);
        double cost = search.cost(node) + octile(column + 0.5, row + 0.5, point);
        if ((cells.flags[cell] & FITS) != 0
            && search.improves(cell, cost)
            && (gate != START || joins(point, column, row))
            && space.isFree(point.x(), point.y(), column + 0.5, row + 0.5)) {
          reach(cell, column + 0.5, row + 0.5, cost);
        }
      }
    }
    linkGates(node, search.cost(node), x, y, 2);
    double reach = gate != START ? 3 : isCentre(start) && isCentre(goal) ? 0 : 1.5;
    if (point.distanceTo(goal) <= reach) {
      link(node, search.cost(node), GOAL);
    }
  }

  /** Whether a cell lies inside the terrain's blocked border. */
  private boolean isInside(int x, int y) {
    return x > 0 && y > 0 && x < space.terrain().width() - 1 && y < space.terrain().height() - 1;
  }

  /** An end on a centre is that node. Any other is joined to the nine centres round it. */
  private static boolean joins(Point end, int x, int y) {
    int apart = Math.max(Math.abs((int) end.x() - x), Math.abs((int) end.y() - y));
    return apart == 0 || (apart == 1 && !isCentre(end));
  }

  private static boolean isCentre(Point point) {
    return point.x() % 1 == 0.5 && point.y() % 1 == 0.5;
  }

  private void linkGates(int node, double cost, int x, int y, int reach) {
    for (int row = y - reach; row <= y + reach; row++) {
      for (int column = x - reach; column <= x + reach; column++) {
        if (!isInside(column, row)) {
          continue;
        }
        int cell = known(column, row);
        if ((cells.flags[cell] & HAS_GATE) != 0) {
          link(node, cost + GATE_TOLL, gates.of(column, row));
        }
        if (rims != null) {
          rims.in(column, row).forEach(gate -> link(node, cost + GATE_TOLL, gate));
        }
      }
    }
  }

  private void link(int node, double cost, int gate) {
    Point from = point(node);
    Point to = gates.point(gate);
    int slot = cells.slotOfGate(gate);
    double total = cost + octile(from.x(), from.y(), to);
    if (!(toAnyCentre && gate == GOAL) && search.improves(slot, total) && space.isFree(from, to)) {
      reach(slot, to.x(), to.y(), total);
    }
  }

  /** A cell's slot, with its flags filled in. */
  private int known(int x, int y) {
    int slot = cells.slot(x, y);
    if (cells.flags[slot] == 0) {
      cells.flags[slot] = (byte) classify(x, y);
    }
    return slot;
  }

  private int classify(int x, int y) {
    double far = space.radius() + Gates.AMPLE + 1;
    // A disc that fits every open cell needs gates only beside the request's obstacles.
    if (clearance == null
        || (space.fits(0.5)
            && space.obstacles().clearance(x + 0.5, y + 0.5, x + 0.5, y + 0.5, far) >= far)) {
      return space.terrain().blocked().get(x, y) ? KNOWN : KNOWN | FITS;
    }
    double room = clearance.at(x, y, far);
    return KNOWN
        | (space.fits(room) ? FITS : 0)
        | (room < far ? NEAR_WALL : 0)
        | (gates.place(x, y, room, clearance) ? HAS_GATE : 0);
  }

  private Point point(int node) {
    int gate = cells.gate(node);
    return gate >= 0 ? gates.point(gate) : new Point(cells.x(node) + 0.5, cells.y(node) + 0.5);
  }
}
