package dev.narrows.fleet.shift;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.graph.Digraph;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.Terrain;
import java.util.Arrays;
import java.util.List;

/**
 * Where and when the routes on one floor run, and in which direction: the traffic flow of Chen,
 * Harabor, Li and Stuckey (2024), with time added. A route pays for the routes that it would meet
 * head on, most of all where two cannot pass, and a little for sharing its way at all. So opposing
 * streams come to use different aisles and doors.
 */
final class Flows {
  /**
   * Tolls, in steps, for each route that comes the other way then: where two cannot pass, and
   * elsewhere.
   */
  private static final double HEAD_ON_NARROW = 1;

  private static final double HEAD_ON = 0.15;

  /** The toll in a narrow place for each opposing route at any time, which keeps a door one-way. */
  private static final double EVER = 0.5;

  /** The toll for each route through the same square then. */
  private static final double SHARING = 0.15;

  /** Tolls for a robot in the square that has nothing to drive, is stuck, or has nowhere to go. */
  private static final double STANDING = 0.5;

  private static final double JAM = 1;
  private static final double PARKED = 3;

  /** Time is cut into periods of so many steps. */
  private static final double PERIOD = 12;

  private static final int PERIODS = 8;
  private static final double MOST_SQUARES = 250_000;

  private final double side;
  private final double left;
  private final double bottom;
  private final int columns;

  /** For each square a counter for each of eight directions, of a byte a period. */
  private final long[] counts;

  /** For each square a counter for all directions together. */
  private final long[] totals;

  private final float[] standing;
  private final float[] jams;
  private final double period;

  Flows(Ground ground, double step, double speed) {
    Terrain terrain = ground.problem.site().terrain();
    MapFrame frame = terrain.frame();
    Box box =
        new Polygon(
                List.of(
                    frame.toWorld(0, 0),
                    frame.toWorld(terrain.width(), 0),
                    frame.toWorld(0, terrain.height()),
                    frame.toWorld(terrain.width(), terrain.height())))
            .bounds();
    side =
        Math.max(
            step, Math.sqrt((box.maxX() - box.minX()) * (box.maxY() - box.minY()) / MOST_SQUARES));
    left = box.minX();
    bottom = box.minY();
    columns = (int) ((box.maxX() - left) / side) + 1;
    standing = new float[columns * ((int) ((box.maxY() - bottom) / side) + 1)];
    jams = new float[standing.length];
    counts = new long[8 * standing.length];
    totals = new long[standing.length];
    period = PERIOD * step / speed;
  }

  /** Tells a course the square of each of its nodes. */
  void cover(Course course) {
    Arrays.setAll(course.squares, node -> square(course.point(node)));
  }

  private int square(Point point) {
    return Math.max(
        0,
        Math.min(
            standing.length - 1,
            ((int) ((point.y() - bottom) / side)) * columns + (int) ((point.x() - left) / side)));
  }

  /** Notes a robot that stands still, or has not been getting on. */
  void note(Mover mover) {
    int at = square(mover.end());
    if (mover.isDone() && mover.mayBePushed()) {
      jams[at] += (float) PARKED;
    } else {
      standing[at] += mover.line.size() == 1 || mover.isDone() ? (float) STANDING : 0;
      jams[at] += (float) (JAM * Math.min(1, mover.memory.stalled / 20.0));
    }
  }

  /** Adds a robot's route, or with a sign of -1 takes it away. */
  void count(Mover mover, Course course, int sign) {
    Digraph graph = course.roadmap.graph;
    double time = mover.inHand / mover.speed;
    for (int edge : mover.memory.edges) {
      int at = course.squares[graph.head(edge)];
      // A route counts in the two nearest periods, since nobody keeps to the minute.
      int first = Math.max(0, Math.min(PERIODS - 1, (int) (time / period - 0.5)));
      int second = Math.min(PERIODS - 1, (int) (time / period + 0.5));
      for (int slot = first; slot <= second; slot++) {
        bump(counts, 8 * at + course.roadmap.directions[graph.ordinal(edge)], slot, sign);
        bump(totals, at, slot, sign);
      }
      time += graph.weight(edge) / mover.speed;
    }
  }

  private static void bump(long[] counts, int counter, int slot, int sign) {
    long value = (counts[counter] >>> (8 * slot)) & 255;
    counts[counter] += value + sign > 255 || value + sign < 0 ? 0 : (long) sign << (8 * slot);
  }

  /** What an edge costs beyond its weight, in steps, for a robot that drives it at a time. */
  double toll(Course course, int tail, int head, int ordinal, double time, boolean sharing) {
    TrafficRoadmap roadmap = course.roadmap;
    int slot = Math.min(PERIODS - 1, (int) (time / period));
    int shift = 8 * slot;
    int at = course.squares[head];
    long opposing = counts[8 * course.squares[tail] + (roadmap.directions[ordinal] ^ 4)];
    // The last period holds all that comes later, which is far less dense and certain.
    double share = slot == PERIODS - 1 ? 0.25 : 1;
    double against = share * ((opposing >>> shift) & 255);
    double toll =
        roadmap.narrow.get(ordinal)
            ? HEAD_ON_NARROW * against + EVER * total(opposing)
            : HEAD_ON * against;
    toll +=
        sharing
            ? SHARING * share * ((totals[at] >>> shift) & 255) + jams[at]
            : jams[at] >= PARKED ? PARKED : 0;
    return toll + (slot == 0 ? standing[at] : 0);
  }

  /** The sum of a counter's bytes. */
  private static long total(long counter) {
    long pairs = (counter & 0x00FF00FF00FF00FFL) + ((counter >>> 8) & 0x00FF00FF00FF00FFL);
    return (pairs * 0x0001000100010001L) >>> 48;
  }
}
