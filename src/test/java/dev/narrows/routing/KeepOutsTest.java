package dev.narrows.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Route;
import dev.narrows.testing.Sites;
import dev.narrows.testing.TestMaps;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keep-out zones that lie on the borders between cells, across the diagonal of an empty room. */
class KeepOutsTest {
  private static final double HAIR = 1e-8;
  private static final PlanRequest ACROSS =
      PlanRequest.between(Pose.at(2, 2), Pose.at(8, 8)).radius(0.25).build();

  private static Sites room(Shape keepOut) {
    OccupancyGrid map = new OccupancyGrid.Builder(200, 200).build(0.05, TestMaps.ORIGIN);
    return Sites.of(map, List.of(new Zone("z", "L1", Zone.Type.KEEP_OUT, keepOut, 0)));
  }

  private static Polygon box(double left, double low, double right, double high) {
    return new Polygon(
        List.of(
            new Point(left, low),
            new Point(right, low),
            new Point(right, high),
            new Point(left, high)));
  }

  static Stream<Shape> slivers() {
    return Stream.of(
        new Circle(5, 5, 0),
        box(5, 5, 5 + HAIR, 5 + HAIR),
        box(5, -1e9, 5 + HAIR, 7),
        box(3, 5, 1e9, 5 + HAIR));
  }

  @ParameterizedTest
  @MethodSource("slivers")
  void aZoneThatOverlapsNoCellIsKeptOutOf(Shape sliver) {
    Sites site = room(sliver);
    Route route = new Route(site.plan(ACROSS).path());
    assertThat(site.stages(ACROSS, false).premises().floor("L1").check(route).violation()).isNull();
  }

  @Test
  void aZoneOfWholeCellsIsNotWidened() {
    Plan plan =
        room(box(4, 0, 6, 5))
            .plan(PlanRequest.between(Pose.at(2, 5.25), Pose.at(8, 5.25)).radius(0.25).build());
    assertThat(plan.length()).isCloseTo(6, within(1e-6));
  }
}
