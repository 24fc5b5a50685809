package dev.narrows.planner.passage;

import dev.narrows.collect.Sized;
import dev.narrows.geometry.PointIndex;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.Components;
import dev.narrows.grid.Terrain;
import dev.narrows.grid.Thinning;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;

/**
 * The feature points of the obstacles: the ends of the skeleton of each (section 3.1), such as the
 * tips of a wall. A round obstacle thins to a single point, which stands for it. The same for every
 * radius.
 */
final class ObstacleEnds implements Sized {
  private final Components obstacles;
  private final PointIndex ends;
  private final int[] owners;

  /** How far each end lies inside its obstacle. */
  private final float[] depths;

  private ObstacleEnds(Site site) {
    Terrain terrain = site.terrain();
    obstacles = new Components(terrain.blocked(), true);
    BitGrid skeleton = Thinning.skeleton(terrain.blocked(), site.budget()::check);
    BitGrid open = terrain.blocked().inverted();
    ends = new PointIndex(terrain.bounds());
    int last = terrain.width() - 1;
    for (int y = 0; y < terrain.height(); y++) {
      for (int x = skeleton.nextSet(y, 0, last); x <= last; x = skeleton.nextSet(y, x + 1, last)) {
        if (Thinning.neighbours(skeleton, x, y) <= 1) {
          if (ends.size() % 65_536 == 0) {
            site.host().requireMemory(200L * ends.size(), "the ends of the obstacles");
          }
          ends.add(x + 0.5, y + 0.5);
        }
      }
    }
    owners = new int[ends.size()];
    depths = new float[ends.size()];
    for (int end = 0; end < owners.length; end++) {
      owners[end] = obstacles.at((int) ends.x(end), (int) ends.y(end));
      depths[end] = depth(open, (int) ends.x(end), (int) ends.y(end));
    }
  }

  static ObstacleEnds of(Site site) {
    return site.artifact(new Build());
  }

  PointIndex ends() {
    return ends;
  }

  /** The obstacle that a cell belongs to, or -1. */
  int obstacleAt(int x, int y) {
    return obstacles.at(x, y);
  }

  int owner(int end) {
    return owners[end];
  }

  double depth(int end) {
    return depths[end];
  }

  @Override
  public long bytes() {
    return 64 + obstacles.bytes() + ends.bytes() + 8L * owners.length;
  }

  /** The half side of the least square round a cell that reaches an open one. */
  private static float depth(BitGrid open, int x, int y) {
    int best = Math.max(open.width(), open.height());
    for (int rise = 0; rise < best; rise++) {
      for (int row = y - rise; row <= y + rise; row += Math.max(1, 2 * rise)) {
        if (row >= 0 && row < open.height()) {
          int right = open.nextSet(row, x, open.width() - 1);
          int left = open.previousSet(row, x);
          int along =
              Math.min(right < open.width() ? right - x : best, left >= 0 ? x - left : best);
          best = Math.min(best, Math.max(rise, along));
        }
      }
    }
    return best - 0.5f;
  }

  private record Build() implements Recipe<ObstacleEnds> {
    @Override
    public String kind() {
      return "obstacle-ends";
    }

    @Override
    public ObstacleEnds build(Site site) {
      site.requireBytesPerCell(2, "the skeletons of the obstacles");
      return new ObstacleEnds(site);
    }
  }
}
