package dev.narrows.planner.passage;

import dev.narrows.geometry.Point;
import java.util.List;

/**
 * The tight spots of a floor for one robot. Lengths are metres, and points are in the world.
 *
 * @param radius the robot's radius
 * @param passageWidth the widest gap that is listed
 * @param passages those that the robot fits through, narrowest first
 * @param obstacleEndpoints the ends of the obstacles' skeletons
 */
public record Passages(
    double radius, double passageWidth, List<Passage> passages, List<Point> obstacleEndpoints) {
  /**
   * A door, an aisle, a gap between two obstacles, or several that run into each other.
   *
   * @param id its place in the list
   * @param width at its narrowest, which is the diameter of the largest disc that passes there
   * @param narrowest the middle of the narrowest place
   * @param length along its middle: for a door, the thickness of the wall; between two corners, 0
   * @param entrances where it opens into a broad area (the paper's identification points), or for a
   *     single tight place, a point on each side
   * @param outline the closed rings that bound its part of the mask; fill them by the even-odd rule
   * @param skeleton the lines along its middle
   * @param paths the robot's way between each two entrances; in a passage with more than six or
   *     with very many forks, its way along each stretch between entrances and junctions
   * @param across the points of the two walls between which the width is measured
   */
  public record Passage(
      int id,
      double width,
      Point narrowest,
      double length,
      List<Point> entrances,
      List<List<Point>> outline,
      List<List<Point>> skeleton,
      List<Way> paths,
      List<Point> across) {

    public Passage(
        int id,
        double width,
        Point narrowest,
        double length,
        List<Point> entrances,
        List<List<Point>> outline,
        List<List<Point>> skeleton,
        List<Way> paths) {
      this(
          id,
          width,
          narrowest,
          length,
          entrances,
          outline,
          skeleton,
          paths,
          List.of(narrowest, narrowest));
    }

    Passage withId(int other) {
      return new Passage(
          other, width, narrowest, length, entrances, outline, skeleton, paths, across);
    }
  }

  /**
   * A path through a passage that is safe for the robot.
   *
   * @param width the narrowest gap on the way
   * @param narrowest the middle of that gap
   */
  public record Way(double length, double width, Point narrowest, List<Point> points) {}
}
