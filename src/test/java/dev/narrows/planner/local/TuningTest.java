package dev.narrows.planner.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TuningTest {
  private static final Planner MEDWA = new MedwaPlanner();
  private static final OccupancyGrid MAP = TestMaps.blocks(5, 60, 60, 10, 8, 0.1);
  private static final Robot ROBOT = Robot.disc(0.15);

  /** A tuning that stops after its first generation. */
  private static Tuning brief() {
    return new Tuning(ROBOT.radius(), ROBOT.limits().atScale(1), 1, 5000);
  }

  /** A bowl whose lowest point is one antibody. */
  private record Bowl(Antibody lowest) implements ImmuneSearch.Antigen {
    @Override
    public double cost(Antibody antibody, double bound) {
      return 1 + antibody.distanceTo(lowest) / 10.0;
    }

    @Override
    public boolean isExhausted() {
      return false;
    }
  }

  @Test
  void theImmuneSearchFindsTheBottomOfABowl() {
    Antibody lowest = Antibody.random(new Random(4));
    ImmuneSearch.Result result =
        new ImmuneSearch(new Bowl(lowest), new TestHost().site(MAP), 1).run(new Antibody(0));
    // Chance alone would get this near once in two billion draws.
    assertThat(result.best().distanceTo(lowest)).isLessThanOrEqualTo(1);
  }

  @Test
  void theDefaultWeightsAreAnAntibody() {
    assertThat(Antibody.nearest(ModuleWeights.DEFAULT).weights()).isEqualTo(ModuleWeights.DEFAULT);
  }

  @Test
  void givesTheSameWeightsOnAnyNumberOfThreads() {
    Tuning.Tuned alone = brief().build(new TestHost().site(MAP));
    assertThat(alone.generations()).isEqualTo(1);
    assertThat(brief().build(new TestHost().inParallel().site(MAP))).isEqualTo(alone);
  }

  @Test
  void usesTheWinnerOnlyIfItGainsOnUnseenTrips() {
    ModuleWeights winner = new Antibody(0).weights();

    assertThat(new Tuning.Tuned(winner, 0.002, 1).weights()).isEqualTo(ModuleWeights.DEFAULT);
    assertThat(new Tuning.Tuned(winner, 0.03, 1).weights()).isEqualTo(winner);
  }

  @Test
  void stopsWhenCancelled() {
    TestHost host = new TestHost();
    Budget budget = Budget.unlimited();
    Site site = host.site(MAP).withBudget(budget);
    TrainingTrips trips =
        new TrainingTrips(
            new Scene(site, new FreeSpace(site.terrain(), 1), ROBOT, Parameters.DEFAULTS, 1),
            host.scene(MAP, MEDWA, 0.1),
            1,
            new Random(1),
            1);
    budget.cancel();
    assertThatThrownBy(() -> trips.cost(new Antibody(0), 1)).hasMessageContaining("cancelled");
    assertThatThrownBy(() -> brief().build(site)).hasMessageContaining("cancelled");
  }

  @Test
  void onlyPrepareTunesAndQueriesSayWhetherItHas() {
    // With nothing in the way there is nothing to train on, so tuning ends at once.
    OccupancyGrid empty = TestMaps.of("....\n....");
    TestHost host = new TestHost().buildingBackgroundWork();
    PlanRequest.Builder request =
        PlanRequest.between(Pose.at(0.5, 1), Pose.at(3.5, 1)).robot(ROBOT);
    assertThat(host.plan(empty, MEDWA, request.build()).report().stats())
        .containsEntry("tuned", false)
        .doesNotContainKey("tuning");
    assertThat(host.built()).doesNotContain("medwa-weights");
    MEDWA.prepare(host.scene(empty, MEDWA, ROBOT.radius()));
    assertThat(host.plan(empty, MEDWA, request.seed(9).build()).report().stats())
        .containsEntry("tuned", false)
        .containsEntry("tuning", "did not beat the default weights");
    assertThat(
            host.plan(
                    empty,
                    MEDWA,
                    request.parameters(Parameters.of(MEDWA, Map.of("speedWeight", 5))).build())
                .report()
                .stats())
        .containsEntry("tuned", false)
        .containsEntry("module1Weights", "1 1 5 0");
    assertThat(
            host.plan(empty, MEDWA, request.parameters(Parameters.DEFAULTS).radius(0.1).build())
                .report()
                .stats())
        .containsEntry("tuned", false)
        .doesNotContainKey("tuning");
  }
}
