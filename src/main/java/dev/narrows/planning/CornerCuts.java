package dev.narrows.planning;

import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.apiguardian.api.API;

/** Shortens a safe path by replacing its corners with straight cuts across them. */
@API(status = API.Status.INTERNAL)
public final class CornerCuts {
  private CornerCuts() {}

  /** Chooses how deep a cut goes, as a share of the corner's two sides. */
  public interface Depth {
    /** It is given the length of the longer side, and a test of whether a cut is free. */
    double choose(double side, DoublePredicate free);
  }

  /** Cuts each corner where that is safe and saves more than the least gain. */
  public static List<Point> cut(FreeSpace space, List<Point> path, double leastGain, Depth depths) {
    List<Point> result = new ArrayList<>(List.of(path.get(0)));
    for (int i = 1; i < path.size() - 1; i++) {
      Point before = result.get(result.size() - 1);
      Point corner = path.get(i);
      Point after = path.get(i + 1);
      double depth =
          depths.choose(
              Math.max(corner.distanceTo(before), corner.distanceTo(after)),
              share -> space.isFree(corner.toward(before, share), corner.toward(after, share)));
      Point entry = corner.toward(before, depth);
      Point exit = corner.toward(after, depth);
      double gain = entry.distanceTo(corner) + corner.distanceTo(exit) - entry.distanceTo(exit);
      boolean cuts = gain > leastGain && space.isFree(before, entry) && space.isFree(exit, after);
      result.addAll(cuts ? List.of(entry, exit) : List.of(corner));
    }
    result.add(path.get(path.size() - 1));
    return result;
  }
}
