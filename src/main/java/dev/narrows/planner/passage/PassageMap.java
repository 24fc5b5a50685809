package dev.narrows.planner.passage;

import dev.narrows.collect.Sized;
import dev.narrows.geometry.Box;
import dev.narrows.grid.Components;
import dev.narrows.grid.DistanceField;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import java.util.List;

/**
 * The passage artifact of one map and one radius, in cells.
 *
 * @param areas the cores of the broad areas
 * @param networks the passages
 * @param graph their paths, and those of the dead ends, which an end of a query may lie in
 */
record PassageMap(
    Opening opening, Components areas, List<PassageNetwork> networks, PassageGraph graph)
    implements Sized {
  /** By default a place is narrow below this many of the robot's diameters... */
  private static final double DIAMETERS = 2.5;

  /**
   * ...or this many times the map's mean clearance, which makes a third of a square room's side.
   */
  private static final double MEAN_CLEARANCES = 2;

  /** The order of thinning, a few rasters, and on a cluttered map the branches. */
  private static final double BYTES_A_CELL = 12;

  private static final long BYTES_A_BRANCH = 1200;

  /** The scene's artifact, built if need be. */
  static PassageMap of(Scene scene) {
    return scene.site().artifact(Build.of(scene));
  }

  /** The broad area whose core holds a point, or -1. */
  int areaAt(double x, double y) {
    return areas.at((int) x, (int) y);
  }

  @Override
  public long bytes() {
    long bytes = 64 + opening.bytes() + areas.bytes() + graph.bytes();
    for (PassageNetwork network : networks) {
      bytes += 160;
      for (Link link : network.links()) {
        bytes += 200 + 4L * link.branch().cells().length + 36L * link.path().size();
      }
      for (PassageNetwork.Crossing crossing : network.crossings()) {
        bytes += 80 + 36L * crossing.path().size();
      }
    }
    return bytes;
  }

  /**
   * The recipe.
   *
   * @param side of the opening's square in cells, or 0 to derive it from the map and the radius
   */
  record Build(double radius, int side) implements Recipe<PassageMap> {
    static Build of(Scene scene) {
      double widest = MisParameters.passageWidth(scene);
      // The least odd side that a gap of this width does not hold.
      int side = widest == 0 ? 0 : (int) Math.min(1e9, widest + 1 + 1e-6) | 1;
      return new Build(scene.space().radius(), side);
    }

    @Override
    public String kind() {
      return "passages";
    }

    @Override
    public PassageMap build(Site site) {
      Terrain terrain = site.terrain();
      DistanceField field = site.distances();
      site.requireBytesPerCell(BYTES_A_CELL, "the passages");
      double wanted =
          side > 0
              ? side
              : Math.max(DIAMETERS * 2 * radius, MEAN_CLEARANCES * field.meanClearance());
      double least = 2 * Math.ceil(radius + 0.5) + 1;
      int half =
          (int) Math.min(Math.min(terrain.width(), terrain.height()), Math.max(least, wanted)) / 2;
      Opening opening = Opening.of(terrain, half);
      Components areas = new Components(opening.core(), false);
      List<Branch> branches =
          Branch.of(PassageSkeleton.of(site, opening, radius), opening, areas, radius);
      site.host().requireMemory(BYTES_A_BRANCH * branches.size(), "the paths through the passages");
      FreeSpace space = new FreeSpace(terrain, radius);
      List<Link> links = PassagePaths.of(site, space, opening.side(), branches);
      List<PassageNetwork> networks =
          PassageNetwork.of(links, areas.count() > 0, space, site.budget());
      // The tightening of paths stops quietly when a build is cancelled, and that must not be
      // cached.
      site.budget().check();
      Box region = terrain.bounds();
      return new PassageMap(
          opening,
          areas,
          networks,
          new PassageGraph(region, links, networks, areas.count(), 4.0 * opening.side()));
    }
  }
}
