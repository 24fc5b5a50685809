package dev.narrows.routing;

import dev.narrows.engine.PlanningProblem;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.planner.cost.LeastCostPaths;
import dev.narrows.planning.Host;
import dev.narrows.planning.Robot;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of a {@link CostMatrix} whose two ends lie on one floor. */
final class FloorTable {
  private static final int ROWS_A_RUN = 32;

  /** A hierarchy of the lanes costs about as much to build as so many searches of them all. */
  private static final int SEARCHES_A_HIERARCHY = 300;

  /** Up to so many pairs are planned one by one under priced zones, and so equal their plans. */
  private static final int FEW_PAIRS = 400;

  private final Stages stages;
  private final String floor;
  private final int[] rows;
  private final int[] columns;
  private final List<Place> from;
  private final List<Place> to;
  private final double speed;

  FloorTable(
      Stages stages, String floor, List<@Nullable Place> sources, List<@Nullable Place> targets) {
    this.stages = stages;
    this.floor = floor;
    rows = onFloor(sources);
    columns = onFloor(targets);
    from = Arrays.stream(rows).mapToObj(i -> Objects.requireNonNull(sources.get(i))).toList();
    to = Arrays.stream(columns).mapToObj(j -> Objects.requireNonNull(targets.get(j))).toList();
    speed = stages.premises().request().robot().limits().speed();
  }

  private int[] onFloor(List<@Nullable Place> places) {
    return IntStream.range(0, places.size())
        .filter(
            i ->
                places.get(i) != null
                    && floor.equals(Objects.requireNonNull(places.get(i)).floor()))
        .toArray();
  }

  void fill(CostMatrix.Lengths plain, double[][] costs, double[][] lengths) {
    if (from.isEmpty() || to.isEmpty()) {
      return;
    }
    FloorView view = stages.premises().floor(floor);
    Robot robot = view.exact().robot();
    if (view.onLanes() && robot.turningRadius() == 0) {
      alongLanes(view, costs, lengths);
    } else if (!view.onLanes() && view.indexed().rules().isEmpty()) {
      List<double[]> found =
          plain.between(view.indexed(), stages.planner(view.indexed()), poses(from), poses(to));
      for (int i = 0; i < rows.length; i++) {
        for (int j = 0; j < columns.length; j++) {
          lengths[rows[i]][columns[j]] = found.get(i)[j];
          costs[rows[i]][columns[j]] = found.get(i)[j] / speed;
        }
      }
      if (!view.plan().keepOuts().isEmpty()) {
        planTheRest(costs, lengths);
      }
    } else {
      if (!robot.isVehicle() && (long) rows.length * columns.length > FEW_PAIRS) {
        underZones(view.indexed(), costs, lengths);
      }
      planTheRest(costs, lengths);
    }
  }

  private void underZones(PlanningProblem problem, double[][] costs, double[][] lengths) {
    MapFrame frame = problem.frame();
    new LeastCostPaths(problem.site(), problem.space(problem.robot().radius()), problem.rules())
        .measure(
            from.stream().map(place -> frame.toCells(place.pose().point())).toList(),
            to.stream().map(place -> frame.toCells(place.pose().point())).toList(),
            (i, j, cost, length) -> {
              costs[rows[i]][columns[j]] = frame.toMeters(cost) / speed;
              lengths[rows[i]][columns[j]] = frame.toMeters(length);
            });
  }

  private static List<Pose> poses(List<Place> places) {
    return places.stream().map(Place::pose).toList();
  }

  /** Plans each pair that has no route yet. */
  private void planTheRest(double[][] costs, double[][] lengths) {
    Host host = stages.premises().anchor().host();
    host.forEachRun(
        rows.length * columns.length,
        Math.max(1, rows.length * columns.length / 4096),
        (first, end) -> {
          for (int pair = first; pair < end; pair++) {
            int i = pair / columns.length;
            int j = pair % columns.length;
            Stages.Stage stage =
                Double.isFinite(costs[rows[i]][columns[j]])
                    ? null
                    : stages.measure(from.get(i), to.get(j));
            if (stage != null) {
              costs[rows[i]][columns[j]] = stage.cost();
              lengths[rows[i]][columns[j]] = stage.plan().length();
            }
          }
        });
  }

  /** One search for each source. The first shows whether the rest are worth a hierarchy. */
  private void alongLanes(FloorView view, double[][] costs, double[][] lengths) {
    Lanes lanes = stages.lanes(view);
    List<Ramps> exits = to.stream().map(place -> new Ramps(stages, lanes, place, false)).toList();
    LaneSearch trial = new LaneSearch(lanes);
    fillRow(lanes, trial, 0, exits, costs, lengths);
    Supplier<LaneWays> searches =
        (long) rows.length * trial.expanded()
                > (long) SEARCHES_A_HIERARCHY * lanes.lanes.graph.nodeCount()
            ? HierarchySearch.toward(lanes, exits)
            : () -> new LaneSearch(lanes);
    view.site()
        .host()
        .forEachRun(
            rows.length - 1,
            ROWS_A_RUN,
            (first, end) -> {
              LaneWays search = searches.get();
              for (int i = first; i < end; i++) {
                fillRow(lanes, search, i + 1, exits, costs, lengths);
              }
            });
  }

  private void fillRow(
      Lanes lanes,
      LaneWays search,
      int i,
      List<Ramps> exits,
      double[][] costs,
      double[][] lengths) {
    MapFrame frame = lanes.problem.frame();
    Ramps entry = new Ramps(stages, lanes, from.get(i), true);
    search.start(entry.joins);
    for (int j = 0; j < columns.length; j++) {
      Ramps exit = exits.get(j);
      LaneWays.Way way = search.to(exit.joins);
      if (entry.isAt(exit)) {
        costs[rows[i]][columns[j]] = 0;
        lengths[rows[i]][columns[j]] = 0;
      } else if (way != null) {
        Ramps.Ramp on = entry.to(way.on());
        Ramps.Ramp off = exit.to(way.off());
        costs[rows[i]][columns[j]] =
            frame.toMeters(way.cost()) / speed + on.seconds() + off.seconds();
        lengths[rows[i]][columns[j]] = frame.toMeters(way.length()) + on.meters() + off.meters();
      }
    }
  }
}
