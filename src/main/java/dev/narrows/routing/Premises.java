package dev.narrows.routing;

import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout;
import dev.narrows.layout.StoredLayout;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Host;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Site;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A layout as one request sees it: its floors with the request's obstacles, less what the request
 * has closed. Safe for the threads of one batch.
 */
@API(status = API.Status.INTERNAL)
public final class Premises {
  private final StoredLayout stored;
  private final LayoutIndex index;
  private final Site anchor;
  private final Function<String, OccupancyGrid> maps;
  private final Terms terms;
  private final PlanRequest request;
  private final boolean onLanes;
  private final Set<String> closed;
  private final Map<String, FloorView> floors = new ConcurrentHashMap<>();

  /**
   * What a request says about its use of a layout.
   *
   * @param lanes whether to keep to the lanes; null for the default
   * @param closed the ids of the lanes, lifts and zones not to use
   * @param obstacleFloors for each of the request's obstacles its floor, or null for all floors
   */
  public record Terms(
      boolean allowUnknown,
      @Nullable Boolean lanes,
      List<String> closed,
      List<@Nullable String> obstacleFloors) {}

  /** The request gives the robot and the obstacles. The function finds a floor's map by its id. */
  public Premises(
      StoredLayout stored,
      Function<String, OccupancyGrid> maps,
      Host host,
      Budget budget,
      Terms terms,
      PlanRequest request) {
    this.stored = stored;
    this.maps = maps;
    this.terms = terms;
    this.request = request;
    closed = new LinkedHashSet<>(terms.closed());
    anchor = LayoutIndex.anchor(host, budget);
    index = LayoutIndex.of(anchor, stored);
    onLanes =
        terms.lanes() != null
            ? terms.lanes()
            : stored.layout().floors().stream().anyMatch(floor -> floor.mapId() == null);
    for (int i = 0; i < terms.closed().size(); i++) {
      String id = terms.closed().get(i);
      if (!index.lanes.containsKey(id)
          && !index.lifts.containsKey(id)
          && !index.zones.containsKey(id)) {
        throw Failure.invalid(
            "closed[" + i + "]", "The layout has no lane, lift or zone " + Wording.quote(id) + ".");
      }
    }
    for (int i = 0; i < terms.obstacleFloors().size(); i++) {
      if (terms.obstacleFloors().get(i) != null) {
        index.floorOf(terms.obstacleFloors().get(i), "obstacles[" + i + "]");
      }
    }
  }

  /** The same premises for another robot. */
  public Premises forRobot(Robot robot) {
    return new Premises(
        stored,
        maps,
        anchor.host(),
        anchor.budget(),
        terms,
        request.copy(request.start(), request.goal()).robot(robot).build());
  }

  public StoredLayout stored() {
    return stored;
  }

  public LayoutIndex index() {
    return index;
  }

  /** The request's robot, obstacles and options. */
  public PlanRequest request() {
    return request;
  }

  /** A site with this request's host and budget, and no map. */
  public Site anchor() {
    return anchor;
  }

  public List<String> closed() {
    return terms.closed();
  }

  /** Whether the request says that it travels freely, so that no lane has a say. */
  public boolean ignoresLanes() {
    return Boolean.FALSE.equals(terms.lanes());
  }

  boolean isClosed(String id) {
    return closed.contains(id);
  }

  /** The lifts that the request may use. */
  public List<Layout.Lift> lifts() {
    return stored.layout().lifts().stream().filter(lift -> !isClosed(lift.id())).toList();
  }

  public FloorView floor(String id) {
    FloorView view = floors.get(id);
    if (view == null) {
      // Not computed inside the map, since it may wait for artifacts.
      view = open(index.floor(id));
      floors.put(id, view);
    }
    return view;
  }

  private FloorView open(FloorPlan plan) {
    String mapId = plan.floor().mapId();
    OccupancyGrid map = mapId == null ? FloorMaps.blank(anchor, plan) : maps.apply(mapId);
    List<Shape> shapes = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < request.obstacles().size(); i++) {
      String floor = i < terms.obstacleFloors().size() ? terms.obstacleFloors().get(i) : null;
      if (floor == null || floor.equals(plan.id())) {
        shapes.add(request.obstacles().get(i));
        names.add(Rules.NONE.obstacleName(i));
      }
    }
    for (String id : closed) {
      Zone zone = index.zones.get(id);
      if (zone != null && zone.floor().equals(plan.id())) {
        shapes.add(zone.shape());
        names.add(id);
      }
    }
    Site site = new Site(map, terms.allowUnknown(), anchor.host(), anchor.budget());
    return new FloorView(this, plan, site, shapes, names, onLanes || mapId == null);
  }
}
