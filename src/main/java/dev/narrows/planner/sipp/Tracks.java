package dev.narrows.planner.sipp;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Point;
import dev.narrows.planning.MovingObstacle;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The moving obstacles as straight pieces, filed in square buckets by where they pass. */
final class Tracks {
  private static final int BUCKETS = 24;

  /** The share by which distances are grown, so that rounding never makes a graze a touch. */
  private static final double SPARE = 1e-4;

  /** Time begins a little before 0, so that a departure at 0 lies inside what blocks it. */
  private static final double BEFORE = 1e-9;

  private final List<Piece> pieces = new ArrayList<>();
  private final @Nullable IntArrayList[] buckets = new IntArrayList[BUCKETS * BUCKETS];
  private final double side;
  private final int[] seen;
  private int query;

  /**
   * The tracks for the disc round the scene's robot.
   *
   * @param margin further distance to keep, as far as the robot has it at its start
   */
  Tracks(Scene scene, Point start, double margin) {
    side = (double) Math.max(scene.terrain().width(), scene.terrain().height()) / BUCKETS;
    double body = scene.frame().toCells(scene.robot().radius());
    for (MovingObstacle obstacle : scene.moving().all()) {
      scene.budget().check();
      Point at = obstacle.at(-BEFORE);
      double radius =
          Math.min(
              (body + obstacle.radius()) * (1 + SPARE) + margin,
              Math.min(at.distanceTo(start), obstacle.at(0).distanceTo(start)) * (1 - 1e-12));
      double time = -BEFORE;
      for (Waypoint next : obstacle.path()) {
        double seconds = next.t() - time;
        if (seconds > 0) {
          double vx = (next.x() - at.x()) / seconds;
          add(new Piece(at.x(), at.y(), vx, (next.y() - at.y()) / seconds, time, seconds, radius));
          at = next.point();
          time = next.t();
        }
      }
      Point drift = obstacle.velocity();
      add(new Piece(at.x(), at.y(), drift.x(), drift.y(), time, Double.POSITIVE_INFINITY, radius));
    }
    seen = new int[pieces.size()];
  }

  private void add(Piece piece) {
    double endX = piece.vx() == 0 ? piece.x() : piece.x() + piece.vx() * piece.seconds();
    double endY = piece.vy() == 0 ? piece.y() : piece.y() + piece.vy() * piece.seconds();
    int left = bucket(Math.min(piece.x(), endX) - piece.radius());
    int right = bucket(Math.max(piece.x(), endX) + piece.radius());
    int top = bucket(Math.max(piece.y(), endY) + piece.radius());
    for (int row = bucket(Math.min(piece.y(), endY) - piece.radius()); row <= top; row++) {
      for (int column = left; column <= right; column++) {
        Point centre = new Point((column + 0.5) * side, (row + 0.5) * side);
        if (piece.nears(centre, 0.71 * side, piece.begin(), Double.POSITIVE_INFINITY)) {
          IntArrayList bucket = buckets[row * BUCKETS + column];
          bucket = bucket == null ? new IntArrayList() : bucket;
          bucket.add(pieces.size());
          buckets[row * BUCKETS + column] = bucket;
        }
      }
    }
    pieces.add(piece);
  }

  private int bucket(double coordinate) {
    return Math.max(0, Math.min(BUCKETS - 1, (int) (coordinate / side)));
  }

  /** The pieces that could touch a robot within a distance of a point, during a span of time. */
  List<Piece> near(Point point, double reach, double from, double until) {
    List<Piece> found = new ArrayList<>();
    query++;
    for (int row = bucket(point.y() - reach); row <= bucket(point.y() + reach); row++) {
      for (int column = bucket(point.x() - reach); column <= bucket(point.x() + reach); column++) {
        IntArrayList bucket = buckets[row * BUCKETS + column];
        for (int i = 0; bucket != null && i < bucket.size(); i++) {
          int index = bucket.get(i);
          if (seen[index] != query && pieces.get(index).nears(point, reach, from, until)) {
            found.add(pieces.get(index));
          }
          seen[index] = query;
        }
      }
    }
    return found;
  }

  /**
   * The first time in a span at which a straight move can begin; past the span if there is none.
   */
  double firstDeparture(Point from, Point to, double duration, double earliest, double latest) {
    BlockedTimes blocked = new BlockedTimes();
    for (Piece piece :
        near(from.toward(to, 0.5), from.distanceTo(to) / 2, earliest, latest + duration)) {
      piece.block(from, to, duration, 0, 0, blocked);
    }
    return blocked.firstFree(earliest);
  }
}
