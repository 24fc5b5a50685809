package dev.narrows.fleet.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FleetCheckTest {
  private static FleetCheck.Mover mover(double... values) {
    return new FleetCheck.Mover(0.5, Fleets.reserved("any", values).path());
  }

  @Test
  void findsABriefGrazeBetweenPointsAndAllowsATouch() {
    FleetCheck.Mover east = mover(-1000, 0, 0, 1000, 0, 1);
    assertThat(FleetCheck.findOverlap(List.of(east, mover(1003, 0.99999, 0, -1000, 0.99999, 1)), 2))
        .containsExactly(0, 1);
    assertThat(FleetCheck.findOverlap(List.of(east, mover(1003, 1, 0, -1000, 1, 1)), 2)).isEmpty();
  }

  @Test
  void robotsStandBeforeTheirFirstPointAndAfterTheirLast() {
    FleetCheck.Mover passing = mover(0, 0, 0, 10, 0, 10);
    assertThat(FleetCheck.findOverlap(List.of(passing, mover(8, 5, 0, 8, 0, 1)), 1))
        .containsExactly(0, 1);
    assertThat(FleetCheck.findOverlap(List.of(passing, mover(2, 0, 50, 2, 5, 51)), 1))
        .containsExactly(0, 1);
    assertThat(FleetCheck.findOverlap(List.of(passing, mover(8, 0, 0, 8, 5, 1)), 1)).isEmpty();
  }

  @Test
  void reservedRobotsAreNotTestedWithEachOther() {
    List<FleetCheck.Mover> movers = List.of(mover(9, 9, 0), mover(0, 0, 0), mover(0.5, 0, 0));
    assertThat(FleetCheck.findOverlap(movers, 1)).isEmpty();
    assertThat(FleetCheck.findOverlap(movers, 2)).containsExactly(1, 2);
  }
}
