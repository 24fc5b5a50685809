package dev.narrows.planner.local;

import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Route;
import dev.narrows.planning.Velocity;
import dev.narrows.planning.Waypoint;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.List;

/** The states of one leg, a control period apart, with what drove the step that ends in each. */
final class Trajectory {
  private final DrivingTask trip;
  private final List<State> states = new ArrayList<>();
  private final List<Driver> modules = new ArrayList<>();

  Trajectory(DrivingTask trip) {
    this.trip = trip;
    states.add(trip.start());
    modules.add(Driver.ARRIVAL);
  }

  int steps() {
    return states.size() - 1;
  }

  State state(int step) {
    return states.get(step);
  }

  Driver module(int step) {
    return modules.get(step);
  }

  State last() {
    return states.get(steps());
  }

  void add(State next, Driver module) {
    trip.scene().budget().check();
    if (steps() >= DriveLimits.MAX_STEPS) {
      throw Failure.invalid(
          "parameters.timeStep",
          "The trajectory takes more than "
              + DriveLimits.MAX_STEPS
              + " steps of "
              + Wording.number(trip.drive().dt())
              + " s. Raise timeStep, or the robot's limits.");
    }
    states.add(next);
    modules.add(module);
  }

  /** Takes back all that follows a step. */
  void truncate(int step) {
    states.subList(step + 1, states.size()).clear();
    modules.subList(step + 1, modules.size()).clear();
  }

  double length() {
    double length = 0;
    for (int i = 1; i < states.size(); i++) {
      length += Math.abs(states.get(i).v()) * trip.drive().dt();
    }
    return length;
  }

  /** The route, whose speeds are in metres. It starts with exactly the request's velocity. */
  Route route(Velocity start) {
    MapFrame frame = trip.scene().frame();
    double maxSpeed = trip.scene().limits().speed();
    double stepsPerSecond = 1 / trip.drive().dt();
    List<Waypoint> waypoints = new ArrayList<>(states.size());
    for (int i = 0; i < states.size(); i++) {
      State state = states.get(i);
      double v = i == 0 ? start.v() : Math.min(maxSpeed, frame.toMeters(state.v()));
      waypoints.add(
          new Waypoint(
              state.x(),
              state.y(),
              state.theta(),
              v < 0,
              new Waypoint.Timing(i / stepsPerSecond, v, state.omega())));
    }
    return new Route(waypoints);
  }
}
