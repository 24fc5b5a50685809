package dev.narrows.web.body;

import dev.narrows.engine.Itinerary;
import dev.narrows.fleet.shift.TrafficRequest;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Wording;
import dev.narrows.routing.LayoutIndex;
import dev.narrows.routing.Place;
import dev.narrows.service.Limits;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonDeserialize;

/** The body of {@code POST /v1/traffic}. */
@Schema(
    name = "TrafficRequest",
    description = "Where a fleet's robots are, and where they want to go.",
    requiredProperties = "robots")
@API(status = API.Status.INTERNAL)
public final class TrafficBody extends JobBody {
  private static final double LOOKAHEAD = 2;
  private static final int MOST_RELEASED = 1000;

  /** No claim reaches further, in metres, which bounds the work of filing it. */
  private static final double LONGEST_CLAIM = 1e4;

  public @Nullable List<Member> robots;

  @Schema(description = "The seconds of driving that each robot should have in hand; 2 if absent.")
  public @Nullable Double lookahead;

  @Schema(description = "The memo of the last reply that was applied.")
  public @Nullable String memo;

  /** One robot. */
  @Schema(
      name = "TrafficRobot",
      requiredProperties = {"id", "position"})
  public record Member(
      @Nullable String id,
      @Schema(description = "Metres. It needs this or a footprint.")
          @JsonDeserialize(using = RobotBody.NullAsNaN.class)
          @Nullable Double radius,
      @Schema(description = "The outline. The robot gets the room of the disc round it.")
          @Nullable List<PointBody> footprint,
      @Schema(description = "Metres a second; 1 if absent.") @Nullable Double maxSpeed,
      @Schema(description = "What a layout's lanes know it as.") @Nullable String type,
      @Nullable PoseBody position,
      @Schema(description = "The points that it was given and has not yet reached.")
          @Nullable List<PathPoint> released,
      @Schema(description = "If absent, it is idle.") @Nullable PoseBody goal,
      @Schema(description = "Higher goes first; 0 if absent.") @Nullable Double priority,
      @Schema(description = "Whether it cannot or must not move. The others go round.")
          @Nullable Boolean halted) {

    TrafficRequest.Member checked(String field, Limits limits, @Nullable LayoutIndex layout) {
      Robot robot =
          new RobotBody(radius, footprint, null, null, maxSpeed, null, null, null, null, null, type)
              .checked(field, limits);
      if (robot.radius() == 0) {
        throw Failure.invalid(
            field + ".radius",
            field + " needs a radius above 0 or a footprint, so that room can be kept for it.");
      }
      Place at = PoseBody.toPlace(position, field + ".position", layout);
      List<TrafficRequest.Mark> claim =
          new ArrayList<>(
              List.of(
                  new TrafficRequest.Mark(at.pose(), new Itinerary.Label(at.floor(), null, null))));
      Checks.between(
          field + ".released.length", released == null ? 0 : released.size(), 0, MOST_RELEASED);
      Checks.each(
          field + ".released",
          released,
          (point, name) -> claim.add(mark(point, name, claim.get(claim.size() - 1), layout)));
      return new TrafficRequest.Member(
          FleetBody.checkedId(field, id),
          robot,
          claim,
          goal == null ? null : PoseBody.toPlace(goal, field + ".goal", layout),
          priority == null ? 0 : priority + 0.0,
          Boolean.TRUE.equals(halted));
    }
  }

  /** The checked request. The layout is null on a bare map. */
  public TrafficRequest toRequest(Limits limits, @Nullable LayoutIndex layout) {
    limits.checkFleetSize("robots", Checks.required("robots", robots).size());
    Set<String> ids = new HashSet<>();
    List<TrafficRequest.Member> members =
        Checks.each(
            "robots",
            robots,
            (robot, field) -> {
              TrafficRequest.Member member = robot.checked(field, limits, layout);
              if (!ids.add(member.id())) {
                throw Failure.invalid(
                    field + ".id", "Two robots have the id " + Wording.quote(member.id()) + ".");
              }
              return member;
            });
    limits.checkPathPoints(
        "robots", members.stream().mapToLong(member -> member.claim().size()).sum());
    return new TrafficRequest(
        members,
        lookahead == null ? LOOKAHEAD : Checks.between("lookahead", lookahead, 0.01, 60),
        memo);
  }

  @Override
  Headings headings() {
    return super.headings()
        .ofEach(
            "robots", "goal", robots, robot -> robot.goal() == null ? null : robot.goal().theta());
  }

  /** A released point without a floor is on the floor of the point before it. */
  private static TrafficRequest.Mark mark(
      PathPoint point, String field, TrafficRequest.Mark before, @Nullable LayoutIndex layout) {
    Pose pose = point.toWaypoint(field).pose();
    if (pose.point().distanceTo(before.pose().point()) > LONGEST_CLAIM) {
      throw Failure.invalid(
          field,
          field
              + " is more than "
              + Wording.number(LONGEST_CLAIM)
              + " m from the point before it.");
    }
    String floor =
        layout == null || point.floor() == null
            ? before.label().floor()
            : layout.floorOf(point.floor(), field);
    return new TrafficRequest.Mark(pose, new Itinerary.Label(floor, point.node(), point.lift()));
  }
}
