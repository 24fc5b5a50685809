package dev.narrows.mapfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.FailureCode;
import dev.narrows.testing.Judge;
import dev.narrows.testing.TestMaps;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class ShapeMapsTest {
  private static final GeometryFactory JTS = new GeometryFactory();

  @Test
  void aWallOnCellEdgesBlocksNoNeighbour() {
    Polygon wall =
        new Polygon(
            List.of(
                new Point(0.3, 0.1),
                new Point(0.7, 0.1),
                new Point(0.7, 0.35),
                new Point(0.3, 0.35)));
    OccupancyGrid map = ShapeMaps.draw(2.2, 1.1, 0.05, new Pose(-0.15, -0.35, 0), List.of(wall));
    assertThat(List.of(map.width(), map.height())).containsExactly(44, 22);
    assertThat(map.count(Cell.OCCUPIED)).isEqualTo(8 * 5);
  }

  @Test
  void shapesAreInTheWorldFrameOfATurnedMap() {
    OccupancyGrid map =
        ShapeMaps.draw(3, 2, 1, new Pose(10, 0, Math.PI / 2), List.of(new Circle(9.5, 2.5, 0.01)));
    assertThat(map.cell(2, 0)).isEqualTo(Cell.OCCUPIED);
    assertThat(map.count(Cell.OCCUPIED)).isEqualTo(1);
  }

  /** Corners lie on half cells, so that outlines often run along edges and through corners. */
  @Test
  void exactlyTheCellsWhoseInsideIsOverlappedAreBlocked() {
    Random random = new Random(5);
    for (int round = 0; round < 150; round++) {
      List<Point> points =
          Stream.generate(
                  () -> new Point(random.nextInt(24) / 2.0 - 2, random.nextInt(24) / 2.0 - 2))
              .limit(3 + round % 3)
              .toList();
      Geometry outline = Judge.toJts(new Polygon(points));
      Circle circle =
          new Circle(points.get(0).x(), points.get(0).y(), (1 + random.nextInt(10)) / 2.0);
      OccupancyGrid polygonMap =
          ShapeMaps.draw(8, 8, 1, TestMaps.ORIGIN, List.of(new Polygon(points)));
      OccupancyGrid circleMap = ShapeMaps.draw(8, 8, 1, TestMaps.ORIGIN, List.of(circle));
      boolean simple = outline.isValid();
      for (int i = 0; i < 64; i++) {
        Envelope cell = new Envelope(i % 8, i % 8 + 1, i / 8, i / 8 + 1);
        assertThat(circleMap.occupied().get(i % 8, i / 8))
            .as("%s %s", circle, cell)
            .isEqualTo(
                cell.distance(new Envelope(new Coordinate(circle.x(), circle.y())))
                    < circle.radius());
        cell.expandBy(-1e-4);
        if (simple) {
          assertThat(polygonMap.occupied().get(i % 8, i / 8))
              .as("%s %s", points, cell)
              .isEqualTo(JTS.toGeometry(cell).intersects(outline));
        }
      }
    }
  }

  @Test
  void shapesThatWouldTakeMinutesAreRefused() {
    List<Circle> huge = Collections.nCopies(50_000, new Circle(0, 0, 1e5));
    assertThat(Uploads.refusal(() -> ShapeMaps.draw(1e4, 1e4, 1, TestMaps.ORIGIN, huge)).code())
        .isEqualTo(FailureCode.LIMIT_EXCEEDED);
  }
}
