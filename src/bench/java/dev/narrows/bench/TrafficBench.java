package dev.narrows.bench;

import dev.narrows.fleet.shift.Shift;
import dev.narrows.geometry.Point;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Site;
import dev.narrows.reach.Reachability;
import dev.narrows.testing.Judge;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Shifts in process. With {@code rough} and a count, so many seeded rough shifts on benchmark and
 * scanned maps, which fail at the first overlap. With {@code errands}, the errands of 600 s. With
 * {@code calls}, what one call costs.
 */
public final class TrafficBench {
  private static final List<String> ROUGH =
      List.of(
          "mapf/random-32-32-20.map",
          "mapf/room-64-64-8.map",
          "mapf/den312d.map",
          "ros/intel_lab/intel.yaml",
          "ros/willow/willow-2010-02-18-0.10.yaml");

  private static final TestHost HOST = new TestHost().buildingBackgroundWork();

  private TrafficBench() {}

  public static void main(String[] args) {
    if (args[0].equals("rough")) {
      rough(Integer.parseInt(args[1]));
      return;
    }
    Table.header(
        "Map",
        "Robots",
        "Seconds",
        "Errands",
        "Longest errand, s",
        "Median ms a call",
        "First call, ms");
    for (String run :
        args[0].equals("calls")
            ? List.of(
                "warehouse-20-40-10-2-2 500",
                "warehouse-20-40-10-2-2 500",
                "warehouse-20-40-10-2-2 5000")
            : List.of(args).subList(1, args.length)) {
      String[] parts = run.split("[ :]", -1);
      OccupancyGrid map = RealMaps.load("mapf/" + parts[0] + ".map");
      int seconds = args[0].equals("calls") ? 20 : 600;
      Shift shift =
          Shift.on(map, HOST)
              .busy(Integer.parseInt(parts[1]), i -> Robot.disc(0.35), Shift.cellCentres(map), 1)
              .run(seconds);
      Samples millis = new Samples();
      shift.cpuMillis.forEach(millis::add);
      Table.row(
          parts[0],
          parts[1],
          seconds,
          shift.done(),
          shift.longest,
          millis.median(),
          shift.cpuMillis.get(0));
    }
  }

  private static void rough(int shifts) {
    Table.header(
        "Map",
        "Shifts",
        "Robots",
        "Errands",
        "Fewest by one robot",
        "Longest errand, s",
        "Blocked at the end");
    for (String name : ROUGH) {
      OccupancyGrid map = RealMaps.load(name);
      boolean scanned = name.startsWith("ros");
      List<Point> places = places(map, scanned ? 0.25 : 0.35, scanned);
      Judge walls = new Judge(map);
      List<Shift> done = new ArrayList<>();
      for (int seed = 0; seed < shifts / ROUGH.size(); seed++) {
        Shift shift = Shift.on(map, HOST);
        shift.rough = true;
        shift.walls = walls;
        done.add(shift.busy(20, i -> Robot.disc(scanned ? 0.25 : 0.35), places, seed).run(400));
      }
      List<Shift.Body> bodies = done.stream().flatMap(shift -> shift.bodies.stream()).toList();
      Table.row(
          name,
          done.size(),
          20,
          done.stream().mapToInt(Shift::done).sum(),
          bodies.stream().mapToInt(body -> body.errands).min().orElseThrow(),
          done.stream().mapToDouble(shift -> shift.longest).max().orElseThrow(),
          bodies.stream().filter(body -> body.last.problem() != null).count());
    }
  }

  /**
   * Places all over the largest part of a map that the robot can travel, into its tightest nooks.
   */
  private static List<Point> places(OccupancyGrid map, double radius, boolean scanned) {
    Site site = HOST.site(map);
    MapFrame frame = site.terrain().frame();
    List<Point> places = scanned ? new ArrayList<>() : Shift.cellCentres(map);
    Random random = new Random(1);
    for (int i = 0; scanned && i < 1000; i++) {
      Point place = TestMaps.freePose(map, site.terrain(), radius, random).point();
      if (places.stream().allMatch(other -> other.distanceTo(place) > 2 * radius)) {
        places.add(place);
      }
    }
    Reachability reach = Reachability.of(site);
    return places.stream()
        .collect(
            Collectors.groupingBy(
                place ->
                    reach.component(
                        frame.toCells(place).x(), frame.toCells(place).y(), frame.toCells(radius))))
        .values()
        .stream()
        .max(Comparator.comparingInt(List::size))
        .orElseThrow();
  }
}
