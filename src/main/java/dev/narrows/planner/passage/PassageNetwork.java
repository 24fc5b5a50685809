package dev.narrows.planner.passage;

import dev.narrows.collect.UnionFind;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.graph.BestFirstSearch;
import dev.narrows.graph.Digraph;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Budget;
import dev.narrows.planning.PathTightener;
import dev.narrows.reach.Gap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One passage: links that meet at junctions and together join two entrances or more. Its dead ends
 * are left out. On a map with no broad area at all, a passage needs no entrance.
 *
 * @param crossings for a forked passage with few entrances, a path between each two of them; else
 *     empty, as the links already say it all or there would be too many
 */
record PassageNetwork(List<Link> links, List<Point> entrances, List<Crossing> crossings) {
  private static final int MOST_ENTRANCES_TO_PAIR = 6;
  private static final int MOST_LINKS_TO_PAIR = 32;

  /** The shortest way along the links from one entrance to another, and its narrowest place. */
  record Crossing(List<Point> path, Gap throat) {}

  /** The passages that the links form. */
  static List<PassageNetwork> of(
      List<Link> links, boolean hasBroadArea, FreeSpace space, Budget budget) {
    Map<Integer, List<Integer>> atJunction = new HashMap<>();
    UnionFind sets = new UnionFind(links.size());
    for (int i = 0; i < links.size(); i++) {
      for (int junction : junctions(links.get(i))) {
        List<Integer> meeting = atJunction.computeIfAbsent(junction, cell -> new ArrayList<>());
        meeting.add(i);
        sets.union(i, meeting.get(0));
      }
    }
    BitSet deadEnds = hasBroadArea ? deadEnds(links, atJunction) : new BitSet();
    Map<Integer, List<Link>> groups = new LinkedHashMap<>();
    for (int i = deadEnds.nextClearBit(0); i < links.size(); i = deadEnds.nextClearBit(i + 1)) {
      groups.computeIfAbsent(sets.find(i), root -> new ArrayList<>()).add(links.get(i));
    }
    List<PassageNetwork> networks = new ArrayList<>();
    for (List<Link> group : groups.values()) {
      budget.check();
      List<Point> entrances = entrances(group);
      if (entrances.size() >= 2 || !hasBroadArea) {
        boolean paired =
            group.size() > 1
                && group.size() <= MOST_LINKS_TO_PAIR
                && entrances.size() <= MOST_ENTRANCES_TO_PAIR;
        networks.add(
            new PassageNetwork(
                group, entrances, paired ? crossings(group, entrances, space, budget) : List.of()));
      }
    }
    return networks;
  }

  /** The narrowest place of any link. */
  Gap throat() {
    return narrowest(links);
  }

  private static Gap narrowest(List<Link> links) {
    return links.stream()
        .map(Link::throat)
        .min(Comparator.comparingDouble(Gap::radius))
        .orElseThrow();
  }

  /** The cells of the link's ends that are not entrances. */
  private static int[] junctions(Link link) {
    Branch branch = link.branch();
    return IntStream.of(
            branch.firstArea() < 0 ? branch.first() : -1,
            branch.lastArea() < 0 ? branch.last() : -1)
        .filter(cell -> cell >= 0)
        .toArray();
  }

  private static BitSet deadEnds(List<Link> links, Map<Integer, List<Integer>> atJunction) {
    BitSet dead = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(atJunction.keySet());
    while (!pending.isEmpty()) {
      List<Integer> alive =
          atJunction.getOrDefault(pending.pop(), List.of()).stream()
              .filter(link -> !dead.get(link))
              .toList();
      if (alive.size() == 1) {
        dead.set(alive.get(0));
        Arrays.stream(junctions(links.get(alive.get(0)))).forEach(pending::push);
      }
    }
    return dead;
  }

  private static List<Point> entrances(List<Link> links) {
    List<Point> entrances = new ArrayList<>();
    for (Link link : links) {
      if (link.branch().firstArea() >= 0) {
        entrances.add(link.start());
      }
      if (link.branch().lastArea() >= 0) {
        entrances.add(link.end());
      }
    }
    return entrances;
  }

  private static List<Crossing> crossings(
      List<Link> links, List<Point> entrances, FreeSpace space, Budget budget) {
    List<Point> ends =
        links.stream().flatMap(link -> Stream.of(link.start(), link.end())).distinct().toList();
    Digraph.Builder builder = Digraph.builder(ends.size());
    for (Link link : links) {
      builder.addBothWays(
          ends.indexOf(link.start()), ends.indexOf(link.end()), Polylines.length(link.path()));
    }
    Digraph graph = builder.build();
    BestFirstSearch search = new BestFirstSearch(ends.size(), budget::check);
    List<Crossing> crossings = new ArrayList<>();
    for (int i = 0; i < entrances.size() - 1; i++) {
      search.run(graph, ends.indexOf(entrances.get(i)));
      for (Point other : entrances.subList(i + 1, entrances.size())) {
        int end = ends.indexOf(other);
        if (search.isClosed(end) && search.parent(end) >= 0) {
          List<Link> way = new ArrayList<>();
          List<Point> path = new ArrayList<>();
          for (int edge : search.edgePath(end)) {
            Link link = links.get(graph.ordinal(edge) / 2);
            way.add(link);
            (graph.ordinal(edge) % 2 == 0 ? link.path() : Polylines.reversed(link.path()))
                .forEach(point -> Polylines.append(path, point));
          }
          crossings.add(new Crossing(PathTightener.tighten(space, path, budget), narrowest(way)));
        }
      }
    }
    return crossings;
  }
}
