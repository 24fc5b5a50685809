package dev.narrows.audit;

import dev.narrows.geometry.Point;
import dev.narrows.layout.Layout;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Site;
import dev.narrows.planning.Warning;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * Checks a layout against its maps and itself. No robot is known yet, so it reports only what is
 * wrong for one of any size. The time is close to linear in the size of the layout and its maps.
 */
@API(status = API.Status.INTERNAL)
public final class LayoutAudit {
  static final String TRAP = "ONE_WAY_TRAP";

  private final Map<String, FloorRules> floors = new LinkedHashMap<>();
  private final Findings findings = new Findings();

  private LayoutAudit(Layout layout, Function<String, Site> sites) {
    Map<String, List<Zone>> zones =
        layout.zones().stream().collect(Collectors.groupingBy(Zone::floor));
    for (Layout.Floor floor : layout.floors()) {
      String mapId = floor.mapId();
      floors.put(
          floor.id(),
          new FloorRules(
              mapId == null ? null : sites.apply(mapId),
              zones.getOrDefault(floor.id(), List.of())));
    }
  }

  /**
   * The warnings that a layout earns.
   *
   * @param sites gives the site of a floor's map id
   */
  public static List<Warning> of(Layout layout, Function<String, Site> sites, Budget budget) {
    LayoutAudit audit = new LayoutAudit(layout, sites);
    List<Layout.Station> standing = new ArrayList<>();
    for (Layout.Station station : layout.stations()) {
      budget.check();
      String subject = "The station " + Wording.quote(station.id());
      if (audit.checkPlace("STATION", subject, station.floor(), station.pose().point())) {
        standing.add(station);
      }
    }
    Map<String, List<Point>> liftStops = new HashMap<>();
    for (Layout.Lift lift : layout.lifts()) {
      for (Layout.LiftStop stop : lift.stops()) {
        String subject =
            "The stop of the lift "
                + Wording.quote(lift.id())
                + " on "
                + Wording.quote(stop.floor());
        audit.checkPlace("LIFT", subject, stop.floor(), stop.point());
        liftStops.computeIfAbsent(stop.floor(), floor -> new ArrayList<>()).add(stop.point());
      }
    }
    NodeIndex nodes = new NodeIndex(layout.nodes());
    if (!standing.isEmpty()) {
      new CutOffStations(layout, audit.floors, nodes).report(standing, audit.findings);
    }
    new LaneAudit(layout, audit.floors, nodes, audit.findings).run(budget);
    audit.floors.forEach(
        (id, floor) -> {
          Site site = floor.site();
          if (site != null && !floor.oneWays().isEmpty()) {
            new ZoneTraps(floor, site)
                .report(liftStops.getOrDefault(id, List.of()), audit.findings);
          }
        });
    return audit.findings.toWarnings();
  }

  /** Reports a place where no robot can stand, and says whether one can. */
  private boolean checkPlace(String kind, String subject, String floorId, Point point) {
    FloorRules floor = Objects.requireNonNull(floors.get(floorId));
    String place = subject + ", at " + Wording.point(point) + ", is ";
    if (floor.meetsWall(point, point)) {
      findings.add(kind + "_IN_WALL", place + "in a wall, in unknown space or off the map.");
      return false;
    }
    Optional<Zone> keepOut = floor.keepOutOn(point, point);
    keepOut.ifPresent(
        zone ->
            findings.add(
                kind + "_IN_KEEP_OUT",
                place + "in the keep-out zone " + Wording.quote(zone.id()) + "."));
    return keepOut.isEmpty();
  }
}
