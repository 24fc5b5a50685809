package dev.narrows.finish;

import dev.narrows.geometry.Angles;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The quickest drive along a route with headings, by a forward and a backward pass over the speeds
 * at its points. A turn on the spot is treated like a drive, in radians. The robot stops wherever
 * it changes gear, begins or ends such a turn, or meets a corner. A point is added wherever it
 * stops gaining speed or starts to brake, so acceleration is constant between any two.
 */
@API(status = API.Status.INTERNAL)
public final class SpeedProfile {
  /** A change of direction beyond this is a corner, however short the steps are. */
  private static final double CORNER_RADIANS = 0.1;

  /** A phase that changes speed or distance by a smaller share is not worth a point. */
  private static final double SLIGHT = 1e-3;

  private final Robot.Limits limits;
  private final MapFrame frame;
  private final ToDoubleFunction<Step> speedLimit;

  /** A step in metres, or in radians if it turns on the spot. The sign is its gear or its side. */
  private record Move(Step step, boolean pivots, int sign, double size, double top, double gain) {
    double reach(double speed) {
      return Math.sqrt(speed * speed + 2 * gain * size);
    }
  }

  /** The speed limit is in metres a second for a whole step, and infinite where there is none. */
  public SpeedProfile(Robot.Limits limits, MapFrame frame, ToDoubleFunction<Step> speedLimit) {
    this.limits = limits;
    this.frame = frame;
    this.speedLimit = speedLimit;
  }

  /** The route with times, or null if a robot that starts at this speed cannot keep to it. */
  public @Nullable Route apply(Route route, double startSpeed) {
    List<Move> moves = moves(route.waypoints());
    double[] speeds = new double[moves.size() + 1];
    for (int i = moves.size() - 1; i >= 0; i--) {
      Move move = moves.get(i);
      double allowed = i == 0 ? move.top : through(moves.get(i - 1), move);
      speeds[i] = Math.min(allowed, move.reach(speeds[i + 1]));
    }
    if (startSpeed != 0
        && (Math.abs(startSpeed) > speeds[0] * (1 + 1e-9)
            || !continues(moves.get(0), startSpeed))) {
      return null;
    }
    speeds[0] = Math.abs(startSpeed);
    List<Waypoint> timed = new ArrayList<>();
    Waypoint start = route.waypoints().get(0);
    timed.add(
        start.withTiming(
            moves.isEmpty() ? new Waypoint.Timing(0, 0, 0) : timing(moves.get(0), 0, speeds[0])));
    for (int i = 0; i < moves.size(); i++) {
      speeds[i + 1] = Math.min(speeds[i + 1], moves.get(i).reach(speeds[i]));
      drive(moves.get(i), speeds[i], speeds[i + 1], timed);
    }
    if (moves.isEmpty()) {
      timed.add(route.last().withTiming(new Waypoint.Timing(0, 0, 0)));
    }
    return new Route(timed);
  }

  private List<Move> moves(List<Waypoint> path) {
    List<Move> moves = new ArrayList<>();
    for (int i = 1; i < path.size(); i++) {
      Step step = Step.into(path, i);
      double turn = Math.abs(step.turn());
      if (step.moves(frame)) {
        double chord = frame.toMeters(step.chord());
        double top = Math.min(limits.speed(), speedLimit.applyAsDouble(step));
        top = Math.min(top, limits.turnRate() * chord / turn);
        top = step.isCurved(frame) ? Math.min(top, cornering(chord, turn)) : top;
        double length = frame.toMeters(step.length(frame));
        moves.add(
            new Move(
                step, false, step.to().reverse() ? -1 : 1, length, top, limits.acceleration()));
      } else if (turn > Step.SAME_RADIANS) {
        moves.add(
            new Move(
                step,
                true,
                step.turn() < 0 ? -1 : 1,
                turn,
                limits.turnRate(),
                limits.turnAcceleration()));
      }
    }
    return moves;
  }

  private double cornering(double meters, double turn) {
    Double lateral = limits.maxLateralAcceleration();
    return lateral == null ? Double.POSITIVE_INFINITY : Math.sqrt(lateral * meters / turn);
  }

  /** The greatest speed at the point between two moves. */
  private double through(Move before, Move after) {
    if (before.pivots != after.pivots || before.sign != after.sign) {
      return 0;
    }
    double top = Math.min(before.top, after.top);
    if (before.pivots || (before.step.rolls() && after.step.rolls())) {
      return top;
    }
    // A robot that slides follows a curve as short chords, each a little off the last.
    double kink = Math.abs(Angles.wrap(course(after.step, -1) - course(before.step, 1)));
    double shorter = Math.min(before.size, after.size);
    return kink > CORNER_RADIANS || kink * shorter / 8 > 2 * Step.SAGITTA_METERS
        ? 0
        : Math.min(top, cornering(shorter, kink));
  }

  /** The direction of travel at a step's start (-1) or end (1). */
  private double course(Step step, int end) {
    return step.direction() + (step.isCurved(frame) ? end * step.turn() / 2 : 0);
  }

  /** Whether the first move goes the way in which the robot is already driving. */
  private boolean continues(Move first, double speed) {
    double driving = first.step.from().theta() + (speed < 0 ? Math.PI : 0);
    return !first.pivots
        && first.sign * speed > 0
        && Math.abs(Angles.wrap(course(first.step, -1) - driving)) < CORNER_RADIANS / 2;
  }

  /** Adds the end of a move, and before it the points where its phases change. */
  private void drive(Move move, double first, double last, List<Waypoint> timed) {
    double peak =
        Math.min(move.top, Math.sqrt((first * first + last * last) / 2 + move.gain * move.size));
    double gained = (peak * peak - first * first) / (2 * move.gain);
    double braking = move.size - (peak * peak - last * last) / (2 * move.gain);
    boolean gains = peak - first > SLIGHT * peak;
    boolean brakes = peak - last > SLIGHT * peak;
    boolean cruises = braking - gained > SLIGHT * move.size;
    double[] places = {gained, braking, move.size};
    boolean[] wanted = {gains && (cruises || brakes), brakes && cruises, true};
    double done = 0;
    double speed = first;
    double t = timed.get(timed.size() - 1).t();
    for (int i = 0; i < places.length; i++) {
      if (wanted[i]) {
        boolean ends = i == places.length - 1;
        double next = ends ? last : peak;
        t += 2 * (places[i] - done) / (speed + next);
        done = places[i];
        speed = next;
        Waypoint point = ends ? move.step.to() : move.step.at(done / move.size, frame);
        timed.add(point.withTiming(timing(move, t, speed)));
      }
    }
  }

  /** Adding 0 turns -0 into 0. */
  private static Waypoint.Timing timing(Move move, double t, double speed) {
    return move.pivots
        ? new Waypoint.Timing(t, 0, move.sign * speed + 0.0)
        : new Waypoint.Timing(
            t, move.sign * speed + 0.0, speed * move.step.turn() / move.size + 0.0);
  }
}
