package dev.narrows.fleet.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Robot;
import dev.narrows.routing.Place;
import dev.narrows.routing.Stages;
import dev.narrows.routing.Trip;
import dev.narrows.testing.Sites;
import dev.narrows.testing.TestMaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayoutFleetsTest {
  private static final double ANY_SPEED = Double.POSITIVE_INFINITY;
  private static final OccupancyGrid HALL =
      TestMaps.of("............\n".repeat(8), 10, 0.1, TestMaps.ORIGIN);

  private static Zone band(String id, Zone.Type type, double bottom, double top, double value) {
    return new Zone(
        id,
        "L1",
        type,
        new Polygon(
            List.of(
                new Point(4, bottom), new Point(8, bottom), new Point(8, top), new Point(4, top))),
        value);
  }

  private static FleetRequest.Task robot(String id, String type, double... ends) {
    return new FleetRequest.Task(
        id,
        new Robot(0.3, null, null, false, Robot.Limits.NONE, false, type),
        List.of(
            new Place("L1", Pose.at(ends[0], ends[1]), null, "start"),
            new Place("L1", Pose.at(ends[2], ends[3]), null, "goal")));
  }

  private static FleetPlan judged(
      Sites site, boolean lanes, FleetRequest request, String... closed) {
    FleetPlan plan =
        FleetPlanner.plan(
            site.stages(PlanRequest.anywhere().build(), lanes, closed).premises(), request);
    FleetJudge judge = new FleetJudge(request, plan);
    judge.assertValid(HALL);
    judge.assertOrderCoversSharedFloor();
    judge.assertSafeWhenLate(1);
    return plan;
  }

  private static FleetPlan across(Zone zone, String... closed) {
    return judged(
        Sites.of(HALL, List.of(zone)),
        false,
        Fleets.request(robot("east", "", 1, 2, 11, 2), robot("west", "", 11, 3, 1, 3)),
        closed);
  }

  private static Point at(List<TimedPoint> path, double time) {
    for (int i = 1; i < path.size(); i++) {
      TimedPoint from = path.get(i - 1);
      if (time < path.get(i).t()) {
        return from.point()
            .toward(path.get(i).point(), (time - from.t()) / (path.get(i).t() - from.t()));
      }
    }
    return path.get(path.size() - 1).point();
  }

  /** Whether a robot's disc is on the band from y = 0 to the top. */
  private static boolean touches(Point at, double top) {
    return Math.hypot(Math.max(0, Math.abs(at.x() - 6) - 2), Math.max(0, at.y() - top))
        < 0.3 - 1e-5;
  }

  private static Stream<Point> trace(FleetPlan plan, int robot) {
    return IntStream.range(0, 3000)
        .mapToObj(i -> at(plan.robots().get(robot).path(), i * plan.makespan() / 3000));
  }

  @Test
  void keepOutAndClosedZonesAreNeverEntered() {
    for (FleetPlan plan :
        List.of(
            across(band("z", Zone.Type.KEEP_OUT, 0, 5, 0)),
            across(band("z", Zone.Type.PENALTY, 0, 5, 1), "z"))) {
      assertThat(Stream.concat(trace(plan, 0), trace(plan, 1))).noneMatch(at -> touches(at, 5));
    }
  }

  @Test
  void onlyTheRobotThatRunsAgainstAOneWayZoneGoesRoundIt() {
    FleetPlan plan = across(band("z", Zone.Type.ONE_WAY, 0, 5, 0));
    assertThat(plan.robots().get(0).length()).isCloseTo(10, within(1e-6));
    assertThat(trace(plan, 1)).noneMatch(at -> Math.abs(at.x() - 6) < 2 && at.y() < 5);
    assertThat(plan.robots().get(1).length()).isLessThan(1.03 * (4 + 2 * Math.hypot(3, 2)));
  }

  @Test
  void aSpeedLimitHoldsJustWhileTheBodyIsInside() {
    assertThat(across(band("z", Zone.Type.SPEED_LIMIT, 0, 8, 0.25)).robots())
        .allSatisfy(robot -> assertThat(robot.arrival()).isCloseTo(5.4 + 4.6 / 0.25, within(0.05)));
  }

  @Test
  void aPenaltyIsAvoidedWhereThatPaysAndCostsNoTime() {
    assertThat(trace(across(band("z", Zone.Type.PENALTY, 0, 5, 10)), 0))
        .noneMatch(at -> Math.abs(at.x() - 6) < 1.9 && at.y() < 4.9);
    assertThat(across(band("z", Zone.Type.PENALTY, 0, 8, 10)).makespan())
        .isCloseTo(10, within(0.1));
  }

  @Test
  void aSingleRobotZoneHoldsOneRobotHoweverLateTheyRun() {
    Sites site = Sites.of(HALL, List.of(band("z", Zone.Type.SINGLE_ROBOT, 0, 8, 0)));
    FleetRequest request =
        Fleets.request(
            robot("a", "", 1, 1, 11, 1),
            robot("b", "", 11, 3, 1, 3),
            robot("leaves", "", 6, 5, 1, 5),
            robot("stays", "", 1, 7, 6, 7));
    FleetPlan plan = judged(site, false, request);
    for (long seed = 1; seed <= 5; seed++) {
      List<List<TimedPoint>> driven = new FleetJudge(request, plan).driveLate(seed, true);
      assertThat(
              IntStream.range(0, 10_000)
                  .mapToLong(
                      tick ->
                          driven.stream().filter(path -> touches(at(path, tick * 0.05), 8)).count())
                  .max())
          .hasValue(1);
    }
    assertThatThrownBy(
            () ->
                judged(
                    site,
                    false,
                    Fleets.request(robot("a", "", 1, 1, 6, 1), robot("b", "", 1, 7, 6, 7))))
        .hasMessageContaining("zone 'z'");
  }

  /** A one-way ring, with a slow chord that only tugs may take. */
  private static Sites ring() {
    List<Layout.Node> nodes =
        List.of(
            new Layout.Node("sw", "L1", new Point(1, 1)),
            new Layout.Node("se", "L1", new Point(9, 1)),
            new Layout.Node("ne", "L1", new Point(9, 7)),
            new Layout.Node("nw", "L1", new Point(1, 7)));
    List<Layout.Lane> lanes = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      lanes.add(
          new Layout.Lane(
              "l" + i,
              nodes.get(i).id(),
              nodes.get((i + 1) % 4).id(),
              false,
              List.of(),
              ANY_SPEED,
              List.of()));
    }
    lanes.add(new Layout.Lane("chord", "sw", "ne", true, List.of(), 0.8, List.of("tug")));
    return new Sites(
        new Layout(
            List.of(new Layout.Floor("L1", HALL.id())),
            List.of(),
            List.of(),
            nodes,
            lanes,
            List.of()),
        HALL);
  }

  @Test
  void lanesKeepTheirDirectionsLimitsAndTypes() {
    FleetRequest tug = Fleets.request(robot("a", "tug", 9, 7, 1, 1));
    assertThat(judged(ring(), true, tug).makespan()).isCloseTo(10 / 0.8, within(1e-6));
    assertThat(judged(ring(), true, tug, "chord").robots().get(0).path())
        .extracting(TimedPoint::node)
        .containsExactly("ne", "nw", "sw");
    assertThat(judged(ring(), true, Fleets.request(robot("a", "cart", 5, 1, 3, 1))).makespan())
        .isCloseTo(26, within(1e-6));
    assertThatThrownBy(() -> judged(ring(), true, tug, "chord", "l3"))
        .hasMessageContaining("lanes that are open");
  }

  @Test
  void anEndOffTheLanesJoinsTheNearestAndARobotInTheWayGoesRound() {
    FleetPlan plan =
        judged(
            ring(),
            true,
            Fleets.request(robot("a", "cart", 3, 1, 11, 4), robot("idle", "cart", 6, 1, 6, 1)));
    assertThat(plan.robots().get(0).length()).isCloseTo(6 + 3 + 2, within(1e-6));
    assertThat(plan.robots().get(1).length()).isCloseTo(28, within(1e-6));
  }

  @Test
  void aRobotAloneOnRandomLanesTakesAsLongAsItsSinglePlanCosts() {
    Random random = new Random(5);
    Layout layout = Sites.randomLanes(5, random);
    Sites site = new Sites(layout);
    int routes = 0;
    for (int trial = 0; trial < 12; trial++) {
      Layout.Node from = layout.nodes().get(trial);
      Layout.Node to = layout.nodes().get(24 - trial);
      FleetRequest.Task task =
          robot("a", "", from.point().x(), from.point().y(), to.point().x(), to.point().y());
      PlanRequest single = PlanRequest.anywhere().robot(task.robot()).build();
      Stages stages = site.stages(single, true);
      FleetPlan plan =
          FleetPlanner.plan(
              stages.premises(),
              new FleetRequest(List.of(task), List.of(), List.of(), false, null, 1, true));
      if (plan.robots().get(0).error() == null) {
        routes++;
        double cost =
            Trip.plan(stages, single, List.of(Sites.node(from.id()), Sites.node(to.id())))
                .plan()
                .itinerary()
                .cost();
        assertThat(plan.makespan()).isCloseTo(cost, within(0.002 * cost));
      }
    }
    assertThat(routes).isGreaterThan(6);
  }
}
