package dev.narrows.fleet.order;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A VDA 5050 order message, ready to publish. It has the fields of all three versions; those that
 * its own version lacks are null, and are left out of the JSON.
 */
public record Order(
    long headerId,
    String timestamp,
    String version,
    String manufacturer,
    String serialNumber,
    String orderId,
    long orderUpdateId,
    List<OrderNode> nodes,
    List<OrderEdge> edges) {
  /** A place to drive to. It belongs to the base if it is released, and else to the horizon. */
  public record OrderNode(
      String nodeId,
      long sequenceId,
      boolean released,
      NodePosition nodePosition,
      List<Object> actions) {}

  /**
   * Where a node lies.
   *
   * @param deviationIn20 the radius, under the name that the schema of 2.0.0 gives it
   * @param deviation a radius in 2.1, and an {@link Ellipse} in 3.0
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record NodePosition(
      double x,
      double y,
      @Nullable Double theta,
      @JsonProperty("allowedDeviationXy") @Nullable Double deviationIn20,
      @JsonProperty("allowedDeviationXY") @Nullable Object deviation,
      String mapId) {}

  /** Two half-axes and the direction of the first. */
  public record Ellipse(double a, double b, double theta) {}

  /**
   * The way between two nodes, straight unless it has a trajectory.
   *
   * @param orientation the heading, measured from the direction of travel: pi to back up
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record OrderEdge(
      String edgeId,
      long sequenceId,
      boolean released,
      @Nullable String startNodeId,
      @Nullable String endNodeId,
      @Nullable Double maxSpeed,
      @Nullable Double maximumSpeed,
      @Nullable Double orientation,
      List<Object> actions,
      @Nullable Boolean rotationAllowed,
      @Nullable Boolean reachOrientationBeforeEntering,
      @Nullable Trajectory trajectory) {
    /** A straight edge. */
    public OrderEdge(
        String edgeId,
        long sequenceId,
        boolean released,
        @Nullable String startNodeId,
        @Nullable String endNodeId,
        @Nullable Double maxSpeed,
        @Nullable Double maximumSpeed,
        @Nullable Double orientation,
        List<Object> actions) {
      this(
          edgeId,
          sequenceId,
          released,
          startNodeId,
          endNodeId,
          maxSpeed,
          maximumSpeed,
          orientation,
          actions,
          null,
          null,
          null);
    }
  }

  /** A NURBS curve from one node to the next. */
  public record Trajectory(int degree, List<Double> knotVector, List<ControlPoint> controlPoints) {}

  /** A point that pulls on a curve. */
  public record ControlPoint(double x, double y, double weight) {}
}
