package dev.narrows.planner.local;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.grid.MapFrame;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A group of obstacles with the statistics of section 3.1 of the paper: the covariance test for a
 * dense area, and the distance D by which the robot enters and leaves one.
 *
 * <p>The paper's forms depend on units and on the origin. Here equation 7 bounds correlations
 * rather than covariances, and equation 9 takes positions from the group's mean. Equation 8 leaves
 * out the robot's volume, which only adds a constant.
 */
final class Cluster {
  private static final int FEWEST_OBSTACLES = 4;
  private static final double POSITION_BOUND = 0.7;
  private static final double VOLUME_BOUND = 1 - 1e-9;
  private static final double EPSILON = 0.05;

  private final List<Circle> circles;
  private final MapFrame frame;
  private final double meanX;
  private final double meanY;
  private final double meanVolume;
  private final double xx;
  private final double yy;
  private final double xy;

  Cluster(List<Circle> circles, MapFrame frame) {
    this.circles = circles;
    this.frame = frame;
    int n = circles.size();
    meanX = sum(Circle::x) / n;
    meanY = sum(Circle::y) / n;
    meanVolume = sum(Cluster::volume) / n;
    xx = covariance(this::dx, this::dx);
    yy = covariance(this::dy, this::dy);
    xy = covariance(this::dx, this::dy);
  }

  List<Circle> circles() {
    return circles;
  }

  static boolean isLargeEnough(List<Circle> group) {
    return group.size() >= FEWEST_OBSTACLES;
  }

  /** Equation 7: more than three obstacles whose x, y and volume are nearly independent. */
  boolean isDense() {
    double vv = covariance(this::dv, this::dv);
    boolean alike = vv <= 1e-12 * meanVolume * meanVolume;
    return isLargeEnough(circles)
        && correlation() < POSITION_BOUND
        && (alike
            || (Math.abs(covariance(this::dv, this::dx)) < VOLUME_BOUND * Math.sqrt(vv * xx)
                && Math.abs(covariance(this::dv, this::dy)) < VOLUME_BOUND * Math.sqrt(vv * yy)));
  }

  /** Equation 10: D, the Mahalanobis distance over epsilon times the Frobenius norm. */
  double distance(double x, double y) {
    double dx = x - meanX;
    double dy = y - meanY;
    return Math.sqrt((yy * dx * dx - 2 * xy * dx * dy + xx * dy * dy) / (xx * yy - xy * xy))
        / scale();
  }

  /** The least D whose ellipse holds every obstacle with a margin round it. */
  double enclosing(double margin) {
    double most = 0;
    for (Circle circle : circles) {
      most =
          Math.max(
              most,
              distance(circle.x(), circle.y())
                  + (circle.radius() + margin) / Math.sqrt((xx + yy) / 2 - spread()) / scale());
    }
    return most;
  }

  DenseArea describe(double threshold) {
    Point centre = frame.toWorld(meanX, meanY);
    double sigmas = frame.toMeters(threshold * scale());
    List<Circle> inWorld =
        circles.stream()
            .map(circle -> circle.transformed(frame::toWorld, frame.resolution()))
            .toList();
    return new DenseArea(
        centre.x(),
        centre.y(),
        sigmas * Math.sqrt((xx + yy) / 2 + spread()),
        sigmas * Math.sqrt((xx + yy) / 2 - spread()),
        frame.toWorldHeading(Angles.of(xx - yy, 2 * xy) / 2),
        correlation(),
        inWorld);
  }

  /**
   * The greatest correlation of x and y in any axes, so that a row of obstacles fails in every
   * direction.
   */
  private double correlation() {
    return 2 * spread() / (xx + yy);
  }

  /** Half the difference between the variances along the two principal axes. */
  private double spread() {
    return Math.sqrt(Distances.squared((xx - yy) / 2, xy));
  }

  private double scale() {
    return EPSILON * frame.toMeters(Math.sqrt((circles.size() - 1) * (xx + yy)));
  }

  private double covariance(ToDoubleFunction<Circle> a, ToDoubleFunction<Circle> b) {
    return sum(circle -> a.applyAsDouble(circle) * b.applyAsDouble(circle)) / (circles.size() - 1);
  }

  private double sum(ToDoubleFunction<Circle> term) {
    double sum = 0;
    for (Circle circle : circles) {
      sum += term.applyAsDouble(circle);
    }
    return sum;
  }

  private double dx(Circle circle) {
    return circle.x() - meanX;
  }

  private double dy(Circle circle) {
    return circle.y() - meanY;
  }

  private double dv(Circle circle) {
    return volume(circle) - meanVolume;
  }

  private static double volume(Circle circle) {
    return Math.PI * circle.radius() * circle.radius();
  }
}
