package dev.narrows.routing;

import dev.narrows.fleet.Matrix;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Host;
import dev.narrows.planning.Robot;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of a {@link CostMatrix} whose two ends lie on one floor. */
final class FloorTable {
  private static final int ROWS_A_RUN = 16;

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

  void fill(double[][] costs, double[][] lengths) {
    if (from.isEmpty() || to.isEmpty()) {
      return;
    }
    FloorView view = stages.premises().floor(floor);
    Robot robot = view.exact().robot();
    if (view.onLanes() && robot.turningRadius() == 0) {
      alongLanes(view, costs, lengths);
    } else if (!view.onLanes() && view.indexed().rules().isEmpty()) {
      Matrix matrix =
          Matrix.of(view.indexed(), stages.planner(view.indexed()), poses(from), poses(to));
      for (int i = 0; i < rows.length; i++) {
        for (int j = 0; j < columns.length; j++) {
          lengths[rows[i]][columns[j]] = matrix.lengths().get(i)[j];
          costs[rows[i]][columns[j]] = matrix.lengths().get(i)[j] / speed;
        }
      }
      if (!view.plan().keepOuts().isEmpty()) {
        planTheRest(costs, lengths);
      }
    } else {
      planTheRest(costs, lengths);
    }
  }

  private static List<Pose> poses(List<Place> places) {
    return places.stream().map(Place::pose).toList();
  }

  /** Plans each pair that has no route yet. */
  private void planTheRest(double[][] costs, double[][] lengths) {
    Host host = stages.premises().anchor().host();
    host.forEach(
        rows.length * columns.length,
        pair -> {
          int i = pair / columns.length;
          int j = pair % columns.length;
          host.takeTurns();
          Stages.Stage stage =
              Double.isFinite(costs[rows[i]][columns[j]])
                  ? null
                  : stages.measure(from.get(i), to.get(j));
          if (stage != null) {
            costs[rows[i]][columns[j]] = stage.cost();
            lengths[rows[i]][columns[j]] = stage.plan().length();
          }
        });
  }

  /**
   * One search for each source. The free travel to and from the lanes counts at its straight cost.
   */
  private void alongLanes(FloorView view, double[][] costs, double[][] lengths) {
    Lanes lanes = stages.lanes(view);
    MapFrame frame = view.exact().frame();
    List<Point> goals = to.stream().map(place -> frame.toCells(place.pose().point())).toList();
    List<List<Lanes.Join>> exits =
        IntStream.range(0, to.size())
            .mapToObj(j -> lanes.joins(goals.get(j), to.get(j).node(), false))
            .toList();
    view.site()
        .host()
        .forEachRun(
            rows.length,
            ROWS_A_RUN,
            (first, end) -> {
              Lanes.Search search = lanes.new Search();
              for (int i = first; i < end; i++) {
                Point start = frame.toCells(from.get(i).pose().point());
                search.start(lanes.joins(start, from.get(i).node(), true));
                for (int j = 0; j < columns.length; j++) {
                  boolean stays =
                      start.equals(goals.get(j))
                          && Objects.equals(from.get(i).node(), to.get(j).node());
                  Lanes.Way way = stays ? null : search.to(exits.get(j));
                  if (stays || way != null) {
                    double cost =
                        way == null
                            ? 0
                            : way.cost()
                                + lanes.joinCost(start, way.on(), true)
                                + lanes.joinCost(goals.get(j), way.off(), false);
                    costs[rows[i]][columns[j]] = frame.toMeters(cost) / speed;
                    lengths[rows[i]][columns[j]] =
                        way == null
                            ? 0
                            : frame.toMeters(way.length() + way.on().away() + way.off().away());
                  }
                }
              }
            });
  }
}
