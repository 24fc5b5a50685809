package dev.narrows.routing;

import dev.narrows.collect.Sized;
import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.Obstacles;
import dev.narrows.planning.Site;
import java.util.List;

/**
 * The exact shapes of a floor's keep-out zones.
 *
 * @param shapes in metres
 * @param cells the same in the cells of the floor's map, with their spatial index
 */
record KeepOuts(List<Shape> shapes, Obstacles cells) implements Sized {
  private static final KeepOuts NONE = new KeepOuts(List.of(), Obstacles.NONE);

  static KeepOuts of(Site site, FloorPlan floor) {
    return floor.keepOuts().isEmpty()
        ? NONE
        : site.artifact(
            new Compiled<>(
                "keep-out-shapes",
                floor.keepOutDigest(),
                own -> {
                  List<Shape> shapes = floor.keepOutShapes();
                  return new KeepOuts(shapes, Scenes.space(own, 0, shapes).obstacles());
                }));
  }

  @Override
  public long bytes() {
    return shapes.stream().mapToLong(FloorPlan::bytes).sum();
  }
}
