package dev.narrows.fleet.traffic;

import static dev.narrows.fleet.traffic.Fleets.judged;
import static dev.narrows.fleet.traffic.Fleets.request;
import static dev.narrows.fleet.traffic.Fleets.robot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Robot;
import dev.narrows.routing.Place;
import dev.narrows.testing.TestMaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class StopsAndOutlinesTest {
  private static final OccupancyGrid BAY = TestMaps.of("###.###\n.......");
  private static final Robot DISC = Robot.disc(0.35);

  private static Robot box(double length, double width) {
    double x = length / 2;
    double y = width / 2;
    return new Robot(
        0,
        new Polygon(
            List.of(new Point(x, y), new Point(-x, y), new Point(-x, -y), new Point(x, -y))),
        null,
        false,
        Robot.Limits.NONE);
  }

  private static FleetRequest.Task task(String id, Robot robot, Pose... stops) {
    return new FleetRequest.Task(
        id,
        robot,
        Arrays.stream(stops)
            .map(pose -> new Place(FleetRequest.NO_FLOOR, pose, null, ""))
            .toList());
  }

  @Test
  void aRoundTripFetchesFromBehindAnotherRobot() {
    FleetPlan plan =
        judged(
            BAY,
            request(
                task("a", DISC, Pose.at(0.5, 0.5), Pose.at(6.5, 0.5), Pose.at(0.5, 0.5)),
                robot("b", 5.5, 0.5, 5.5, 0.5)));
    assertThat(plan.robots().get(0).path())
        .extracting(TimedPoint::point)
        .contains(new Point(6.5, 0.5));
  }

  @Test
  void everyRobotPassesItsViaPointsInOrder() {
    OccupancyGrid map = TestMaps.blocks(3, 150, 150, 14, 20, 0.1);
    List<FleetRequest.Task> ends = FleetInstance.random(map, 8, 2, 0.3).robots();
    List<FleetRequest.Task> tasks = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      List<Place> own = ends.get(i).stops();
      List<Place> other = ends.get((i + 1) % ends.size()).stops();
      tasks.add(
          new FleetRequest.Task(
              "r" + i,
              ends.get(i).robot(),
              List.of(own.get(0), other.get(1), other.get(0), own.get(1))));
    }
    FleetPlan plan = judged(map, Fleets.withRounds(tasks, 20));
    for (int i = 0; i < tasks.size(); i++) {
      assertThat(plan.robots().get(i).path())
          .extracting(TimedPoint::point)
          .containsSubsequence(
              tasks.get(i).stops().stream().map(stop -> stop.pose().point()).toList());
    }
  }

  @Test
  void aFootprintFacesAlongItsMovesAndTakesTimeToTurn() {
    Robot box = box(0.6, 0.4);
    FleetPlan plan =
        judged(
            BAY,
            request(
                task("a", box, new Pose(0.5, 0.5, 2), new Pose(6.5, 0.5, -1)),
                task("b", box, Pose.at(6.5, 0.5), Pose.at(0.5, 0.5))));
    List<TimedPoint> path = plan.robots().get(0).path();
    assertThat(path.get(0).theta()).isEqualTo(2);
    assertThat(path.get(path.size() - 1).theta()).isEqualTo(-1);
    for (int i = 1; i < path.size(); i++) {
      TimedPoint from = path.get(i - 1);
      TimedPoint to = path.get(i);
      double turn = Math.abs(Math.IEEEremainder(to.theta() - from.theta(), 2 * Math.PI));
      assertThat(turn).isLessThanOrEqualTo(1.5 * (to.t() - from.t()) + 1e-6);
      double length = from.point().distanceTo(to.point());
      assertThat(turn * length).isCloseTo(0, within(1e-6));
      assertThat(from.x() + length * Math.cos(from.theta())).isCloseTo(to.x(), within(1e-6));
      assertThat(from.y() + length * Math.sin(from.theta())).isCloseTo(to.y(), within(1e-6));
    }
  }

  @Test
  void whereOnlyTheOutlineFitsTheRefusalSaysSoAndClaimsNoProof() {
    OccupancyGrid door = TestMaps.of("...#...\n.......\n...#...");
    Pose start = Pose.at(1.5, 1.5);
    assertThat(
            Fleets.refused(
                    door,
                    request(task("a", box(1.4, 0.6), start, Pose.at(5.5, 1.5))),
                    FailureCode.SEARCH_EXHAUSTED,
                    "a")
                .detail())
        .contains("disc round it");
    assertThat(
            Fleets.refused(
                    door,
                    request(task("a", box(1.4, 0.6), start, Pose.at(3.5, 1.5))),
                    FailureCode.GOAL_OCCUPIED,
                    "a")
                .detail())
        .contains("disc round it");
    Fleets.refused(
        door,
        request(task("a", box(1.4, 1.2), start, Pose.at(5.5, 1.5))),
        FailureCode.NO_VALID_PATH,
        "a");
  }
}
