package dev.narrows.web.body;

import dev.narrows.engine.Arrivals;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.PreviousPath;
import dev.narrows.finish.Finishing;
import dev.narrows.planning.Parameter;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Tolerance;
import dev.narrows.routing.End;
import dev.narrows.service.Limits;
import dev.narrows.service.PlannerCatalog;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields that a single plan and a batch share: all but the ends. */
public abstract class PlanOptions extends JobBody {
  private static final double SWITCH_GAIN = 0.1;
  private static final Set<String> SEARCH_BUDGETS =
      Set.of("iterations", "samples", "maxExpansions");

  @Schema(description = "Points to pass through, in order.")
  public @Nullable List<PoseBody> via;

  public @Nullable RobotBody robot;

  @Schema(
      description =
          "A name from GET /v1/algorithms. If absent, one that honours the whole request: shortest"
              + " for a disc.")
  public @Nullable String algorithm;

  @Schema(description = "The algorithm's own settings, as GET /v1/algorithms lists them.")
  public @Nullable Map<String, Object> parameters;

  @Schema(description = "Whether to prune and tighten the algorithm's raw path; true if absent.")
  public @Nullable Boolean simplify;

  @Schema(description = "Metres to keep from walls where there is room. It never costs a route.")
  public @Nullable Double preferredClearance;

  @Schema(
      description =
          "Metres by which a blocked start may move to the nearest valid point, or a vehicle to a pose that it can leave.")
  public @Nullable Double startTolerance;

  @Schema(description = "Metres by which a blocked goal may move to the nearest valid point.")
  public @Nullable Double goalTolerance;

  @Schema(description = "The most metres between two neighbouring points.")
  public @Nullable Double spacing;

  @Schema(
      description = "Whether corners are rounded with continuous curvature where there is room.")
  public @Nullable Boolean smooth;

  @Schema(
      description =
          "Whether points get t, v and omega for the quickest drive within the robot's limits.")
  public @Nullable Boolean timed;

  @Schema(description = "A route to keep to while it is safe and no other is better by switchGain.")
  public @Nullable List<PathPoint> previousPath;

  @Schema(
      description =
          "The share of previousPath's length that another route must save; 0.1 if absent.")
  public @Nullable Double switchGain;

  @Schema(description = "The seed of algorithms that sample; 1 if absent.")
  public @Nullable Long seed;

  @Schema(description = "Whether the reply shows what the search explored.")
  public @Nullable Boolean trace;

  /**
   * The planner that is named, or else the one for a disc.
   *
   * @deprecated Use {@link #toPlanner(PlannerCatalog, PlanRequest)}, which knows the robot.
   */
  @Deprecated
  public Planner toPlanner(PlannerCatalog catalog) {
    return toPlanner(catalog, PlanRequest.anywhere().build());
  }

  /** The planner that is named, or else the one that suits the request. */
  public Planner toPlanner(PlannerCatalog catalog, PlanRequest request) {
    return algorithm == null ? catalog.choose(request) : catalog.get(algorithm, request);
  }

  @Override
  boolean takesMoving() {
    return layoutId == null;
  }

  @Override
  public PlanRequest.Builder describe(Limits limits) {
    limits.checkViaPoints("via", via == null ? 0 : via.size());
    return super.describe(limits)
        .via(Checks.each("via", via, PoseBody::toTarget))
        .arrivals(new Arrivals(Checks.each("via", via, PoseBody::toTolerance), Tolerance.EXACT))
        .finishing(toFinishing(limits))
        .previousPath(toPreviousPath(limits))
        .simplify(simplify == null || simplify)
        .preferredClearance(Checks.nonNegative("preferredClearance", preferredClearance))
        .startTolerance(Checks.nonNegative("startTolerance", startTolerance))
        .goalTolerance(Checks.nonNegative("goalTolerance", goalTolerance))
        .seed(seed == null ? Scene.DEFAULT_SEED : seed)
        .trace(Boolean.TRUE.equals(trace));
  }

  /** The start, the via points and the goal, as the request gives them. */
  public List<End> toEnds(@Nullable StartBody start, @Nullable PoseBody goal) {
    List<End> ends = new ArrayList<>(List.of(Checks.required("start", start).toEnd("start")));
    ends.addAll(Checks.each("via", via, PoseBody::toEnd));
    ends.add(Checks.required("goal", goal).toEnd("goal"));
    if (layoutId == null) {
      ends.forEach(End::onBareMap);
    }
    return ends;
  }

  private Finishing toFinishing(Limits limits) {
    Double most = Checks.positive("spacing", spacing);
    return new Finishing(
        most == null ? 0 : most,
        Boolean.TRUE.equals(smooth),
        Boolean.TRUE.equals(timed),
        count -> limits.checkPathPoints("spacing", count));
  }

  /** An empty list is what a robot has before its first plan. */
  private @Nullable PreviousPath toPreviousPath(Limits limits) {
    double gain = switchGain == null ? SWITCH_GAIN : Checks.between("switchGain", switchGain, 0, 1);
    return previousPath == null || previousPath.isEmpty()
        ? null
        : new PreviousPath(PathPoint.toRoute("previousPath", previousPath, limits), gain);
  }

  @Override
  Headings headings() {
    return super.headings()
        .ofEach("via", via, PoseBody::theta)
        .ofEach("previousPath", previousPath, PathPoint::theta);
  }

  /** Checks the options once, for any number of queries. */
  public Template toTemplate(Planner planner, Limits limits) {
    return toTemplate(describe(limits), planner, limits);
  }

  /** Completes what {@link #describe} gave with the parameters of its planner. */
  public Template toTemplate(PlanRequest.Builder described, Planner planner, Limits limits) {
    return new Template(described.parameters(toParameters(planner, parameters, limits)).build());
  }

  /** Checks a planner's parameters against its own ranges and the service's limit on iterations. */
  public static Parameters toParameters(
      Planner planner, @Nullable Map<String, ?> given, Limits limits) {
    if (given == null) {
      return Parameters.DEFAULTS;
    }
    for (Parameter<?> parameter : planner.parameters()) {
      Object value = given.get(parameter.name());
      if (value != null
          && parameter.type() == Integer.class
          && SEARCH_BUDGETS.contains(parameter.name())) {
        limits.checkIterations("parameters." + parameter.name(), wholeOrZero(value));
      }
    }
    return Parameters.of(planner, given);
  }

  /** What is not a sane number is left for the parameter's own check to refuse. */
  private static long wholeOrZero(Object value) {
    try {
      double number = Double.parseDouble(value.toString());
      return number <= 1e15 ? (long) number : 0;
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  /** Checked options that lack only the ends. */
  public record Template(PlanRequest options) {
    /** The request between two ends. */
    public PlanRequest between(@Nullable StartBody start, @Nullable PoseBody goal) {
      StartBody from = Checks.required("start", start);
      PoseBody to = Checks.required("goal", goal);
      return options
          .copy(from.toEnd("start").pose(), to.toTarget("goal"))
          .arrivals(new Arrivals(options.arrivals().via(), to.toTolerance("goal")))
          .velocity(from.toVelocity("start"))
          .build();
    }
  }

  @Override
  @Nullable RobotBody robotBody() {
    return robot;
  }
}
