package dev.narrows.planner.local;

import dev.narrows.planning.Capability;
import dev.narrows.planning.Motion;
import dev.narrows.planning.Parameter;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import java.util.List;
import java.util.Set;

/**
 * The dynamic window approach (Fox, Burgard and Thrun), in the form that Zeng et al. give it
 * (doi:10.3390/mi14061181, section 2.1). Each step samples the commands that the robot can reach,
 * and takes the one with the best weighted sum of heading, clearance and speed from which it can
 * still stop.
 *
 * <p>It never collides and keeps to the limits. Guided, it arrives wherever {@code shortest} finds
 * a path; unguided, it may answer {@code STUCK}. Time and memory grow with the number of steps, not
 * with the map. Additions to the method: the guide, slowing for the goal and for turns, and
 * recovery.
 */
public final class DwaPlanner implements Planner {
  static final Weights DEFAULT_WEIGHTS = new Weights(1, 2, 4, 0);

  @Override
  public String name() {
    return "dwa";
  }

  @Override
  public String summary() {
    return "The classic dynamic window: a timed trajectory within a differential-drive robot's"
        + " speed and acceleration limits. Choose it to set the weights yourself, or as a"
        + " baseline for medwa.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return LocalParameters.OF_DWA;
  }

  @Override
  public Set<Capability> supports() {
    return Set.of(Capability.START_VELOCITY, Capability.MOVING_OBSTACLES);
  }

  @Override
  public Motion motion() {
    return TrajectoryMotion.INSTANCE;
  }

  @Override
  public void prepare(Scene scene) {
    ReferencePath.prepare(scene);
  }

  @Override
  public Route plan(Query query) {
    DrivingTask trip = DrivingTask.of(query, MarginField.ONE_RUN);
    Weights weights = DEFAULT_WEIGHTS.overriddenBy(query.parameters());
    weights.report(query.report(), "weights");
    Evaluation evaluation = Evaluation.classic(trip);
    Pilot pilot =
        (window, now, aim, station) -> {
          evaluation.score(window, now, aim, weights);
          return Driver.DWA;
        };
    return Attempts.drive(trip, () -> pilot, query);
  }
}
