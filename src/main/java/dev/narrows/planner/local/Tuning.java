package dev.narrows.planner.local;

import dev.narrows.collect.Sized;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import java.util.Map;
import java.util.Random;

/**
 * How to tune MEDWA's weights for one robot on a map. The immune search runs on a few seeded trips,
 * and its winner is kept only if it also beats the default weights on trips that it has not seen.
 * The search ends after a fixed amount of work, so every replica gets the same weights.
 *
 * @param radius in metres
 * @param allowedSteps how many control steps the search may simulate
 */
record Tuning(double radius, Robot.Limits limits, long seed, long allowedSteps)
    implements Recipe<Tuning.Tuned> {
  private static final long USUAL_STEPS = 2_000_000;
  private static final int TRAINING_TRIPS = 6;
  private static final int UNSEEN_TRIPS = 16;

  /** A smaller gain on so few trips is chance. */
  private static final double LEAST_GAIN = 0.01;

  /**
   * What the search found, and how many generations it ran.
   *
   * @param gain the share of the default weights' cost that the winner saves on unseen trips
   */
  record Tuned(ModuleWeights winner, double gain, int generations) implements Sized {
    boolean wins() {
      return gain >= LEAST_GAIN;
    }

    /** The weights to use. */
    ModuleWeights weights() {
      return wins() ? winner : ModuleWeights.DEFAULT;
    }

    @Override
    public long bytes() {
      return 160;
    }
  }

  /**
   * Neither a request's seed nor its parameters are part of the key, so one prepare serves them
   * all.
   */
  static Tuning of(Scene scene) {
    return new Tuning(
        scene.robot().radius(),
        DriveLimits.checked(scene.limits()),
        Scene.DEFAULT_SEED,
        USUAL_STEPS);
  }

  @Override
  public String kind() {
    return "medwa-weights";
  }

  @Override
  public Tuned build(Site site) {
    site.host()
        .requireMemory(
            (TRAINING_TRIPS + UNSEEN_TRIPS) * MarginField.bytes(MarginField.MANY_RUNS),
            "tuning medwa");
    Scene guided = scene(site, true);
    Scene unguided = scene(site, false);
    Random random = new Random(seed);
    TrainingTrips training =
        new TrainingTrips(guided, unguided, TRAINING_TRIPS, random, allowedSteps);
    ImmuneSearch.Result result =
        new ImmuneSearch(training, site, random.nextLong())
            .run(Antibody.nearest(ModuleWeights.DEFAULT));
    double cost =
        new TrainingTrips(guided, unguided, UNSEEN_TRIPS, random, 0)
            .cost(result.best(), Double.POSITIVE_INFINITY);
    return new Tuned(result.best().weights(), 1 - cost, result.generations());
  }

  private Scene scene(Site site, boolean guided) {
    FreeSpace space = new FreeSpace(site.terrain(), site.terrain().frame().toCells(radius));
    Parameters parameters =
        Parameters.of(new MedwaPlanner(), Map.of(LocalParameters.GUIDED.name(), guided));
    return new Scene(site, space, new Robot(radius, null, null, false, limits), parameters, seed);
  }
}
