package dev.narrows.planner.lattice;

import dev.narrows.collect.MinHeap;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planner.lattice.Gates.Gate;
import dev.narrows.planning.Report;
import dev.narrows.planning.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a {@link GridSearch}. A node is a cell's slot or, if negative, a gate's id. */
final class GridFrontier {
  private static final double DIAGONAL = Math.sqrt(2);

  /** Among equal totals this takes the node nearest the goal, and costs a ten-millionth at most. */
  private static final double TIE_BREAK = 1 + 1e-7;

  /** Keeps a path on the lattice wherever a gate does no better. */
  private static final double GATE_TOLL = 0.01;

  private static final int[] STEP_X = {1, 0, -1, 0};
  private static final int[] STEP_Y = {0, 1, 0, -1};

  private static final int KNOWN = 1;
  private static final int FITS = 2;
  private static final int CLOSED = 4;
  private static final int NEAR_WALL = 8;
  private static final int HAS_GATE = 16;

  private final Site site;
  private final FreeSpace space;
  private final @Nullable CellClearance clearance;
  private final CellPages cells;
  private final Gates gates;
  private final MinHeap open = new MinHeap();
  private final Gate start;
  private final Gate goal;
  private @Nullable Rims rims;
  private long expanded;

  GridFrontier(
      Site site, FreeSpace space, @Nullable CellClearance clearance, Point from, Point to) {
    this.site = site;
    this.space = space;
    this.clearance = clearance;
    cells = new CellPages(space.terrain().width(), space.terrain().height(), site.host());
    gates = new Gates(space);
    start = gates.add(from);
    goal = gates.add(to);
  }

  /** Lets the search use {@link Rims} as well. */
  GridFrontier withRims(double maxLength) {
    rims = new Rims(site, space, gates);
    rims.lineObstacles(start.point, goal.point, maxLength / 2);
    // Listing the map's gaps takes a pass over it, which is too much for a local search.
    if (Double.isInfinite(maxLength)) {
      rims.lineTightGaps();
    }
    return this;
  }

  long expanded() {
    return expanded;
  }

  /**
   * The way from the start to the nearest centre. The goal, which must be the start, is ignored.
   */
  @Nullable List<Point> escape() {
    goal.closed = true;
    return search(Double.POSITIVE_INFINITY, new Report(false));
  }

  @Nullable List<Point> search(double maxLength, Report report) {
    start.cost = 0;
    start.parent = start.id;
    open.push(start.id, 0);
    while (!open.isEmpty() && open.minKey() <= maxLength * TIE_BREAK) {
      int node = open.pop();
      if (!close(node)) {
        continue;
      }
      if (report.isTracing() && node != start.id) {
        Point from = point(parent(node));
        report.trace(from.x(), from.y(), point(node).x(), point(node).y());
      }
      if (node == goal.id || (goal.closed && node >= 0)) {
        return path(node);
      }
      if ((expanded++ & 255) == 0) {
        site.budget().check();
      }
      if (node >= 0) {
        expandCell(node);
      } else {
        expandGate(gates.byId(node));
      }
    }
    return null;
  }

  private boolean close(int node) {
    boolean wasOpen;
    if (node >= 0) {
      wasOpen = (cells.flags[node] & CLOSED) == 0;
      cells.flags[node] |= CLOSED;
    } else {
      wasOpen = !gates.byId(node).closed;
      gates.byId(node).closed = true;
    }
    return wasOpen;
  }

  private void expandCell(int node) {
    int x = cells.x(node);
    int y = cells.y(node);
    double cost = cells.cost[node];
    boolean nearWall = (cells.flags[node] & NEAR_WALL) != 0;
    int sides = 0;
    for (int i = 0; i < 4; i++) {
      if (step(node, x, y, STEP_X[i], STEP_Y[i], cost + 1, nearWall)) {
        sides |= 0x11 << i;
      }
    }
    for (int i = 0; i < 4; i++) {
      if ((sides >> i & 3) == 3) {
        step(node, x, y, STEP_X[i] - STEP_Y[i], STEP_Y[i] + STEP_X[i], cost + DIAGONAL, nearWall);
      }
    }
    if (nearWall || rims != null) {
      linkGates(node, cost, x, y, 1);
    }
    if (joins(goal.point, x, y)) {
      link(node, cost, goal);
    }
  }

  /** Tries one move of the lattice, and says whether the disc fits where it ends. */
  private boolean step(int node, int x, int y, int dx, int dy, double cost, boolean nearWall) {
    int next = known(x + dx, y + dy);
    int flags = cells.flags[next];
    if ((flags & (FITS | CLOSED)) == FITS
        && cost < cells.cost[next] - 1e-9
        && (!nearWall || space.avoidsObstacles(x + 0.5, y + 0.5, x + dx + 0.5, y + dy + 0.5))) {
      reach(next, x + dx, y + dy, node, cost);
    }
    return (flags & FITS) != 0;
  }

  private void reach(int cell, int x, int y, int parent, double cost) {
    cells.cost[cell] = cost;
    cells.parent[cell] = parent;
    open.push(cell, cost + TIE_BREAK * octile(x + 0.5, y + 0.5, goal.point));
  }

  private void expandGate(Gate gate) {
    int x = (int) gate.point.x();
    int y = (int) gate.point.y();
    for (int row = Math.max(1, y - 1);
        row <= Math.min(y + 1, space.terrain().height() - 2);
        row++) {
      for (int column = Math.max(1, x - 1);
          column <= Math.min(x + 1, space.terrain().width() - 2);
          column++) {
        int cell = known(column, row);
        double cost = gate.cost + octile(column + 0.5, row + 0.5, gate.point);
        if ((cells.flags[cell] & (FITS | CLOSED)) == FITS
            && cost < cells.cost[cell]
            && (gate.id != start.id || joins(gate.point, column, row))
            && space.isFree(gate.point.x(), gate.point.y(), column + 0.5, row + 0.5)) {
          reach(cell, column, row, gate.id, cost);
        }
      }
    }
    linkGates(gate.id, gate.cost, x, y, 2);
    double reach =
        gate.id != start.id ? 3 : isCentre(start.point) && isCentre(goal.point) ? 0 : 1.5;
    if (gate.point.distanceTo(goal.point) <= reach) {
      link(gate.id, gate.cost, goal);
    }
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
    for (int row = Math.max(1, y - reach);
        row <= Math.min(y + reach, space.terrain().height() - 2);
        row++) {
      for (int column = Math.max(1, x - reach);
          column <= Math.min(x + reach, space.terrain().width() - 2);
          column++) {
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

  private void link(int node, double cost, Gate gate) {
    Point from = point(node);
    double total = cost + octile(from.x(), from.y(), gate.point);
    if (!gate.closed && total < gate.cost && space.isFree(from, gate.point)) {
      gate.cost = total;
      gate.parent = node;
      open.push(gate.id, total + TIE_BREAK * octile(gate.point.x(), gate.point.y(), goal.point));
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

  private static double octile(double x, double y, Point to) {
    double dx = Math.abs(x - to.x());
    double dy = Math.abs(y - to.y());
    return dx > dy ? dx + (DIAGONAL - 1) * dy : dy + (DIAGONAL - 1) * dx;
  }

  private Point point(int node) {
    return node < 0 ? gates.byId(node).point : new Point(cells.x(node) + 0.5, cells.y(node) + 0.5);
  }

  private int parent(int node) {
    return node < 0 ? gates.byId(node).parent : cells.parent[node];
  }

  private List<Point> path(int end) {
    List<Point> path = new ArrayList<>(List.of(point(end)));
    for (int node = end; node != start.id; ) {
      node = parent(node);
      if (!point(node).equals(path.get(path.size() - 1))) {
        path.add(point(node));
      }
    }
    Collections.reverse(path);
    return path;
  }
}
