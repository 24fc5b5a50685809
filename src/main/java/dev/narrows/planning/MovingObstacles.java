package dev.narrows.planning;

import dev.narrows.grid.MapFrame;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The obstacles of a request that have a velocity or a path, in the request's order: in metres in a
 * request, and in cells in a {@link Scene}. One that never moves is among the fixed shapes as well.
 */
@API(status = API.Status.INTERNAL)
public record MovingObstacles(List<MovingObstacle> all) {
  public static final MovingObstacles NONE = new MovingObstacles(List.of());

  public boolean isEmpty() {
    return all.isEmpty();
  }

  public MovingObstacles toCells(MapFrame frame) {
    return isEmpty()
        ? this
        : new MovingObstacles(all.stream().map(obstacle -> obstacle.toCells(frame)).toList());
  }

  /** The same obstacles, by a clock that starts so many seconds later. */
  public MovingObstacles after(double seconds) {
    return isEmpty()
        ? this
        : new MovingObstacles(all.stream().map(obstacle -> obstacle.after(seconds)).toList());
  }

  /** The index among the request's obstacles of the fixed shape with this index. */
  public int entryOfShape(int shape) {
    int entry = shape;
    for (MovingObstacle obstacle : all) {
      entry += obstacle.entry() <= entry && !obstacle.neverMoves() ? 1 : 0;
    }
    return entry;
  }
}
