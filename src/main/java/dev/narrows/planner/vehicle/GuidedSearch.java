package dev.narrows.planner.vehicle;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.geometry.Pose;
import dev.narrows.planning.Query;
import dev.narrows.planning.Route;
import dev.narrows.planning.Waypoint;
import dev.narrows.reach.Gap;
import dev.narrows.validate.Body;
import dev.narrows.validate.Placement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The search along one guide. It runs from the start. When that stalls, a second runs from the
 * goal, since a tight berth is easier to leave than to hit, and they meet at a target that both
 * reach.
 */
final class GuidedSearch {
  private static final int PATIENCE = 30;

  /** How much work each search does without getting past a gate before the guide is given up. */
  private static final int MOST_STALLED = 2500;

  private static final int END_HEADINGS = 16;

  private final Query query;
  private final Body body;
  private final SteeringFunction steering;
  private final SweepTest test;
  private final List<Gate> gates;
  private final Frontier forward;
  private final Frontier backward;

  GuidedSearch(Query query, Body body, Hull hull, SweepTest test, List<Point> guide) {
    this.query = query;
    this.body = body;
    this.test = test;
    steering = SteeringFunction.of(query.scene(), hull);
    gates = GateLayout.along(guide, query.scene(), hull, steering);
    int last = guide.size() - 1;
    Gate start = end(query.start(), guide.get(0), guide.get(1), 0, 0);
    double length = Polylines.length(guide);
    double toll =
        query.scene().rules().forDisc(hull.core().radius()).cost(Route.through(guide)) - length;
    Gate goal = end(query.goal(), guide.get(last - 1), guide.get(last), length, toll);
    addNearGoals(goal.targets());
    List<Gate> onward = new ArrayList<>(gates);
    onward.add(goal);
    List<Gate> back = new ArrayList<>(gates);
    Collections.reverse(back);
    back.add(start);
    forward = new Frontier(steering, test, onward, start, query.report());
    backward = new Frontier(steering.backwards(), test, back, goal, query.report());
  }

  /** The gate of an end. One without a heading may face along the guide, or any way that fits. */
  private Gate end(Pose pose, Point from, Point to, double along, double toll) {
    Placement place =
        Move.pose(pose.x(), pose.y(), Angles.of(to.x() - from.x(), to.y() - from.y()));
    List<TargetPose> targets = new ArrayList<>();
    if (pose.hasHeading()) {
      targets.add(new TargetPose(Placement.of(pose), steering.minRadius(), false));
    } else {
      targets.add(new TargetPose(place, steering.minRadius(), true));
      List<Placement> facings = new ArrayList<>(body.placements(pose.x(), pose.y(), END_HEADINGS));
      if (test.fits(place)) {
        facings.add(0, place);
      }
      facings.forEach(facing -> targets.add(new TargetPose(facing, steering.minRadius(), false)));
    }
    return new Gate(place, 0, along, toll, null, targets);
  }

  /** Adds poses that are close enough to the goal: round it, and straight ahead of the start. */
  private void addNearGoals(List<TargetPose> targets) {
    Pose goal = query.goal();
    double distance = 0.9 * query.arrival().distance();
    double angle = 0.9 * Math.min(query.arrival().angle(), Math.PI / 2);
    if (!goal.hasHeading() || (distance == 0 && angle == 0)) {
      return;
    }
    List<Placement> near = new ArrayList<>();
    for (int i = 0; i < 27; i++) {
      Move shift = new Move(i % 3 - 1, 0, i / 3 % 3 - 1);
      Placement at = shift.part(distance / Math.max(1, shift.distance())).from(Placement.of(goal));
      near.add(Move.pose(at.x(), at.y(), goal.theta() + (i / 9 - 1) * angle));
    }
    if (query.start().hasHeading()) {
      Placement start = Placement.of(query.start());
      near.add(Move.arc(start.ahead(goal.x(), goal.y()), 0).from(start));
    }
    near.stream()
        .distinct()
        .filter(pose -> query.arrival().accepts(pose.pose(), goal) && test.fits(pose))
        .forEach(pose -> targets.add(new TargetPose(pose, steering.minRadius(), false)));
  }

  /** The vehicle's route, or null if it found none along this guide. */
  @Nullable Route run() {
    boolean forwardLive = true;
    boolean backwardLive = true;
    int work = 0;
    while (forward.arrival() == null
        && backward.arrival() == null
        && (forwardLive || backwardLive)) {
      if (work++ % 64 == 0) {
        query.budget().check();
      }
      if (!forwardLive || (backwardLive && forward.stalled() > PATIENCE + backward.stalled())) {
        backwardLive = backward.advance() && backward.stalled() < MOST_STALLED;
      } else {
        forwardLive = forward.advance() && forward.stalled() < MOST_STALLED;
      }
    }
    query.report().count("expanded", work);
    if (forward.arrival() == null && backward.arrival() == null) {
      return null;
    }
    KeyPoses course =
        forward.arrival() != null
            ? new KeyPoses(forward.arrival(), forward.met())
            : new KeyPoses(backward.met(), backward.arrival());
    if (query.simplify()) {
      new Shortcuts(course, steering, test).apply();
    }
    List<Waypoint> path = course.toRoute(test.sagitta).waypoints();
    // A start without a heading needs no turn on the spot.
    while (!query.start().hasHeading()
        && path.size() > 1
        && path.get(0).point().equals(path.get(1).point())) {
      path = path.subList(1, path.size());
    }
    return new Route(path);
  }

  /** After a failure, the narrowest door at which either search stalled, if there is one. */
  @Nullable Gap obstacle() {
    Gap narrowest = null;
    for (int stop : new int[] {forward.furthest(), gates.size() - backward.furthest()}) {
      for (int i = Math.max(0, stop - 2); i < Math.min(gates.size(), stop + 2); i++) {
        Gap door = gates.get(i).door();
        if (door != null && (narrowest == null || door.radius() < narrowest.radius())) {
          narrowest = door;
        }
      }
    }
    return narrowest;
  }
}
