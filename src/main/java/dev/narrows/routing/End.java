package dev.narrows.routing;

import dev.narrows.geometry.Pose;
import dev.narrows.planning.Failure;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An end as a request gives it: a station, a node, or a position.
 *
 * @param pose only its heading counts if a station or node is named
 * @param field its name in the request
 */
@API(status = API.Status.INTERNAL)
public record End(
    Pose pose,
    @Nullable String station,
    @Nullable String node,
    @Nullable String floor,
    String field) {
  /** Refuses an end that needs a layout, in a request that has none. */
  public Pose onBareMap() {
    if (station != null || node != null || floor != null) {
      String member = field + (station != null ? ".station" : node != null ? ".node" : ".floor");
      throw Failure.invalid(
          member, member + " belongs to a layout, so the request needs layoutId.");
    }
    return pose;
  }
}
