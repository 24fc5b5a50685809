package dev.narrows.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Engine;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Parameter;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Report;
import dev.narrows.planning.Route;
import dev.narrows.planning.Site;
import dev.narrows.planning.Waypoint;
import dev.narrows.planning.Wording;
import dev.narrows.service.PlannerCatalog;
import dev.narrows.testing.Judge;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What every registered planner owes its users. {@code -Dplanners=rrt,birrt} narrows it to some.
 */
class PlannerContractTest {
  private static final double RADIUS = 0.2;

  /** 10 x 7 m. */
  static final String ROOMS =
      """
      ####################
      #........#.........#
      #........#.........#
      #..##....#.........#
      #..##..............#
      #..............##..#
      #........#.....##..#
      #........#.........#
      #........####..#####
      #........#.........#
      ######...#.....#####
      #....#...#.....#...#
      #....#...#.....#...#
      ####################
      """;

  private static final OccupancyGrid MAP = TestMaps.of(ROOMS, 5, 0.1, TestMaps.ORIGIN);
  private static final Judge JUDGE = new Judge(MAP);
  private static final Pose START = Pose.at(1.23, 3.07);
  private static final Pose GOAL = Pose.at(6.31, 1.42);
  private static final TestHost HOST = new TestHost();

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest(name = "{0}")
  @MethodSource("planners")
  @interface EveryPlanner {}

  static Stream<Named<Planner>> planners() {
    String chosen = System.getProperty("planners", "");
    return new PlannerCatalog()
        .all().stream()
            .filter(
                planner -> chosen.isEmpty() || List.of(chosen.split(",")).contains(planner.name()))
            .map(planner -> Named.of(planner.name(), planner));
  }

  private static PlanRequest.Builder request() {
    return PlanRequest.between(START, GOAL).radius(RADIUS);
  }

  private static void assertJoins(Plan plan, Pose start, Pose goal) {
    Waypoint last = plan.path().get(plan.path().size() - 1);
    assertThat(plan.path().get(0).point()).isEqualTo(start.point());
    assertThat(last.point().distanceTo(goal.point()))
        .isLessThanOrEqualTo(last.timing() == null ? 0 : 0.25 + 1e-6);
    assertThat(plan.path()).allMatch(point -> Math.abs(point.theta()) <= Math.PI);
  }

  @EveryPlanner
  void findsASafePathAndMeasuresItTruly(Planner planner) {
    for (boolean simplify : new boolean[] {true, false}) {
      Plan plan = HOST.plan(MAP, planner, request().simplify(simplify).build());
      assertJoins(plan, START, GOAL);
      JUDGE.assertSafe(plan, RADIUS);
      assertThat(plan.length()).isCloseTo(new Route(plan.path()).length(), within(1e-5));
      // A planner that follows arcs may know of a nearer approach than the chords show.
      assertThat(plan.minClearance())
          .isBetween(JUDGE.clearance(plan, 9) - 0.02, JUDGE.clearance(plan, 9) + 1e-6);
    }
  }

  @EveryPlanner
  void needsNothingButTheEnds(Planner planner) {
    Plan plan = HOST.plan(MAP, planner, PlanRequest.between(START, GOAL).build());
    assertJoins(plan, START, GOAL);
    JUDGE.assertSafe(plan, 0);
  }

  @EveryPlanner
  void repeatsItselfOnAnotherReplica(Planner planner) {
    Plan first = HOST.plan(MAP, planner, request().build());
    assertThat(first.report().timedOut()).isFalse();
    assertThat(new TestHost().inParallel().plan(MAP, planner, request().build()).path())
        .isEqualTo(first.path());
  }

  @EveryPlanner
  void plansOnARotatedMap(Planner planner) {
    OccupancyGrid map = TestMaps.of(ROOMS, 5, 0.1, new Pose(-31.7, 12.3, 2.1));
    Point start = map.frame().toWorld(12.3, 30.7);
    Point goal = map.frame().toWorld(63.1, 14.2);
    Pose from = new Pose(start.x(), start.y(), 2.1);
    Pose to = Pose.at(goal.x(), goal.y());
    Plan plan = HOST.plan(map, planner, request().build().withEnds(from, to));
    assertJoins(plan, from, to);
    assertThat(plan.path().get(0).theta()).isEqualTo(2.1);
    new Judge(map).assertSafe(plan, RADIUS);
  }

  @EveryPlanner
  void crossesAnEmptyMapAndFollowsACorridor(Planner planner) {
    for (String picture : List.of("......\n......\n......", "######\n......\n######")) {
      OccupancyGrid map = TestMaps.of(picture, 10, 0.1, TestMaps.ORIGIN);
      Plan plan =
          HOST.plan(map, planner, request().build().withEnds(Pose.at(0.5, 1.5), Pose.at(5.5, 1.5)));
      assertJoins(plan, Pose.at(0.5, 1.5), Pose.at(5.5, 1.5));
      new Judge(map).assertSafe(plan, RADIUS);
      assertThat(plan.length()).isLessThan(5.5);
    }
  }

  @EveryPlanner
  void staysPutWhenTheStartIsTheGoal(Planner planner) {
    Plan plan = HOST.plan(MAP, planner, request().build().withEnds(START, START));
    assertJoins(plan, START, START);
    assertThat(plan.length()).isZero();
  }

  @EveryPlanner
  void leavesAStartThatTouchesAWall(Planner planner) {
    Pose start = new Pose(0.5 + RADIUS, 3.07, 0);
    Plan plan = HOST.plan(MAP, planner, request().build().withEnds(start, GOAL));
    assertJoins(plan, start, GOAL);
    JUDGE.assertSafe(plan, RADIUS);
  }

  @EveryPlanner
  void endsWithTheGoalsHeading(Planner planner) {
    Plan plan =
        HOST.plan(
            MAP, planner, request().build().withEnds(START, new Pose(GOAL.x(), GOAL.y(), -1.2)));
    Waypoint last = plan.path().get(plan.path().size() - 1);
    assertThat(last.theta()).isCloseTo(-1.2, within(last.timing() == null ? 0 : 0.1));
  }

  @EveryPlanner
  void visitsViaPoints(Planner planner) {
    Point via = new Point(3.7, 5.6);
    Plan plan = HOST.plan(MAP, planner, request().via(List.of(Pose.at(via.x(), via.y()))).build());
    assertJoins(plan, START, GOAL);
    JUDGE.assertSafe(plan, RADIUS);
    assertThat(plan.path())
        .anyMatch(
            point -> point.point().distanceTo(via) <= (point.timing() == null ? 0 : 0.25 + 1e-6));
  }

  @EveryPlanner
  void avoidsObstaclesWithoutTouchingTheCache(Planner planner) {
    TestHost host = new TestHost();
    Plan before = host.plan(MAP, planner, request().build());
    List<String> built = host.built();
    List<Shape> obstacles =
        List.of(
            new Circle(3, 3.7, 0.45),
            new Polygon(List.of(new Point(5.7, 3.6), new Point(6.3, 3.7), new Point(6, 4.4))));
    Plan plan = host.plan(MAP, planner, request().obstacles(obstacles).build());
    assertJoins(plan, START, GOAL);
    new Judge(MAP, obstacles).assertSafe(plan, RADIUS);
    assertThat(host.built().subList(built.size(), host.built().size())).noneMatch(built::contains);
    assertThat(host.plan(MAP, planner, request().build()).path()).isEqualTo(before.path());
  }

  @EveryPlanner
  void refusesWithoutSearchingWhereNoRouteExists(Planner planner) {
    PlanRequest sealed = request().build().withEnds(START, Pose.at(1.5, 1));
    PlanRequest closed = request().obstacles(List.of(new Circle(4.75, 4.5, 0.35))).build();
    for (PlanRequest request : List.of(sealed, closed, request().radius(0.52).build())) {
      Failure refusal = catchThrowableOfType(Failure.class, () -> HOST.plan(MAP, planner, request));
      assertThat(refusal.code()).isEqualTo(FailureCode.NO_VALID_PATH);
    }
  }

  @EveryPlanner
  void tracesWhatItExplored(Planner planner) {
    Plan plan = HOST.plan(MAP, planner, request().trace(true).build());
    assertThat(plan.trace()).isNotEmpty().hasSizeLessThanOrEqualTo(Report.MAX_TRACE_EDGES);
    assertThat(HOST.plan(MAP, planner, request().build()).trace()).isEmpty();
  }

  @EveryPlanner
  void isNotStartedWhenTheTimeIsAlreadyUp(Planner planner) {
    Site site = HOST.site(MAP, Duration.ZERO);
    assertThat(
            catchThrowableOfType(Failure.class, () -> Engine.plan(site, planner, request().build()))
                .code())
        .isEqualTo(FailureCode.TIMEOUT);
  }

  @EveryPlanner
  void describesItselfAndGivesTheRangeOfABadParameter(Planner planner) {
    assertThat(planner.summary()).endsWith(".");
    for (Parameter<?> parameter : planner.parameters()) {
      assertThat(parameter.description()).endsWith(".");
      if (parameter.maximum() instanceof Number most) {
        assertThatThrownBy(
                () -> Parameters.of(planner, Map.of(parameter.name(), most.doubleValue() + 1)))
            .isInstanceOf(Failure.class)
            .hasMessageContaining("to " + Wording.number(most.doubleValue()));
      }
    }
  }
}
