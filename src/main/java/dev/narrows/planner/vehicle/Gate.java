package dev.narrows.planner.vehicle;

import dev.narrows.reach.Gap;
import dev.narrows.validate.Placement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place on the guide that the vehicle has to get past: a corner, a door, or an end.
 *
 * @param place the point of the guide, with its direction
 * @param side 1 if the guide turns left round a corner there, -1 if right, and otherwise 0
 * @param along the length of the guide up to here
 * @param toll what a layout's zones add to that
 * @param door the gap, if the walls on both sides are near
 * @param targets the poses in which the vehicle may pass
 */
record Gate(
    Placement place,
    int side,
    double along,
    double toll,
    @Nullable Gap door,
    List<TargetPose> targets) {}
