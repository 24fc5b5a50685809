package dev.narrows.fleet.order;

import dev.narrows.geometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * One point of the path that an order is made from.
 *
 * @param theta the heading, or null if the path gives none
 * @param reverse whether the vehicle backs up on the stretch that ends here
 * @param waits whether the vehicle may not leave this point until others have passed
 */
public record OrderPoint(Point position, @Nullable Double theta, boolean reverse, boolean waits) {}
