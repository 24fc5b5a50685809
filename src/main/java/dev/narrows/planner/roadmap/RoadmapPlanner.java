package dev.narrows.planner.roadmap;

import dev.narrows.planning.Inspectable;
import dev.narrows.planning.Motion;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;

/** What the two roadmap planners share, which is all but the choice of nodes. */
abstract class RoadmapPlanner implements Inspectable<RoadmapView> {
  abstract Sampling sampling(Parameters parameters);

  @Override
  public void prepare(Scene scene) {
    RoadmapRecipe recipe = recipe(scene);
    if (!scene.parameters().get(RoadmapParameters.SINGLE_QUERY)) {
      scene.site().artifact(recipe);
    }
  }

  @Override
  public Route plan(Query query) {
    return new RoadmapQuery(query, recipe(query.scene())).run();
  }

  @Override
  public Motion motion() {
    return PotentialPruning.INSTANCE;
  }

  @Override
  public RoadmapView inspect(Scene scene) {
    return RoadmapView.of(scene.site().artifact(recipe(scene)), scene);
  }

  private RoadmapRecipe recipe(Scene scene) {
    return RoadmapParameters.recipe(scene, sampling(scene.parameters()));
  }
}
