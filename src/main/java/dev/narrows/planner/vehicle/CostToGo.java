package dev.narrows.planner.vehicle;

import dev.narrows.geometry.Distances;
import dev.narrows.validate.Placement;
import java.util.List;

/**
 * The heuristic of one search: the guide's length that remains, and what it costs to turn towards
 * it. It is weighted, and rewards each gate that is passed, so that one hard gate does not reopen
 * all those before it.
 *
 * @param gates in the search's own order; the last is the other end
 */
record CostToGo(SteeringFunction steering, Gate root, List<Gate> gates) {
  private static final double WEIGHT = 1.5;

  /** What getting past a gate is worth, in sizes of the vehicle. */
  private static final double PROGRESS = 0.6;

  /**
   * The estimate from a pose in a gear, which is 0 if any will do, with so many gates behind it.
   */
  double from(Placement pose, int gear, int passed) {
    double reward = reward(passed);
    if (passed == gates.size()) {
      return -reward;
    }
    Gate next = gates.get(passed);
    double rest =
        pose.distanceTo(next.place())
            + Math.abs(gates.get(gates.size() - 1).along() - next.along());
    Placement aim = next.place();
    for (int i = passed + 1; i < gates.size() && pose.distanceTo(aim) < steering.size() / 2; i++) {
      aim = gates.get(i).place();
    }
    double distance = pose.distanceTo(aim);
    double turning = 0;
    if (!steering.holonomic() && distance > 1e-6) {
      int forward = steering.forward();
      double cos = forward * pose.ahead(aim.x(), aim.y()) / distance;
      turning = detour(cos) + change(gear, forward);
      if (steering.allowReverse()) {
        // A long way in reverse is not worth it: sooner or later the vehicle turns round.
        double backing = Math.min((SteeringFunction.REVERSE_COST - 1) * rest, 2 * steering.size());
        turning = Math.min(turning, detour(-cos) + change(gear, -forward) + backing);
      }
    }
    return WEIGHT * rest + turning - reward;
  }

  /** The estimate of the curve from a node to a target. */
  double between(SearchNode node, TargetPose target) {
    Placement from = node.pose;
    Placement to = target.pose;
    double distance = from.distanceTo(to);
    if (steering.holonomic() || distance < 1e-6) {
      return distance + 0.1 * steering.size() * Math.abs(from.turnTo(to));
    }
    double leaving = from.ahead(to.x(), to.y()) / distance;
    double arriving = target.anyHeading ? leaving : -to.ahead(from.x(), from.y()) / distance;
    int gear = steering.allowReverse() ? (leaving + arriving < 0 ? -1 : 1) : steering.forward();
    return distance * (gear == steering.forward() ? 1 : SteeringFunction.REVERSE_COST)
        + detour(gear * leaving)
        + (target.anyHeading ? 0 : detour(gear * arriving))
        + change(node.gear, gear);
  }

  /** What the guide pays to zones from where so many gates lie behind it to where more do. */
  double toll(int passed, int later) {
    return Math.abs(
        gates.get(later - 1).toll() - (passed == 0 ? root : gates.get(passed - 1)).toll());
  }

  double reward(int gatesPassed) {
    return PROGRESS * steering.size() * gatesPassed;
  }

  /** The charge for a straight line to a later gate that cuts the corners of those before it. */
  double cutting(SearchNode node, int gate) {
    Placement from = node.pose;
    Placement to = gates.get(gate).place();
    double charge = 0;
    for (Gate skipped : gates.subList(node.passed, gate)) {
      Placement corner = skipped.place();
      double left =
          Distances.cross(from.x(), from.y(), to.x(), to.y(), corner.x(), corner.y())
              / Math.max(from.distanceTo(to), 1e-9);
      charge += 3 * Math.max(0, -skipped.side() * steering.forward() * left);
    }
    return charge;
  }

  private double change(int gearBefore, int gear) {
    return gearBefore == -gear ? steering.gearChangeCost() : 0;
  }

  /**
   * Near to radius * (a - sin a), the extra length of a turn by the angle a that has this cosine.
   */
  private double detour(double cos) {
    double versine = Math.max(0, 1 - cos);
    double bend = Math.sqrt(versine) * (0.47 + 0.16 * versine * versine);
    return versine * (bend * steering.minRadius() + 0.1 * steering.size());
  }
}
