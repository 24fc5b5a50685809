package dev.narrows.engine;

import dev.narrows.planning.Report;
import dev.narrows.planning.Waypoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A path that has passed the safety check, in metres and the world frame.
 *
 * @param path at least two points, each with a heading
 * @param startOffset how far the start was moved; 0 if it was not
 * @param report the planner's counters, lists and warnings
 * @param trace what the search explored; empty unless the request asked
 * @param itinerary null unless it was planned on a layout
 * @param unknownLength the metres that it runs in unknown cells
 */
public record Plan(
    List<Waypoint> path,
    double length,
    double minClearance,
    double startOffset,
    double goalOffset,
    Report report,
    List<Report.Edge> trace,
    double unknownLength,
    @Nullable Itinerary itinerary) {
  /** A plan that crosses no unknown cells. */
  public Plan(
      List<Waypoint> path,
      double length,
      double minClearance,
      double startOffset,
      double goalOffset,
      Report report,
      List<Report.Edge> trace) {
    this(path, length, minClearance, startOffset, goalOffset, report, trace, 0, null);
  }

  /** The seconds that it takes, or null if it has no times. */
  public @Nullable Double duration() {
    Waypoint.Timing end = path.get(path.size() - 1).timing();
    return end == null ? null : end.t();
  }
}
