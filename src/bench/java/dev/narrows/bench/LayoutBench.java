package dev.narrows.bench;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.fleet.Matrix;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.grid.Terrain;
import dev.narrows.layout.Layout;
import dev.narrows.layout.Zone;
import dev.narrows.layoutfile.LayoutReader;
import dev.narrows.layoutfile.SiteFiles;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.routing.CostMatrix;
import dev.narrows.routing.End;
import dev.narrows.testing.Sites;
import dev.narrows.testing.TestMaps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Times plans and matrices on layouts. Arguments: {@code depot} or {@code lanes}, and how many
 * times the usual size.
 */
public final class LayoutBench {
  private static final double RADIUS = 0.25;
  private static final int PLANS = 2000;

  private LayoutBench() {}

  public static void main(String[] args) throws IOException {
    int size = args.length > 1 ? Integer.parseInt(args[1]) : 1;
    if (args[0].equals("depot")) {
      depot(size);
    } else {
      lanes(size);
    }
  }

  /** The processor time of the whole process, since builds and matrices use several threads. */
  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  /** Nav2's depot with both masks, so many times side by side, without the walls between. */
  private static Sites depotSite(int copies, List<OccupancyGrid> floor) throws IOException {
    LayoutReader.Loaded depot = SiteFiles.depot();
    OccupancyGrid one = depot.maps().get(0);
    OccupancyGrid.Builder map = new OccupancyGrid.Builder(copies * one.width(), one.height());
    for (int x = 0; x < copies * one.width(); x++) {
      boolean seam =
          Math.abs(x - one.width() * Math.rint((double) x / one.width())) < 15
              && x > 15
              && x < copies * one.width() - 15;
      for (int y = 0; y < one.height(); y++) {
        map.set(
            x,
            y,
            !seam
                    && (one.occupied().get(x % one.width(), y)
                        || one.unknown().get(x % one.width(), y))
                ? Cell.OCCUPIED
                : Cell.FREE);
      }
    }
    List<Zone> zones = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      double shift = copy * one.width() * one.resolution();
      for (Zone zone : depot.layout().zones()) {
        zones.add(
            new Zone(
                "z" + zones.size(),
                "L1",
                zone.type(),
                zone.shape().transformed(at -> new Point(at.x() + shift, at.y()), 1),
                zone.value()));
      }
    }
    floor.add(map.build(one.resolution(), one.origin()));
    return Sites.of(floor.get(0), zones);
  }

  private static void depot(int copies) throws IOException {
    List<OccupancyGrid> floor = new ArrayList<>();
    Sites site = depotSite(copies, floor);
    PlanRequest disc = PlanRequest.anywhere().radius(RADIUS).build();
    double start = cpuSeconds();
    site.stages(disc, false).prepare();
    double prepare = cpuSeconds() - start;
    Terrain terrain = site.stages(disc, false).premises().floor("L1").indexed().site().terrain();
    Random random = new Random(1);
    List<Pose> poses =
        Stream.generate(() -> TestMaps.freePose(floor.get(0), terrain, RADIUS, random))
            .limit(PLANS + 1)
            .toList();
    Samples millis = new Samples();
    int plans = PLANS / copies;
    for (int round = 0; round < 3; round++) {
      millis = new Samples();
      for (int i = 0; i < plans; i++) {
        double before = Samples.cpuMillis();
        try {
          site.plan(PlanRequest.between(poses.get(i), poses.get(i + 1)).radius(RADIUS).build());
          millis.add(Samples.cpuMillis() - before);
        } catch (Failure failure) {
          if (failure.code() != FailureCode.NO_VALID_PATH) {
            throw failure;
          }
        }
      }
    }
    List<End> ends =
        poses.stream().limit(200).map(pose -> new End(pose, null, null, null, "point")).toList();
    start = cpuSeconds();
    CostMatrix matrix = CostMatrix.of(site.stages(disc, false), Matrix::rows, ends, ends);
    double matrixSeconds = cpuSeconds() - start;
    Samples excess = new Samples();
    for (int i = 0; i < 2 * plans; i++) {
      int from = random.nextInt(ends.size());
      int to = random.nextInt(ends.size());
      if (from != to && Double.isFinite(matrix.costs().get(from)[to])) {
        Plan plan =
            site.plan(PlanRequest.between(poses.get(from), poses.get(to)).radius(RADIUS).build());
        excess.add(100 * (matrix.costs().get(from)[to] / plan.itinerary().cost() - 1));
      }
    }
    Table.header(
        "Depots",
        "Prepare, CPU s",
        "Plans",
        "Median, CPU ms",
        "p99",
        "200 x 200 matrix, CPU s",
        "Over the plans, mean %",
        "Least",
        "p99",
        "Most");
    Table.row(
        copies,
        prepare,
        millis.count(),
        millis.median(),
        millis.percentile(99),
        matrixSeconds,
        excess.mean(),
        excess.percentile(0),
        excess.percentile(99),
        excess.max());
  }

  private static void lanes(int size) {
    Random random = new Random(1);
    Layout layout = Sites.randomLanes((int) Math.round(100 * Math.sqrt(size)), random);
    Sites site = new Sites(layout);
    PlanRequest disc = PlanRequest.anywhere().radius(RADIUS).build();
    double start = cpuSeconds();
    site.stages(disc, true).prepare();
    double prepare = cpuSeconds() - start;
    List<End> ends =
        random.ints(2000, 0, layout.nodes().size()).mapToObj(i -> Sites.node("n" + i)).toList();
    Table.header(
        "Nodes",
        "Prepare, CPU s",
        "Sources",
        "To 1,000 targets, CPU s",
        "Wall s",
        "Pairs with a route");
    for (int round = 0; round < 3; round++) {
      start = cpuSeconds();
      long wall = System.nanoTime();
      CostMatrix matrix =
          CostMatrix.of(
              site.stages(disc, true),
              Matrix::rows,
              ends.subList(0, 1000 / size),
              ends.subList(1000, 2000));
      Table.row(
          layout.nodes().size(),
          prepare,
          1000 / size,
          cpuSeconds() - start,
          (System.nanoTime() - wall) / 1e9,
          matrix.costs().stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).count());
    }
  }
}
