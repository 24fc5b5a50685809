package dev.narrows.fleet.traffic;

import dev.narrows.planning.Failure;
import dev.narrows.planning.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The robots of a whole request, and the errors of those that cannot be served. A {@link Fleet} may
 * be only a part of it: one floor's robots, less those that have an error.
 */
final class Roster {
  private final FleetRequest request;
  private final Map<String, String> fields = new HashMap<>();
  private final Map<String, Failure> errors = new HashMap<>();

  /** Refuses a request whose ids or reserved paths make no sense. */
  Roster(FleetRequest request) {
    this.request = request;
    for (int i = 0; i < request.robots().size(); i++) {
      enter(request.robots().get(i).id(), "robots[" + i + "]");
    }
    for (int i = 0; i < request.reserved().size(); i++) {
      enter(request.reserved().get(i).id(), "reserved[" + i + "]");
      checkTimes(request.reserved().get(i));
    }
  }

  FleetRequest request() {
    return request;
  }

  String field(String id) {
    return Objects.requireNonNull(fields.get(id));
  }

  @Nullable Failure error(String id) {
    return errors.get(id);
  }

  int errorCount() {
    return errors.size();
  }

  /** Gives a robot its error if the plan may be partial, and otherwise throws it. */
  void refuse(String id, Failure failure) {
    if (!request.partial()) {
      throw failure;
    }
    errors.putIfAbsent(id, failure);
  }

  /** Takes a robot's error back, to try it again. */
  void readmit(String id) {
    errors.remove(id);
  }

  /** Ends the work on a fleet of which some robot has just been refused. */
  void stopIfRefused(Fleet fleet) {
    for (FleetRequest.Task task : fleet.request().robots()) {
      Failure error = errors.get(task.id());
      if (error != null) {
        throw error;
      }
    }
  }

  private void enter(String id, String field) {
    if (fields.putIfAbsent(id, field) != null) {
      throw Failure.invalid(
          field + ".id",
          "Two robots have the id "
              + Wording.quote(id)
              + ". Ids must differ across robots and reserved.");
    }
  }

  private void checkTimes(FleetRequest.Reserved robot) {
    List<TimedPoint> path = robot.path();
    for (int i = 1; i < path.size(); i++) {
      TimedPoint from = path.get(i - 1);
      TimedPoint to = path.get(i);
      if (to.t() < from.t() || (to.t() == from.t() && from.point().distanceTo(to.point()) > 0)) {
        String field = field(robot.id()) + ".path[" + i + "].t";
        throw Failure.invalid(
            field,
            field
                + " must be later than the point before it, which is at "
                + Wording.number(from.t())
                + " s.");
      }
    }
  }
}
