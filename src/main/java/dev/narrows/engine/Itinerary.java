package dev.narrows.engine;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a plan on a layout says beside its path.
 *
 * @param mapId the map of the floor on which it starts; empty if that has none
 * @param cost seconds at the lower of the robot's speed and the limits, times the greatest penalty,
 *     plus lift rides
 * @param labels one for each point of the path
 */
@API(status = API.Status.INTERNAL)
public record Itinerary(
    String layoutId, long revision, String mapId, double cost, List<Label> labels) {
  /**
   * Where a point lies in the layout.
   *
   * @param node the node that it is, if any
   * @param lift the lift whose ride ends here, if any
   */
  public record Label(String floor, @Nullable String node, @Nullable String lift) {}
}
