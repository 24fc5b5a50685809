package dev.narrows.layoutfile;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.layout.Zone;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads a VDA 5050 3.0 zone set, bare or in its message. */
final class ZoneSetReader {
  /** What the standard's greatest penalty, "only if there is no other way", multiplies time by. */
  private static final double GREATEST_PENALTY = 100;

  private final SiteParts site;
  private final Notes notes;

  private ZoneSetReader(SiteParts site) {
    this.site = site;
    notes = site.notes;
  }

  static void read(SiteField file, SiteParts site) {
    new ZoneSetReader(site).zoneSet(file.get("zoneSet").present() ? file.get("zoneSet") : file);
  }

  private void zoneSet(SiteField set) {
    String floor = set.get("mapId").text(LayoutJson.DEFAULT_FLOOR);
    site.addFloor(floor);
    notes.unusedBesides(set, "mapId", "zoneSetId", "zones");
    if (!set.get("zones").present()) {
      throw set.get("zones").wrong("a list");
    }
    site.limits.checkZones(set.get("zones").json().size());
    set.get("zones").items().forEach(zone -> zone(zone, floor));
  }

  private void zone(SiteField zone, String floor) {
    String kind = zone.get("zoneType").text().toUpperCase(Locale.ROOT);
    notes.unusedBesides(
        zone,
        "zoneId",
        "zoneType",
        "vertices",
        "maximumSpeed",
        "penaltyFactor",
        "direction",
        "directedLimitation");
    switch (kind) {
      case "BLOCKED" -> add(zone, floor, Zone.Type.KEEP_OUT, 0);
      case "SPEED_LIMIT" ->
          add(zone, floor, Zone.Type.SPEED_LIMIT, zone.get("maximumSpeed").positive());
      case "PENALTY" -> {
        SiteField factor = zone.get("penaltyFactor");
        if (factor.number() < 0 || factor.number() > 1) {
          throw factor.wrong("from 0 to 1");
        }
        notes.add(
            "READ_AS",
            "A penaltyFactor p makes time count 1 / (1 - p) times, and at most 100.",
            factor);
        add(zone, floor, Zone.Type.PENALTY, Math.min(GREATEST_PENALTY, 1 / (1 - factor.number())));
      }
      case "DIRECTED" -> {
        if (!zone.get("directedLimitation").text("RESTRICTED").equalsIgnoreCase("RESTRICTED")) {
          notes.add(
              "READ_AS",
              "A DIRECTED zone is read as RESTRICTED: no movement against its direction.",
              zone);
        }
        double direction = zone.get("direction").number();
        if (SiteParts.isInDegrees(direction)) {
          notes.add(
              "READ_AS", "A direction beyond a full turn in radians is read as degrees.", zone);
          direction = Math.toRadians(direction);
        }
        add(zone, floor, Zone.Type.ONE_WAY, direction);
      }
      case "RELEASE" -> {
        notes.add(
            "READ_AS",
            "A RELEASE zone is read as singleRobot. Granting access stays with the fleet control.",
            zone);
        add(zone, floor, Zone.Type.SINGLE_ROBOT, 0);
      }
      case "LINE_GUIDED", "COORDINATED_REPLANNING", "ACTION", "PRIORITY", "BIDIRECTED" ->
          notes.add(
              "NOT_USED",
              "Narrows has no rule like " + kind + ", so routes ignore such a zone.",
              zone);
      default -> throw zone.get("zoneType").wrong("a zone type of VDA 5050 3.0, such as BLOCKED");
    }
  }

  private void add(SiteField zone, String floor, Zone.Type type, double value) {
    List<Point> points =
        new ArrayList<>(zone.get("vertices").items().stream().map(SiteField::point).toList());
    if (points.size() > 1 && points.get(0).equals(points.get(points.size() - 1))) {
      points.remove(points.size() - 1);
    }
    if (points.size() < 3) {
      throw zone.get("vertices").invalid("needs three or more points");
    }
    String id = zone.get("zoneId").text();
    String free = site.freeZoneId(id);
    if (!free.equals(id)) {
      site.noteRepeat(zone.get("zoneId"));
    }
    site.add(new Zone(free, floor, type, new Polygon(points), value));
  }
}
