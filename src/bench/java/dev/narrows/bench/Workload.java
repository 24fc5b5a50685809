package dev.narrows.bench;

import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.Cell;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Site;
import dev.narrows.reach.Reachability;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.SharedData;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A map with a robot and 100 reachable queries, in the terrain's cells. A benchmark grid brings its
 * own queries. A ROS map gets seeded random ones, between cell centres, for a radius of 0.2 m.
 *
 * @param radius in metres
 */
record Workload(
    String name, OccupancyGrid map, double radius, List<Point> starts, List<Point> goals) {
  /**
   * The maps on which exact any-angle planners are compared. Those planners know only points, hence
   * {@code +grown}.
   */
  static final List<String> PEER_MAPS =
      List.of(
          "brc202d",
          "32room_000",
          "Aftershock",
          "Berlin_0_512",
          "Boston_0_1024",
          "warehouse-20-40-10-2-1",
          "maze512-2-0",
          "random512-10-0",
          "intel_lab+grown",
          "nav2_warehouse+grown");

  static final List<String> BUILDINGS =
      List.of("intel_lab", "nav2_warehouse", "willow", "aws_hospital");

  private static final int QUERIES = 100;
  private static final double ROBOT_RADIUS = 0.2;

  /**
   * A map under {@code movingai/} or a folder under {@code ros/}. With {@code +grown} the walls of
   * a ROS map are thickened by the radius, and the robot is a point.
   */
  static Workload named(String name) {
    try {
      Path scenario = SharedData.maps().resolve("movingai/" + name + ".anyangle.tsv");
      return Files.exists(scenario) ? grid(name, Files.readAllLines(scenario)) : building(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Workload grid(String name, List<String> rows) {
    OccupancyGrid map = RealMaps.load("movingai/" + name + ".map");
    MapFrame frame = Terrain.of(map, false).frame();
    Workload workload = new Workload(name, map, 0, new ArrayList<>(), new ArrayList<>());
    for (String row : rows.subList(1, rows.size())) {
      double[] cells = Arrays.stream(row.split("\t")).mapToDouble(Double::parseDouble).toArray();
      workload.starts.add(frame.toCells(new Point(cells[0] + 0.5, map.height() - cells[1] - 0.5)));
      workload.goals.add(frame.toCells(new Point(cells[2] + 0.5, map.height() - cells[3] - 0.5)));
    }
    return workload;
  }

  private static Workload building(String name) throws IOException {
    OccupancyGrid map;
    try (Stream<Path> files =
        Files.list(SharedData.maps().resolve("ros/" + name.replace("+grown", "")))) {
      map =
          RealMaps.read(
                  files
                      .filter(file -> file.toString().endsWith(".yaml"))
                      .sorted()
                      .findFirst()
                      .orElseThrow(),
                  null)
              .grid();
    }
    boolean grown = name.endsWith("+grown");
    Workload workload =
        new Workload(
            name,
            grown ? grown(map) : map,
            grown ? 0 : ROBOT_RADIUS,
            new ArrayList<>(),
            new ArrayList<>());
    Site site = new TestHost().site(workload.map);
    FreeSpace space = workload.space(site);
    Random random = new Random(1);
    Supplier<Point> centres =
        () ->
            new Point(
                random.nextInt(site.terrain().width()) + 0.5,
                random.nextInt(site.terrain().height()) + 0.5);
    while (workload.starts.size() < QUERIES) {
      List<Point> ends = Stream.generate(centres).filter(space::isFree).limit(2).toList();
      if (Reachability.of(site).connects(ends.get(0), ends.get(1), space.radius())) {
        workload.starts.add(ends.get(0));
        workload.goals.add(ends.get(1));
      }
    }
    return workload;
  }

  private static OccupancyGrid grown(OccupancyGrid map) {
    BitGrid blocked = map.occupied().copy();
    for (int y = 0; y < map.height(); y++) {
      for (int index = 0; index < blocked.wordsPerRow(); index++) {
        blocked.setWord(index, y, blocked.word(index, y) | map.unknown().word(index, y));
      }
    }
    return new OccupancyGrid(
        blocked.dilated(ROBOT_RADIUS / map.resolution()),
        new BitGrid(map.width(), map.height()),
        1,
        TestMaps.ORIGIN);
  }

  int size() {
    return starts.size();
  }

  FreeSpace space(Site site) {
    return Scenes.space(site, radius, List.of());
  }

  /**
   * Writes the map and the queries in the Moving AI formats, with our lengths in cells, for other
   * planners to run.
   */
  void export(Path folder, double[] lengths) throws IOException {
    String file = name.replace("+grown", "") + ".map";
    StringBuilder text =
        new StringBuilder(
            "type octile\nheight " + map.height() + "\nwidth " + map.width() + "\nmap\n");
    for (int y = map.height() - 1; y >= 0; y--) {
      for (int x = 0; x < map.width(); x++) {
        text.append(map.cell(x, y) == Cell.FREE ? '.' : '@');
      }
      text.append('\n');
    }
    Files.writeString(folder.resolve(file), text);
    MapFrame frame = Terrain.of(map, false).frame();
    Function<Point, String> cell =
        point ->
            ((int) point.x() + frame.offsetX())
                + "\t"
                + (map.height() - 1 - (int) point.y() - frame.offsetY());
    List<String> rows = new ArrayList<>(List.of("version 1"));
    for (int i = 0; i < size(); i++) {
      rows.add(
          String.join(
              "\t",
              "0",
              file,
              map.width() + "\t" + map.height(),
              cell.apply(starts.get(i)),
              cell.apply(goals.get(i)),
              Double.toString(lengths[i])));
    }
    Files.write(folder.resolve(file + ".scen"), rows);
  }
}
