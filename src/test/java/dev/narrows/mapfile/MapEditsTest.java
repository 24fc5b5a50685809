package dev.narrows.mapfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Budget;
import dev.narrows.testing.Judge;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class MapEditsTest {
  private static final Pose TURNED = new Pose(-1.3, 0.7, 0.4);

  private static OccupancyGrid unknown(int width, int height, Pose origin) {
    return new OccupancyGrid(
        new BitGrid(width, height), new BitGrid(width, height).inverted(), 0.1, origin);
  }

  private static OccupancyGrid edit(OccupancyGrid map, List<Shape> block, List<Shape> clear) {
    return MapEdits.apply(new TestHost().site(map), block, clear).grid();
  }

  @Test
  void blockingTakesEveryCellMetAndClearingOnlyThoseCovered() {
    OccupancyGrid map = unknown(70, 20, TURNED);
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      Point centre = map.frame().toWorld(random.nextDouble(-5, 75), random.nextDouble(-5, 25));
      Circle circle = new Circle(centre.x(), centre.y(), random.nextDouble(0.01, 1.5));
      List<Point> star = new ArrayList<>();
      for (int i = 0; i < 7; i++) {
        double reach = random.nextDouble(0.05, 2);
        star.add(
            new Point(
                centre.x() + reach * Math.cos(0.9 * i), centre.y() + reach * Math.sin(0.9 * i)));
      }
      Shape shape = round % 2 == 0 ? circle : new Polygon(star);
      Geometry outline = Judge.toJts(new Polygon(star));
      Geometry middle = new GeometryFactory().createPoint(new Coordinate(centre.x(), centre.y()));
      OccupancyGrid blocked = edit(map, List.of(shape), List.of());
      OccupancyGrid cleared = edit(map, List.of(), List.of(shape));
      for (int cell = 0; cell < 70 * 20; cell++) {
        int x = cell % 70;
        int y = cell / 70;
        Polygon corners = box(x, y, x + 1, y + 1).transformed(map.frame()::toWorld, 1);
        Geometry square = Judge.toJts(corners);
        boolean met =
            shape instanceof Circle
                ? square.distance(middle) < circle.radius()
                : outline.intersects(square);
        boolean covered =
            shape instanceof Circle
                ? corners.points().stream().allMatch(p -> p.distanceTo(centre) <= circle.radius())
                : outline.covers(square);
        assertThat(blocked.cell(x, y)).isEqualTo(met ? Cell.OCCUPIED : Cell.UNKNOWN);
        assertThat(cleared.cell(x, y)).isEqualTo(covered ? Cell.FREE : Cell.UNKNOWN);
      }
    }
  }

  @Test
  void aBoxAlongCellSidesChangesJustItsCellsAndBlockingWins() {
    OccupancyGrid edited =
        edit(
            unknown(10, 10, TestMaps.ORIGIN),
            List.of(box(0.3, 0.3, 0.4, 0.5)),
            List.of(box(0.1, 0.1, 0.7, 0.6)));

    assertThat(edited.count(Cell.OCCUPIED)).isEqualTo(2);
    assertThat(edited.count(Cell.FREE)).isEqualTo(28);
  }

  @Test
  void anExportReadsBackToTheSameIdZippedOrLoose() {
    for (Pose origin : List.of(TURNED, new Pose(5e6 + 0.123456789, -1e-7, Math.PI))) {
      OccupancyGrid map = TestMaps.of("?.#\n..?\n#..\n", 1, 0.0005, origin);
      MapFile zip = new MapFile("", MapArchive.write(map, Budget.unlimited()));
      MapReader reader = new MapReader(MapLimits.DEFAULT);

      assertThat(reader.read(List.of(zip), null).grid().id()).isEqualTo(map.id());
      assertThat(reader.read(MapArchive.unpack(zip, MapLimits.DEFAULT), null).grid().id())
          .isEqualTo(map.id());
    }
  }

  @Test
  void aZipThatIsCutShortOrUnpacksTooFarIsRefused() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      zip.putNextEntry(new ZipEntry("map.pgm"));
      zip.write(new byte[3 << 20]);
    }
    MapReader reader = new MapReader(new MapLimits(1000, 10, 10, bytes -> {}));
    byte[] bytes = file.toByteArray();

    assertThatThrownBy(() -> reader.read(List.of(new MapFile("", bytes)), null))
        .hasMessageContaining("max-cells");
    assertThatThrownBy(() -> reader.read(List.of(new MapFile("", Arrays.copyOf(bytes, 60))), null))
        .hasMessageContaining("cut short");
  }

  private static Polygon box(double left, double bottom, double right, double top) {
    return new Polygon(
        List.of(
            new Point(left, bottom),
            new Point(right, bottom),
            new Point(right, top),
            new Point(left, top)));
  }
}
