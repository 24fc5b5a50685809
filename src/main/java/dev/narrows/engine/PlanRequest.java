package dev.narrows.engine;

import dev.narrows.finish.Finishing;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.planning.Capability;
import dev.narrows.planning.MovingObstacles;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Velocity;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks of a planner on some map, in metres and the world frame. Its numbers are finite
 * and in range: whoever reads them from outside checks that.
 *
 * @param velocity how the robot moves at the start
 * @param preferredClearance the soft distance from walls; 0 for none
 * @param startTolerance how far a blocked start may be moved
 */
public record PlanRequest(
    Pose start,
    Pose goal,
    List<Pose> via,
    Velocity velocity,
    Robot robot,
    Parameters parameters,
    boolean simplify,
    double preferredClearance,
    List<Shape> obstacles,
    double startTolerance,
    double goalTolerance,
    long seed,
    boolean trace,
    Arrivals arrivals,
    Finishing finishing,
    @Nullable PreviousPath previousPath,
    MovingObstacles moving) {

  /** A request for the planner's own path between exact ends. */
  public PlanRequest(
      Pose start,
      Pose goal,
      List<Pose> via,
      Velocity velocity,
      Robot robot,
      Parameters parameters,
      boolean simplify,
      double preferredClearance,
      List<Shape> obstacles,
      double startTolerance,
      double goalTolerance,
      long seed,
      boolean trace) {
    this(
        start,
        goal,
        via,
        velocity,
        robot,
        parameters,
        simplify,
        preferredClearance,
        obstacles,
        startTolerance,
        goalTolerance,
        seed,
        trace,
        Arrivals.EXACT,
        Finishing.NONE,
        null,
        MovingObstacles.NONE);
  }

  /** Starts a request in which all but the ends has its default. */
  public static Builder between(Pose start, Pose goal) {
    return new Builder(start, goal);
  }

  /** Starts a request whose ends are given later, or not at all. */
  public static Builder anywhere() {
    return between(Pose.at(0, 0), Pose.at(0, 0));
  }

  /** The same request between other ends. */
  public PlanRequest withEnds(Pose otherStart, Pose otherGoal) {
    return copy(otherStart, otherGoal).build();
  }

  /** Starts a request between other ends that is otherwise like this one. */
  public Builder copy(Pose otherStart, Pose otherGoal) {
    return between(otherStart, otherGoal)
        .via(via)
        .velocity(velocity)
        .robot(robot)
        .parameters(parameters)
        .simplify(simplify)
        .preferredClearance(preferredClearance)
        .obstacles(obstacles)
        .startTolerance(startTolerance)
        .goalTolerance(goalTolerance)
        .seed(seed)
        .trace(trace)
        .arrivals(arrivals)
        .finishing(finishing)
        .previousPath(previousPath)
        .moving(moving);
  }

  /** What a planner must support to make full use of the request. */
  public Set<Capability> needs() {
    Set<Capability> needs = EnumSet.noneOf(Capability.class);
    if (robot.footprint() != null) {
      needs.add(Capability.FOOTPRINT);
    }
    if (robot.turningRadius() > 0) {
      needs.add(Capability.TURNING_RADIUS);
    }
    if (!finishing.timed() && (velocity.v() != 0 || velocity.omega() != 0)) {
      needs.add(Capability.START_VELOCITY);
    }
    if (!moving.isEmpty()) {
      needs.add(Capability.MOVING_OBSTACLES);
    }
    return needs;
  }

  /** Collects the optional parts of a request. */
  public static final class Builder {
    private final Pose start;
    private final Pose goal;
    private List<Pose> via = List.of();
    private Velocity velocity = Velocity.REST;
    private Robot robot = Robot.disc(0);
    private Parameters parameters = Parameters.DEFAULTS;
    private boolean simplify = true;
    private double preferredClearance;
    private List<Shape> obstacles = List.of();
    private double startTolerance;
    private double goalTolerance;
    private long seed = Scene.DEFAULT_SEED;
    private boolean trace;
    private Arrivals arrivals = Arrivals.EXACT;
    private Finishing finishing = Finishing.NONE;
    private @Nullable PreviousPath previousPath;
    private MovingObstacles moving = MovingObstacles.NONE;

    private Builder(Pose start, Pose goal) {
      this.start = start;
      this.goal = goal;
    }

    public Builder via(List<Pose> value) {
      via = List.copyOf(value);
      return this;
    }

    public Builder velocity(Velocity value) {
      velocity = value;
      return this;
    }

    public Builder robot(Robot value) {
      robot = value;
      return this;
    }

    public Builder radius(double value) {
      return robot(Robot.disc(value));
    }

    public Builder parameters(Parameters value) {
      parameters = value;
      return this;
    }

    public Builder simplify(boolean value) {
      simplify = value;
      return this;
    }

    public Builder preferredClearance(double value) {
      preferredClearance = value;
      return this;
    }

    public Builder obstacles(List<Shape> value) {
      obstacles = List.copyOf(value);
      return this;
    }

    public Builder startTolerance(double value) {
      startTolerance = value;
      return this;
    }

    public Builder goalTolerance(double value) {
      goalTolerance = value;
      return this;
    }

    public Builder seed(long value) {
      seed = value;
      return this;
    }

    public Builder trace(boolean value) {
      trace = value;
      return this;
    }

    public Builder arrivals(Arrivals value) {
      arrivals = value;
      return this;
    }

    public Builder finishing(Finishing value) {
      finishing = value;
      return this;
    }

    public Builder previousPath(@Nullable PreviousPath value) {
      previousPath = value;
      return this;
    }

    public Builder moving(MovingObstacles value) {
      moving = value;
      return this;
    }

    public PlanRequest build() {
      return new PlanRequest(
          start,
          goal,
          via,
          velocity,
          robot,
          parameters,
          simplify,
          preferredClearance,
          obstacles,
          startTolerance,
          goalTolerance,
          seed,
          trace,
          arrivals,
          finishing,
          previousPath,
          moving);
    }
  }
}
