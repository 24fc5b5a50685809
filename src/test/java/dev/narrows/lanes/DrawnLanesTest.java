package dev.narrows.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.Cell;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout;
import dev.narrows.planner.shortest.ShortestPaths;
import dev.narrows.planning.Site;
import dev.narrows.reach.Reachability;
import dev.narrows.testing.ExampleMaps;
import dev.narrows.testing.Judge;
import dev.narrows.testing.LaneTrips;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawnLanesTest {
  private static LaneTrips drawSafely(Site site, double radius) {
    Layout layout = DrawnLanes.of(site, radius).toLayout("map");
    Map<String, Point> nodes =
        layout.nodes().stream().collect(Collectors.toMap(Layout.Node::id, Layout.Node::point));
    Judge judge = new Judge(site.map());
    for (Layout.Lane lane : layout.lanes()) {
      judge.assertSafe(List.of(nodes.get(lane.from()), nodes.get(lane.to())), radius);
    }
    return new LaneTrips(layout, new FreeSpace(site.terrain(), site.map().frame().toCells(radius)));
  }

  @Test
  void tripsInTheOfficeAreWithinATenthOfTheShortest() {
    Site site = new TestHost().site(ExampleMaps.load("office"));
    LaneTrips trips = drawSafely(site, 0.3);
    MapFrame frame = site.terrain().frame();
    ShortestPaths paths =
        new ShortestPaths(site, new FreeSpace(site.terrain(), frame.toCells(0.3)));
    Random random = new Random(1);
    double ratios = 0;
    int count = 0;
    for (int trip = 0; trip < 200; trip++) {
      Point from =
          frame.toCells(TestMaps.freePose(site.map(), site.terrain(), 0.3, random).point());
      Point to = frame.toCells(TestMaps.freePose(site.map(), site.terrain(), 0.3, random).point());
      if (Reachability.of(site).connects(from, to, frame.toCells(0.3))) {
        ratios +=
            trips.length(trips.entry(from), trips.entry(to))
                / Polylines.length(paths.path(from, to));
        count++;
      }
    }

    assertThat(count).isGreaterThan(150);
    assertThat(ratios / count).isBetween(1.0, 1.1);
  }

  @ParameterizedTest
  @CsvSource({"0, true", "0.19, true", "0.2, true", "0.201, false"})
  void lanesPassADoorJustIfTheRobotDoes(double radius, boolean passes) {
    String picture =
        """
        .....#.....
        .....#.....
        ...........
        .....#.....
        """;
    Site site = new TestHost().site(TestMaps.of(picture, 4, 0.1, new Pose(0.12345, -7, 0.5)));
    LaneTrips trips = drawSafely(site, radius);

    double length = trips.length(trips.entry(new Point(6, 12)), trips.entry(new Point(40, 12)));

    assertThat(Double.isFinite(length)).isEqualTo(passes);
  }

  @Test
  void clutteredMapsAreJoinedWhereverTheRobotPasses() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      OccupancyGrid.Builder cells = new OccupancyGrid.Builder(50, 40);
      for (int i = 0; i < 70; i++) {
        cells.set(random.nextInt(50), random.nextInt(40), Cell.OCCUPIED);
      }
      Site site = new TestHost().site(cells.build(0.1, TestMaps.ORIGIN));

      LaneTrips trips = drawSafely(site, 0.15 + 0.025 * seed);

      assertThat(trips.missingJoins(Reachability.of(site))).as("seed " + seed).isZero();
    }
  }

  @Test
  void everyNookAndPocketHasALaneInSight() {
    Site site = new TestHost().site(TestMaps.blocks(3, 60, 50, 160, 2, 0.1));
    LaneTrips trips = drawSafely(site, 0.17);
    FreeSpace roomier = new FreeSpace(site.terrain(), 1.7 + 0.15);
    Random random = new Random(1);

    List<Point> byTheWalls =
        Stream.generate(() -> new Point(random.nextDouble(62), random.nextDouble(52)))
            .filter(at -> roomier.isFree(at) && roomier.clearance(at.x(), at.y()) < 2)
            .limit(600)
            .toList();

    assertThat(byTheWalls).filteredOn(at -> trips.entry(at) == null).isEmpty();
  }

  @Test
  void aTightPassageGetsALaneThoughThereIsAWideWayRound() {
    OccupancyGrid.Builder cells = new OccupancyGrid.Builder(120, 90);
    for (int x = 35; x < 85; x++) {
      for (int y = 0; y < 70; y++) {
        cells.set(x, y, y >= 10 && y < 16 ? Cell.FREE : Cell.OCCUPIED);
      }
    }
    TestHost host = new TestHost().buildingBackgroundWork();
    LaneTrips trips = drawSafely(host.site(cells.build(0.1, TestMaps.ORIGIN)), 0.295);

    assertThat(trips.length(trips.entry(new Point(21, 14)), trips.entry(new Point(101, 14))))
        .isLessThan(88);
    assertThat(host.built()).doesNotContain("hub-labels");
  }
}
