package dev.narrows.bench;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.planner.shortest.ShortestPaths;
import dev.narrows.planner.shortest.ShortestPlanner;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Site;
import dev.narrows.testing.TestHost;
import dev.narrows.testing.TestMaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What pallets of 1.2 by 0.8 m cost a warm {@code shortest} plan, safety check included, on the 30
 * longest routes of a {@link Workload}. One pallet stands at a quarter, a half or three quarters of
 * the route; or 300 are strewn over the floor. Each length is checked against a search without
 * labels. Arguments are workload names.
 */
public final class PalletBench {
  private static final Planner SHORTEST = new ShortestPlanner();
  private static final int ROUTES = 30;
  private static final int ROUNDS = 5;

  /** A bare plan takes this many runs to reach its full speed, which the ratios depend on. */
  private static final int WARM_UP_RUNS = 1500;

  private static final int MANY = 300;
  private static final int MATRIX_SIDE = 20;

  /** A detour of this many metres means that the pallet has closed the way that the route took. */
  private static final double DETOUR = 2;

  private record Case(String kind, PlanRequest bare, PlanRequest blocked) {}

  private final Workload work;
  private final TestHost host = new TestHost().buildingBackgroundWork();

  private PalletBench(Workload work) {
    this.work = work;
    SHORTEST.prepare(host.scene(work.map(), SHORTEST, work.radius()));
  }

  public static void main(String[] args) {
    Table.header("Map", "Case", "Count", "Bare, µs", "With pallets, µs", "Ratio", "Ratio, p90");
    for (String name : args.length == 0 ? new String[] {"willow", "intel_lab"} : args) {
      new PalletBench(Workload.named(name)).run();
    }
  }

  private void run() {
    List<Case> cases = cases();
    List<Samples> bare = Stream.generate(Samples::new).limit(cases.size()).toList();
    List<Samples> blocked = Stream.generate(Samples::new).limit(cases.size()).toList();
    for (int i = 0; i < WARM_UP_RUNS * cases.size(); i++) {
      length(host, cases.get(i % cases.size()).bare());
    }
    for (int i = 0; i < WARM_UP_RUNS / 20 * cases.size(); i++) {
      Case one = cases.get(i % cases.size());
      length(host, one.blocked().obstacles().size() == 1 ? one.blocked() : one.bare());
    }
    for (int i = 0; i < ROUNDS * cases.size(); i++) {
      Case one = cases.get(i % cases.size());
      length(host, one.bare());
      bare.get(i % cases.size()).add(micros(() -> length(host, one.bare())));
      length(host, one.blocked());
      blocked.get(i % cases.size()).add(micros(() -> length(host, one.blocked())));
    }
    Map<String, List<Samples>> kinds = new TreeMap<>();
    for (int i = 0; i < cases.size(); i++) {
      List<Samples> kind =
          kinds.computeIfAbsent(
              cases.get(i).kind(), key -> Stream.generate(Samples::new).limit(3).toList());
      double without = bare.get(i).percentile(0);
      double with = blocked.get(i).percentile(0);
      kind.get(0).add(without);
      kind.get(1).add(with);
      kind.get(2).add(with / without);
    }
    kinds.forEach(
        (kind, s) ->
            Table.row(
                work.name(),
                kind,
                s.get(0).count(),
                s.get(0).median(),
                s.get(1).median(),
                s.get(2).median(),
                s.get(2).percentile(90)));
    double without = matrix(List.of());
    double with = matrix(cases.get(1).blocked().obstacles());
    Table.row(work.name(), "matrix, one pallet", 1, without, with, with / without, with / without);
  }

  private List<Case> cases() {
    Site site = host.site(work.map());
    MapFrame frame = site.terrain().frame();
    List<PlanRequest.Builder> routes =
        IntStream.range(0, work.size())
            .mapToObj(
                i ->
                    PlanRequest.between(
                            pose(frame.toWorld(work.starts().get(i))),
                            pose(frame.toWorld(work.goals().get(i))))
                        .radius(work.radius()))
            .sorted(Comparator.comparingDouble(route -> -length(host, route.build())))
            .limit(ROUTES)
            .toList();
    Random random = new Random(1);
    TestHost unindexed = new TestHost();
    List<Case> cases = new ArrayList<>();
    for (PlanRequest.Builder route : routes) {
      PlanRequest bare = route.build();
      Plan plan = host.plan(work.map(), SHORTEST, bare);
      for (int quarter = 1; quarter <= 4; quarter++) {
        List<Shape> pallets =
            quarter < 4
                ? List.of(pallet(along(plan, quarter * plan.length() / 4)))
                : Stream.generate(
                        () -> TestMaps.freePose(work.map(), site.terrain(), 1.2, random).point())
                    .filter(
                        at ->
                            at.distanceTo(bare.start().point()) > 1.5
                                && at.distanceTo(bare.goal().point()) > 1.5)
                    .limit(MANY)
                    .map(PalletBench::pallet)
                    .toList();
        PlanRequest blocked = route.obstacles(pallets).build();
        double length = length(host, blocked);
        if (Math.abs(length - length(unindexed, blocked)) > 1e-6) {
          throw new IllegalStateException("The searches disagree on " + blocked);
        }
        String kind =
            Double.isInfinite(length)
                ? "no route"
                : length > plan.length() + DETOUR ? "detour" : "passed";
        cases.add(new Case(quarter < 4 ? "one pallet, " + kind : MANY + " pallets", bare, blocked));
      }
    }
    return cases;
  }

  private double matrix(List<Shape> pallets) {
    Site site = host.site(work.map());
    FreeSpace space = Scenes.space(site, work.radius(), pallets);
    List<Point> points = work.starts().stream().filter(space::isFree).limit(MATRIX_SIDE).toList();
    Samples times = new Samples();
    for (int i = 0; i < ROUNDS; i++) {
      times.add(micros(() -> new ShortestPaths(site, space).lengths(points, points)));
    }
    return times.percentile(0);
  }

  private double length(TestHost on, PlanRequest request) {
    try {
      return on.plan(work.map(), SHORTEST, request).length();
    } catch (Failure refusal) {
      return Double.POSITIVE_INFINITY;
    }
  }

  private static double micros(Runnable work) {
    double before = Samples.cpuMillis();
    work.run();
    return 1000 * (Samples.cpuMillis() - before);
  }

  private static Point along(Plan plan, double distance) {
    double left = distance;
    for (int i = 1; ; i++) {
      Point from = plan.path().get(i - 1).point();
      Point to = plan.path().get(i).point();
      if (left <= from.distanceTo(to)) {
        return from.toward(to, left / from.distanceTo(to));
      }
      left -= from.distanceTo(to);
    }
  }

  private static Shape pallet(Point at) {
    return new Polygon(
        List.of(
            new Point(at.x() - 0.6, at.y() - 0.4),
            new Point(at.x() + 0.6, at.y() - 0.4),
            new Point(at.x() + 0.6, at.y() + 0.4),
            new Point(at.x() - 0.6, at.y() + 0.4)));
  }

  private static Pose pose(Point point) {
    return Pose.at(point.x(), point.y());
  }
}
