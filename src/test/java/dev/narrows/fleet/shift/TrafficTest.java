package dev.narrows.fleet.shift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.Terrain;
import dev.narrows.layout.Layout;
import dev.narrows.layout.Zone;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Robot;
import dev.narrows.routing.Place;
import dev.narrows.testing.ExampleMaps;
import dev.narrows.testing.FootprintJudge;
import dev.narrows.testing.Judge;
import dev.narrows.testing.Sites;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficTest {
  private static final Robot DISC = Robot.disc(0.35);

  /** A hall with two dead ends, and a small room behind a door. */
  private static final String DEAD_ENDS =
      """
      .....#####
      ..........
      .....#####
      .....#...#
      .........#
      .....#...#
      ##.#######
      ##.#######
      ##....####
      """;

  private final TestHost host = new TestHost();

  private Shift shift(OccupancyGrid map, Shape... obstacles) {
    Shift shift = Shift.on(map, host, obstacles);
    shift.walls = new Judge(map, List.of(obstacles));
    return shift;
  }

  private static OccupancyGrid fine(String picture) {
    return TestMaps.of(picture, 20, 0.05, TestMaps.ORIGIN);
  }

  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "false, true", "true, true"})
  void twoRobotsPassInACorridorByItsOnlyBay(boolean fine, boolean forgetful) {
    String picture = "###.########\n............";
    Shift shift = shift(fine ? fine(picture) : TestMaps.of(picture));
    shift.forgetful = forgetful;
    shift.add(DISC, Shift.at(0.5, 0.5), Shift.at(11.5, 0.5));
    shift.add(DISC, Shift.at(11.5, 0.5), Shift.at(0.5, 0.5));
    assertThat(shift.run(60).bodies).allMatch(Shift::isAtGoal);
  }

  /**
   * Pushing alone misses the bay in these, and in the narrowest it is deep enough only at its end.
   */
  @Test
  void twoRobotsPassWhereverTheBayIsAndHoweverShallow() {
    Random random = new Random(1);
    for (int scale = 16; scale < 26; scale++) {
      int length = random.nextInt(6, 14);
      int bay = random.nextInt(1, length - 1);
      String picture =
          "#".repeat(bay) + "." + "#".repeat(length - bay - 1) + "\n" + ".".repeat(length);
      double side = scale * 0.05;
      List<Place> ends =
          List.of(Shift.at(side / 2, side / 2), Shift.at(side * (length - 0.5), side / 2));
      for (int first = 0; first < 2; first++) {
        Shift shift = shift(TestMaps.of(picture, scale, 0.05, TestMaps.ORIGIN));
        shift.add(DISC, ends.get(first), ends.get(1 - first));
        shift.add(DISC, ends.get(1 - first), ends.get(first));
        assertThat(shift.run(120).bodies)
            .as("%s at %s m a cell", picture, side)
            .allMatch(Shift::isAtGoal);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "false, true"})
  void aDeadEndIsEmptiedAndFilledInTheOtherOrder(boolean fine, boolean forgetful) {
    Shift shift = shift(fine ? fine(DEAD_ENDS) : TestMaps.of(DEAD_ENDS));
    shift.forgetful = forgetful;
    for (int i = 0; i < 3; i++) {
      shift.add(DISC, Shift.at(7.5 + i, 7.5), Shift.at(9.5 - i, 7.5));
    }
    shift.add(DISC, Shift.at(6.5, 7.5), null);
    assertThat(shift.run(150).bodies.subList(0, 3)).allMatch(Shift::isAtGoal);
  }

  @ParameterizedTest
  @CsvSource({"false, 8", "false, 16", "true, 8"})
  void nobodyStarvesInARoughShiftAmongDeadEnds(boolean fine, int robots) {
    Shift shift = shift(fine ? fine(DEAD_ENDS) : TestMaps.of(DEAD_ENDS));
    shift.rough = true;
    shift.busy(robots, i -> DISC, Shift.cellCentres(TestMaps.of(DEAD_ENDS)), robots).run(900);
    assertThat(shift.bodies).allMatch(body -> body.errands >= 2);
    assertThat(shift.longest).isLessThan(450);
  }

  /**
   * The corridor is 0.6 to 0.8 m wide, so the roadmap has few nodes there, and robots wedge in its
   * bends.
   */
  @ParameterizedTest
  @ValueSource(ints = {12, 13, 16})
  void nobodyStarvesAtAWindingCorridorThatIsTheOnlyLink(int scale) {
    String picture =
        """
        ......########......
        ......##...###......
        ......##.#.###......
        .........#..##......
        ......#####.........
        ......########......
        """;
    Shift shift = shift(TestMaps.of(picture, scale, 0.05, TestMaps.ORIGIN));
    shift.rough = true;
    List<Point> places = Shift.cellCentres(TestMaps.of(picture, 1, scale * 0.05, TestMaps.ORIGIN));
    shift.busy(8, i -> Robot.disc(0.25), places, 0).run(400);
    assertThat(shift.bodies).allMatch(body -> body.errands >= 2);
  }

  @Test
  void mixedSizesAndSpeedsShareAnOffice() {
    OccupancyGrid office = ExampleMaps.load("office");
    Terrain terrain = host.site(office).terrain();
    Random random = new Random(3);
    List<Point> places = new ArrayList<>();
    while (places.size() < 40) {
      Point place = TestMaps.freePose(office, terrain, 0.35, random).point();
      if (places.stream().allMatch(other -> other.distanceTo(place) > 0.7)) {
        places.add(place);
      }
    }
    Shift shift = shift(office);
    shift.rough = true;
    shift.busy(
        12,
        i ->
            new Robot(
                0.2 + 0.06 * (i % 3),
                null,
                null,
                false,
                new Robot.Limits(0.6 + 0.3 * (i % 4), null, null, null)),
        places,
        1);
    assertThat(shift.run(300).bodies).allMatch(body -> body.errands >= 2);
  }

  @Test
  void robotsWithOneGoalTakeTurnsAndTheHigherPriorityGoesFirst() {
    Shift shift = shift(fine("........\n".repeat(4)));
    List<String> arrivals = new ArrayList<>();
    shift.errands =
        body -> {
          arrivals.add(body.id);
          return body.goal;
        };
    shift.add(DISC, Shift.at(1, 1), Shift.at(7, 2));
    shift.add(DISC, Shift.at(1, 3), Shift.at(7, 2)).priority = 1;
    shift.run(20);
    assertThat(arrivals).startsWith("r1").contains("r0");
  }

  @Test
  void othersGoRoundAHaltedRobotAndAPalletAndOneRobotsTroubleIsItsOwn() {
    Shift shift =
        shift(
            TestMaps.of(
                "..........\n.########.\n..........\n.########.\n..........\n##########\n.........."),
            new Circle(5, 6.5, 0.3));
    Shift.Body driver = shift.add(DISC, Shift.at(0.5, 4.5), Shift.at(9.5, 4.5));
    Shift.Body halted = shift.add(DISC, Shift.at(5.5, 4.5), Shift.at(0.5, 2.5));
    halted.halted = true;
    Shift.Body cutOff = shift.add(DISC, Shift.at(0.5, 0.5), Shift.at(9.5, 2.5));
    Shift.Body walledIn = shift.add(DISC, Shift.at(3.5, 5.5), Shift.at(9.5, 2.5));
    shift.run(20);
    assertThat(driver.last.state()).isEqualTo(Dispatch.State.ARRIVED);
    assertThat(halted.position()).isEqualTo(new Point(5.5, 4.5));
    assertThat(cutOff.last.problem().code()).isEqualTo(FailureCode.NO_VALID_PATH);
    assertThat(walledIn.last.problem().code()).isEqualTo(FailureCode.START_OCCUPIED);
  }

  @Test
  void twoRobotsThatMeetInADoorBetweenNodesGetPastEachOther() {
    Shift shift = shift(ExampleMaps.load("warehouse"));
    shift.add(Robot.disc(0.25), Shift.at(6.0775, 3.2175), Shift.at(4.075, 3.025));
    shift.add(Robot.disc(0.25), Shift.at(5.549728091844916, 3.05), Shift.at(26.125, 6.475));
    assertThat(shift.run(60).bodies).allMatch(Shift::isAtGoal);
  }

  @Test
  void aRobotWaitsWhileAnotherWorksAtItsGoal() {
    Shift shift = shift(TestMaps.of("......\n......"));
    Shift.Body working = shift.add(DISC, Shift.at(5.5, 0.5), Shift.at(5.5, 0.5));
    Shift.Body next = shift.add(DISC, Shift.at(0.5, 0.5), Shift.at(5.5, 0.5));
    working.halted = true;
    shift.run(2);
    assertThat(next.last.state()).isEqualTo(Dispatch.State.WAITING);
    assertThat(next.last.waitingFor()).containsExactly(working.id);
    working.goal = Shift.at(0.5, 1.5);
    shift.run(1);
    assertThat(next.last.problem().code()).isEqualTo(FailureCode.GOAL_OCCUPIED);
    working.halted = false;
    assertThat(shift.run(20).bodies).allMatch(Shift::isAtGoal);
  }

  /** Each word is a one-way lane between two of the nodes a, b and c, which lie in a row. */
  @ParameterizedTest
  @ValueSource(strings = {"ac ca", "ab bc ca", "ac cb ba", "ab ba bc cb ac ca"})
  void lanesThatLieOnEachOtherAreDrivenBothWays(String ends) {
    OccupancyGrid floor = fine("............\n".repeat(3));
    List<Layout.Node> nodes =
        List.of(
            new Layout.Node("a", "L1", new Point(1, 1)),
            new Layout.Node("b", "L1", new Point(6, 1)),
            new Layout.Node("c", "L1", new Point(11, 1)));
    List<Layout.Lane> lanes =
        Stream.of(ends.split(" "))
            .map(
                id ->
                    new Layout.Lane(
                        id, id.substring(0, 1), id.substring(1), false, List.of(), 1, List.of()))
            .toList();
    Sites site =
        new Sites(
            new Layout(
                List.of(new Layout.Floor("L1", floor.id())),
                List.of(),
                List.of(),
                nodes,
                lanes,
                List.of()),
            floor);
    Shift shift =
        new Shift(
            request -> Dispatcher.step(site.stages(PlanRequest.anywhere().build(), true), request));
    shift.errands = body -> new Place("L1", Pose.at(12 - body.position().x(), 1), null, "goal");
    shift.add(
        DISC,
        new Place("L1", Pose.at(11, 1), null, "start"),
        new Place("L1", Pose.at(1, 1), null, "goal"));
    assertThat(shift.run(48).done()).isEqualTo(4);
  }

  @Test
  void aGapThatTheRoadmapMissesIsStillPassed() {
    Shift shift = shift(fine("......\n......"), new Circle(3, 1.25, 0.52));
    shift.add(DISC, Shift.at(0.5, 1), Shift.at(5.5, 1));
    assertThat(shift.run(20).bodies).allMatch(Shift::isAtGoal);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFleetKeepsALayoutsRulesAndSharesItsLift(boolean lanes) {
    OccupancyGrid floor = fine("............\n".repeat(8));
    Polygon booth = Placement.of(6, 4, 0).carry(FootprintJudge.rectangle(-1.5, 1.5, 1), 1);
    List<Zone> zones =
        List.of(
            new Zone("booth", "L1", Zone.Type.SINGLE_ROBOT, booth, 0),
            new Zone("pit", "L1", Zone.Type.KEEP_OUT, new Circle(6, 6, 0.5), 0),
            new Zone("east", "L2", Zone.Type.ONE_WAY, booth, 0));
    List<Layout.Node> nodes = new ArrayList<>();
    List<Layout.Lane> ways = new ArrayList<>();
    List<Place> places = new ArrayList<>();
    for (String level : List.of("L1", "L2")) {
      for (int i = 0; i < 9; i++) {
        int row = i / 3;
        Point point = new Point(2 + 4 * (i % 3), 1 + 3 * row);
        nodes.add(new Layout.Node(level + i, level, point));
        places.add(new Place(level, Pose.at(point.x(), point.y()), null, "goal"));
        for (int other : new int[] {i % 3 > 0 ? i - 1 : -1, i - 3}) {
          if (other >= 0) {
            ways.add(
                new Layout.Lane(
                    level + i + "-" + other,
                    level + i,
                    level + other,
                    true,
                    List.of(),
                    1,
                    List.of()));
          }
        }
      }
    }
    Layout.Lift lift =
        new Layout.Lift(
            "lift",
            5,
            List.of(
                new Layout.LiftStop("L1", new Point(10, 1)),
                new Layout.LiftStop("L2", new Point(10, 1))));
    Sites site =
        new Sites(
            new Layout(
                List.of(new Layout.Floor("L1", floor.id()), new Layout.Floor("L2", floor.id())),
                List.of(),
                zones,
                nodes,
                ways,
                List.of(lift)),
            floor);
    Shift shift =
        new Shift(
            request ->
                Dispatcher.step(site.stages(PlanRequest.anywhere().build(), lanes), request));
    Random random = new Random(2);
    shift.rough = true;
    shift.errands = body -> places.get(random.nextInt(places.size()));
    IntStream.of(0, 3, 7, 8, 9, 15)
        .forEach(i -> shift.add(DISC, places.get(i), places.get(17 - i)));
    for (int tick = 0; tick < 900; tick++) {
      shift.run(0.5);
      List<Point> below =
          shift.bodies.stream()
              .filter(body -> body.line.get(0).label().floor().equals("L1"))
              .map(Shift.Body::position)
              .toList();
      assertThat(
              below.stream().filter(at -> booth.distanceTo(at.x(), at.y(), at.x(), at.y()) < 0.35))
          .hasSizeLessThan(2);
      assertThat(below).allMatch(at -> at.distanceTo(new Point(6, 6)) > 0.85 - 1e-6);
      assertThat(below)
          .allMatch(
              at ->
                  !lanes
                      || Math.abs(Math.IEEEremainder(at.x() - 2, 4)) < 1e-6
                      || Math.abs(Math.IEEEremainder(at.y() - 1, 3)) < 1e-6);
    }
    assertThat(shift.bodies).allMatch(body -> body.errands >= 3);
  }
}
