package dev.narrows.fleet;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.engine.PlanningProblem;
import dev.narrows.engine.Stop;
import dev.narrows.engine.Stops;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.planner.shortest.ShortestPaths;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Scene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The lengths of the shortest paths from each source to each target, in metres: what single plans
 * would give. A point that cannot be used spoils only its own row or column.
 *
 * @param lengths a row for each source; infinity where there is no path
 * @param problems the points at fault, such that each infinity has one at an end
 */
public record Matrix(List<double[]> lengths, List<Failure> problems) {
  /** The points of one side at which the robot fits, in cells, and their places in the request. */
  record Side(String field, List<Point> cells, List<Pose> world, IntArrayList places) {
    String name(int index) {
      return field + "[" + places.get(index) + "]";
    }
  }

  /** Measures between points in the world, for the scene's disc and obstacles. */
  public static Matrix of(Scene scene, List<Pose> sources, List<Pose> targets) {
    return of(
        scene,
        new Stops(scene, pose -> scene.space().isFree(pose.point())),
        sources,
        targets,
        null);
  }

  /** Measures between poses in the world for the problem's robot, as this planner would plan. */
  public static Matrix of(
      PlanningProblem problem, Planner planner, List<Pose> sources, List<Pose> targets) {
    Scene scene = problem.scene(planner);
    if (!problem.robot().isVehicle()) {
      return of(scene, sources, targets);
    }
    return of(scene, problem.stops(), sources, targets, new VehicleLengths(problem, planner));
  }

  /** The lengths alone, for a caller that finds the problems itself. */
  @API(status = API.Status.INTERNAL)
  public static List<double[]> rows(
      PlanningProblem problem, Planner planner, List<Pose> sources, List<Pose> targets) {
    return of(problem, planner, sources, targets).lengths;
  }

  private static Matrix of(
      Scene scene,
      Stops stops,
      List<Pose> sources,
      List<Pose> targets,
      @Nullable VehicleLengths vehicle) {
    List<Failure> problems = new ArrayList<>();
    Side from = side(scene, stops, sources, Stop.Role.START, "sources", problems);
    Side to = side(scene, stops, targets, Stop.Role.GOAL, "targets", problems);
    double[][] lengths = new double[sources.size()][];
    if (!from.cells.isEmpty() && !to.cells.isEmpty()) {
      double[][] found =
          new ShortestPaths(scene.site(), scene.space()).lengths(from.cells, to.cells);
      nameTheCutOff(found, from, to, problems);
      if (vehicle != null) {
        problems.addAll(vehicle.refine(found, from, to));
      }
      for (int i = 0; i < found.length; i++) {
        double[] row = emptyRow(targets.size());
        for (int j = 0; j < to.places.size(); j++) {
          row[to.places.get(j)] = scene.frame().toMeters(found[i][j]);
        }
        lengths[from.places.get(i)] = row;
      }
    }
    Arrays.setAll(lengths, i -> lengths[i] == null ? emptyRow(targets.size()) : lengths[i]);
    return new Matrix(Arrays.asList(lengths), problems);
  }

  /** The heap that {@link #of} takes for its rows. */
  public static long bytes(int sources, int targets) {
    return 2L * sources * (24 + (long) Double.BYTES * targets);
  }

  static double[] emptyRow(int size) {
    double[] row = new double[size];
    Arrays.fill(row, Double.POSITIVE_INFINITY);
    return row;
  }

  private static Side side(
      Scene scene,
      Stops stops,
      List<Pose> points,
      Stop.Role role,
      String field,
      List<Failure> problems) {
    Side side = new Side(field, new ArrayList<>(), new ArrayList<>(), new IntArrayList());
    for (int i = 0; i < points.size(); i++) {
      scene.budget().check();
      try {
        side.cells.add(stops.at(points.get(i), role, field + "[" + i + "]").cells().point());
        side.world.add(points.get(i));
        side.places.add(i);
      } catch (Failure refusal) {
        problems.add(refusal);
      }
    }
    return side;
  }

  /**
   * Walls split the points into groups that can reach each other. The group with the most pairs is
   * taken as the floor in use, and every point outside it is named.
   */
  private static void nameTheCutOff(double[][] found, Side from, Side to, List<Failure> problems) {
    int targets = to.cells.size();
    int[] groupOfSource = new int[found.length];
    long[] pairs = new long[targets];
    int[] reached = new int[found.length];
    int[] reachedBy = new int[targets];
    for (int i = 0; i < found.length; i++) {
      groupOfSource[i] = -1;
      for (int j = 0; j < targets; j++) {
        if (Double.isFinite(found[i][j])) {
          groupOfSource[i] = groupOfSource[i] < 0 ? j : groupOfSource[i];
          pairs[groupOfSource[i]]++;
          reached[i]++;
          reachedBy[j]++;
        }
      }
    }
    int main = 0;
    for (int j = 1; j < targets; j++) {
      main = pairs[j] > pairs[main] ? j : main;
    }
    double[] mainRow = emptyRow(targets);
    for (int i = 0; i < found.length; i++) {
      if (groupOfSource[i] == main) {
        mainRow = found[i];
      } else {
        problems.add(
            cutOff(from.name(i), "to " + reached[i] + " of the " + targets + " valid targets"));
      }
    }
    for (int j = 0; j < targets; j++) {
      if (!Double.isFinite(mainRow[j])) {
        problems.add(
            cutOff(
                to.name(j), "from " + reachedBy[j] + " of the " + found.length + " valid sources"));
      }
    }
  }

  private static Failure cutOff(String field, String reach) {
    return new Failure(
            FailureCode.NO_VALID_PATH, field + " is cut off: the robot has a path " + reach + ".")
        .at(field);
  }
}
