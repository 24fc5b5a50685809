package dev.narrows.planner.passage;

import dev.narrows.planner.tree.Growth;
import dev.narrows.planner.tree.Sampler;
import dev.narrows.planning.Inspectable;
import dev.narrows.planning.Parameter;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import java.util.List;

/**
 * MIS-BiRRT (Huang and Hsu 2022): random trees cross the broad areas, guided by four importance
 * functions, and cached A* paths take them through the narrow passages between. Probabilistically
 * complete; the path is near the shortest, without a bound.
 *
 * <p>Preparing takes time linear in the map and, with the distance field, about five bytes a cell.
 * A query costs a few collision tests for each room that it visits. The departures from the paper
 * are listed in {@code docs/planners/mis-birrt.md}.
 */
public final class MisBiRrtPlanner implements Inspectable<Passages> {
  @Override
  public String name() {
    return "mis-birrt";
  }

  @Override
  public String summary() {
    return "Finds the doors and narrow passages of a map once, and guides two random trees from one"
        + " to the next. The tree planner to choose for buildings and tight spaces.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return MisParameters.ALL;
  }

  @Override
  public void prepare(Scene scene) {
    scene.site().distances();
    ObstacleEnds.of(scene.site());
    if (MisParameters.of(scene).variant() == MisParameters.Variant.FULL) {
      PassageMap.of(scene);
    }
  }

  @Override
  public boolean isComplete() {
    return true;
  }

  @Override
  public Route plan(Query query) {
    MisParameters parameters = MisParameters.of(query.scene());
    return new Growth(
            query.scene(),
            new Sampler(query.scene().terrain(), query.scene().seed()),
            parameters.step())
        .search(
            query,
            growth ->
                Route.through(
                    parameters.variant() == MisParameters.Variant.FULL
                        ? new MisSearch(query, growth, parameters).run(query.report())
                        : new Ablation(query, growth, parameters).run()));
  }

  @Override
  public Passages inspect(Scene scene) {
    return scene.site().artifact(PassageSurvey.Build.of(scene)).passages();
  }
}
