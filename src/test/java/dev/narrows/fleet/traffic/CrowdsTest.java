package dev.narrows.fleet.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Site;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrowdsTest {
  /** Nearly a third of the floor is taken, and every aisle is one robot wide. */
  @Test
  void aPackedWarehouseGetsAPlanThatIsSafeWhenLate() {
    String aisle = ".".repeat(25) + "\n";
    String shelves = ".." + "######.".repeat(3) + "..\n";
    String rows = (aisle + shelves + shelves).repeat(5) + aisle;
    List<Point> cells = new ArrayList<>();
    List<String> lines = rows.lines().toList();
    for (int y = 0; y < lines.size(); y++) {
      for (int x = 0; x < lines.get(y).length(); x++) {
        if (lines.get(y).charAt(x) == '.') {
          cells.add(new Point(x + 0.5, y + 0.5));
        }
      }
    }
    List<Point> goals = new ArrayList<>(cells);
    Collections.shuffle(cells, new Random(1));
    Collections.shuffle(goals, new Random(2));
    List<FleetRequest.Task> robots =
        IntStream.range(0, 68)
            .mapToObj(
                i -> new FleetRequest.Task("r" + i, cells.get(i), goals.get(i), 0.35, 1 + i % 2))
            .toList();
    Fleets.judged(TestMaps.of(rows), Fleets.withRounds(robots, 30));
  }

  @Test
  void aSecondRequestWaitsForNoRoadmapAndStillMindsItsOwnObstacles() {
    OccupancyGrid map = TestMaps.of(".......\n.......\n.......", 10, 0.1, TestMaps.ORIGIN);
    TestHost host = new TestHost();
    FleetRequest swap =
        Fleets.request(
            Fleets.robot("a", 0.5, 1.5, 6.5, 1.5), Fleets.robot("b", 6.5, 1.5, 0.5, 1.5));
    FleetPlan first = FleetPlanner.plan(host.site(map), swap);
    FleetRequest blocked =
        new FleetRequest(
            swap.robots(), List.of(), List.of(new Circle(3.5, 1.5, 0.6)), false, null, 1);
    new FleetJudge(blocked, FleetPlanner.plan(host.site(map), blocked)).assertValid(map);
    Site warm = host.site(map);
    assertThat(FleetPlanner.plan(warm, swap)).isEqualTo(first);
    assertThat(warm.waitedNanos()).isZero();
  }
}
