package dev.narrows.planner.region;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongHashSet;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.PointIndex;
import dev.narrows.graph.Digraph;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Thinning;
import dev.narrows.planning.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Thins a set of cells and takes the Harris corners of the result as nodes. Corners alone may not
 * see each other, so wherever two follow each other along the skeleton without a free edge,
 * skeleton points between them become nodes too. Last, each node is joined to the nearest others
 * that it sees.
 */
final class SkeletonBuilder {
  private final CellSet cells;
  private final FreeSpace space;
  private final Budget budget;
  private final BitGrid thin;

  /** The nodes so far, without their edges. */
  private final Skeleton skeleton;

  private final IntArrayList edgeEnds = new IntArrayList();
  private final LongHashSet joined = new LongHashSet();
  private final Map<Point, Integer> nodeAt = new HashMap<>();

  /** For each cell of the skeleton, the next towards its nearest corner, which has itself. */
  private final IntIntHashMap towards = new IntIntHashMap();

  private SkeletonBuilder(CellSet cells, FreeSpace space, Budget budget) {
    this.cells = cells;
    this.space = space;
    this.budget = budget;
    thin = Thinning.skeleton(cells.bits(), budget::check);
    skeleton = new Skeleton(cells, new PointIndex(cells.bounds()), Digraph.builder(0).build());
  }

  /** The skeleton of cells between which moves are free, with tight doors between some of them. */
  static Skeleton build(CellSet cells, List<List<Point>> doors, FreeSpace space, Budget budget) {
    SkeletonBuilder builder = new SkeletonBuilder(cells, space, budget);
    builder.spread(HarrisCorners.of(builder.thin, budget));
    new CellSet(0, 0, builder.thin)
        .forEach(
            (x, y) -> {
              if (!builder.towards.containsKey(y * builder.thin.width() + x)) {
                builder.spread(IntArrayList.from(y * builder.thin.width() + x));
              }
            });
    builder.addDoors(doors);
    builder.joinNearest();
    PointIndex nodes = builder.skeleton.nodes();
    return new Skeleton(cells, nodes, Digraph.undirected(nodes.size(), builder.edgeEnds));
  }

  /** Spreads along the skeleton from corners, and joins two wherever their fronts meet. */
  private void spread(IntArrayList corners) {
    int width = thin.width();
    IntArrayList queue = new IntArrayList(corners);
    for (int i = 0; i < corners.size(); i++) {
      towards.put(corners.get(i), corners.get(i));
      node(centre(corners.get(i)));
    }
    for (int head = 0; head < queue.size(); head++) {
      budget.check();
      int cell = queue.get(head);
      for (int i = 0; i < 9; i++) {
        int x = cell % width + i % 3 - 1;
        int y = cell / width + i / 3 - 1;
        int next = y * width + x;
        // A diagonal step needs a cell beside it to go round by.
        if (i == 4
            || !thin.contains(x, y)
            || !thin.get(x, y)
            || !(cells.bits().get(x, cell / width) || cells.bits().get(cell % width, y))) {
          continue;
        }
        if (towards.putIfAbsent(next, cell)) {
          queue.add(next);
        } else if (towards.get(cell) != next && towards.get(next) != cell) {
          meet(Math.min(cell, next), Math.max(cell, next));
        }
      }
    }
  }

  private void meet(int cell, int other) {
    List<Point> chain = toCorner(cell);
    List<Point> rest = toCorner(other);
    if (!chain.get(chain.size() - 1).equals(rest.get(rest.size() - 1))) {
      Collections.reverse(chain);
      chain.addAll(rest);
      follow(chain, 0, chain.size() - 1);
    }
  }

  private List<Point> toCorner(int from) {
    List<Point> chain = new ArrayList<>(List.of(centre(from)));
    for (int cell = from; towards.get(cell) != cell; cell = towards.get(cell)) {
      chain.add(centre(towards.get(cell)));
    }
    return chain;
  }

  /** Joins two points of a chain, by way of as many points between them as it takes. */
  private void follow(List<Point> chain, int first, int last) {
    Point a = chain.get(first);
    Point b = chain.get(last);
    if (space.isFree(a, b)) {
      join(node(a), node(b));
    } else if (last - first > 1) {
      follow(chain, first, (first + last) / 2);
      follow(chain, (first + last) / 2, last);
    } else {
      Point beside = new Point(a.x(), b.y());
      joinAll(List.of(a, cells.has(beside) ? beside : new Point(b.x(), a.y()), b));
    }
  }

  private void addDoors(List<List<Point>> doors) {
    // The ends are joined to the skeleton before any door is part of it, so that none ends in
    // another.
    List<Skeleton.Access> ends =
        doors.stream()
            .flatMap(door -> Stream.of(door.get(0), door.get(door.size() - 1)))
            .map(end -> skeleton.access(List.of(end), space, budget))
            .filter(Objects::nonNull)
            .toList();
    for (Skeleton.Access end : ends) {
      joinAll(end.lead());
      end.nodes().forEach(node -> join(node(end.point()), node));
    }
    doors.forEach(this::joinAll);
  }

  private void joinAll(List<Point> path) {
    for (int i = 1; i < path.size(); i++) {
      join(node(path.get(i - 1)), node(path.get(i)));
    }
  }

  private void joinNearest() {
    for (int node = 0; node < skeleton.nodes().size(); node++) {
      budget.check();
      for (int other : skeleton.visible(skeleton.point(node), Skeleton.NEIGHBOURS, space)) {
        join(node, other);
      }
    }
  }

  private void join(int a, int b) {
    if (a != b && joined.add((long) Math.min(a, b) << 32 | Math.max(a, b))) {
      edgeEnds.add(a, b);
    }
  }

  private int node(Point point) {
    return nodeAt.computeIfAbsent(point, fresh -> skeleton.nodes().add(fresh.x(), fresh.y()));
  }

  private Point centre(int cell) {
    return CellSet.centre(cells.left() + cell % thin.width(), cells.bottom() + cell / thin.width());
  }
}
