package dev.narrows.layout;

import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A site's rules on top of its maps, in metres, radians and seconds. Every part names its floor.
 * Ids are unique within their list, and references lead somewhere: whoever reads a layout from
 * outside checks that.
 */
@API(status = API.Status.INTERNAL)
public record Layout(
    List<Floor> floors,
    List<Station> stations,
    List<Zone> zones,
    List<Node> nodes,
    List<Lane> lanes,
    List<Lift> lifts) {

  /**
   * One level of the site.
   *
   * @param mapId the id of its map; null for a floor that has lanes only
   */
  public record Floor(String id, @Nullable String mapId) {}

  /**
   * A named place to go to.
   *
   * @param pose its heading is NaN if any will do
   */
  public record Station(String id, String floor, Pose pose) {}

  /** A point that lanes join. */
  public record Node(String id, String floor, Point point) {}

  /**
   * A fixed way between two nodes of one floor.
   *
   * @param points where it bends between them
   * @param maxSpeed infinite if it has no limit of its own
   * @param robotTypes those that may use it; empty for all
   */
  public record Lane(
      String id,
      String from,
      String to,
      boolean bothWays,
      List<Point> points,
      double maxSpeed,
      List<String> robotTypes) {}

  /**
   * A way between floors.
   *
   * @param seconds what a ride between any two of its stops takes
   */
  public record Lift(String id, double seconds, List<LiftStop> stops) {}

  /** Where a robot stands to ride a lift. */
  public record LiftStop(String floor, Point point) {}
}
