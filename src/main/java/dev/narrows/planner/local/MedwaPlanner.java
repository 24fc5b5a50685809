package dev.narrows.planner.local;

import dev.narrows.planning.Capability;
import dev.narrows.planning.Motion;
import dev.narrows.planning.Parameter;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Query;
import dev.narrows.planning.Report;
import dev.narrows.planning.Route;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The multi-module enhanced dynamic window of Zeng et al. (doi:10.3390/mi14061181). It finds dense
 * areas of obstacles by their covariance ({@link DenseAreas}, {@link Cluster}), crosses them along
 * a vector field ({@link VectorField}), and elsewhere scores the dynamic window at a near horizon
 * ({@link Evaluation}), with weights that an immune algorithm tunes on {@link #prepare}.
 *
 * <p>Its guarantees, costs and additions to the paper are those of {@link DwaPlanner}, and one pass
 * over the map to find its obstacles.
 */
public final class MedwaPlanner implements Planner {
  @Override
  public String name() {
    return "medwa";
  }

  @Override
  public String summary() {
    return "A timed trajectory within a differential-drive robot's limits, by a dynamic window that"
        + " hands over to a vector field among dense obstacles. Choose it for clutter.";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return LocalParameters.OF_MEDWA;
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
    Tuning tuning = Tuning.of(scene);
    ReferencePath.prepare(scene);
    scene.site().artifact(Blobs.Cover.of(scene));
    if (wantsTuning(scene.parameters())) {
      scene.site().artifact(tuning);
    }
  }

  @Override
  public Route plan(Query query) {
    DrivingTask trip = DrivingTask.of(query, MarginField.ONE_RUN);
    Report report = query.report();
    Tuning.Tuned tuned = tuned(query);
    ModuleWeights weights =
        tuned == null ? ModuleWeights.DEFAULT.overriddenBy(query.parameters()) : tuned.weights();
    report.put("tuned", tuned != null && tuned.wins());
    if (tuned != null) {
      report.put(
          "tuning", tuned.wins() ? "beat the default weights" : "did not beat the default weights");
      report.put("tuningGain", tuned.gain());
      report.put("tuningGenerations", tuned.generations());
    }
    weights.approach().report(report, "module1Weights");
    weights.target().report(report, "module3Weights");
    List<DenseAreas.Area> areas = DenseAreas.near(trip);
    List<Object> listed = report.details().computeIfAbsent("denseAreas", name -> new ArrayList<>());
    Set<Object> earlier = new HashSet<>(listed);
    areas.stream()
        .map(area -> area.cluster().describe(area.entry()))
        .filter(area -> !earlier.contains(area))
        .forEach(area -> report.append("denseAreas", area));
    return Attempts.drive(trip, () -> new ModulePilot(trip, areas, weights), query);
  }

  /**
   * Never builds or waits. If tuning ends between two legs, the later keeps to what the first did.
   */
  private static Tuning.@Nullable Tuned tuned(Query query) {
    Site site = query.scene().site();
    Map<String, Object> stats = query.report().stats();
    boolean wanted =
        wantsTuning(query.parameters())
            && (!stats.containsKey("tuned") || stats.containsKey("tuning"));
    return wanted ? site.host().ready(site, Tuning.of(query.scene())) : null;
  }

  private static boolean wantsTuning(Parameters parameters) {
    return parameters.get(LocalParameters.TUNED) && !Weights.areGiven(parameters);
  }
}
