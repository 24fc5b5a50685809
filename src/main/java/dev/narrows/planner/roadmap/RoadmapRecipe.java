package dev.narrows.planner.roadmap;

import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;

/**
 * Every setting that shapes a roadmap, in cells, and so its key in the cache.
 *
 * @param samples the fixed budget, or 0 to size the roadmap from the map and grow it
 */
record RoadmapRecipe(
    Sampling sampling,
    double radius,
    double safeDistance,
    int samples,
    int neighbours,
    double connectionRadius,
    long seed)
    implements Recipe<Roadmap> {
  @Override
  public String kind() {
    return "roadmap";
  }

  @Override
  public Roadmap build(Site site) {
    return new RoadmapBuilder(site, this).run();
  }

  boolean mayGrow() {
    return samples == 0;
  }
}
