package dev.narrows.audit;

import dev.narrows.collect.UnionFind;
import dev.narrows.geometry.Point;
import dev.narrows.layout.Layout;
import dev.narrows.planning.Site;
import dev.narrows.planning.Wording;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the stations that no robot can reach from the main part of a site, whatever the directions.
 * The places that are joined are the regions of each floor with a map, and the nodes of the others.
 */
final class CutOffStations {
  /** A floor's largest region counts as more than one station, but less than two. */
  private static final double LARGEST_REGION_VOTES = 1.5;

  private record Numbered(Regions regions, int first) {}

  private final NodeIndex nodes;
  private final Map<String, Numbered> mapped = new LinkedHashMap<>();
  private final UnionFind parts;

  CutOffStations(Layout layout, Map<String, FloorRules> floors, NodeIndex nodes) {
    this.nodes = nodes;
    int places = layout.nodes().size();
    for (Map.Entry<String, FloorRules> floor : floors.entrySet()) {
      Site site = floor.getValue().site();
      if (site != null) {
        Regions regions = new Regions(site, floor.getValue().keepOutShapes());
        mapped.put(floor.getKey(), new Numbered(regions, places));
        places += regions.count();
      }
    }
    parts = new UnionFind(places);
    layout
        .lanes()
        .forEach(lane -> parts.union(nodes.indexOf(lane.from()), nodes.indexOf(lane.to())));
    for (Layout.Lift lift : layout.lifts()) {
      int[] stops =
          lift.stops().stream()
              .mapToInt(stop -> part(stop.floor(), stop.point()))
              .filter(part -> part >= 0)
              .toArray();
      Arrays.stream(stops).forEach(stop -> parts.union(stops[0], stop));
    }
  }

  /** Reports those of the stations that lie outside the part which holds most of them. */
  void report(List<Layout.Station> stations, Findings findings) {
    Map<Integer, Double> votes = new LinkedHashMap<>();
    for (Layout.Station station : stations) {
      votes.merge(part(station.floor(), station.pose().point()), 1.0, Double::sum);
    }
    votes.remove(-1);
    Set<Integer> largest = new LinkedHashSet<>();
    for (Numbered floor : mapped.values()) {
      int region = floor.regions().largest();
      if (region >= 0) {
        largest.add(parts.find(floor.first() + region));
      }
    }
    // With several floors, an empty one is no reason to call the stations of another cut off.
    if (largest.stream().anyMatch(votes::containsKey)) {
      largest.retainAll(votes.keySet());
    }
    largest.forEach(part -> votes.merge(part, LARGEST_REGION_VOTES, Double::sum));
    int main =
        votes.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(-1);
    for (Layout.Station station : stations) {
      int part = part(station.floor(), station.pose().point());
      if (part >= 0 ? part != main : !mapped.containsKey(station.floor()) && main >= 0) {
        findings.add(
            "STATION_CUT_OFF",
            "The station "
                + Wording.quote(station.id())
                + " is cut off: no free space, lane or lift joins it to the main part of the site.");
      }
    }
  }

  /** The part of a point; -1 in a cell that a keep-out zone grazes, and on an empty floor. */
  private int part(String floor, Point point) {
    Numbered numbered = mapped.get(floor);
    int place = numbered == null ? nodes.nearest(floor, point) : numbered.regions().at(point);
    return place < 0 ? -1 : parts.find(place + (numbered == null ? 0 : numbered.first()));
  }
}
