package dev.narrows.planner.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planner.shortest.ShortestPlanner;
import dev.narrows.testing.Judge;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoomsTest {
  private final TestHost host = new TestHost();
  private final HierarchicalPlanner planner = new HierarchicalPlanner();

  /** Two 6 m rooms with a door between them. In each, the legs of a table stand in a ring. */
  private static OccupancyGrid meetingRooms() {
    OccupancyGrid.Builder map = new OccupancyGrid.Builder(241, 120);
    IntStream.range(0, 120)
        .filter(y -> y < 50 || y >= 68)
        .forEach(y -> map.set(120, y, Cell.OCCUPIED));
    for (int centre : new int[] {60, 180}) {
      for (int leg = 0; leg < 24; leg++) {
        double angle = leg * Math.PI / 12;
        map.set(
            centre + (int) (32 * Math.cos(angle)),
            60 + (int) (32 * Math.sin(angle)),
            Cell.OCCUPIED);
      }
    }
    return map.build(0.05, TestMaps.ORIGIN);
  }

  @Test
  void furnitureDoesNotSplitARoom() {
    RegionSurvey survey = planner.inspect(host.scene(meetingRooms(), planner, 0.3));

    assertThat(survey.regions())
        .hasSize(2)
        .allSatisfy(room -> assertThat(room.area()).isCloseTo(36, within(0.3)));
    assertThat(survey.junctions()).hasSize(1);
  }

  @Test
  void plansInARegionThatFurnitureCutsIntoParts() {
    OccupancyGrid map = meetingRooms();
    PlanRequest request =
        PlanRequest.between(Pose.at(0.5, 3), Pose.at(11.5, 3)).radius(0.3).build();

    Plan plan = host.plan(map, planner, request);

    new Judge(map).assertSafe(plan, 0.3);
    assertThat(plan.report().stats()).doesNotContainKey("gridFallbacks");
    assertThat(plan.length())
        .isLessThan(1.1 * host.plan(map, new ShortestPlanner(), request).length());
  }

  @Test
  void eachAisleOfAShelvedHallIsARegion() {
    String aisle = (".".repeat(28) + "\n").repeat(2);
    String shelf = ".." + "#".repeat(24) + "..\n";
    OccupancyGrid map = TestMaps.of((aisle + shelf).repeat(4) + aisle, 5, 0.1, TestMaps.ORIGIN);

    RegionSurvey survey = planner.inspect(host.scene(map, planner, 0.3));

    for (double y = 0.5; y < 7; y += 1.5) {
      double middle = y;
      assertThat(survey.regions())
          .filteredOn(room -> new Polygon(room.outline()).contains(7, middle))
          .singleElement()
          .satisfies(room -> assertThat(room.area()).isBetween(11.0, 16.0));
    }
  }

  /** With one region round all the aisles, a query planned thousands of paths. */
  @Test
  void noRegionOfALargeWarehouseHasTooManyJunctionsToCache() {
    String aisle = (".".repeat(12 * 8 + 2) + "\n").repeat(2);
    String shelves = (("..##########".repeat(8)) + "..\n").repeat(2);
    OccupancyGrid map = TestMaps.of((aisle + shelves).repeat(9) + aisle);

    RegionSurvey survey = planner.inspect(host.scene(map, planner, 0.3));

    assertThat(survey.regions()).hasSize(80).allMatch(room -> room.junctions().size() <= 8);
  }
}
