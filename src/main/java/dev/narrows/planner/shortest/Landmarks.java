package dev.narrows.planner.shortest;

import dev.narrows.collect.Sized;
import dev.narrows.geometry.Point;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The distances, among the walls alone, from a few far-flung corners to every corner. Two points
 * are at least as far apart as their distances from a landmark differ, and obstacles only lengthen
 * a path. So these guide a search among any obstacles (Goldberg and Harrelson's ALT).
 */
final class Landmarks implements Sized {
  private static final int COUNT = 16;

  /** The landmarks are chosen from about so many corners. */
  private static final int CANDIDATES = 256;

  private static final int RUN = 256;

  private final List<HubSource.Target> places;

  /** By landmark, then by corner. */
  private final double[][] distances;

  /** The edges that no other continues tautly, which are most. To read only. */
  final BitSet deadEnds;

  private Landmarks(Site site, CornerMap map, TangentGraph graph, HubIndex.Built index) {
    site.host().requireMemory(bytesFor(map, graph), "the landmarks");
    deadEnds = graph.deadEnds(map.corners);
    places = choose(map, index);
    distances = new double[places.size()][map.corners.count()];
    site.host()
        .forEachRun(
            map.corners.count(),
            RUN,
            (first, end) -> {
              site.budget().check();
              try (Workspace workspace = map.workspace()) {
                for (int corner = first; corner < end; corner++) {
                  HubSource from = new HubSource(map, index, workspace, map.corners.point(corner));
                  for (int landmark = 0; landmark < places.size(); landmark++) {
                    distances[landmark][corner] = distance(landmark, from);
                  }
                }
              }
            });
  }

  /** Starting from the most important hub, takes each time the corner furthest from all so far. */
  private static List<HubSource.Target> choose(CornerMap map, HubIndex.Built index) {
    int[] ranks = index.labels().ranks;
    int step = 1 + ranks.length / CANDIDATES;
    List<HubSource.Target> chosen = new ArrayList<>();
    try (Workspace workspace = map.workspace()) {
      List<HubSource.Target> candidates =
          IntStream.concat(
                  IntStream.range(0, ranks.length).filter(corner -> ranks[corner] == 0),
                  IntStream.range(0, ranks.length / step).map(i -> i * step))
              .mapToObj(map.corners::point)
              .map(point -> HubSource.target(map, index, workspace, point))
              .toList();
      double[] nearest = new double[candidates.size()];
      Arrays.fill(nearest, Double.POSITIVE_INFINITY);
      for (int last = 0; chosen.size() < Math.min(COUNT, candidates.size()); ) {
        Point place = candidates.get(last).point();
        HubSource from = new HubSource(map, index, workspace, place);
        Arrays.setAll(nearest, i -> Math.min(nearest[i], orZero(from.lengthTo(candidates.get(i)))));
        for (int i = 0; i < nearest.length; i++) {
          last = nearest[i] > nearest[last] ? i : last;
        }
        chosen.add(candidates.get(last));
      }
    }
    return chosen;
  }

  int count() {
    return places.size();
  }

  double distance(int landmark, int corner) {
    return distances[landmark][corner];
  }

  double distance(int landmark, HubSource point) {
    return orZero(point.lengthTo(places.get(landmark)));
  }

  /** All that a landmark cannot reach is equally far from it, which gives no bound. */
  private static double orZero(double length) {
    return Double.isFinite(length) ? length : 0;
  }

  static long bytesFor(CornerMap map, TangentGraph graph) {
    return 8L * COUNT * map.corners.count() + graph.edgeCount() / 8;
  }

  @Override
  public long bytes() {
    return deadEnds.size() / 8
        + IntStream.range(0, count())
            .mapToLong(i -> 600 + 8L * (distances[i].length + places.get(i).label().length))
            .sum();
  }

  /** Only for a radius whose labels fit. */
  record Of(double radius) implements Recipe<Landmarks> {
    @Override
    public String kind() {
      return "landmarks";
    }

    @Override
    public Landmarks build(Site site) {
      return new Landmarks(
          site,
          site.artifact(new CornerMap.Of(radius, List.of())),
          site.artifact(new TangentGraph.Of(radius)),
          (HubIndex.Built) site.artifact(new HubIndex.Of(radius)));
    }
  }
}
