package dev.narrows.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Arrivals;
import dev.narrows.engine.Itinerary;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.finish.Finishing;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Tolerance;
import dev.narrows.planning.Warning;
import dev.narrows.testing.Sites;
import dev.narrows.testing.TestMaps;
import dev.narrows.testing.Vehicles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * A floor without a map: a to b, a lane of length 0 to b2, and from there on to c or round a corner
 * to d.
 */
class LaneTripsTest {
  private static final Robot DISC = Robot.disc(0.2);

  private final Sites site =
      new Sites(
          new Layout(
              List.of(new Layout.Floor("L1", null)),
              List.of(),
              List.of(),
              List.of(
                  node("a", 0, 0),
                  node("b", 4, 0),
                  node("b2", 4, 0),
                  node("c", 8, 0),
                  node("d", 4, 0.5)),
              List.of(
                  lane("a", "b"),
                  lane("b", "b2"),
                  lane("b2", "c"),
                  lane("b2", "d"),
                  lane(
                      "c",
                      "a",
                      new Point(12, 0),
                      new Point(12, -4),
                      new Point(-4, -4),
                      new Point(-4, 0))),
              List.of()));

  private static Layout.Node node(String id, double x, double y) {
    return new Layout.Node(id, "L1", new Point(x, y));
  }

  private static Layout.Lane lane(String from, String to, Point... bends) {
    return new Layout.Lane(
        from + "-" + to,
        from,
        to,
        bends.length == 0,
        List.of(bends),
        Double.POSITIVE_INFINITY,
        List.of());
  }

  private Plan plan(PlanRequest.Builder builder, List<End> ends, String... closed) {
    PlanRequest request = builder.build();
    return Trip.plan(site.stages(request, true, closed), request, ends).plan();
  }

  private static PlanRequest.Builder of(Robot robot) {
    return PlanRequest.anywhere().robot(robot);
  }

  private static List<End> nodes(String... ids) {
    return Arrays.stream(ids).map(Sites::node).toList();
  }

  @Test
  void aLaneOfLengthZeroKeepsTheLabelsAndHidesNoTurn() {
    assertThat(plan(of(DISC), nodes("a", "d")).itinerary().labels())
        .extracting(Itinerary.Label::node)
        .containsExactly("a", "b2", "d");
    assertThat(plan(of(DISC), nodes("b", "b2")).length()).isZero();
    Robot car = Vehicles.KINDS.get("forklift");
    assertThat(plan(of(car), nodes("a", "c")).length()).isCloseTo(8, within(1e-9));
    assertThatThrownBy(() -> plan(of(car), nodes("a", "d"))).hasMessageContaining("and can turn");
  }

  @Test
  void aCarLeavesTheWayThatItFaces() {
    // It arrives at c facing east, so it goes back by the loop, whose four corners it rounds.
    Plan plan = plan(of(Vehicles.KINDS.get("tugger")), nodes("a", "c", "a"));
    assertThat(plan.length()).isCloseTo(40 - 4 * 0.6 * (2 - Math.PI / 2), within(0.01));
  }

  @Test
  void withinEndsALegEarlyAndReachesAPointBesideTheLanes() {
    Tolerance metre = new Tolerance(1, 0);
    assertThat(
            plan(
                    of(DISC).arrivals(new Arrivals(List.of(metre), Tolerance.EXACT)),
                    nodes("a", "c", "a"))
                .length())
        .isCloseTo(14, within(1e-3));
    List<End> beside = List.of(Sites.node("a"), new End(Pose.at(2, 0.6), null, null, null, "goal"));
    assertThat(plan(of(DISC).arrivals(new Arrivals(List.of(), metre)), beside).length())
        .isCloseTo(1.2, within(1e-3));
  }

  @Test
  void aRefusalNamesWhatClosesTheWay() {
    List<Shape> obstacles = List.of(new Circle(20, 20, 1), new Circle(2, 0, 0.3));
    assertThatThrownBy(() -> plan(of(DISC).obstacles(obstacles), nodes("a", "c"), "b2-c", "b2-d"))
        .isInstanceOfSatisfying(
            Failure.class,
            failure ->
                assertThat(failure.facts())
                    .containsEntry("blockedBy", List.of("obstacles[1]", "b2-c")));
  }

  @Test
  void smoothingStaysOnLanesThatHaveNoMap() {
    Plan plan =
        plan(of(DISC).finishing(new Finishing(0, true, false, count -> {})), nodes("a", "d"));
    assertThat(plan.length()).isCloseTo(4.5, within(1e-9));
    assertThat(plan.report().warnings())
        .extracting(Warning::code)
        .containsExactly("IGNORED_CONSTRAINT");
  }

  @Test
  void anEndJoinsAFarLaneIfAllNearOnesLieBeyondAWall() {
    OccupancyGrid map =
        TestMaps.of(
            """
            ..#.........
            ..#.#######.
            ..#.#.......
            """,
            10,
            0.1,
            TestMaps.ORIGIN);
    List<Layout.Node> nodes = new ArrayList<>(List.of(node("a", 6, 0.5), node("b", 8, 0.5)));
    List<Layout.Lane> lanes = new ArrayList<>(List.of(lane("a", "b")));
    for (int i = 0; i < 100; i++) {
      nodes.addAll(List.of(node("s" + i, 1, 0.3 + 0.01 * i), node("t" + i, 1.7, 0.3 + 0.01 * i)));
      lanes.add(lane("s" + i, "t" + i));
    }
    List<Layout.Floor> floors = List.of(new Layout.Floor("L1", map.id()));
    Sites walled =
        new Sites(new Layout(floors, List.of(), List.of(), nodes, lanes, List.of()), map);
    PlanRequest request = of(DISC).build();
    List<End> ends =
        List.of(new End(Pose.at(3.3, 0.5), null, null, null, "start"), Sites.node("a"));

    Plan plan = Trip.plan(walled.stages(request, true), request, ends).plan();

    assertThat(plan.length()).isBetween(15.0, 17.0);
  }
}
