package dev.narrows.bench;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.lanes.DrawnLanes;
import dev.narrows.layout.Layout;
import dev.narrows.planner.shortest.ShortestPaths;
import dev.narrows.planning.Site;
import dev.narrows.reach.Reachability;
import dev.narrows.render.LayoutDrawing;
import dev.narrows.render.Picture;
import dev.narrows.testing.LaneTrips;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * Draws lanes on scanned maps, and compares trips on them with the shortest paths. Arguments: radii
 * in metres. {@code -Dpictures=FOLDER} also draws each network, and {@code -Dmaps=REGEX} chooses
 * maps.
 */
public final class LanesBench {
  private static final int POINTS = 4000;

  private LanesBench() {}

  public static void main(String[] args) throws IOException {
    System.out.println(
        "| Map | Radius | Nodes | Lanes | Cold, CPU s | Blocked lanes | Missing joins | Points with no"
            + " lane in sight | Of them, with none in reach | Mean excess | Excess of the sum |");
    for (String radius : args.length == 0 ? new String[] {"0.2", "0.35"} : args) {
      for (String map : maps()) {
        measure(map, Double.parseDouble(radius));
      }
    }
  }

  /** The ROS maps of the reference data, without their masks. */
  private static List<String> maps() throws IOException {
    return Files.readAllLines(Path.of(System.getProperty("narrows.maps"), "ros", "cells.tsv"))
        .stream()
        .skip(1)
        .map(row -> row.substring(0, row.indexOf('\t')))
        .filter(file -> !file.contains("keepout") && file.matches(System.getProperty("maps", ".*")))
        .toList();
  }

  private static void measure(String file, double radius) throws IOException {
    String name = file.substring(0, file.indexOf('/'));
    Site site = new TestHost().site(RealMaps.load("ros/" + file), Duration.ofMinutes(2));
    double start = Samples.cpuMillis();
    Layout layout = DrawnLanes.of(site, radius).toLayout(name);
    double seconds = (Samples.cpuMillis() - start) / 1e3;
    MapFrame frame = site.terrain().frame();
    FreeSpace space = new FreeSpace(site.terrain(), frame.toCells(radius));
    Reachability reachability = Reachability.of(site);
    ToIntFunction<Point> component = at -> reachability.component(at.x(), at.y(), space.radius());
    Set<String> onLanes = new HashSet<>();
    layout.lanes().forEach(lane -> onLanes.addAll(List.of(lane.from(), lane.to())));
    Set<Integer> served =
        layout.nodes().stream()
            .filter(node -> onLanes.contains(node.id()))
            .map(node -> component.applyAsInt(frame.toCells(node.point())))
            .collect(Collectors.toSet());
    LaneTrips trips = new LaneTrips(layout, space);
    ShortestPaths paths = new ShortestPaths(site, space);
    paths.prepare();
    Random random = new Random(1);
    Point other = null;
    LaneTrips.Entry otherEntry = null;
    int unseen = 0;
    int unserved = 0;
    DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
    double driven = 0;
    double least = 0;
    for (int i = 0; i < POINTS; i++) {
      Point point =
          frame.toCells(TestMaps.freePose(site.map(), site.terrain(), radius, random).point());
      LaneTrips.Entry entry = trips.entry(point);
      if (entry == null) {
        unseen++;
        unserved += served.contains(component.applyAsInt(point)) ? 0 : 1;
        continue;
      }
      if (other != null && component.applyAsInt(other) == component.applyAsInt(point)) {
        double length = trips.length(otherEntry, entry);
        double shortest = Polylines.length(paths.path(other, point));
        ratios.accept(length / shortest);
        driven += length;
        least += shortest;
      }
      other = point;
      otherEntry = entry;
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %d | %d | %.1f | %d | %d | %d of %d | %d | %.1f%% | %.1f%% |%n",
        name,
        radius,
        layout.nodes().size(),
        layout.lanes().size(),
        seconds,
        trips.blockedLanes(),
        trips.missingJoins(reachability),
        unseen,
        POINTS,
        unserved,
        100 * (ratios.getAverage() - 1),
        100 * (driven / least - 1));
    String folder = System.getProperty("pictures");
    if (folder != null) {
      Picture picture = LayoutDrawing.picture(site, layout, layout.floors().get(0).id(), List.of());
      Files.write(Path.of(folder, name + "-" + radius + ".png"), picture.png());
    }
  }
}
