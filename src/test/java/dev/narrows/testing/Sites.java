package dev.narrows.testing;

import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout;
import dev.narrows.layout.StoredLayout;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Budget;
import dev.narrows.routing.End;
import dev.narrows.routing.Premises;
import dev.narrows.routing.Stages;
import dev.narrows.routing.Trip;
import dev.narrows.service.PlannerCatalog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A layout with its maps, planned on without the service. */
public final class Sites {
  private static final PlannerCatalog CATALOG = new PlannerCatalog();

  private final TestHost host = new TestHost().buildingBackgroundWork().inParallel();
  private final StoredLayout stored;
  private final Map<String, OccupancyGrid> maps = new HashMap<>();

  public Sites(Layout layout, OccupancyGrid... floorMaps) {
    stored = new StoredLayout("site", 1, "site", layout, List.of());
    Arrays.stream(floorMaps).forEach(map -> maps.put(map.id(), map));
  }

  /** One floor, L1, with these zones. */
  public static Sites of(OccupancyGrid map, List<Zone> zones) {
    return new Sites(
        new Layout(
            List.of(new Layout.Floor("L1", map.id())),
            List.of(),
            zones,
            List.of(),
            List.of(),
            List.of()),
        map);
  }

  public Stages stages(PlanRequest request, boolean lanes, String... closed) {
    Premises.Terms terms = new Premises.Terms(false, lanes, List.of(closed), List.of());
    return new Stages(
        new Premises(stored, maps::get, host, Budget.unlimited(), terms, request),
        CATALOG::choose,
        null);
  }

  /** A plan in free travel between the request's own ends, on a layout of one floor. */
  public Plan plan(PlanRequest request) {
    List<End> ends =
        List.of(
            new End(request.start(), null, null, null, "start"),
            new End(request.goal(), null, null, null, "goal"));
    return Trip.plan(stages(request, false), request, ends).plan();
  }

  /** The kind of each artifact built so far. */
  public List<String> built() {
    return host.built();
  }

  public static End node(String id) {
    return new End(Pose.at(0, 0), null, id, null, id);
  }

  /**
   * A square grid of nodes 2 m apart on a floor without a map, with seeded directions and limits.
   */
  public static Layout randomLanes(int side, Random random) {
    List<Layout.Node> nodes = new ArrayList<>();
    List<Layout.Lane> lanes = new ArrayList<>();
    for (int i = 0; i < side * side; i++) {
      int row = i / side;
      nodes.add(
          new Layout.Node(
              "n" + i,
              "L1",
              new Point(2 * (i % side) + random.nextDouble(), 2 * row + random.nextDouble())));
      for (int other : new int[] {i % side > 0 ? i - 1 : -1, i - side}) {
        if (other >= 0) {
          boolean flip = random.nextBoolean();
          lanes.add(
              new Layout.Lane(
                  "l" + lanes.size(),
                  "n" + (flip ? i : other),
                  "n" + (flip ? other : i),
                  random.nextInt(3) > 0,
                  List.of(),
                  random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextDouble(0.2, 1.5),
                  List.of()));
        }
      }
    }
    return new Layout(
        List.of(new Layout.Floor("L1", null)), List.of(), List.of(), nodes, lanes, List.of());
  }
}
