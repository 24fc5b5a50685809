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
import dev.narrows.routing.Stages;
import dev.narrows.testing.Sites;
import dev.narrows.testing.TestMaps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Times plans and matrices on layouts. Arguments: {@code depot} or {@code lanes}. The usual size
 * and ten times that take turns, after a round to warm up, and the medians of {@code -Drounds} are
 * shown.
 *
 * <p>Ten depots stand in a row, which makes the routes longest: ten times the cells and zones, and
 * ends anywhere. The larger grid of lanes has ten times the nodes, for the same 1,000 x 1,000 ends.
 */
public final class LayoutBench {
  private static final double RADIUS = 0.25;
  private static final int PLANS = 2000;
  private static final List<String> DEPOT_MEASURES =
      List.of(
          "Prepare, CPU s",
          "Median route, m",
          "Median plan, CPU ms",
          "p99",
          "200 x 200 matrix, CPU s",
          "Most over the plans, %");
  private static final List<String> LANE_MEASURES =
      List.of("Prepare, CPU s", "First matrix, CPU s", "Second", "With a lane closed");

  private LayoutBench() {}

  public static void main(String[] args) throws IOException {
    boolean depot = args[0].equals("depot");
    List<String> measures = depot ? DEPOT_MEASURES : LANE_MEASURES;
    List<double[]> usual = new ArrayList<>();
    List<double[]> tenfold = new ArrayList<>();
    for (int round = -1; round < Integer.getInteger("rounds", 3); round++) {
      double[] small = depot ? depot(1) : lanes(1);
      if (round >= 0) {
        usual.add(small);
        tenfold.add(depot ? depot(10) : lanes(10));
      }
    }
    Table.header("Measure", "Usual size", "Ten times", "Growth");
    for (int i = 0; i < measures.size(); i++) {
      Table.row(
          measures.get(i),
          median(usual, i),
          median(tenfold, i),
          median(tenfold, i) / median(usual, i));
    }
  }

  private static double median(List<double[]> rounds, int measure) {
    Samples samples = new Samples();
    rounds.forEach(round -> samples.add(round[measure]));
    return samples.median();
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

  private static double[] depot(int copies) throws IOException {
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
    Samples meters = new Samples();
    for (int round = 0; round < 2; round++) {
      millis = new Samples();
      for (int i = 0; i < PLANS; i++) {
        double before = Samples.cpuMillis();
        try {
          Plan plan =
              site.plan(PlanRequest.between(poses.get(i), poses.get(i + 1)).radius(RADIUS).build());
          millis.add(Samples.cpuMillis() - before);
          meters.add(plan.length());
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
    for (int i = 0; i < PLANS; i++) {
      int from = random.nextInt(ends.size());
      int to = random.nextInt(ends.size());
      if (from != to && Double.isFinite(matrix.costs().get(from)[to])) {
        Plan plan =
            site.plan(PlanRequest.between(poses.get(from), poses.get(to)).radius(RADIUS).build());
        excess.add(100 * (matrix.costs().get(from)[to] / plan.itinerary().cost() - 1));
      }
    }
    return new double[] {
      prepare, meters.median(), millis.median(), millis.percentile(99), matrixSeconds, excess.max()
    };
  }

  private static double[] lanes(int size) {
    Random random = new Random(1);
    Layout layout = Sites.randomLanes((int) Math.round(100 * Math.sqrt(size)), random);
    Sites site = new Sites(layout);
    PlanRequest disc = PlanRequest.anywhere().radius(RADIUS).build();
    double start = cpuSeconds();
    site.stages(disc, true).prepare();
    double prepare = cpuSeconds() - start;
    List<End> ends =
        random.ints(2000, 0, layout.nodes().size()).mapToObj(i -> Sites.node("n" + i)).toList();
    double[] seconds = {prepare, 0, 0, 0};
    for (int i = 1; i < seconds.length; i++) {
      start = cpuSeconds();
      Stages stages = i == 3 ? site.stages(disc, true, "l0") : site.stages(disc, true);
      CostMatrix.of(stages, Matrix::rows, ends.subList(0, 1000), ends.subList(1000, 2000));
      seconds[i] = cpuSeconds() - start;
    }
    return seconds;
  }
}
