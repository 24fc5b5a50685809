package dev.narrows.bench;

import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.Components;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planner.region.HierarchicalPlanner;
import dev.narrows.planner.region.RegionSurvey;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Robot;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * Scores the regions against the room labels of Bormann, Jordan, Li, Hampp and Hägele, <i>Room
 * Segmentation: Survey, Implementation, and Analysis</i>, ICRA 2016, by their definitions. A room's
 * recall is its largest overlap with one region over its area, and a region's precision is its
 * largest overlap with one room over its area. Both are averaged over a map, leaving out what has
 * 100 cells or fewer, and then over the maps.
 *
 * <p>Arguments: the folder {@code ipa_room_segmentation/common/files/test_maps} of
 * ipa320/ipa_coverage_planning, then optionally the radius, then {@code tuning} for that half only.
 */
public final class RoomBench {
  private static final double RESOLUTION = 0.05;
  private static final int LEAST_CELLS = 100;

  /** The defaults were chosen on these, which are every other map of the data set's own list. */
  private static final List<String> TUNING =
      List.of(
          "lab_ipa",
          "Freiburg52_scan",
          "lab_b_scan",
          "Freiburg101_scan",
          "lab_f_scan",
          "NLB",
          "office_b",
          "office_d",
          "office_f",
          "office_h");

  private static final List<String> HELD_OUT =
      List.of(
          "lab_c_scan",
          "Freiburg79_scan",
          "lab_intel",
          "lab_d_scan",
          "lab_a_scan",
          "office_a",
          "office_c",
          "office_e",
          "office_g",
          "office_i");

  private record Score(double recall, double precision) {}

  private RoomBench() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    double radius = args.length > 1 ? Double.parseDouble(args[1]) : 0.3;
    Table.header("Maps", "Furnished", "Recall", "Precision", "Least recall", "Least precision");
    for (List<String> names : args.length > 2 ? List.of(TUNING) : List.of(TUNING, HELD_OUT)) {
      for (String suffix : args.length > 2 ? List.of("_furnitures") : List.of("_furnitures", "")) {
        Samples recall = new Samples();
        Samples precision = new Samples();
        for (String name : names) {
          Score score =
              score(
                  rooms(folder.resolve(name + "_gt_segmentation.png")),
                  regions(folder.resolve(name + suffix + ".png"), radius));
          recall.add(score.recall);
          precision.add(score.precision);
        }
        Table.row(
            names.equals(TUNING) ? "tuning" : "held out",
            suffix.isEmpty() ? "no" : "yes",
            recall.mean(),
            precision.mean(),
            recall.percentile(0),
            precision.percentile(0));
      }
    }
  }

  /** The white cells of an image, with row 0 at the bottom. */
  private static BitGrid white(Path file) throws IOException {
    BufferedImage image = ImageIO.read(file.toFile());
    BitGrid white = new BitGrid(image.getWidth(), image.getHeight());
    for (int y = 0; y < white.height(); y++) {
      for (int x = 0; x < white.width(); x++) {
        if ((image.getRGB(x, y) >> 8 & 255) > 250) {
          white.set(x, white.height() - 1 - y);
        }
      }
    }
    return white;
  }

  private static Components rooms(Path file) throws IOException {
    return new Components(white(file), true);
  }

  /** The outlines that the service gives, each filled with its id plus 1. */
  private static BufferedImage regions(Path file, double radius) throws IOException {
    BitGrid open = white(file);
    OccupancyGrid map =
        new OccupancyGrid(
            open.inverted(), new BitGrid(open.width(), open.height()), RESOLUTION, TestMaps.ORIGIN);
    HierarchicalPlanner planner = new HierarchicalPlanner();
    // The paths between junctions have no bearing on the regions.
    Parameters noPaths = Parameters.of(planner, Map.of("graphIterations", 0));
    RegionSurvey survey =
        planner.inspect(
            Scenes.of(
                new TestHost().site(map), planner, Robot.disc(radius), List.of(), noPaths, 1));
    BufferedImage image = new BufferedImage(map.width(), map.height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(1 / RESOLUTION, 1 / RESOLUTION);
    for (RegionSurvey.Room room : survey.regions()) {
      Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      for (List<Point> ring :
          Stream.concat(Stream.of(room.outline()), room.holes().stream()).toList()) {
        shape.moveTo(ring.get(0).x(), ring.get(0).y());
        ring.forEach(corner -> shape.lineTo(corner.x(), corner.y()));
      }
      graphics.setColor(new Color(room.id() + 1));
      graphics.fill(shape);
    }
    graphics.dispose();
    return image;
  }

  private static Score score(Components rooms, BufferedImage regions) {
    Map<List<Integer>, Integer> overlaps = new HashMap<>();
    for (int y = 0; y < regions.getHeight(); y++) {
      for (int x = 0; x < regions.getWidth(); x++) {
        overlaps.merge(
            List.of(rooms.at(x, y), (regions.getRGB(x, y) & 0xffffff) - 1), 1, Integer::sum);
      }
    }
    return new Score(meanBestShare(overlaps, 0), meanBestShare(overlaps, 1));
  }

  /** Over the rooms (side 0) or the regions (side 1): the mean of largest overlap over area. */
  private static double meanBestShare(Map<List<Integer>, Integer> overlaps, int side) {
    List<Map<Integer, Integer>> areas = List.of(new HashMap<>(), new HashMap<>());
    for (int each = 0; each < 2; each++) {
      for (Map.Entry<List<Integer>, Integer> overlap : overlaps.entrySet()) {
        areas.get(each).merge(overlap.getKey().get(each), overlap.getValue(), Integer::sum);
      }
      areas.get(each).remove(-1);
      areas.get(each).values().removeIf(area -> area <= LEAST_CELLS);
    }
    Map<Integer, Integer> best = new HashMap<>();
    overlaps.forEach(
        (pair, cells) -> {
          if (areas.get(1 - side).containsKey(pair.get(1 - side))) {
            best.merge(pair.get(side), cells, Math::max);
          }
        });
    return areas.get(side).entrySet().stream()
        .mapToDouble(area -> (double) best.getOrDefault(area.getKey(), 0) / area.getValue())
        .average()
        .orElse(0);
  }
}
