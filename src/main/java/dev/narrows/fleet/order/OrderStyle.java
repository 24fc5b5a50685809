package dev.narrows.fleet.order;

import org.jspecify.annotations.Nullable;

/**
 * What an order's nodes and edges carry beside their places.
 *
 * @param mapId the name by which the vehicle knows the map
 * @param deviation how far in metres the vehicle may pass from a node; 0 leaves the field out
 * @param maxSpeed the limit on every edge in metres a second, or null for the vehicle's own
 * @param nurbs whether a curve is one edge with a trajectory, not many straight ones
 */
public record OrderStyle(
    String mapId, Headings headings, double deviation, @Nullable Double maxSpeed, boolean nurbs) {
  /** Which nodes get a heading. A heading obliges the vehicle to turn to it on that node. */
  public enum Headings {
    NONE,
    LAST,
    ALL
  }

  public OrderStyle {
    OrderHeader.requireText("vehicleMapId", mapId);
  }

  /** A style with straight edges. */
  public OrderStyle(String mapId, Headings headings, double deviation, @Nullable Double maxSpeed) {
    this(mapId, headings, deviation, maxSpeed, false);
  }

  /** This style with its deviation cut down to the spare clearance, in whole millimetres. */
  public OrderStyle within(double spareMeters) {
    // Rounding down, with a little to spare, keeps the noise of a subtraction on the safe side.
    double spare = Math.floor(1000 * spareMeters - 1e-6) / 1000;
    return new OrderStyle(
        mapId, headings, Math.max(0, Math.min(deviation, spare)), maxSpeed, nurbs);
  }
}
