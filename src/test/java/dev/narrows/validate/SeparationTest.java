package dev.narrows.validate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeparationTest {
  private static Separation.Mover mover(double... values) {
    List<Waypoint> path = new ArrayList<>();
    for (int i = 0; i < values.length; i += 3) {
      path.add(
          new Waypoint(
              values[i], values[i + 1], 0, false, new Waypoint.Timing(values[i + 2], 0, 0)));
    }
    return new Separation.Mover(0.5, path);
  }

  @Test
  void findsABriefGrazeBetweenPointsAndAllowsATouch() {
    Separation.Mover east = mover(-1000, 0, 0, 1000, 0, 1);
    assertThat(Separation.findOverlap(List.of(east, mover(1003, 0.99999, 0, -1000, 0.99999, 1)), 2))
        .containsExactly(0, 1);
    assertThat(Separation.findOverlap(List.of(east, mover(1003, 1, 0, -1000, 1, 1)), 2)).isEmpty();
  }

  @Test
  void robotsStandBeforeTheirFirstPointAndAfterTheirLast() {
    Separation.Mover passing = mover(0, 0, 0, 10, 0, 10);
    assertThat(Separation.findOverlap(List.of(passing, mover(8, 5, 0, 8, 0, 1)), 1))
        .containsExactly(0, 1);
    assertThat(Separation.findOverlap(List.of(passing, mover(2, 0, 50, 2, 5, 51)), 1))
        .containsExactly(0, 1);
    assertThat(Separation.findOverlap(List.of(passing, mover(8, 0, 0, 8, 5, 1)), 1)).isEmpty();
  }

  @Test
  void reservedRobotsAreNotTestedWithEachOther() {
    List<Separation.Mover> movers = List.of(mover(9, 9, 0), mover(0, 0, 0), mover(0.5, 0, 0));
    assertThat(Separation.findOverlap(movers, 1)).isEmpty();
    assertThat(Separation.findOverlap(movers, 2)).containsExactly(1, 2);
  }
}
