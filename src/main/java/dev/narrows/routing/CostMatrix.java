package dev.narrows.routing;

import dev.narrows.engine.PlanningProblem;
import dev.narrows.engine.Stop;
import dev.narrows.engine.Stops;
import dev.narrows.geometry.Pose;
import dev.narrows.layout.Layout;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Planner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The costs and lengths of the cheapest routes between two sets of places, on any floors. Each
 * floor gives a table between its places and lift stops, and the lifts join the tables.
 *
 * @param costs seconds, a row for each source; infinite where there is no route
 * @param lengths metres
 */
@API(status = API.Status.INTERNAL)
public record CostMatrix(List<double[]> costs, List<double[]> lengths, List<Failure> problems) {
  /** The matrix of a bare map, which serves for a floor in free travel without priced zones. */
  public interface Lengths {
    /** Metres, a row for each source. */
    List<double[]> between(
        PlanningProblem problem, Planner planner, List<Pose> sources, List<Pose> targets);
  }

  public static CostMatrix of(Stages stages, Lengths plain, List<End> sources, List<End> targets) {
    List<Failure> problems = new ArrayList<>();
    List<@Nullable Place> from = usable(stages, sources, Stop.Role.START, problems);
    List<@Nullable Place> to = usable(stages, targets, Stop.Role.GOAL, problems);
    List<Layout.Lift> lifts = new ArrayList<>();
    for (Layout.Lift lift : stages.premises().lifts()) {
      from.addAll(LiftRoute.stops(lift));
      to.addAll(LiftRoute.stops(lift));
      lifts.addAll(Collections.nCopies(lift.stops().size(), lift));
    }
    double[][] costs = filled(from.size(), to.size());
    double[][] lengths = filled(from.size(), to.size());
    for (String floor : stages.premises().index().floors.keySet()) {
      new FloorTable(stages, floor, from, to).fill(plain, costs, lengths);
    }
    joinByLifts(stages, lifts, costs, lengths);
    FailureCode code = null;
    List<double[]> costRows = new ArrayList<>();
    List<double[]> lengthRows = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      costRows.add(lifts.isEmpty() ? costs[i] : Arrays.copyOf(costs[i], targets.size()));
      lengthRows.add(lifts.isEmpty() ? lengths[i] : Arrays.copyOf(lengths[i], targets.size()));
      long lost = 0;
      for (int j = 0; from.get(i) != null && j < targets.size(); j++) {
        lost += to.get(j) != null && Double.isInfinite(costs[i][j]) ? 1 : 0;
      }
      if (lost > 0) {
        String field = sources.get(i).field();
        code = code == null ? stages.deadEnd() : code;
        problems.add(
            new Failure(code, field + " has no route to " + lost + " of the targets.").at(field));
      }
    }
    return new CostMatrix(costRows, lengthRows, problems);
  }

  /** The places of the ends, with null for each at which the robot does not fit. */
  private static List<@Nullable Place> usable(
      Stages stages, List<End> ends, Stop.Role role, List<Failure> problems) {
    List<@Nullable Place> places = new ArrayList<>();
    Map<String, Stops> stops = new HashMap<>();
    for (End end : ends) {
      stages.premises().anchor().budget().check();
      Place place = stages.premises().index().resolve(end);
      try {
        stops
            .computeIfAbsent(place.floor(), floor -> stages.premises().floor(floor).exact().stops())
            .at(place.pose(), role, place.field());
        places.add(place);
      } catch (Failure refusal) {
        if (refusal.code() == FailureCode.TIMEOUT) {
          throw refusal;
        }
        problems.add(refusal);
        places.add(null);
      }
    }
    return places;
  }

  /**
   * Floyd and Warshall's method, with only the stops, which are the last rows and columns, between.
   */
  private static void joinByLifts(
      Stages stages, List<Layout.Lift> lifts, double[][] costs, double[][] lengths) {
    int firstRow = costs.length - lifts.size();
    int firstColumn = costs.length == 0 ? 0 : costs[0].length - lifts.size();
    for (int a = 0; a < lifts.size(); a++) {
      for (int b = 0; b < lifts.size(); b++) {
        if (a != b
            && lifts.get(a).equals(lifts.get(b))
            && lifts.get(a).seconds() < costs[firstRow + a][firstColumn + b]) {
          costs[firstRow + a][firstColumn + b] = lifts.get(a).seconds();
          lengths[firstRow + a][firstColumn + b] = 0;
        }
      }
    }
    for (int stop = 0; stop < lifts.size(); stop++) {
      double[] onward = costs[firstRow + stop];
      for (int i = 0; i < costs.length; i++) {
        stages.premises().anchor().budget().check();
        double there = costs[i][firstColumn + stop];
        for (int j = 0; Double.isFinite(there) && j < onward.length; j++) {
          if (there + onward[j] < costs[i][j] - 1e-9) {
            costs[i][j] = there + onward[j];
            lengths[i][j] = lengths[i][firstColumn + stop] + lengths[firstRow + stop][j];
          }
        }
      }
    }
  }

  private static double[][] filled(int rows, int columns) {
    double[][] table = new double[rows][columns];
    Arrays.stream(table).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    return table;
  }
}
