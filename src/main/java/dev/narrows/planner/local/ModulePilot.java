package dev.narrows.planner.local;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * MEDWA's choice of module. Module 2 drives inside any dense area. Outside, module 1 drives while
 * an area lies ahead, and module 3 once the last is behind; on a trip that meets none, when the
 * goal is near.
 */
final class ModulePilot implements Pilot {
  private static final double NEAR_GOAL_UNITS = 10;

  private final DrivingTask trip;
  private final List<DenseAreas.Area> areas;
  private final ModuleWeights weights;
  private final Evaluation evaluation;
  private final @Nullable FieldFollower field;
  private final int lastDenseStation;
  private DenseAreas.@Nullable Area inside;
  private boolean crossed;

  ModulePilot(DrivingTask trip, List<DenseAreas.Area> areas, ModuleWeights weights) {
    this.trip = trip;
    this.areas = areas;
    this.weights = weights;
    evaluation = Evaluation.enhanced(trip);
    field = trip.get(LocalParameters.VECTOR_FIELD) ? new FieldFollower(trip) : null;
    lastDenseStation = areas.stream().mapToInt(DenseAreas.Area::lastStation).max().orElse(-1);
  }

  @Override
  public Driver steer(DynamicWindow window, State now, Aim aim, int station) {
    DenseAreas.Area area = inside != null && !inside.isLeftBy(now) ? inside : entered(now);
    inside = area;
    crossed |= area != null;
    if (area != null && field != null) {
      field.score(window, now, aim, area.cluster().circles());
      return Driver.FIELD;
    }
    boolean last =
        area == null
            && station > lastDenseStation
            && (crossed || trip.guide().remaining(station) < NEAR_GOAL_UNITS * trip.unit());
    evaluation.score(window, now, aim, last ? weights.target() : weights.approach());
    return last ? Driver.TARGET : Driver.APPROACH;
  }

  private DenseAreas.@Nullable Area entered(State now) {
    for (DenseAreas.Area area : areas) {
      if (area.isEnteredBy(now)) {
        return area;
      }
    }
    return null;
  }
}
