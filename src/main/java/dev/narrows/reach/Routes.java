package dev.narrows.reach;

import dev.narrows.geometry.Point;
import dev.narrows.grid.Cell;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Site;
import dev.narrows.planning.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses journeys that no planner could make, and says why. */
public final class Routes {
  private Routes() {}

  /**
   * Throws {@code NO_VALID_PATH} unless the space's disc can visit the points in order, and names
   * the narrowest {@code leg} if there are several. It must fit at each. Does nothing if the heap
   * has no room for the map's {@link Reachability}.
   */
  public static void require(Site site, FreeSpace space, List<Point> stops) {
    Reachability reachability = ifRoom(site);
    if (reachability == null) {
      return;
    }
    Gap gap = Gap.OPEN;
    int leg = 0;
    for (int i = 1; i < stops.size(); i++) {
      Gap own = reachability.widest(space, stops.get(i - 1), stops.get(i));
      leg = own.radius() < gap.radius() ? i - 1 : leg;
      gap = gap.narrower(own);
    }
    if (!reachability.admits(gap, space.radius())) {
      Failure refusal = refusal(site, space, gap);
      throw stops.size() > 2 ? refusal.with("leg", leg) : refusal;
    }
  }

  /** Whether {@link #require} would let the disc go from one point to another. */
  public static boolean connects(Site site, FreeSpace space, Point from, Point to) {
    Reachability reachability = ifRoom(site);
    return reachability == null
        || reachability.admits(reachability.widest(space, from, to), space.radius());
  }

  private static Failure refusal(Site site, FreeSpace space, Gap gap) {
    if (gap.radius() == 0) {
      String walls = space.obstacles().isEmpty() ? "walls" : "walls or the request's obstacles";
      boolean unknownBlocks = !site.allowUnknown() && site.map().count(Cell.UNKNOWN) > 0;
      return new Failure(
          FailureCode.NO_VALID_PATH,
          "No route exists for a robot of any size: "
              + walls
              + " close the way."
              + (unknownBlocks
                  ? " Unknown cells count as walls unless allowUnknown is true."
                  : ""));
    }
    MapFrame frame = space.terrain().frame();
    // Rounded down, so that a retry with this very number gets through.
    double maxRadius = Math.floor(frame.toMeters(gap.radius()) * 1e6 + 1e-3) / 1e6;
    Point bottleneck = frame.toWorld(gap.middle());
    String detail =
        "No route exists for a radius of "
            + Wording.number(frame.toMeters(space.radius()))
            + " m. The widest route narrows to "
            + Wording.number(2 * maxRadius)
            + " m at "
            + Wording.point(bottleneck)
            + ", so a radius of "
            + Wording.number(maxRadius)
            + " m would pass.";
    return new Failure(FailureCode.NO_VALID_PATH, detail)
        .at("robot.radius")
        .with("maxRadius", maxRadius)
        .with("bottleneck", bottleneck);
  }

  /** The site's reachability, or null if the heap has no room to build it. */
  public static @Nullable Reachability ifRoom(Site site) {
    try {
      return Reachability.of(site);
    } catch (Failure failure) {
      if (failure.code() != FailureCode.LIMIT_EXCEEDED) {
        throw failure;
      }
      return null;
    }
  }
}
