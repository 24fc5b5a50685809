package dev.narrows.planner.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.PlanningProblem;
import dev.narrows.fleet.Matrix;
import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.Terrain;
import dev.narrows.planner.lattice.HybridAStarPlanner;
import dev.narrows.planner.shortest.ShortestPlanner;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Waypoint;
import dev.narrows.testing.ExampleMaps;
import dev.narrows.testing.FootprintJudge;
import dev.narrows.testing.Judge;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import dev.narrows.testing.Vehicles;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VehiclePlannerTest {
  private static final Polygon CART = FootprintJudge.rectangle(-0.6, 0.6, 0.6);
  private static final Polygon FORK = FootprintJudge.rectangle(-0.3, 0.9, 0.6);
  private static final OccupancyGrid HALL = map("................\n".repeat(10), 1);

  /** A corridor of 0.8 m that ends blind, and a room. */
  private static final OccupancyGrid DEAD_END =
      map("######.....\n######.....\n...........\n######.....\n######.....", 0.8);

  private final TestHost host = new TestHost();

  private static OccupancyGrid map(String picture, double side) {
    return TestMaps.of(picture, (int) Math.round(side / 0.05), 0.05, TestMaps.ORIGIN);
  }

  private static Robot robot(Polygon footprint, double radius, boolean reverse) {
    return new Robot(0, footprint, radius, reverse, Robot.Limits.NONE);
  }

  private Plan judged(OccupancyGrid map, Robot robot, Pose start, Pose goal, Shape... obstacles) {
    Plan plan =
        host.plan(
            map,
            new VehiclePlanner(),
            PlanRequest.between(start, goal).robot(robot).obstacles(List.of(obstacles)).build());
    new FootprintJudge(new Judge(map, List.of(obstacles)), robot.footprint()).assertSafe(plan);
    if (!robot.holonomic()) {
      FootprintJudge.assertDrivable(plan, robot.turningRadius(), robot.allowReverse());
    }
    for (int i = 1; i < plan.path().size(); i++) {
      Waypoint from = plan.path().get(i - 1);
      Waypoint to = plan.path().get(i);
      assertThat(
              from.point().distanceTo(to.point())
                  * Math.abs(Angles.wrap(to.theta() - from.theta()))
                  / 8)
          .as("sagitta")
          .isLessThan(1e-3);
    }
    assertThat(plan.path().get(plan.path().size() - 1).point()).isEqualTo(goal.point());
    return plan;
  }

  @Test
  void aCartGetsThroughWhereTheDiscRoundItDoesNot() {
    Robot cart = robot(FootprintJudge.rectangle(-0.5, 0.5, 0.6), 0, false);
    assertThat(
            judged(ExampleMaps.load("warehouse"), cart, new Pose(2, 7, 0), new Pose(38, 21, 1.57))
                .length())
        .isLessThan(42.3);
  }

  @Test
  void turnsOnTheSpotInsteadOfDrivingALoop() {
    Robot cart = robot(FootprintJudge.rectangle(-0.4, 0.4, 0.5), 0, false);
    Pose start = new Pose(5, 5, 3.141593);
    Pose goal = new Pose(11, 5, 3.141593);
    assertThat(judged(HALL, cart, start, goal).length()).isCloseTo(6, within(1e-6));
    assertThat(
            host.plan(
                    HALL,
                    new HybridAStarPlanner(),
                    PlanRequest.between(start, goal).robot(cart).build())
                .length())
        .isCloseTo(6, within(0.2));
  }

  @ParameterizedTest
  @CsvSource({"0, false, 0", "0, true, 0.4", "1, false, 0.4", "1, true, 1.1", "0.5, false, 0.785"})
  void passesADoorWithTwoCentimetresASide(double radius, boolean reverse, double tilt) {
    Placement door = Placement.of(8, 5, tilt);
    Shape[] walls = new Shape[2];
    for (int side = -1; side <= 1; side += 2) {
      List<Point> corners = new ArrayList<>();
      for (double[] at : new double[][] {{-0.15, 0.32}, {0.15, 0.32}, {0.15, 20}, {-0.15, 20}}) {
        corners.add(new Point(door.mapX(at[0], side * at[1]), door.mapY(at[0], side * at[1])));
      }
      walls[(side + 1) / 2] = new Polygon(corners);
    }
    Plan plan =
        judged(
            HALL, robot(FORK, radius, reverse), new Pose(3, 2.5, 1), new Pose(13, 7.5, -1), walls);
    assertThat(plan.report().stats()).containsEntry("search", "guided");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void backsOutOfADeadEndOnlyIfItMay(double radius) {
    Pose start = new Pose(1.2, 2, Math.PI);
    Pose goal = new Pose(7, 3, 0);
    assertThat(judged(DEAD_END, robot(FORK, radius, true), start, goal).path())
        .anyMatch(Waypoint::reverse);
    assertThat(
            catchThrowableOfType(
                    Failure.class, () -> judged(DEAD_END, robot(FORK, radius, false), start, goal))
                .code())
        .isEqualTo(FailureCode.SEARCH_EXHAUSTED);
  }

  @Test
  void aCarPassesAPostInsteadOfTurningTheLongWayRound() {
    Robot tugger = robot(FootprintJudge.rectangle(-0.2, 0.6, 0.5), 0.6, false);
    Pose start = new Pose(3, 5, Math.PI / 2);
    Pose goal = new Pose(12, 5, 0);
    double open = judged(HALL, tugger, start, goal).length();
    // The post is on the shortest curve, but not on the straight line that guides the search.
    assertThat(judged(HALL, tugger, start, goal, new Circle(6, 5.6, 0.1)).length())
        .isBetween(open, open + 0.2);
  }

  @Test
  void aCartLeavesAWallWithoutTheLattice() {
    Robot cart = robot(FootprintJudge.rectangle(-0.5, 0.5, 0.7), 0, false);
    Plan plan = judged(HALL, cart, new Pose(0.44, 3, Math.PI / 2), new Pose(6, 3, 0));
    assertThat(plan.report().stats()).containsEntry("search", "guided");
  }

  @Test
  void aHolonomicRobotTakesABendThatNoWheelCould() {
    OccupancyGrid bend = map("#.#\n#.#\n..#", 1.4);
    Polygon square = FootprintJudge.rectangle(-0.65, 0.65, 1.3);
    Robot sliding = new Robot(0, square, null, false, Robot.Limits.NONE, true);
    assertThat(judged(bend, sliding, new Pose(0.7, 0.7, 0), new Pose(2.1, 3.4, 0)).length())
        .isLessThan(4.2);
  }

  @Test
  void saysThatNoPathExistsOnlyWhereThatIsProved() {
    Robot wide = robot(FootprintJudge.rectangle(-0.6, 0.6, 0.9), 0, false);
    OccupancyGrid door = map("....#....\n.........\n....#....", 0.8);
    assertThat(
            catchThrowableOfType(
                    Failure.class,
                    () -> judged(door, wide, new Pose(1, 1.2, 0), new Pose(6, 1.2, 0)))
                .code())
        .isEqualTo(FailureCode.NO_VALID_PATH);
    PlanRequest hairpin =
        PlanRequest.between(new Pose(0.5, 2.5, 0), new Pose(0.5, 0.5, Math.PI))
            .robot(new Robot(0.3, null, 2.0, false, Robot.Limits.NONE))
            .build();
    assertThat(
            catchThrowableOfType(
                    Failure.class,
                    () -> host.plan(TestMaps.of("...\n##.\n..."), new VehiclePlanner(), hairpin))
                .code())
        .isEqualTo(FailureCode.SEARCH_EXHAUSTED);
  }

  @Test
  void randomVehiclesAreSafeAndNeverLongerThanTheDiscRoundThem() {
    OccupancyGrid office = ExampleMaps.load("office");
    Terrain terrain = host.site(office).terrain();
    List<Robot> robots = new ArrayList<>(Vehicles.KINDS.values());
    robots.add(
        robot(
            new Polygon(
                List.of(
                    new Point(-0.2, -0.25),
                    new Point(0.5, -0.25),
                    new Point(0.5, -0.1),
                    new Point(0.1, -0.1),
                    new Point(0.1, 0.3),
                    new Point(-0.2, 0.3))),
            0,
            false));
    Random random = new Random(13);
    int compared = 0;
    for (int i = 0; i < 30; i++) {
      Robot robot = robots.get(i % robots.size());
      Pose start = Vehicles.pose(terrain, robot, 1.3, random);
      Pose goal = Vehicles.pose(terrain, robot, 1.3, random);
      // Every third round leaves the headings open.
      Plan plan =
          i / robots.size() % 3 == 2
              ? judged(office, robot, Pose.at(start.x(), start.y()), Pose.at(goal.x(), goal.y()))
              : judged(office, robot, start, goal);
      Plan disc =
          Failure.unlessDeadEnd(
              () ->
                  host.plan(
                      office,
                      new ShortestPlanner(),
                      PlanRequest.between(start, goal).radius(robot.radius()).build()));
      if (disc != null && robot.turningRadius() == 0) {
        assertThat(plan.length()).isLessThan(disc.length() + 1e-6);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(3);
  }

  @Test
  void aMatrixHoldsTheLengthsOfThePlans() {
    OccupancyGrid office = ExampleMaps.load("office");
    Random random = new Random(5);
    for (Robot robot : List.of(robot(CART, 0, false), robot(FORK, 1, true))) {
      List<Pose> poses =
          Stream.generate(() -> Vehicles.pose(host.site(office).terrain(), robot, 1.2, random))
              .limit(6)
              .toList();
      Matrix matrix =
          Matrix.of(
              PlanningProblem.of(host.site(office), robot, List.of()),
              new VehiclePlanner(),
              poses.subList(0, 3),
              poses.subList(3, 6));
      for (int pair = 0; pair < 9; pair++) {
        PlanRequest request =
            PlanRequest.between(poses.get(pair / 3), poses.get(3 + pair % 3)).robot(robot).build();
        assertThat(
                matrix.lengths().get(pair / 3)[pair % 3]
                    / host.plan(office, new VehiclePlanner(), request).length())
            .isBetween(0.95, 1.05);
      }
    }
  }
}
