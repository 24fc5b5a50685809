package dev.narrows.planner.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Arc;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.PathCheck;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Site;
import dev.narrows.testing.FootprintJudge;
import dev.narrows.testing.Judge;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import dev.narrows.validate.Placement;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FootprintCheckTest {
  private static final Polygon HOOK =
      new Polygon(
          List.of(
              new Point(-0.5, -0.3),
              new Point(0.7, -0.3),
              new Point(0.7, 0.4),
              new Point(0.5, 0.4),
              new Point(0.5, 0.1),
              new Point(-0.5, 0.1)));
  private static final OccupancyGrid ROOM = TestMaps.of(".", 100, 0.1, TestMaps.ORIGIN);

  private static PathCheck check(
      OccupancyGrid map, Polygon footprint, List<Shape> obstacles, Pose... path) {
    Site site = new TestHost().site(map);
    Robot robot = new Robot(0, footprint, null, false, Robot.Limits.NONE);
    return FootprintCheck.of(
        Scenes.space(site, 0, obstacles),
        robot,
        Stream.of(path).map(site.terrain().frame()::toCells).toList(),
        site.budget());
  }

  @Test
  void agreesWithOutlinesDrawnDensely() {
    OccupancyGrid map = TestMaps.blocks(3, 100, 100, 30, 3, 0.1);
    List<Shape> obstacles =
        List.of(
            new Circle(3, 3, 0.05),
            new Circle(7, 6, 0.9),
            new Polygon(List.of(new Point(2, 7), new Point(4, 7.1), new Point(2, 7.2))));
    FootprintJudge judge = new FootprintJudge(new Judge(map, obstacles), HOOK);
    Random random = new Random(5);
    int[] verdicts = new int[2];
    for (int i = 0; i < 700; i++) {
      Pose from = new Pose(random.nextDouble(10), random.nextDouble(10), random.nextDouble(-3, 3));
      Pose to =
          new Pose(
              from.x() + random.nextDouble(-1, 1),
              from.y() + random.nextDouble(-1, 1),
              from.theta() + random.nextDouble(-2, 2));
      assertThat(check(map, HOOK, obstacles, from).isValid())
          .as("%s", from)
          .isEqualTo(judge.clearance(from, 0.01) > 0);
      if (judge.clearance(from, to, 1, 0.01) > 0
          && !Placement.of(from).isOnArcTo(Placement.of(to))) {
        boolean valid = check(map, HOOK, obstacles, from, to).isValid();
        // No point of the outline moves more than 0.02 m from the nearest of the drawn poses.
        assertThat(judge.clearance(from, to, 80, 0.03))
            .as("%s to %s", from, to)
            .isBetween(valid ? 1e-12 : 0, valid ? 1 : 0.02);
        verdicts[valid ? 1 : 0]++;
      }
    }
    assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(15);
  }

  @Test
  void findsASpeckThatACornerBarelySweeps() {
    Polygon box = FootprintJudge.rectangle(-0.8, 0.8, 1.2);
    Pose[] turn = {new Pose(5, 5, 0), new Pose(5, 5, 1.3)};

    assertThat(check(ROOM, box, List.of(new Circle(5, 6.001, 0.00101)), turn).isValid()).isFalse();
    assertThat(check(ROOM, box, List.of(new Circle(5, 6.001, 0.00099)), turn).isValid()).isTrue();
  }

  @Test
  void testsTheArcAsWellAsItsChord() {
    Polygon box = FootprintJudge.rectangle(-0.1, 0.1, 0.2);
    Pose from = new Pose(2, 2, 0);
    Arc arc = new Arc(6, 1.5);
    Pose onArc = arc.part(0.5).from(from);
    Point onChord = from.point().toward(arc.from(from).point(), 0.5);

    assertThat(check(ROOM, box, List.of(), from, arc.from(from)).isValid()).isTrue();
    assertThat(
            check(ROOM, box, List.of(new Circle(onArc.x(), onArc.y(), 0.01)), from, arc.from(from))
                .isValid())
        .isFalse();
    assertThat(
            check(
                    ROOM,
                    box,
                    List.of(new Circle(onChord.x(), onChord.y(), 0.01)),
                    from,
                    arc.from(from))
                .isValid())
        .isFalse();
  }

  @Test
  void turnsOnTheSpotBetweenSegmentsWhenHeadingsAreLeftOut() {
    Polygon cart = FootprintJudge.rectangle(-0.6, 0.6, 0.6);

    assertThat(check(ROOM, cart, List.of(), Pose.at(1, 0.3), Pose.at(5, 0.3)).isValid()).isTrue();
    assertThat(
            Objects.requireNonNull(
                    check(ROOM, cart, List.of(), Pose.at(1, 0.65), Pose.at(5, 0.65), Pose.at(5, 5))
                        .collision())
                .segment())
        .isEqualTo(1);
  }

  @Test
  void saysWhereTheNoseMeetsTheWall() {
    PathCheck check =
        check(ROOM, HOOK, List.of(), new Pose(5, 5, 0), new Pose(6, 5, 0), new Pose(50, 5, 0));

    assertThat(Objects.requireNonNull(check.collision()).point().x())
        .isCloseTo(1 + 93, within(1e-3));
  }
}
