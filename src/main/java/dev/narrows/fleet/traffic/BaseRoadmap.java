package dev.narrows.fleet.traffic;

import dev.narrows.collect.Sized;
import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Site;
import dev.narrows.routing.Compiled;
import java.util.List;

/**
 * The part of a roadmap that is the same for every request with these robot sizes on this map and
 * layout. It is cached, and a request adds its own stops and takes away what its obstacles block.
 */
final class BaseRoadmap implements Sized {
  private static final int BYTES_A_NODE_TO_BUILD = 400;

  private final List<Point> points;

  /** As {@link RoadmapDraft#edges}. */
  private final int[] edges;

  private record Key(String layout, List<Double> radii, Resolution resolution) {}

  private BaseRoadmap(Site site, Key key, List<Shape> keepOuts, Rules zones) {
    double step = key.resolution.step();
    site.host()
        .requireMemory(
            (long) (BYTES_A_NODE_TO_BUILD * Resolution.openCells(site.terrain()) / (step * step)),
            "the fleet's roadmap");
    FreeSpace floor = Scenes.space(site, 0, keepOuts);
    List<FreeSpace> spaces = key.radii.stream().map(floor::withRadius).toList();
    RoadmapDraft draft = new RoadmapDraft(site.terrain(), step);
    RoadmapNodes nodes = new RoadmapNodes(draft, key.resolution, spaces, site.budget());
    nodes.cover(site.terrain().bounds());
    zones.borders(step).forEach(nodes::addBorder);
    draft.joinNew(key.resolution.reach(), spaces, site.budget());
    points = List.copyOf(draft.points);
    edges = draft.edges.toArray();
  }

  /** The roadmap for a request that travels freely. */
  static RoadmapDraft draftFor(Fleet fleet, Resolution resolution) {
    Key key =
        new Key(
            fleet.ground().digest(),
            fleet.spaces().stream().map(FreeSpace::radius).toList(),
            resolution);
    List<Shape> keepOuts = fleet.ground().keepOuts();
    Rules zones = fleet.agent(0).rules().forDisc(key.radii.get(key.radii.size() - 1));
    BaseRoadmap base =
        fleet
            .site()
            .artifact(
                new Compiled<>(
                    "fleet-roadmap", key, site -> new BaseRoadmap(site, key, keepOuts, zones)));
    List<Shape> obstacles = fleet.passingObstacles(fleet.parked());
    RoadmapDraft draft = base.among(fleet, resolution, obstacles);
    RoadmapNodes nodes = new RoadmapNodes(draft, resolution, fleet.spaces(), fleet.site().budget());
    nodes.addStops(fleet.agents());
    obstacles.forEach(shape -> nodes.goRound(fleet.frame().toCells(shape).bounds()));
    return draft;
  }

  /** A copy in which only the edges that come near an obstacle are tested again. */
  private RoadmapDraft among(Fleet fleet, Resolution resolution, List<Shape> obstacles) {
    List<FreeSpace> spaces = fleet.spaces();
    FreeSpace passing = Scenes.space(fleet.site(), 0, obstacles);
    FreeSpace largest = passing.withRadius(spaces.get(spaces.size() - 1).radius());
    FreeSpace smallest = passing.withRadius(spaces.get(0).radius());
    RoadmapDraft draft = new RoadmapDraft(fleet.site().terrain(), resolution.step());
    int[] numbers = new int[points.size()];
    for (int node = 0; node < numbers.length; node++) {
      Point at = points.get(node);
      numbers[node] =
          smallest.avoidsObstacles(at.x(), at.y(), at.x(), at.y()) ? draft.addNew(at) : -1;
    }
    for (int i = 0; i < edges.length; i += 3) {
      if (i % 3000 == 0) {
        fleet.site().budget().check();
      }
      int from = numbers[edges[i]];
      int to = numbers[edges[i + 1]];
      if (from >= 0 && to >= 0) {
        Point a = points.get(edges[i]);
        Point b = points.get(edges[i + 1]);
        if (largest.avoidsObstacles(a.x(), a.y(), b.x(), b.y())) {
          draft.edges.add(from, to, edges[i + 2]);
        } else {
          draft.link(from, to, spaces);
        }
      }
    }
    draft.markJoined();
    return draft;
  }

  @Override
  public long bytes() {
    return 40L * points.size() + 4L * edges.length;
  }
}
