package dev.narrows.web.body;

import dev.narrows.planning.Warning;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.apiguardian.api.API;

/** Describes for OpenAPI what {@link dev.narrows.layoutfile.LayoutJson} reads and writes. */
@API(status = API.Status.INTERNAL)
@Schema(
    name = "Layout",
    description =
        "A site's rules on top of its maps. With one floor, its id and every floor field may be left"
            + " out. Ids are unique within their list.")
public record LayoutDocument(
    @Schema(description = REPLY_ONLY) String name,
    @Schema(description = "Counts from 1. " + REPLY_ONLY) Long revision,
    @Schema(description = "The SHA-256 of the six lists. " + REPLY_ONLY) String contentHash,
    List<LayoutFloor> floors,
    List<LayoutStation> stations,
    List<LayoutZone> zones,
    List<LayoutNode> nodes,
    List<LayoutLane> lanes,
    List<LayoutLift> lifts,
    @Schema(description = REPLY_ONLY) List<Warning> warnings) {
  private static final String REPLY_ONLY = "Set in a reply, and not read from a request.";

  record LayoutFloor(
      String id,
      @Schema(
              description =
                  "A map's id or name; the id is what is stored. A floor without one has lanes only.")
          String mapId) {}

  @Schema(requiredProperties = {"id", "x", "y"})
  record LayoutStation(
      String id,
      String floor,
      Double x,
      Double y,
      @Schema(description = "The heading to arrive in. Without it any will do.") Double theta) {}

  @Schema(requiredProperties = {"id", "type", "shape"})
  record LayoutZone(
      String id,
      String floor,
      @Schema(allowableValues = {"keepOut", "speedLimit", "penalty", "oneWay", "singleRobot"})
          String type,
      ShapeBody shape,
      @Schema(description = "For speedLimit: metres a second.") Double maxSpeed,
      @Schema(
              description =
                  "For speedLimit, in place of maxSpeed: a share of the robot's, up to 1.")
          Double maxSpeedShare,
      @Schema(description = "For penalty: time inside counts this many times, 1 or more.")
          Double factor,
      @Schema(description = "For oneWay: radians. No movement has a component against it.")
          Double direction) {}

  @Schema(requiredProperties = {"id", "x", "y"})
  record LayoutNode(String id, String floor, Double x, Double y) {}

  @Schema(
      description = "A fixed way between two nodes of one floor.",
      requiredProperties = {"id", "from", "to"})
  record LayoutLane(
      String id,
      String from,
      String to,
      Boolean bothWays,
      @Schema(description = "Where it bends between its nodes.") List<PointBody> points,
      Double maxSpeed,
      @Schema(description = "The values of robot.type that may use it. With none, all may.")
          List<String> robotTypes) {}

  @Schema(requiredProperties = {"id", "seconds", "stops"})
  record LayoutLift(
      String id,
      @Schema(description = "What a ride between any two stops takes.") Double seconds,
      List<LayoutLiftStop> stops) {}

  @Schema(requiredProperties = {"floor", "x", "y"})
  record LayoutLiftStop(String floor, Double x, Double y) {}
}
