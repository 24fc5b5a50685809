package dev.narrows.layout;

import dev.narrows.geometry.Polygon;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import org.apiguardian.api.API;

/**
 * The most that one layout may hold. Each check throws {@code LIMIT_EXCEEDED} and names its
 * setting. A reader calls them as soon as it knows a count.
 *
 * @param maxVertices the corners of all zones and the bends of all lanes together
 * @param maxNodes nodes; also stations, and the stops of all lifts
 */
@API(status = API.Status.INTERNAL)
public record LayoutLimits(
    int maxFloors, int maxZones, int maxVertices, int maxNodes, int maxLanes) {
  public static final LayoutLimits DEFAULT =
      new LayoutLimits(200, 20_000, 1_000_000, 200_000, 1_000_000);

  /** For a layout that was accepted once, under whatever limits held then. */
  public static final LayoutLimits NONE =
      new LayoutLimits(
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          Integer.MAX_VALUE);

  public void check(Layout layout) {
    checkFloors(layout.floors().size());
    checkZones(layout.zones().size());
    checkNodes("nodes", layout.nodes().size());
    checkNodes("stations", layout.stations().size());
    checkNodes("lifts", layout.lifts().stream().mapToLong(lift -> lift.stops().size()).sum());
    checkLanes(layout.lanes().size());
    long corners =
        layout.zones().stream()
            .mapToLong(
                zone -> zone.shape() instanceof Polygon outline ? outline.points().size() : 0)
            .sum();
    checkVertices("zones", corners);
    checkVertices(
        "lanes", corners + layout.lanes().stream().mapToLong(lane -> lane.points().size()).sum());
  }

  public void checkFloors(long count) {
    check("floors", count, "floors", maxFloors, "max-floors");
  }

  public void checkZones(long count) {
    check("zones", count, "zones", maxZones, "max-zones");
  }

  public void checkVertices(String field, long count) {
    check(field, count, "zone corners and lane bends", maxVertices, "max-layout-vertices");
  }

  /** The field is {@code nodes}, {@code stations} or {@code lifts}. */
  public void checkNodes(String field, long count) {
    check(field, count, field.equals("lifts") ? "lift stops" : field, maxNodes, "max-nodes");
  }

  public void checkLanes(long count) {
    check("lanes", count, "lanes", maxLanes, "max-lanes");
  }

  private static void check(String field, long count, String unit, long limit, String setting) {
    if (count > limit) {
      String property = "narrows.limits." + setting;
      throw new Failure(
              FailureCode.LIMIT_EXCEEDED,
              "The layout has more "
                  + unit
                  + " than the limit of "
                  + limit
                  + " ("
                  + property
                  + ").")
          .at(field)
          .with("limit", limit)
          .with("setting", property);
    }
  }
}
