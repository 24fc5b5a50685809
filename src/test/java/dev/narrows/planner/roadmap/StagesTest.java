package dev.narrows.planner.roadmap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Terrain;
import dev.narrows.testing.TestMaps;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The paper's stages one by one, against answers worked out on paper. */
class StagesTest {
  /** A channel from y = 11 to 17 between two walls ten cells thick, in the terrain's cells. */
  private static final Terrain CHANNEL =
      Terrain.of(
          TestMaps.of(
              ".........\n".repeat(8)
                  + "#########\n".repeat(5)
                  + ".........\n".repeat(3)
                  + "#########\n".repeat(4)
                  + "........#\n",
              2,
              1,
              TestMaps.ORIGIN),
          false);

  private static final RepulsivePotential POTENTIAL =
      new RepulsivePotential(new FreeSpace(CHANNEL, 1), 0.5);

  @Test
  void haltonPointsSpreadEvenlyOnBothAxes() {
    Halton halton = new Halton(new SplittableRandom(4));
    int[] columns = new int[8];
    int[] rows = new int[9];
    for (int i = 0; i < 72; i++) {
      Point point = halton.next(new Box(0, 0, 8, 9));
      columns[(int) point.x()]++;
      rows[(int) point.y()]++;
    }
    // The shift moves at most one point across each line. Random points would be off by three.
    assertThat(IntStream.of(columns)).allMatch(count -> Math.abs(count - 9) <= 1);
    assertThat(IntStream.of(rows)).allMatch(count -> Math.abs(count - 8) <= 1);
  }

  @Test
  void thePotentialSortsPointsIntoThreeSets() {
    assertThat(
            Stream.of(10.0, 11.9, 12.1, 12.4, 12.6, 14.0)
                .map(y -> POTENTIAL.classify(new Point(10, y)).name()))
        .containsExactly("OBSTACLE", "OBSTACLE", "ADJACENT", "ADJACENT", "FREE", "FREE");
  }

  @Test
  void theMarchEndsInTheChannelThatItCrossesFirst() {
    // The room above is nearer, but the ray into it ends later.
    ChannelMarch march = new ChannelMarch(POTENTIAL);
    ChannelMarch.Crossing crossing = Objects.requireNonNull(march.from(new Point(10, 23), 0, 100));
    assertThat(List.of(crossing.first(), crossing.second()))
        .allMatch(point -> point.y() > 12.5 && point.y() < 15.5 && Math.abs(point.x() - 10) < 1e-9);
    assertThat(march.from(new Point(10, 23), 0, 9)).isNull();
    assertThat(Stream.of(true, false).map(left -> (int) (march.slide(crossing, left, 100).x() / 5)))
        .containsExactlyInAnyOrder(0, 3);
  }

  @Test
  void pruningKeepsOnlyWhatThePotentialNeeds() {
    FreeSpace space =
        new FreeSpace(
            Terrain.of(TestMaps.of(".....\n.....\n..#..\n..#..", 2, 1, TestMaps.ORIGIN), false),
            0.2);
    List<Point> path =
        List.of(
            new Point(2.5, 5.5),
            new Point(4, 7),
            new Point(6, 7),
            new Point(8, 7),
            new Point(9.5, 5.5));
    assertThat(PotentialPruning.prune(new RepulsivePotential(space, 0), path))
        .containsExactly(path.get(0), path.get(4));
    assertThat(PotentialPruning.prune(new RepulsivePotential(space, 0.8), path))
        .containsExactly(path.get(0), path.get(3), path.get(4));
  }
}
