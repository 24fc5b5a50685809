package dev.narrows.planner.roadmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Route;
import dev.narrows.planning.Warning;
import dev.narrows.testing.ChannelMap;
import dev.narrows.testing.Judge;
import dev.narrows.testing.QiaoMaps;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApfPrmPlannerTest {
  private static final ApfPrmPlanner PLANNER = new ApfPrmPlanner();
  private static final double KEPT = QiaoMaps.RADIUS + QiaoMaps.SAFE_DISTANCE;

  private final TestHost host = new TestHost();

  private static PlanRequest.Builder across(ChannelMap channels, Map<String, Object> given) {
    Map<String, Object> parameters = new HashMap<>(given);
    parameters.put("safeDistance", QiaoMaps.SAFE_DISTANCE);
    return PlanRequest.between(channels.start(), channels.goal())
        .radius(QiaoMaps.RADIUS)
        .parameters(Parameters.of(PLANNER, parameters));
  }

  private RoadmapView inspect(OccupancyGrid map, PlanRequest request) {
    return PLANNER.inspect(
        Scenes.of(
            host.site(map),
            PLANNER,
            request.robot(),
            List.of(),
            request.parameters(),
            request.seed()));
  }

  @ParameterizedTest(name = "map {0}, {1} samples")
  @CsvSource({"1, 100", "2, 100", "1, 300", "2, 300", "3, 300", "4, 300"})
  void crossesThePapersMapsWithEverySeed(int number, int samples) {
    ChannelMap channels = QiaoMaps.number(number);
    Judge judge = new Judge(channels.map());
    for (int seed = 1; seed <= 20; seed++) {
      judge.assertSafe(
          host.plan(
              channels.map(),
              PLANNER,
              across(channels, Map.of("samples", samples)).seed(seed).build()),
          KEPT);
    }
  }

  @Test
  void crossesRandomChannelsWithBends() {
    for (int seed = 1; seed <= 8; seed++) {
      ChannelMap channels =
          seed % 2 == 0
              ? ChannelMap.random(seed, 500, 18, 4, 0.05)
              : ChannelMap.slanted(seed, 500, 18, 3, 0.05);
      new Judge(channels.map())
          .assertSafe(
              host.plan(
                  channels.map(),
                  PLANNER,
                  across(channels, Map.of("samples", 300)).seed(seed).build()),
              KEPT);
    }
  }

  @Test
  void keepsTheSafeDistanceAndTheConnectionRadiusOnEveryEdge() {
    ChannelMap channels = QiaoMaps.number(2);
    Judge judge = new Judge(channels.map());
    RoadmapView roadmap =
        inspect(
            channels.map(),
            across(channels, Map.of("samples", 150, "connectionRadius", 4)).build());
    assertThat(roadmap.edges()).hasSizeGreaterThan(500).doesNotHaveDuplicates();
    for (RoadmapView.RoadmapEdge edge : roadmap.edges()) {
      RoadmapView.RoadmapNode a = roadmap.nodes().get(edge.from());
      RoadmapView.RoadmapNode b = roadmap.nodes().get(edge.to());
      assertThat(judge.isSafe(new Point(a.x(), a.y()), new Point(b.x(), b.y()), KEPT))
          .as("%s to %s", a, b)
          .isTrue();
      assertThat(edge.length())
          .isCloseTo(Math.hypot(a.x() - b.x(), a.y() - b.y()), within(1e-9))
          .isLessThanOrEqualTo(4 + 1e-9);
      assertThat(a.component()).isEqualTo(b.component());
    }
  }

  @Test
  void movesObstaclePointsIntoTheChannels() {
    ChannelMap channels = QiaoMaps.number(4);
    List<RoadmapView.RoadmapNode> nodes =
        inspect(channels.map(), across(channels, Map.of("samples", 100, "slide", false)).build())
            .nodes();
    assertThat(nodes).hasSizeBetween(120, 150);
    assertThat(nodes.stream().filter(node -> node.moved() && channels.isInWall(node.x())).count())
        .isGreaterThan(4L * nodes.size() / 10);
    assertThat(nodes.stream().filter(node -> !node.moved() && channels.isInWall(node.x())).count())
        .isLessThan(8);
  }

  @Test
  void variesWithTheSeed() {
    ChannelMap channels = QiaoMaps.number(1);
    PlanRequest.Builder request = across(channels, Map.of("samples", 50));
    assertThat(inspect(channels.map(), request.seed(1).build()).nodes())
        .doesNotContainAnyElementsOf(
            inspect(channels.map(), request.seed(2).build()).nodes().stream()
                .filter(node -> !node.moved())
                .toList());
  }

  @Test
  void searchesBothWaysToTheLengthThatForwardSearchFinds() {
    OccupancyGrid map = TestMaps.blocks(3, 120, 120, 40, 14, 0.1);
    Terrain terrain = host.site(map).terrain();
    Random random = new Random(5);
    for (int i = 0; i < 30; i++) {
      PlanRequest.Builder request =
          PlanRequest.between(
                  TestMaps.freePose(map, terrain, 0.3, random),
                  TestMaps.freePose(map, terrain, 0.3, random))
              .simplify(false);
      double both = host.plan(map, PLANNER, request.build()).length();
      assertThat(
              host.plan(
                      map,
                      PLANNER,
                      request
                          .parameters(Parameters.of(PLANNER, Map.of("bidirectional", false)))
                          .build())
                  .length())
          .isCloseTo(both, within(1e-9));
    }
    assertThat(host.built()).containsOnlyOnce("roadmap");
  }

  @Test
  void holdsToAFixedBudgetAndSaysHowToGoOn() {
    ChannelMap channels = QiaoMaps.number(3);
    Failure failure =
        catchThrowableOfType(
            Failure.class,
            () ->
                host.plan(channels.map(), PLANNER, across(channels, Map.of("samples", 2)).build()));
    assertThat(failure.code()).isEqualTo(FailureCode.SEARCH_EXHAUSTED);
    assertThat(failure.detail()).contains("2 samples", "Raise samples");
  }

  @Test
  void namesTheGapThatTheSafeDistanceCloses() {
    ChannelMap channels = ChannelMap.random(1, 200, 8, 2, 0.05);
    Failure failure =
        catchThrowableOfType(
            Failure.class,
            () -> host.plan(channels.map(), PLANNER, across(channels, Map.of()).build()));
    assertThat(failure.field()).isEqualTo("parameters.safeDistance");
    assertThat(failure.detail()).contains("only 0.05 m on each side");
  }

  @Test
  void leavesAnEndInsideTheSafeDistanceByTheShortestWay() {
    ChannelMap channels = QiaoMaps.number(2);
    Pose corner = Pose.at(QiaoMaps.RADIUS, QiaoMaps.RADIUS);
    Plan plan =
        host.plan(
            channels.map(),
            PLANNER,
            across(channels, Map.of()).build().withEnds(corner, channels.goal()));
    List<Point> points = new Route(plan.path()).points();
    assertThat(points.get(0).distanceTo(points.get(1))).isLessThan(0.15);
    new Judge(channels.map()).assertSafe(points.subList(1, points.size()), KEPT);
    assertThat(plan.report().warnings()).isEmpty();
  }

  @Test
  void warnsOfAnEndWithoutRoomForTheSafeDistance() {
    ChannelMap channels = ChannelMap.random(1, 200, 8, 0, 0.05);
    Pose inside = Pose.at(6.9, 0.05 * channels.channels().get(0).get(0).y());
    Plan plan =
        host.plan(
            channels.map(),
            PLANNER,
            across(channels, Map.of()).build().withEnds(inside, channels.goal()));
    assertThat(plan.report().warnings())
        .extracting(Warning::code)
        .containsExactly("SAFE_DISTANCE_NOT_KEPT");
  }
}
