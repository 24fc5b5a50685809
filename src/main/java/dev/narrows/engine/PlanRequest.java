package dev.narrows.engine;

import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Velocity;
import java.util.List;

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
    boolean trace) {

  /** Starts a request in which all but the ends has its default. */
  public static Builder between(Pose start, Pose goal) {
    return new Builder(start, goal);
  }

  /** The same request between other ends. */
  public PlanRequest withEnds(Pose otherStart, Pose otherGoal) {
    return new PlanRequest(
        otherStart,
        otherGoal,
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
        trace);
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
          trace);
    }
  }
}
