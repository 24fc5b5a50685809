package dev.narrows.fleet;

import dev.narrows.engine.Engine;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanningProblem;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planner.shortest.ShortestPaths;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Planner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;

/**
 * The lengths of a vehicle's plans, in cells. For a robot that turns on the spot, a plan lies
 * between the paths of the discs inside it and round it, and most pairs need no more than those.
 * The others are planned.
 */
record VehicleLengths(PlanningProblem problem, Planner planner) {
  /** Where the two discs' lengths are this close, the longer stands for the plan's. */
  private static final double CLOSE = 1.04;

  /**
   * Turns the inner disc's lengths into the vehicle's, and names the sources of pairs that it lost.
   */
  List<Failure> refine(double[][] lengths, Matrix.Side from, Matrix.Side to) {
    double[][] outer = outerLengths(from, to);
    int columns = to.cells().size();
    AtomicIntegerArray unsolved = new AtomicIntegerArray(lengths.length);
    problem
        .site()
        .host()
        .forEach(
            lengths.length * columns,
            pair -> {
              int i = pair / columns;
              int j = pair % columns;
              if (Double.isFinite(lengths[i][j])) {
                lengths[i][j] =
                    outer[i][j] <= CLOSE * lengths[i][j]
                        ? outer[i][j]
                        : planned(from.world().get(i), to.world().get(j));
                unsolved.addAndGet(i, Double.isFinite(lengths[i][j]) ? 0 : 1);
              }
            });
    List<Failure> problems = new ArrayList<>();
    for (int i = 0; i < lengths.length; i++) {
      if (unsolved.get(i) > 0) {
        String detail =
            "No way that the vehicle can drive was found from "
                + from.name(i)
                + " to "
                + unsolved.get(i)
                + " of the targets.";
        problems.add(new Failure(FailureCode.SEARCH_EXHAUSTED, detail).at(from.name(i)));
      }
    }
    return problems;
  }

  /** The lengths for the disc round a robot that turns on the spot; infinite for any other. */
  private double[][] outerLengths(Matrix.Side from, Matrix.Side to) {
    FreeSpace space = problem.space(problem.robot().radius());
    double[][] lengths = new double[from.cells().size()][];
    Arrays.setAll(lengths, i -> Matrix.emptyRow(to.cells().size()));
    int[] rows = roomy(from, space);
    int[] columns = roomy(to, space);
    if (problem.robot().turningRadius() == 0 && rows.length > 0 && columns.length > 0) {
      double[][] found =
          new ShortestPaths(problem.site(), space)
              .lengths(
                  Arrays.stream(rows).mapToObj(from.cells()::get).toList(),
                  Arrays.stream(columns).mapToObj(to.cells()::get).toList());
      for (int i = 0; i < rows.length; i++) {
        for (int j = 0; j < columns.length; j++) {
          lengths[rows[i]][columns[j]] = found[i][j];
        }
      }
    }
    return lengths;
  }

  private static int[] roomy(Matrix.Side side, FreeSpace space) {
    return IntStream.range(0, side.cells().size())
        .filter(i -> space.isFree(side.cells().get(i)))
        .toArray();
  }

  private double planned(Pose from, Pose to) {
    problem.site().host().takeTurns();
    try {
      Plan plan = Engine.plan(problem.with(problem.request().withEnds(from, to)), planner);
      return problem.frame().toCells(plan.length());
    } catch (Failure failure) {
      if (!failure.isDeadEnd()) {
        throw failure;
      }
      return Double.POSITIVE_INFINITY;
    }
  }
}
