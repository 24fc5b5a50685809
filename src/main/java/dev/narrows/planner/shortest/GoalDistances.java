package dev.narrows.planner.shortest;

import com.carrotsearch.hppc.IntDoubleHashMap;
import dev.narrows.geometry.Point;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Lower bounds on the way from each corner to one goal, by the {@link Landmarks} that give the
 * start the best bounds.
 */
final class GoalDistances {
  private static final int ACTIVE = 3;

  /** The wall corners from which the goal may be reached after an edge of the graph. */
  final int[] exits;

  private final Landmarks landmarks;
  private final int wallCorners;
  private final Function<Point, HubSource> lookUp;
  private final double[] ofGoal;
  private final int[] active;

  /** The bounds of the obstacles' corners, which are looked up in the labels when first needed. */
  private final IntDoubleHashMap ofObstacles = new IntDoubleHashMap();

  GoalDistances(
      CornerMap map,
      HubIndex.Built index,
      Landmarks landmarks,
      Workspace workspace,
      Point start,
      Point goal) {
    this.landmarks = landmarks;
    wallCorners = map.corners.count();
    lookUp = point -> new HubSource(map, index, workspace, point);
    ofGoal = distances(lookUp.apply(goal));
    exits = Arrays.copyOf(workspace.first.corners, workspace.first.size);
    double[] ofStart = distances(lookUp.apply(start));
    active =
        IntStream.range(0, landmarks.count())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(ofStart[i] - ofGoal[i])))
            .limit(ACTIVE)
            .mapToInt(i -> i)
            .toArray();
  }

  private double[] distances(HubSource point) {
    return IntStream.range(0, landmarks.count())
        .mapToDouble(landmark -> landmarks.distance(landmark, point))
        .toArray();
  }

  /** Whether no edge of the graph continues this one tautly. */
  boolean isDeadEnd(int edge) {
    return landmarks.deadEnds.get(edge);
  }

  double atLeast(int corner, ObstacleGraph obstacles) {
    double bound = 0;
    if (corner < wallCorners) {
      for (int landmark : active) {
        bound = Math.max(bound, Math.abs(landmarks.distance(landmark, corner) - ofGoal[landmark]));
      }
    } else if (ofObstacles.containsKey(corner)) {
      bound = ofObstacles.get(corner);
    } else {
      HubSource point = lookUp.apply(obstacles.point(corner));
      for (int landmark : active) {
        bound = Math.max(bound, Math.abs(landmarks.distance(landmark, point) - ofGoal[landmark]));
      }
      ofObstacles.put(corner, bound);
    }
    return bound;
  }
}
