package dev.narrows.fleet.shift;

import dev.narrows.engine.Itinerary;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Pose;
import dev.narrows.layout.Layout;
import dev.narrows.planning.Robot;
import dev.narrows.routing.End;
import dev.narrows.routing.Place;
import dev.narrows.routing.Premises;
import dev.narrows.routing.Stages;
import dev.narrows.routing.Trip;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Sends robots between floors. A lift holds one robot at a time, from stop to stop. */
final class Lifts {
  private final Premises premises;
  private final Function<Robot, Stages> stages;

  /** A ride that a robot is to take, from the stop on its own floor. */
  record Ride(Layout.Lift lift, Layout.LiftStop from, Layout.LiftStop to) {}

  /** The function gives the layout's planning for a robot. */
  Lifts(Premises premises, Function<Robot, Stages> stages) {
    this.premises = premises;
    this.stages = stages;
  }

  /** A lock for each lift, wide enough at each stop that any robot can come out there. */
  List<Lock> locks(Map<String, Ground> grounds, double largest) {
    List<Lock> locks = new ArrayList<>();
    for (Layout.Lift lift : premises.stored().layout().lifts()) {
      Lock lock = new Lock();
      lift.stops()
          .forEach(
              stop ->
                  lock.add(
                      Objects.requireNonNull(grounds.get(stop.floor())),
                      new Circle(stop.point().x(), stop.point().y(), largest)));
      locks.add(lock);
    }
    return locks;
  }

  /**
   * The first ride of a robot's cheapest route to another floor. The memo keeps it.
   *
   * @throws Failure if it has no route
   */
  Ride rideFor(Mover mover, Place goal) {
    List<Ride> rides = new ArrayList<>();
    for (Layout.Lift lift : premises.lifts()) {
      for (Layout.LiftStop from : lift.stops()) {
        lift.stops().stream()
            .filter(to -> from.floor().equals(mover.ground.id) && !to.equals(from))
            .forEach(to -> rides.add(new Ride(lift, from, to)));
      }
    }
    return rides.stream()
        .filter(ride -> ride.toString().hashCode() == mover.memory.ride)
        .findFirst()
        .orElseGet(() -> plan(mover, goal, rides));
  }

  private Ride plan(Mover mover, Place goal, List<Ride> rides) {
    Robot disc = Objects.requireNonNull(mover.course).robot;
    Pose start = Pose.at(mover.end().x(), mover.end().y());
    PlanRequest request =
        PlanRequest.between(start, goal.pose()).robot(disc).startTolerance(disc.radius()).build();
    List<End> ends =
        List.of(
            new End(start, null, null, mover.ground.id, "position"),
            new End(goal.pose(), null, null, goal.floor(), "goal"));
    List<Itinerary.Label> labels =
        Objects.requireNonNull(Trip.plan(stages.apply(disc), request, ends).plan().itinerary())
            .labels();
    Itinerary.Label exit =
        labels.stream().filter(label -> label.lift() != null).findFirst().orElseThrow();
    Ride ride =
        rides.stream()
            .filter(one -> one.lift.id().equals(exit.lift()) && one.to.floor().equals(exit.floor()))
            .findFirst()
            .orElseThrow();
    mover.memory.ride = ride.toString().hashCode();
    return ride;
  }
}
