package dev.narrows.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.finish.Finishing;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Zone;
import dev.narrows.testing.FootprintJudge;
import dev.narrows.testing.Sites;
import dev.narrows.testing.TestMaps;
import dev.narrows.validate.Placement;
import java.util.List;
import org.junit.jupiter.api.Test;

class SmoothUnderZonesTest {
  @Test
  void aRouteThatSkirtsAPenaltyZoneIsRoundedOutsideIt() {
    Sites site =
        Sites.of(
            new OccupancyGrid.Builder(50, 50).build(0.2, TestMaps.ORIGIN),
            List.of(
                new Zone(
                    "z",
                    "L1",
                    Zone.Type.PENALTY,
                    Placement.of(5, 3, 0).carry(FootprintJudge.rectangle(-1, 1, 8), 1),
                    100)));
    PlanRequest.Builder request = PlanRequest.between(Pose.at(1, 2), Pose.at(9, 2)).radius(0.2);
    double plain = site.plan(request.build()).itinerary().cost();
    Plan smooth = site.plan(request.finishing(new Finishing(0, true, false, count -> {})).build());
    assertThat(smooth.itinerary().cost()).isLessThan(1.08 * plain);
    assertThat(smooth.path().stream().map(point -> point.point()))
        .as("no turn on the spot")
        .doesNotHaveDuplicates();
  }
}
