package dev.narrows.planner.local;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Report;

/** Tells who drove which part of a trajectory, with the paper's measures of each. */
final class Stretches {
  private Stretches() {}

  static void report(DrivingTask trip, Trajectory trajectory, Report report) {
    int from = 0;
    for (int to = 1; to <= trajectory.steps(); to++) {
      if (to == trajectory.steps() || trajectory.module(to + 1) != trajectory.module(to)) {
        Stretch stretch = measure(trip, trajectory, from, to, report.legStart());
        report.append("stretches", stretch);
        raise(report, "headingDeviation", stretch.headingDeviation());
        raise(report, "pathDeviation", stretch.pathDeviation());
        from = to;
      }
    }
    report.count("steps", trajectory.steps());
  }

  private static Stretch measure(
      DrivingTask trip, Trajectory trajectory, int from, int to, int offset) {
    State start = trip.start();
    Pose goal = trip.goal();
    double direction = Angles.of(goal.x() - start.x(), goal.y() - start.y());
    double heading = 0;
    double squared = 0;
    for (int i = from; i <= to; i++) {
      State state = trajectory.state(i);
      heading = Math.max(heading, Math.abs(Angles.wrap(state.theta() - direction)));
      squared =
          Math.max(
              squared,
              Distances.pointToSegmentSquared(
                  state.x(), state.y(), start.x(), start.y(), goal.x(), goal.y()));
    }
    return new Stretch(
        trajectory.module(to).label(),
        offset + from,
        offset + to,
        to - from,
        heading,
        trip.scene().frame().toMeters(Math.sqrt(squared)));
  }

  private static void raise(Report report, String name, double value) {
    report.put(
        name, report.stats().get(name) instanceof Double before ? Math.max(before, value) : value);
  }
}
