package dev.narrows.engine;

import dev.narrows.planning.Report;
import dev.narrows.planning.Waypoint;
import java.util.List;

/**
 * A path that has passed the safety check, in metres and the world frame.
 *
 * @param path at least two points, each with a heading
 * @param startOffset how far the start was moved; 0 if it was not
 * @param report the planner's counters, lists and warnings
 * @param trace what the search explored; empty unless the request asked
 */
public record Plan(
    List<Waypoint> path,
    double length,
    double minClearance,
    double startOffset,
    double goalOffset,
    Report report,
    List<Report.Edge> trace) {}
