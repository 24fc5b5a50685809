package dev.narrows.planner.shortest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Host;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Site;
import dev.narrows.testing.GridScenarios;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.SharedData;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortestIndexTest {
  private static final Planner SHORTEST = new ShortestPlanner();
  private static final OccupancyGrid MAP = TestMaps.blocks(5, 150, 150, 260, 6, 1);

  private static PlanRequest request(TestHost host, double radius, Random random) {
    Terrain terrain = host.site(MAP).terrain();
    return PlanRequest.between(
            TestMaps.freePose(MAP, terrain, radius, random),
            TestMaps.freePose(MAP, terrain, radius, random))
        .radius(radius)
        .build();
  }

  @Test
  void theFirstPlanWaitsForNoIndexAndLaterOnesUseIt() {
    TestHost lazy = new TestHost();
    PlanRequest request = request(lazy, 0.4, new Random(1));
    assertThat(lazy.plan(MAP, SHORTEST, request).report().stats()).containsEntry("search", "lazy");
    assertThat(lazy.built()).containsExactly("terrain", "corners");
    TestHost eager = new TestHost().buildingBackgroundWork();
    eager.plan(MAP, SHORTEST, request);
    assertThat(eager.plan(MAP, SHORTEST, request).report().stats())
        .containsEntry("search", "labels");
  }

  @ParameterizedTest
  @CsvSource({"10000,lazy", "500000,graph", "1500000,landmarks", "50000000,labels"})
  void staysWithinTheByteBudgetAndKeepsTheLength(long budget, String search) {
    TestHost host = new TestHost().withIndexBudget(budget).inParallel().buildingBackgroundWork();
    SHORTEST.prepare(host.scene(MAP, SHORTEST, 0));
    assertThat(
            host.bytes("tangent-graph") + host.bytes("hub-labels") + host.bytes("graph-landmarks"))
        .isLessThanOrEqualTo(budget);
    PlanRequest request = request(host, 0, new Random(1));
    Plan plan = host.plan(MAP, SHORTEST, request);
    assertThat(plan.report().stats()).containsEntry("search", search);
    assertThat(plan.length())
        .isCloseTo(new TestHost().plan(MAP, SHORTEST, request).length(), within(1e-7));
  }

  @Test
  void aPassingShortageOfMemoryDoesNotCostTheLabelsForGood() {
    TestHost host = new TestHost();
    InvocationHandler shortOfMemory =
        (proxy, method, args) -> {
          if (method.getName().equals("requireMemory") && args[1].equals("the hub labels")) {
            throw new Failure(FailureCode.LIMIT_EXCEEDED, "No room just now.");
          }
          try {
            return method.invoke(host, args);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        };
    Host tight =
        (Host)
            Proxy.newProxyInstance(
                Host.class.getClassLoader(), new Class<?>[] {Host.class}, shortOfMemory);
    Site site = new Site(MAP, false, tight, Budget.unlimited());
    PlanRequest request = request(host, 0, new Random(1));

    new ShortestPaths(site, new FreeSpace(site.terrain(), 0)).prepare();
    assertThat(host.plan(MAP, SHORTEST, request).report().stats()).containsEntry("search", "graph");
    SHORTEST.prepare(host.scene(MAP, SHORTEST, 0));
    assertThat(host.plan(MAP, SHORTEST, request).report().stats())
        .containsEntry("search", "labels");
  }

  @Test
  void matchesThePublishedAnyAngleLengths() throws IOException {
    int rows = 0;
    for (Path scenario : GridScenarios.files()) {
      OccupancyGrid map = GridScenarios.map(scenario);
      TestHost host = new TestHost();
      boolean small =
          List.of("arena", "brc202d", "32room_000", "Aftershock")
              .contains(scenario.getFileName().toString().split("\\.")[0]);
      if (small) {
        SHORTEST.prepare(host.scene(map, SHORTEST, 0));
      }
      List<String> lines =
          Files.readAllLines(Path.of(scenario.toString().replace(".map.scen", ".anyangle.tsv")));
      for (int i = 1; i < lines.size(); i += small ? 1 : 10, rows++) {
        double[] row =
            Arrays.stream(lines.get(i).split("\t")).mapToDouble(Double::parseDouble).toArray();
        PlanRequest request =
            PlanRequest.between(
                    Pose.at(row[0] + 0.5, map.height() - row[1] - 0.5),
                    Pose.at(row[2] + 0.5, map.height() - row[3] - 0.5))
                .build();
        assertThat(host.plan(map, SHORTEST, request).length())
            .as("%s: %s", scenario.getFileName(), lines.get(i))
            .isCloseTo(row[5], within(1e-6 * row[5]));
      }
    }
    assertThat(rows).isEqualTo(450);
  }

  @Test
  void findsTheWidestDiscOfEachPublishedDoorway() throws IOException {
    List<String> lines = Files.readAllLines(SharedData.maps().resolve("ros/doorways.tsv"));
    Map<String, OccupancyGrid> maps = new HashMap<>();
    TestHost host = new TestHost();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t");
      OccupancyGrid map = maps.computeIfAbsent(cells[0], name -> RealMaps.load("ros/" + name));
      double[] row = Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray();
      PlanRequest.Builder request =
          PlanRequest.between(Pose.at(row[0], row[1]), Pose.at(row[2], row[3]));
      Failure refusal =
          catchThrowableOfType(
              Failure.class, () -> host.plan(map, SHORTEST, request.radius(row[4] * 1.01).build()));
      double offered = (Double) refusal.facts().get("maxRadius");
      assertThat(offered).as(line).isCloseTo(row[4], within(2e-6));
      assertThat(host.plan(map, SHORTEST, request.radius(offered).build()).minClearance())
          .as(line)
          .isCloseTo(offered, within(2e-6));
    }
    assertThat(maps).hasSize(6);
  }
}
