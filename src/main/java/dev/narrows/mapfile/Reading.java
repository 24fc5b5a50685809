package dev.narrows.mapfile;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Warning;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state of reading one map: its limits, the resolution given beside it, and the warnings so
 * far.
 */
final class Reading {
  static final Pose NO_OFFSET = new Pose(0, 0, 0);
  private static final double FINEST_METERS = 1e-4;
  private static final double COARSEST_METERS = 1e4;

  /** Above UTM coordinates, and low enough that a double still resolves the safety tolerance. */
  private static final double FARTHEST_METERS = 1e8;

  private final MapLimits limits;
  private final List<Warning> warnings = new ArrayList<>();
  private @Nullable Double given;
  private boolean costmapPending;
  private boolean mask;
  private byte[][] values = new byte[0][];

  Reading(MapLimits limits, @Nullable Double resolution) {
    this.limits = limits;
    stateResolution(resolution);
  }

  /** Notes that the upload calls its map a costmap. Only a ROS message can honour that. */
  void expectCostmap() {
    costmapPending = true;
  }

  /** Whether the upload calls its map a costmap, which the caller then honours. */
  boolean useCostmapSwitch() {
    boolean pending = costmapPending;
    costmapPending = false;
    return pending;
  }

  /** Notes that the image is a filter mask, whose cells keep their values. */
  void expectMask() {
    mask = true;
  }

  boolean isMask() {
    return mask;
  }

  void keepValues(byte[][] rows) {
    values = rows;
  }

  FilterMask finishMask(OccupancyGrid placement) {
    return new FilterMask(values, placement.frame(), warnings);
  }

  MapLimits limits() {
    return limits;
  }

  void warn(String code, String message) {
    if (warnings.stream().noneMatch(warning -> warning.code().equals(code))) {
      warnings.add(new Warning(code, message));
    }
  }

  /** Records a resolution from the request or a file. All that are stated must agree. */
  void stateResolution(@Nullable Double stated) {
    if (stated == null) {
      return;
    }
    if (!(stated >= FINEST_METERS && stated <= COARSEST_METERS)) {
      throw Refusals.invalid(
              "The resolution is "
                  + Wording.number(stated)
                  + "; it must be from 0.0001 to 10000 metres a cell.")
          .at("resolution");
    }
    if (given != null && given.floatValue() != stated.floatValue()) {
      throw Refusals.invalid(
              "The resolution is given twice, as "
                  + Wording.number(given)
                  + " and as "
                  + Wording.number(stated)
                  + ". Leave one out.")
          .at("resolution");
    }
    given = stated;
  }

  boolean hasResolution() {
    return given != null;
  }

  /** The stated resolution, or 1 for formats whose cells have no size of their own. */
  double resolution() {
    return given == null ? 1 : given;
  }

  /** The stated resolution, or else the fallback and a warning. */
  double resolutionOrAssume(double fallback) {
    if (given == null) {
      warn(
          "RESOLUTION_ASSUMED",
          "No resolution was given, so a cell is taken as "
              + Wording.number(fallback)
              + " m. Pass 'resolution' in metres a cell.");
      given = fallback;
    }
    return given;
  }

  static double coordinate(String name, double value) {
    if (!(Math.abs(value) <= FARTHEST_METERS)) {
      throw Refusals.invalid(
          name
              + " is "
              + Wording.number(value)
              + "; it must be a finite number within 1e8 of zero.");
    }
    return value;
  }

  LoadedMap finish(OccupancyGrid grid) {
    if (costmapPending) {
      throw Failure.invalid(
          "costmap",
          "costmap applies to an OccupancyGrid message, and this map is in another format.");
    }
    if (grid.count(Cell.FREE) == 0) {
      warn(
          "NO_FREE_CELLS",
          "The map has no free cell. For an image, check 'negate' and 'free_thresh'.");
    }
    return new LoadedMap(grid, warnings);
  }
}
