package dev.narrows.bench;

import dev.narrows.engine.Engine;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planner.local.DwaPlanner;
import dev.narrows.planner.local.MedwaPlanner;
import dev.narrows.planner.shortest.ShortestPlanner;
import dev.narrows.planner.sipp.SippPlanner;
import dev.narrows.planning.Failure;
import dev.narrows.planning.MovingObstacle;
import dev.narrows.planning.MovingObstacles;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Site;
import dev.narrows.planning.Waypoint;
import dev.narrows.testing.RealMaps;
import dev.narrows.testing.SpaceTimeOracle;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import dev.narrows.testing.Walkers;
import java.awt.geom.Line2D;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Plans among moving obstacles. The argument picks one table: {@code crowds} on scanned maps, the
 * {@code oracle} on small cases, or {@code crossings} for every planner and kind of robot.
 */
public final class WalkerBench {
  private static final Planner SIPP = new SippPlanner();
  private static final double RADIUS = 0.25;
  private static final Robot LIMITED = Robot.disc(RADIUS).withLimits(Robot.Limits.NONE.atScale(1));
  private static final OccupancyGrid ROOM =
      TestMaps.of(".....\n.....\n.....", 40, 0.05, TestMaps.ORIGIN);
  private static final Point START = new Point(1, 3);
  private static final Point GOAL = new Point(9, 3);

  private WalkerBench() {}

  public static void main(String[] args) {
    List<String> tables =
        args.length > 0 ? List.of(args) : List.of("oracle", "crossings", "crowds");
    if (tables.contains("oracle")) {
      oracle();
    }
    if (tables.contains("crossings")) {
      crossings();
    }
    if (tables.contains("crowds")) {
      Table.header(
          "Map",
          "Robot",
          "Plans",
          "Arrived",
          "Hindered",
          "Touched",
          "Median ms",
          "95th percentile");
      for (String map :
          List.of(
              "intel_lab/intel",
              "willow/willow-2010-02-18-0.10",
              "fetch_office/3_1_16_localization",
              "stata_basement_yaw/stata_basement")) {
        crowds(map);
      }
    }
  }

  /** Tallies plans. One that the engine's own check refuses counts as a touch. */
  private static final class Tally {
    final Samples millis = new Samples();
    final Samples seconds = new Samples();
    int touched;

    @Nullable Plan run(Site site, Planner planner, PlanRequest request) {
      double before = Samples.cpuMillis();
      try {
        Plan plan = Engine.plan(site, planner, request);
        millis.add(Samples.cpuMillis() - before);
        seconds.add(arrival(plan));
        touched +=
            Walkers.leastGap(plan.path(), request.robot().radius(), request.moving()) < -1e-6
                ? 1
                : 0;
        return plan;
      } catch (Failure failure) {
        millis.add(Samples.cpuMillis() - before);
        touched += failure.facts().containsKey(Engine.UNSAFE_PATH) ? 1 : 0;
        return null;
      }
    }
  }

  private static double arrival(Plan plan) {
    return plan.path().get(plan.path().size() - 1).t();
  }

  private static PlanRequest.Builder between(Point from, Point to) {
    return PlanRequest.between(Pose.at(from.x(), from.y()), Pose.at(to.x(), to.y())).radius(RADIUS);
  }

  private static void oracle() {
    Site site = new TestHost().site(ROOM, Duration.ofHours(1));
    Samples ratios = new Samples();
    int within = 0;
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      MovingObstacles walkers = Walkers.crossing(START, GOAL, 1, 1 + seed % 8, random);
      Circle pillar = new Circle(random.nextDouble(3, 7), random.nextDouble(1, 5), 0.4);
      Plan plan =
          Engine.plan(
              site,
              SIPP,
              between(START, GOAL).obstacles(List.<Shape>of(pillar)).moving(walkers).build());
      double best =
          SpaceTimeOracle.arrival(
              START,
              GOAL,
              RADIUS,
              walkers,
              (a, b) ->
                  Math.abs(b.x() - 5) <= 5 - RADIUS
                      && Math.abs(b.y() - 3) <= 3 - RADIUS
                      && Line2D.ptSegDist(a.x(), a.y(), b.x(), b.y(), pillar.x(), pillar.y())
                          >= RADIUS + pillar.radius(),
              1.02 * arrival(plan));
      // Where the oracle is more than 2% later, it counts as that.
      double ratio = arrival(plan) / Math.min(best, 1.02 * arrival(plan));
      ratios.add(100 * (ratio - 1));
      within += ratio <= 1.03 ? 1 : 0;
    }
    Table.header("Cases", "Within 3% of the oracle", "Median % later", "Most % later");
    Table.row(ratios.count(), within, ratios.median(), ratios.max());
  }

  private static void crossings() {
    Table.header(
        "Planner and robot",
        "Scenes",
        "Arrived",
        "At the first try",
        "Touched",
        "Median arrival (s)",
        "Median ms");
    crossings("sipp", SIPP, Robot.disc(RADIUS));
    crossings("sipp, with limits", SIPP, LIMITED);
    crossings("sipp, a car", SIPP, new Robot(RADIUS, null, 0.8, true, Robot.Limits.NONE));
    crossings("medwa", new MedwaPlanner(), LIMITED);
    crossings("dwa", new DwaPlanner(), LIMITED);
  }

  private static void crossings(String name, Planner planner, Robot robot) {
    Site site = new TestHost().site(ROOM, Duration.ofHours(1));
    Tally tally = new Tally();
    int first = 0;
    for (int seed = 0; seed < 200; seed++) {
      MovingObstacles walkers =
          Walkers.crossing(START, GOAL, 1, 1 + seed % 8, new Random(1000 + seed));
      Plan plan =
          tally.run(site, planner, between(START, GOAL).robot(robot).moving(walkers).build());
      first += plan != null && plan.report().stats().getOrDefault("retries", 0L).equals(0L) ? 1 : 0;
    }
    Table.row(
        name,
        tally.millis.count(),
        tally.seconds.count(),
        planner == SIPP ? "-" : first,
        tally.touched,
        tally.seconds.median(),
        tally.millis.median());
  }

  private static void crowds(String name) {
    OccupancyGrid map = RealMaps.load("ros/" + name + ".yaml");
    TestHost host = new TestHost();
    SIPP.prepare(host.scene(map, SIPP, RADIUS));
    Site site = host.site(map, Duration.ofHours(1));
    List<List<Point>> trips = Trips.on(map, RADIUS, 600);
    List<List<Waypoint>> routes =
        trips.subList(300, 600).stream()
            .map(
                trip ->
                    Engine.plan(
                            site, new ShortestPlanner(), between(trip.get(0), trip.get(1)).build())
                        .path())
            .toList();
    crowds(name, "warm-up", site, Robot.disc(RADIUS), trips.subList(250, 300), routes);
    crowds(name, "without limits", site, Robot.disc(RADIUS), trips.subList(0, 250), routes);
    crowds(name, "with limits", site, LIMITED, trips.subList(0, 25), routes);
  }

  private static void crowds(
      String map,
      String kind,
      Site site,
      Robot robot,
      List<List<Point>> trips,
      List<List<Waypoint>> routes) {
    Random random = new Random(1);
    Tally tally = new Tally();
    int hindered = 0;
    for (List<Point> trip : trips) {
      MovingObstacles walkers = crowd(routes, trip, random);
      Plan plan =
          tally.run(
              site, SIPP, between(trip.get(0), trip.get(1)).robot(robot).moving(walkers).build());
      Plan alone = Engine.plan(site, SIPP, between(trip.get(0), trip.get(1)).robot(robot).build());
      hindered += plan == null || Walkers.leastGap(alone.path(), RADIUS, walkers) < 0 ? 1 : 0;
    }
    if (!kind.equals("warm-up")) {
      Table.row(
          map.substring(0, map.indexOf('/')),
          kind,
          trips.size(),
          tally.seconds.count(),
          hindered,
          tally.touched,
          tally.millis.median(),
          tally.millis.percentile(95));
    }
  }

  /**
   * From 20 to 100 walkers. Two in three follow shortest paths of their own and stay where those
   * end; the rest keep one velocity, through walls too. None starts or ends at the trip's ends.
   */
  private static MovingObstacles crowd(
      List<List<Waypoint>> routes, List<Point> trip, Random random) {
    List<MovingObstacle> walkers = new ArrayList<>();
    for (int count = random.nextInt(20, 101); walkers.size() < count; ) {
      List<Waypoint> route = routes.get(random.nextInt(routes.size()));
      Point first = route.get(0).point();
      if (first.distanceTo(trip.get(0)) < 1.5
          || route.get(route.size() - 1).point().distanceTo(trip.get(1)) < 1) {
        continue;
      }
      double pace = random.nextDouble(0.5, 1.5);
      double course = random.nextDouble(2 * Math.PI);
      List<Waypoint> timed = new ArrayList<>(List.of(Waypoint.at(first, 0)));
      for (Waypoint point : route.subList(1, route.size())) {
        Waypoint last = timed.get(timed.size() - 1);
        timed.add(
            Waypoint.at(point.point(), last.t() + last.point().distanceTo(point.point()) / pace));
      }
      walkers.add(
          random.nextInt(3) > 0
              ? MovingObstacle.following(walkers.size(), RADIUS, timed)
              : MovingObstacle.drifting(
                  walkers.size(),
                  RADIUS,
                  first,
                  new Point(pace * Math.cos(course), pace * Math.sin(course))));
    }
    return new MovingObstacles(walkers);
  }
}
