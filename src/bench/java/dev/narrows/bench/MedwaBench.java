package dev.narrows.bench;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.planner.local.DwaPlanner;
import dev.narrows.planner.local.MedwaPlanner;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Site;
import dev.narrows.testing.DenseField;
import dev.narrows.testing.TestHost;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/**
 * Tables 4 and 5 of the MEDWA paper on look-alike fields, unguided and with the paper's robot, and
 * what the vector field and recovery are each worth. The argument is the number of fields (400).
 */
public final class MedwaBench {
  /**
   * Heading, clearance and speed: weights that the paper tries, and some that favour speed more.
   */
  private static final double[][] CANDIDATES = {
    {1, 1, 1},
    {1, 1.5, 4},
    {0.3, 2, 1},
    {0.45, 1.8, 1},
    {0.4, 2.5, 1.8},
    {1, 2, 4},
    {1, 0.5, 6},
    {1, 2, 10}
  };

  private static final int TRIAL_FIELDS = 30;
  private static final Planner DWA = new DwaPlanner();
  private static final Planner MEDWA = new MedwaPlanner();

  private record Setup(
      String name,
      Planner planner,
      IntFunction<Map<String, Object>> parameters,
      LocalRuns[] scenarios) {
    Setup(String name, Planner planner, IntFunction<Map<String, Object>> parameters) {
      this(name, planner, parameters, new LocalRuns[] {new LocalRuns(), new LocalRuns()});
    }
  }

  private MedwaBench() {}

  public static void main(String[] args) {
    int fields = args.length > 0 ? Integer.parseInt(args[0]) : 400;
    double[] best = bestFixedWeights();
    List<Setup> setups =
        List.of(
            new Setup("medwa", MEDWA, seed -> Map.of("guided", false)),
            new Setup(
                "medwa, no vector field",
                MEDWA,
                seed -> Map.of("guided", false, "vectorField", false)),
            new Setup(
                "dwa, best fixed weights " + Arrays.toString(best), DWA, seed -> weighted(best)),
            new Setup(
                "dwa, arbitrary weights",
                DWA,
                seed -> weighted(new SplittableRandom(seed).doubles(3, 0.1, 5).toArray())));
    for (int seed = 0; seed < fields; seed++) {
      DenseField field = DenseField.of(seed);
      Site site = new Site(field.map(), false, new TestHost(), Budget.unlimited());
      for (Setup setup : setups) {
        LocalRuns runs = setup.scenarios()[seed % 2];
        Plan plan = runs.run(site, setup.planner(), setup.parameters().apply(seed), request());
        runs.collisions += plan != null && field.isHitBy(plan) ? 1 : 0;
      }
    }
    print(
        setups,
        0,
        "Cluster near the start",
        new Object[] {"99.3%", 25.2, 514, 0.55, 1.0},
        new Object[] {"11.4%", 27.9, 632, 1.2, 1.75});
    print(
        setups,
        1,
        "Cluster near the goal",
        new Object[] {"99.1%", 25.5, 496, 0.7, 1.5},
        new Object[] {"14.3%", 28.4, 581, 1.4, 1.65});
  }

  private static void print(
      List<Setup> setups, int scenario, String title, Object[] medwa, Object[] dwa) {
    Table.header(
        title,
        "Arrived",
        "Without recovery",
        "Collisions",
        "Length (m)",
        "Steps",
        "Heading deviation (rad)",
        "Path deviation (m)");
    for (Setup setup : setups) {
      LocalRuns runs = setup.scenarios()[scenario];
      Table.row(
          setup.name(),
          runs.arrived(),
          runs.percent(runs.unaided),
          runs.collisions,
          runs.length.mean(),
          runs.steps.mean(),
          runs.headingDeviation.mean(),
          runs.pathDeviation.mean());
    }
    Table.row(
        "MEDWA in the paper's Table " + (4 + scenario),
        medwa[0],
        "-",
        "-",
        medwa[1],
        medwa[2],
        medwa[3],
        medwa[4]);
    Table.row(
        "DWA in the paper's Table " + (4 + scenario),
        dwa[0],
        "-",
        "-",
        dwa[1],
        dwa[2],
        dwa[3],
        dwa[4]);
  }

  /**
   * The candidate that needs recovery least often, and then takes fewest steps, on other fields.
   */
  private static double[] bestFixedWeights() {
    List<LocalRuns> trials = Arrays.stream(CANDIDATES).map(weights -> new LocalRuns()).toList();
    for (int seed = 1; seed <= TRIAL_FIELDS; seed++) {
      Site site = new TestHost().site(DenseField.of(-seed).map(), Duration.ofHours(1));
      for (int i = 0; i < CANDIDATES.length; i++) {
        trials.get(i).run(site, DWA, weighted(CANDIDATES[i]), request());
      }
    }
    return CANDIDATES[
        trials.indexOf(
            Collections.min(
                trials,
                Comparator.comparingInt((LocalRuns runs) -> -runs.unaided)
                    .thenComparingDouble(runs -> runs.steps.mean())))];
  }

  private static Map<String, Object> weighted(double[] weights) {
    return Map.of(
        "guided",
        false,
        "headingWeight",
        weights[0],
        "clearanceWeight",
        weights[1],
        "speedWeight",
        weights[2]);
  }

  private static PlanRequest.Builder request() {
    return PlanRequest.between(DenseField.START, DenseField.GOAL).robot(DenseField.ROBOT);
  }
}
