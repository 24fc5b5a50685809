package dev.narrows.planner.passage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.Cell;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import dev.narrows.reach.Gap;
import dev.narrows.reach.Reachability;
import dev.narrows.testing.ChannelMap;
import dev.narrows.testing.HuangMaps;
import dev.narrows.testing.Judge;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.SharedData;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.awt.geom.Line2D;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PassagesTest {
  private static final MisBiRrtPlanner PLANNER = new MisBiRrtPlanner();
  private static final TestHost HOST = new TestHost();

  private static Passages inspect(OccupancyGrid map, double radius, Map<String, ?> parameters) {
    Scene scene =
        Scenes.of(
            new TestHost().site(map),
            PLANNER,
            Robot.disc(radius),
            List.of(),
            Parameters.of(PLANNER, parameters),
            1);
    Passages found = PLANNER.inspect(scene);
    Judge judge = new Judge(map);
    found
        .passages()
        .forEach(passage -> passage.paths().forEach(way -> judge.assertSafe(way.points(), radius)));
    return found;
  }

  /** Two 4 m rooms at 0.05 m a cell, and a door in the one-cell wall between them. */
  private static OccupancyGrid door(int cells, Pose origin) {
    OccupancyGrid.Builder builder = new OccupancyGrid.Builder(161, 80);
    IntStream.range(0, 80)
        .filter(y -> y < 30 || y >= 30 + cells)
        .forEach(y -> builder.set(80, y, Cell.OCCUPIED));
    return builder.build(0.05, origin);
  }

  @Test
  void aDoorInAThinWallHasAnEntranceOnEachSide() {
    List<Passages.Passage> found = inspect(door(14, TestMaps.ORIGIN), 0.34, Map.of()).passages();
    assertThat(found).hasSize(1);
    Passages.Passage door = found.get(0);
    assertThat(door.width()).isCloseTo(0.70, within(1e-9));
    assertThat(door.length()).isCloseTo(0.05, within(0.01));
    assertThat(door.narrowest().distanceTo(new Point(4.025, 1.85))).isLessThan(0.03);
    assertThat(door.entrances())
        .hasSize(2)
        .anyMatch(point -> point.x() < 3.7)
        .anyMatch(point -> point.x() > 4.35);
    assertThat(door.outline()).hasSize(1);
    assertThat(door.outline().get(0))
        .hasSize(4)
        .allMatch(corner -> Math.abs(Math.abs(corner.y() - 1.85) - 0.35) < 1e-9);
  }

  @Test
  void listsTheDoorOfARoomTooSmallToBeABroadArea() {
    String hall = ".".repeat(30) + "#####\n";
    String room = ".".repeat(30) + "#....\n";
    String door = ".".repeat(35) + "\n";
    OccupancyGrid map =
        TestMaps.of(
            hall.repeat(13) + room + door + door + room + hall.repeat(13), 3, 0.1, TestMaps.ORIGIN);

    assertThat(inspect(map, 0.25, Map.of()).passages())
        .singleElement()
        .satisfies(
            passage -> {
              assertThat(passage.width()).isCloseTo(0.6, within(1e-9));
              assertThat(passage.length()).isCloseTo(0.3, within(1e-9));
              assertThat(passage.across().get(0).distanceTo(passage.across().get(1)))
                  .isCloseTo(0.6, within(1e-9));
            });
  }

  @Test
  void listsTheBottleneckOfEveryRouteInClutter() {
    int checked = 0;
    for (int seed = 1; seed <= 10; seed++) {
      OccupancyGrid map = TestMaps.blocks(seed, 120, 90, 70, 14, 0.1);
      Site site = new TestHost().site(map);
      Terrain terrain = site.terrain();
      Passages found = inspect(map, 0.1, Map.of("passageWidth", 1.0));
      Random random = new Random(seed);
      for (int i = 0; i < 100; i++) {
        Point a = terrain.frame().toCells(TestMaps.freePose(map, terrain, 0.1, random).point());
        Point b = terrain.frame().toCells(TestMaps.freePose(map, terrain, 0.1, random).point());
        double gap = Reachability.of(site).widest(a, b).radius();
        double ends =
            Math.min(terrain.clearance(a.x(), a.y(), 99), terrain.clearance(b.x(), b.y(), 99));
        if (gap >= 1 && gap <= 5 && ends >= gap + 0.5) {
          assertThat(found.passages())
              .as("seed %d", seed)
              .anyMatch(passage -> Math.abs(passage.width() - 0.2 * gap) < 1e-6);
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(50);
  }

  /**
   * Each row gives two points and the largest radius that gets from one to the other. {@code
   * -Ddoorways=28} checks them all.
   */
  @Test
  void listsTheTightestDoorOfEachReferenceRoute() throws IOException {
    List<String> rows = Files.readAllLines(SharedData.maps().resolve("ros/doorways.tsv"));
    for (String row : rows.subList(1, 1 + Integer.getInteger("doorways", 6))) {
      String[] fields = row.split("\t", -1);
      OccupancyGrid map = RealMaps.load("ros/" + fields[0]);
      double[] numbers = Arrays.stream(fields).skip(1).mapToDouble(Double::parseDouble).toArray();
      Scene scene = HOST.scene(map, PLANNER, 0.9 * numbers[4]);
      MapFrame frame = scene.frame();
      Gap gap =
          Reachability.of(scene.site())
              .widest(
                  frame.toCells(new Point(numbers[0], numbers[1])),
                  frame.toCells(new Point(numbers[2], numbers[3])));

      assertThat(PLANNER.inspect(scene).passages())
          .as(row)
          .filteredOn(passage -> Math.abs(passage.width() - 2 * numbers[4]) < 1e-5)
          .anyMatch(passage -> passes(passage, frame.toWorld(gap.middle())));
    }
  }

  private static boolean passes(Passages.Passage passage, Point point) {
    return passage.skeleton().stream()
        .anyMatch(
            line ->
                IntStream.range(1, line.size())
                    .anyMatch(
                        i ->
                            Line2D.ptSegDist(
                                    line.get(i - 1).x(),
                                    line.get(i - 1).y(),
                                    line.get(i).x(),
                                    line.get(i).y(),
                                    point.x(),
                                    point.y())
                                <= passage.width() / 2));
  }

  @Test
  void aDoorThatTheRobotCannotPassIsNoPassage() {
    assertThat(inspect(door(14, TestMaps.ORIGIN), 0.351, Map.of()).passages()).isEmpty();
  }

  @Test
  void passageWidthIsTheWidestGapListed() {
    assertThat(inspect(door(14, TestMaps.ORIGIN), 0.1, Map.of("passageWidth", 0.7)).passages())
        .hasSize(1);
    assertThat(inspect(door(15, TestMaps.ORIGIN), 0.1, Map.of("passageWidth", 0.75)).passages())
        .hasSize(1);
    assertThat(inspect(door(15, TestMaps.ORIGIN), 0.1, Map.of("passageWidth", 0.7)).passages())
        .isEmpty();
    assertThat(inspect(door(14, TestMaps.ORIGIN), 0.1, Map.of("passageWidth", 0.65)).passages())
        .isEmpty();
    assertThat(
            inspect(door(14, TestMaps.ORIGIN), 0.1, Map.of("passageWidth", 10_000)).passageWidth())
        .isPositive();
  }

  @Test
  void reportsInTheWorldOfARotatedMap() {
    OccupancyGrid map = door(14, new Pose(-7, 3, 2.1));
    assertThat(
            inspect(map, 0.2, Map.of())
                .passages()
                .get(0)
                .narrowest()
                .distanceTo(map.frame().toWorld(80.5, 37)))
        .isLessThan(0.03);
  }

  @Test
  void measuresACrookedChannelAlongItsMiddle() {
    List<Passages.Passage> found =
        inspect(HuangMaps.number(3), HuangMaps.RADIUS, Map.of()).passages();
    assertThat(found).hasSize(1);
    assertThat(found.get(0).width()).isCloseTo(0.07, within(1e-9));
    assertThat(found.get(0).length()).isCloseTo(2.8, within(0.08));
  }

  @Test
  void aForkHasAPathBetweenEachTwoEntrancesAndANookIsNoPassage() {
    OccupancyGrid map =
        TestMaps.of(
            """
            ......#######......
            ........#####......
            ......#######......
            ...................
            ......###.###......
            ......###.###......
            #########.#########
            ...................
            ...................
            ...................
            ...................
            """,
            4,
            0.1,
            TestMaps.ORIGIN);
    List<Passages.Passage> found = inspect(map, 0.15, Map.of()).passages();
    assertThat(found).hasSize(1);
    assertThat(found.get(0).entrances()).hasSize(3);
    assertThat(found.get(0).paths()).hasSize(3).allMatch(way -> Math.abs(way.width() - 0.4) < 1e-9);
  }

  @Test
  void findsTheGapBetweenTwoCornersThatTheOpeningCovers() {
    OccupancyGrid map =
        TestMaps.of(
            """
            ......#####
            ......#####
            ......#####
            ......#####
            ......#####
            ...........
            #####......
            #####......
            #####......
            #####......
            #####......
            """,
            4,
            0.1,
            TestMaps.ORIGIN);
    List<Passages.Passage> found = inspect(map, 0.2, Map.of()).passages();
    assertThat(found).hasSize(1);
    assertThat(found.get(0).width()).isCloseTo(Math.hypot(0.4, 0.4), within(1e-9));
    assertThat(found.get(0).outline()).isNotEmpty();
  }

  @Test
  void aGapInAScannedWallHasOneEntranceOnEachSide() {
    OccupancyGrid map = RealMaps.load("ros/aws_small_warehouse/map.yaml");
    // Where a core's edge is a staircase, the skeleton touches it on two sides of one cell.
    assertThat(inspect(map, 0.2, Map.of()).passages())
        .isNotEmpty()
        .allMatch(passage -> passage.entrances().size() == 2);
  }

  @Test
  void theEndsOfAFreeWallAreItsFeaturePoints() {
    OccupancyGrid map =
        TestMaps.of(".........\n.........\n..#####..\n.........\n.........", 3, 1, TestMaps.ORIGIN);
    assertThat(inspect(map, 0, Map.of()).obstacleEndpoints())
        .hasSize(2)
        .anyMatch(end -> end.distanceTo(new Point(7.5, 7.5)) <= 1)
        .anyMatch(end -> end.distanceTo(new Point(19.5, 7.5)) <= 1);
  }

  @Test
  void theWidthOfASlantedChannelIsThatOfTheLargestDiscThatPassesIt() {
    for (int seed = 1; seed <= 8; seed++) {
      ChannelMap channel = ChannelMap.slanted(seed, 160, 4 + seed % 4, seed % 2, 0.05);
      Site site = new TestHost().site(channel.map());
      MapFrame frame = site.terrain().frame();
      Point start = frame.toCells(channel.start().point());
      Point goal = frame.toCells(channel.goal().point());
      Passages.Passage passage = inspect(channel.map(), 0.05, Map.of()).passages().get(0);
      assertThat(passage.entrances()).as("seed %d", seed).hasSize(2);
      double radius = frame.toCells(passage.width()) / 2;
      assertThat(Reachability.of(site).connects(start, goal, radius - 0.01))
          .as("seed %d", seed)
          .isTrue();
      assertThat(Reachability.of(site).connects(start, goal, radius + 0.01))
          .as("seed %d", seed)
          .isFalse();
    }
  }
}
