package dev.narrows.planner.local;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Query;
import dev.narrows.planning.Report;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Velocity;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Seeded trips on a map, guided and unguided in turn, by which weights are judged. The cost is the
 * paper's, steps and length, relative to what the default weights take. So that speed is not bought
 * by scraping past obstacles, passing much nearer than the default weights do costs extra.
 */
final class TrainingTrips implements ImmuneSearch.Antigen {
  private static final double LONGEST_UNITS = 50;
  private static final int LONGEST_STEPS = 1000;
  private static final int POINT_TRIES = 20_000;
  private static final int TRIES_PER_TRIP = 40;

  /** The cost of a trip that fails, or takes this many times the default's work. */
  private static final double FAILED = 2;

  /** How far above the bound the trips so far may be before the rest are skipped. */
  private static final double RACE_SLACK = 1.01;

  private static final double KEPT_MARGIN = 0.75;
  private static final double SCRAPING = 0.25;

  private record Outcome(int steps, double length, double margin, int work) {}

  private record Example(DrivingTask trip, List<DenseAreas.Area> areas, Outcome usual) {}

  private final List<Example> examples = new ArrayList<>();
  private final AtomicLong work = new AtomicLong();
  private final long allowedWork;

  /**
   * @param allowedWork how many control steps the search may take in all
   */
  TrainingTrips(Scene guided, Scene unguided, int count, Random random, long allowedWork) {
    this.allowedWork = allowedWork;
    for (int tries = 0; tries < count * TRIES_PER_TRIP && examples.size() < count; tries++) {
      // Where unguided trips keep failing, as in a maze, guided ones take their place.
      add(examples.size() % 2 == 0 || tries % 8 == 7 ? guided : unguided, random);
    }
  }

  @Override
  public boolean isExhausted() {
    return examples.isEmpty() || work.get() >= allowedWork;
  }

  @Override
  public double cost(Antibody antibody, double bound) {
    ModuleWeights weights = antibody.weights();
    double sum = 0;
    int done = 0;
    while (done < examples.size() && (done == 0 || sum / done <= bound * RACE_SLACK)) {
      sum += cost(examples.get(done++), weights);
    }
    return done == 0 ? 1 : sum / done;
  }

  private double cost(Example example, ModuleWeights weights) {
    Outcome usual = example.usual();
    Outcome outcome =
        drive(example.trip(), example.areas(), weights, (int) (FAILED * usual.work()));
    if (outcome == null) {
      return FAILED;
    }
    double scraping =
        usual.margin() > 0
            ? Math.max(0, KEPT_MARGIN - Math.max(0, outcome.margin()) / usual.margin())
            : 0;
    return ((double) outcome.steps() / usual.steps() + outcome.length() / usual.length()) / 2
        + SCRAPING * scraping;
  }

  private @Nullable Outcome drive(
      DrivingTask trip, List<DenseAreas.Area> areas, ModuleWeights weights, int maxWork) {
    Rollout rollout = new Rollout(trip, new ModulePilot(trip, areas, weights), new Report(false));
    boolean arrived = rollout.arrives(maxWork);
    work.addAndGet(rollout.work());
    Trajectory trajectory = rollout.trajectory();
    double margin = trip.comfort();
    for (int step = 0; step <= trajectory.steps(); step++) {
      margin =
          Math.min(
              margin,
              trip.margins().estimate(trajectory.state(step).x(), trajectory.state(step).y()));
    }
    return arrived
        ? new Outcome(trajectory.steps(), trajectory.length(), margin, rollout.work())
        : null;
  }

  /** Draws one trip, and keeps it if the default weights finish it in a fair number of steps. */
  private void add(Scene scene, Random random) {
    Terrain terrain = scene.terrain();
    double reach =
        LONGEST_UNITS
            * DrivingTask.unit(
                scene, DriveLimits.drive(scene.limits(), scene.frame(), scene.parameters(), 0));
    Point from = freePoint(scene, terrain.bounds(), random);
    Point to =
        from == null
            ? null
            : freePoint(
                scene,
                new Box(
                    Math.max(0, from.x() - reach),
                    Math.max(0, from.y() - reach),
                    Math.min(terrain.width(), from.x() + reach),
                    Math.min(terrain.height(), from.y() + reach)),
                random);
    // Weights matter little on a trip with nothing in the way.
    if (from == null || to == null || scene.space().isFree(from, to)) {
      return;
    }
    Pose start =
        new Pose(
            from.x(),
            from.y(),
            Angles.of(to.x() - from.x(), to.y() - from.y()) + random.nextGaussian() / 2);
    try {
      DrivingTask trip =
          DrivingTask.of(
              new Query(
                  scene,
                  start,
                  Pose.at(to.x(), to.y()),
                  Velocity.REST,
                  false,
                  0,
                  new Report(false)),
              MarginField.MANY_RUNS);
      List<DenseAreas.Area> areas = DenseAreas.near(trip);
      Outcome usual = drive(trip, areas, ModuleWeights.DEFAULT, LONGEST_STEPS);
      if (usual != null && usual.length() > 4 * trip.unit()) {
        examples.add(new Example(trip, areas, usual));
      }
    } catch (Failure failure) {
      // Random ends may have no route between them, or one too long for a very slow robot.
      if (failure.code() == FailureCode.TIMEOUT || failure.code() == FailureCode.LIMIT_EXCEEDED) {
        throw failure;
      }
    }
  }

  private static @Nullable Point freePoint(Scene scene, Box box, Random random) {
    scene.budget().check();
    for (int tries = 0; tries < POINT_TRIES; tries++) {
      Point point =
          new Point(
              random.nextDouble(box.minX(), box.maxX()), random.nextDouble(box.minY(), box.maxY()));
      if (scene.space().isFree(point)) {
        return point;
      }
    }
    return null;
  }
}
