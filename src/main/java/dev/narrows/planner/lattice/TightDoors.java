package dev.narrows.planner.lattice;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongHashSet;
import dev.narrows.collect.MinHeap;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planner.lattice.Gates.Gate;
import dev.narrows.planning.Budget;
import dev.narrows.planning.PathTightener;
import dev.narrows.planning.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The ways through gaps that a disc passes although no row of cell centres does. With them, a
 * planner that works on the raster of fitting centres reaches all that {@link GridSearch} reaches.
 *
 * <p>Each of the map's {@link Gates} is tied to its nearest fitting centre. Where two neighbouring
 * gates are tied to centres that the raster does not join nearby, their ties make a door.
 */
public final class TightDoors {
  /** Two centres count as joined nearby if this many steps of the raster lead between them. */
  private static final int NEARBY = 10;

  private record Meeting(Gate gate, Gate other, double length) {}

  private final FreeSpace space;
  private final BitGrid fitting;
  private final Budget budget;
  private final Gates gates;
  private final List<Meeting> meetings = new ArrayList<>();

  /** For a centre's cell, the centres to which doors found so far lead. */
  private final IntObjectHashMap<IntArrayList> doorEnds = new IntObjectHashMap<>();

  private TightDoors(Site site, FreeSpace space, BitGrid fitting) {
    this.space = space;
    this.fitting = fitting;
    budget = site.budget();
    gates = new Gates(space);
  }

  /**
   * Free paths, each from one fitting centre to another.
   *
   * @param fitting cells of the terrain between whose centres the space's disc can move
   * @param windows where to look for doors
   */
  public static List<List<Point>> of(
      Site site, FreeSpace space, BitGrid fitting, List<Box> windows) {
    if (space.fits(0.5) && space.obstacles().isEmpty()) {
      return List.of();
    }
    TightDoors doors = new TightDoors(site, space, fitting);
    CellClearance clearance = new CellClearance(site, space);
    windows.forEach(window -> doors.placeGates(window, clearance));
    doors.tie();
    return doors.choose();
  }

  private void placeGates(Box window, CellClearance clearance) {
    for (int y = (int) Math.max(1, window.minY());
        y < Math.min(fitting.height() - 1, window.maxY());
        y++) {
      budget.check();
      for (int x = (int) Math.max(1, window.minX());
          x < Math.min(fitting.width() - 1, window.maxX());
          x++) {
        double room = clearance.at(x, y, space.radius() + Gates.AMPLE);
        if (room < space.radius() + Gates.AMPLE && gates.of(x, y) == null) {
          gates.place(x, y, room, clearance);
        }
      }
    }
  }

  /**
   * Dijkstra's search over the gates from all centres at once. A centre is a gate that is its own
   * parent.
   */
  private void tie() {
    MinHeap open = new MinHeap();
    for (Gate gate : List.copyOf(gates.all())) {
      for (int i = 0; i < 9; i++) {
        int x = (int) gate.point.x() + i % 3 - 1;
        int y = (int) gate.point.y() + i / 3 - 1;
        if (fitting.contains(x, y) && fitting.get(x, y)) {
          Gate centre = gates.add(new Point(x + 0.5, y + 0.5));
          centre.cost = 0;
          centre.parent = centre.id;
          offer(centre, gate, open);
        }
      }
    }
    while (!open.isEmpty()) {
      budget.check();
      Gate gate = gates.byId(open.pop());
      for (int i = 0; i < 25 && !gate.closed; i++) {
        int x = (int) gate.point.x() + i % 5 - 2;
        int y = (int) gate.point.y() + i / 5 - 2;
        Gate other = fitting.contains(x, y) ? gates.of(x, y) : null;
        if (other != null && other.id != gate.id) {
          offer(gate, other, open);
        }
      }
      gate.closed = true;
    }
  }

  private void offer(Gate from, Gate to, MinHeap open) {
    double cost = from.cost + from.point.distanceTo(to.point);
    if (to.closed || from.parent == from.id) {
      meetings.add(new Meeting(from, to, cost + (to.closed ? to.cost : 0)));
    }
    if (!to.closed && cost < to.cost && space.isFree(from.point, to.point)) {
      to.cost = cost;
      to.parent = from.id;
      open.push(to.id, cost);
    }
  }

  private List<List<Point>> choose() {
    meetings.removeIf(meeting -> !meeting.other.closed);
    meetings.sort(Comparator.comparingDouble(Meeting::length));
    List<List<Point>> doors = new ArrayList<>();
    LongHashSet joined = new LongHashSet();
    for (Meeting meeting : meetings) {
      budget.check();
      List<Point> door = toCentre(meeting.gate);
      Collections.reverse(door);
      door.addAll(toCentre(meeting.other));
      int a = cell(door.get(0));
      int b = cell(door.get(door.size() - 1));
      long pair = (long) Math.min(a, b) << 32 | Math.max(a, b);
      if (!joined.contains(pair) && space.isFree(meeting.gate.point, meeting.other.point)) {
        joined.add(pair);
        if (!areJoinedNearby(a, b)) {
          doors.add(List.copyOf(PathTightener.prune(space, door)));
          endsOf(a).add(b);
          endsOf(b).add(a);
        }
      }
    }
    return List.copyOf(doors);
  }

  private IntArrayList endsOf(int cell) {
    doorEnds.putIfAbsent(cell, new IntArrayList());
    return doorEnds.get(cell);
  }

  private List<Point> toCentre(Gate from) {
    List<Point> way = new ArrayList<>(List.of(from.point));
    for (Gate gate = from; gate.parent != gate.id; ) {
      gate = gates.byId(gate.parent);
      way.add(gate.point);
    }
    return way;
  }

  private int cell(Point point) {
    return ((int) point.y()) * fitting.width() + (int) point.x();
  }

  private boolean areJoinedNearby(int from, int to) {
    int width = fitting.width();
    IntHashSet seen = IntHashSet.from(from);
    IntArrayList queue = IntArrayList.from(from);
    for (int head = 0, step = 0; step < NEARBY && !seen.contains(to); step++) {
      for (int end = queue.size(); head < end; head++) {
        int cell = queue.get(head);
        IntArrayList next = IntArrayList.from(cell - 1, cell + 1, cell - width, cell + width);
        if (doorEnds.containsKey(cell)) {
          next.addAll(doorEnds.get(cell));
        }
        for (int i = 0; i < next.size(); i++) {
          if (fitting.get(next.get(i) % width, next.get(i) / width) && seen.add(next.get(i))) {
            queue.add(next.get(i));
          }
        }
      }
    }
    return seen.contains(to);
  }
}
