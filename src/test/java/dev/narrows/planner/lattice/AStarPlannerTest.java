package dev.narrows.planner.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.Cell;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Report;
import dev.narrows.planning.Site;
import dev.narrows.reach.Reachability;
import dev.narrows.testing.GridScenarios;
import dev.narrows.testing.Judge;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AStarPlannerTest {
  private final TestHost host = new TestHost();
  private final Planner planner = new AStarPlanner();

  private Plan raw(OccupancyGrid map, Pose start, Pose goal, double radius, Shape... obstacles) {
    List<Shape> shapes = List.of(obstacles);
    Plan plan =
        host.plan(
            map,
            planner,
            PlanRequest.between(start, goal)
                .radius(radius)
                .obstacles(shapes)
                .simplify(false)
                .build());
    new Judge(map, shapes).assertSafe(plan, radius);
    return plan;
  }

  /** Every tenth row; LatticeBench runs them all. */
  @Test
  void matchesThePublishedLengths() throws IOException {
    assertThat(GridScenarios.files()).isNotEmpty();
    for (Path file : GridScenarios.files()) {
      OccupancyGrid map = GridScenarios.map(file);
      List<GridScenarios.Row> rows = GridScenarios.rows(file);
      for (int i = 0; i < rows.size(); i += 10) {
        GridScenarios.Row row = rows.get(i);
        PlanRequest request = PlanRequest.between(row.start(), row.goal()).simplify(false).build();
        assertThat(host.plan(map, planner, request).length())
            .as("%s row %d", file, i)
            .isCloseTo(row.length(), within(0.005));
      }
    }
  }

  @Test
  void doesNotCutACorner() {
    assertThat(raw(TestMaps.of("#.\n.."), Pose.at(0.5, 0.5), Pose.at(1.5, 1.5), 0).length())
        .isEqualTo(2);
  }

  @Test
  void passesADoorInWhichNoCellCentreFits() {
    OccupancyGrid map =
        TestMaps.of(
            """
            ...#...
            ...#...
            .......
            ...#...
            """,
            14,
            0.05,
            TestMaps.ORIGIN);

    assertThat(raw(map, Pose.at(0.7, 2.2), Pose.at(4.2, 2.2), 0.349).length()).isLessThan(5.5);
  }

  @Test
  void passesAGapBetweenACornerAndAWallThatIsExactlyAsWideAsTheDisc() {
    OccupancyGrid.Builder map = new OccupancyGrid.Builder(20, 12);
    IntStream.range(4, 12).forEach(y -> map.set(14 - y, y, Cell.OCCUPIED));

    raw(map.build(0.1, TestMaps.ORIGIN), Pose.at(0.3, 0.3), Pose.at(1.7, 0.9), 0.2);
  }

  @Test
  void findsTheMiddleOfAGapBesideAStepInTheWall() {
    OccupancyGrid map =
        TestMaps.of(
            """
            #####.......
            #####.......
            #####.......
            ####........
            ............
            ............
            .......#####
            .......#####
            """);

    raw(map, Pose.at(9, 5.5), Pose.at(2.5, 2), 1.76);
  }

  @Test
  void passesAGapBetweenObstaclesThatIsNarrowerThanACell() {
    OccupancyGrid map = TestMaps.of(".", 9, 1, TestMaps.ORIGIN);

    Plan plan =
        raw(
            map,
            Pose.at(0.5, 8),
            Pose.at(8.5, 8),
            0.1,
            new Circle(4.5, 1.6, 2.2),
            new Circle(4.5, 6.7, 2.5));

    assertThat(plan.path()).anyMatch(point -> point.y() < 4.2);
  }

  @Test
  void findsTheTightestWayAcrossRandomClutter() {
    int asked = 0;
    for (int seed = 1; seed <= 150; seed++) {
      int scale = 1 + seed % 3;
      OccupancyGrid map = TestMaps.blocks(seed, 40 * scale, 30 * scale, 18 + seed % 30, 4, 1);
      Site site = host.site(map);
      Random random = new Random(seed);
      Pose start = TestMaps.freePose(map, site.terrain(), 2.5 * scale, random);
      Pose goal = TestMaps.freePose(map, site.terrain(), 2.5 * scale, random);
      MapFrame frame = site.terrain().frame();
      double widest =
          Reachability.of(site)
              .widest(frame.toCells(start.point()), frame.toCells(goal.point()))
              .radius();
      if (widest > 0 && widest < 2.5 * scale) {
        raw(map, start, goal, widest / 1.02);
        asked++;
      }
    }
    assertThat(asked).isGreaterThan(30);
  }

  @Test
  void givesUpOnPathsLongerThanAsked() {
    Site site = host.site(TestMaps.of(".#.\n.#.\n..."));
    GridSearch search = new GridSearch(site, new FreeSpace(site.terrain(), 0));
    Point start = new Point(1.5, 3.5);
    Point goal = new Point(3.5, 3.5);

    assertThat(search.find(start, goal, 5.9, new Report(false))).isNull();
    assertThat(search.find(start, goal, 6, new Report(false))).hasSize(7);
  }

  @Test
  void windsBetweenObstaclesThatShareOneCell() {
    Shape[] slalom = {
      new Circle(1.9, 0.3, 0.6),
      new Polygon(List.of(new Point(2.6, 0.1), new Point(2.55, 2), new Point(2.65, 2))),
      new Polygon(List.of(new Point(2.8, 0.9), new Point(2.75, -1), new Point(2.85, -1)))
    };
    for (double radius : new double[] {0, 0.04}) {
      Plan plan = raw(TestMaps.of("....."), Pose.at(0.5, 0.5), Pose.at(4.5, 0.5), radius, slalom);
      assertThat(plan.length()).isBetween(5.0, 8.0);

      Site site = host.site(TestMaps.of("....."));
      GridSearch local = new GridSearch(site, Scenes.space(site, radius, List.of(slalom)));
      assertThat(local.find(new Point(1.5, 1.5), new Point(5.5, 1.5), 8, new Report(false)))
          .as("a search of bounded length")
          .isNotNull();
    }
  }
}
