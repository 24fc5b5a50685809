package dev.narrows.planner.local;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Heads for the farthest station of the guide, a few seconds ahead, that the robot can see with
 * most of the guide's own margin. Its recovery drives along the guide itself, in straight runs and
 * turns on the spot, and always ends on a later station than it did before. So a guided robot
 * arrives wherever there is a guide, however tight.
 */
final class GuidedCourse implements LocalCourse {
  private static final double LOOK_UNITS = 4;
  private static final double LOOK_SECONDS = 1.5;

  /** With less margin than this, in units, arcs are of no use and recovery drives on. */
  private static final double TIGHT = 0.005;

  private final DrivingTask trip;
  private final Manoeuvres manoeuvres;
  private ReferencePath guide;
  private int station;
  private int sighted;
  private double remaining;

  /** The step at which the last recovery left the robot on the guide, and the station there. */
  private int anchorStep;

  private int anchorStation;

  /** The station that the robot was coming up to at each step. */
  private final IntArrayList stations = new IntArrayList();

  private final Trajectory driven;

  GuidedCourse(DrivingTask trip, Manoeuvres manoeuvres, Trajectory driven) {
    this.trip = trip;
    this.manoeuvres = manoeuvres;
    this.driven = driven;
    guide = trip.guide();
    remaining = guide.remaining(0);
  }

  @Override
  public @Nullable Aim aim(State now) {
    station = guide.advance(station, Math.min(guide.last(), sighted + 1), now.x(), now.y());
    while (stations.size() <= driven.steps()) {
      stations.add(station);
    }
    int target = farthestInSight(now, station);
    if (target < 0) {
      return null;
    }
    sighted = Math.max(sighted, target);
    double toStation = now.distanceTo(guide.point(station));
    remaining = guide.remaining(station) + toStation;
    DifferentialDrive drive = trip.drive();
    double braking = ReferencePath.EFFORT * drive.acceleration();
    double limit =
        drive.rateToStopWithin(
            toStation + guide.speed(station) * guide.speed(station) / (2 * braking), braking);
    if (target == guide.last()) {
      limit = Math.min(limit, drive.rateToStopWithin(now.distanceTo(guide.point(target)), braking));
    }
    double margin = leastMargin(station, target);
    double drift =
        Math.max(TIGHT * trip.unit(), Math.min(trip.unit(), (margin + trip.marginAt(now)) / 4));
    return Aim.at(
        drive,
        now,
        guide.point(target),
        limit,
        margin - ReferencePath.cut(margin, trip.unit()),
        drift);
  }

  @Override
  public double remaining() {
    return remaining;
  }

  @Override
  public int station() {
    return Math.min(station, trip.guide().last());
  }

  @Override
  public boolean recover(Trajectory trajectory, int lastGood) {
    int troubled = station;
    int step = Math.min(lastGood, stations.size() - 1);
    int target = -1;
    for (; step > anchorStep; step--) {
      trip.scene().budget().check();
      target = farthestInSight(trip.drive().stop(trajectory.state(step)), stations.get(step));
      if (target > anchorStation) {
        break;
      }
    }
    trajectory.truncate(Math.max(step, anchorStep));
    stations.resize(Math.min(stations.size(), trajectory.steps()));
    manoeuvres.brake(Driver.RECOVERY);
    if (step <= anchorStep) {
      if (trajectory.last().distanceTo(guide.point(anchorStation)) > 0) {
        guideAfresh(trajectory.last());
        troubled = 0;
      }
      target = next(trajectory.last(), anchorStation);
    }
    manoeuvres.driveTo(guide.point(target));
    while (target < guide.last() && (target < troubled || isTight(target + 1))) {
      target = next(trajectory.last(), target);
      manoeuvres.driveTo(guide.point(target));
    }
    anchorStep = trajectory.steps();
    anchorStation = target;
    station = target;
    sighted = target;
    return true;
  }

  /** For a robot whose speed at the start has carried it away from the guide. */
  private void guideAfresh(State stopped) {
    List<Point> path =
        ReferencePath.shortestPath(trip.scene(), stopped.point(), trip.goal().point());
    guide =
        ReferencePath.along(
            trip.scene(), path, trip.drive(), trip.unit(), trip.comfort(), trip.margins());
    anchorStation = 0;
  }

  /**
   * Where to drive straight from a station: to the next at least, and on while the way is tight.
   */
  private int next(State now, int from) {
    int least = Math.min(from + 1, guide.last());
    int target = Math.max(least, farthestInSight(now, least));
    while (target < guide.last()
        && isTight(target + 1)
        && trip.sees(now, guide.point(target + 1), 0)) {
      trip.scene().budget().check();
      target++;
    }
    return target;
  }

  private boolean isTight(int at) {
    return guide.margin(at) < TIGHT * trip.unit();
  }

  /** The station to head for, or -1 if none is in sight. */
  private int farthestInSight(State now, int first) {
    double look = guide.distance(first) + LOOK_UNITS * trip.unit() + LOOK_SECONDS * now.v();
    int target = first;
    while (target < guide.last() && guide.distance(target) < look) {
      target++;
    }
    double own = trip.marginAt(now);
    for (; target > first; target -= 1 + (target - first) / 6) {
      double margin = leastMargin(first, target);
      if (trip.sees(
          now,
          guide.point(target),
          Math.min(0.9 * own, margin - ReferencePath.cut(margin, trip.unit())))) {
        return target;
      }
    }
    for (target = Math.min(first + 1, guide.last()); target >= first; target--) {
      if (trip.sees(now, guide.point(target), 0)) {
        return target;
      }
    }
    return -1;
  }

  private double leastMargin(int first, int last) {
    double least = guide.margin(last);
    for (int i = first; i < last; i++) {
      least = Math.min(least, guide.margin(i));
    }
    return least;
  }
}
