package dev.narrows.routing;

import dev.narrows.geometry.Pose;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A pose on a floor, in metres.
 *
 * @param node the node that it was given as, if it was
 * @param field the request's field that an error about it blames
 */
@API(status = API.Status.INTERNAL)
public record Place(String floor, Pose pose, @Nullable String node, String field) {
  Place facing(double theta) {
    return new Place(floor, new Pose(pose.x(), pose.y(), theta), node, field);
  }
}
