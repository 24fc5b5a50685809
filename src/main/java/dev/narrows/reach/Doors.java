package dev.narrows.reach;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongHashSet;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Budget;
import dev.narrows.planning.PathTightener;
import dev.narrows.planning.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Finds {@link TightGaps#doors}. Each of the {@link Gates} is tied to its nearest fitting centre.
 * Where two neighbouring gates are tied to centres that the raster does not join nearby, the two
 * ties make a door.
 */
final class Doors {
  /** Two centres count as joined nearby if this many steps of the raster lead between them. */
  private static final int NEARBY = 10;

  private record Meeting(int gate, int other, double length) {}

  private final FreeSpace space;
  private final BitGrid fitting;
  private final Budget budget;
  private final Gates gates;

  /** Its states are the gates. */
  private final BestFirstSearch search;

  /**
   * For a gate at which the search starts, its nearest centre. Centres are numbered after the
   * gates.
   */
  private final IntIntHashMap centres = new IntIntHashMap();

  private final List<Meeting> meetings = new ArrayList<>();

  /** For a centre's cell, the centres to which doors found so far lead. */
  private final IntObjectHashMap<IntArrayList> doorEnds = new IntObjectHashMap<>();

  private Doors(Site site, FreeSpace space, BitGrid fitting) {
    this.space = space;
    this.fitting = fitting;
    budget = site.budget();
    gates = new Gates(space);
    search = new BestFirstSearch(0, budget::check);
  }

  static List<List<Point>> of(Site site, FreeSpace space, BitGrid fitting, List<Box> windows) {
    if (space.fits(0.5) && space.obstacles().isEmpty()) {
      return List.of();
    }
    Doors doors = new Doors(site, space, fitting);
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
        if (room < space.radius() + Gates.AMPLE && gates.of(x, y) < 0) {
          gates.place(x, y, room, clearance);
        }
      }
    }
  }

  /** Dijkstra's search over the gates, from all centres at once. */
  private void tie() {
    for (int gate = 0, count = gates.size(); gate < count; gate++) {
      for (int i = 0; i < 9; i++) {
        int x = (int) gates.point(gate).x() + i % 3 - 1;
        int y = (int) gates.point(gate).y() + i / 3 - 1;
        if (fitting.contains(x, y) && fitting.get(x, y)) {
          int centre = gates.add(new Point(x + 0.5, y + 0.5));
          double cost = gates.point(centre).distanceTo(gates.point(gate));
          meetings.add(new Meeting(centre, gate, cost));
          if (search.improves(gate, cost) && isFree(centre, gate)) {
            search.start(gate, cost, 0);
            centres.put(gate, centre);
          }
        }
      }
    }
    for (int gate; (gate = search.next()) >= 0; ) {
      for (int i = 0; i < 25; i++) {
        int x = (int) gates.point(gate).x() + i % 5 - 2;
        int y = (int) gates.point(gate).y() + i / 5 - 2;
        int other = fitting.contains(x, y) ? gates.of(x, y) : -1;
        if (other >= 0 && other != gate) {
          double cost = search.cost(gate) + gates.point(gate).distanceTo(gates.point(other));
          if (search.isClosed(other)) {
            meetings.add(new Meeting(gate, other, cost + search.cost(other)));
          } else if (search.improves(other, cost) && isFree(gate, other)) {
            search.relax(other, cost, 0);
          }
        }
      }
    }
  }

  private boolean isFree(int gate, int other) {
    return space.isFree(gates.point(gate), gates.point(other));
  }

  private List<List<Point>> choose() {
    meetings.removeIf(meeting -> !search.isClosed(meeting.other));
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
      if (!joined.contains(pair) && isFree(meeting.gate, meeting.other)) {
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

  private List<Point> toCentre(int from) {
    List<Point> way = new ArrayList<>(List.of(gates.point(from)));
    for (int gate = from; search.isClosed(gate); ) {
      gate = search.parent(gate) >= 0 ? search.parent(gate) : centres.get(gate);
      way.add(gates.point(gate));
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
