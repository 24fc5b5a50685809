package dev.narrows.fleet.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.geometry.Point;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.testing.Judge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Judges fleet plans by the contract, with none of the product's collision or ordering code. */
public final class FleetJudge {
  private static final double TOLERANCE = 1e-6;

  private final FleetRequest request;
  private final FleetPlan plan;
  private final List<String> ids = new ArrayList<>();
  private final List<Double> radii = new ArrayList<>();
  private final List<List<TimedPoint>> paths = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  public FleetJudge(FleetRequest request, FleetPlan plan) {
    this.request = request;
    this.plan = plan;
    assertThat(plan.robots()).hasSameSizeAs(request.robots());
    for (int i = 0; i < request.robots().size(); i++) {
      FleetRequest.Task task = request.robots().get(i);
      FleetPlan.Schedule schedule = plan.robots().get(i);
      add(
          task.id(),
          task.radius(),
          schedule.error() == null ? schedule.path() : task.parked().path());
    }
    request.reserved().forEach(robot -> add(robot.id(), robot.radius(), robot.path()));
  }

  private void add(String id, double radius, List<TimedPoint> path) {
    numbers.put(id, ids.size());
    ids.add(id);
    radii.add(radius);
    paths.add(path);
  }

  /** Ends, speeds, the map, overlaps, and that the times themselves obey {@code waitFor}. */
  public void assertValid(OccupancyGrid map) {
    Judge judge = new Judge(map, request.obstacles());
    for (int robot = 0; robot < request.robots().size(); robot++) {
      FleetRequest.Task task = request.robots().get(robot);
      List<TimedPoint> path = paths.get(robot);
      assertThat(plan.robots().get(robot).id()).isEqualTo(task.id());
      if (plan.robots().get(robot).error() != null) {
        continue;
      }
      assertThat(path.get(0).point()).isEqualTo(task.start());
      assertThat(path.get(0).t()).isZero();
      assertThat(path.get(path.size() - 1).point()).isEqualTo(task.goal());
      judge.assertSafe(path.stream().map(TimedPoint::point).toList(), task.radius());
      for (int i = 1; i < path.size(); i++) {
        TimedPoint from = path.get(i - 1);
        double seconds = path.get(i).t() - from.t();
        assertThat(seconds).isPositive();
        assertThat(from.point().distanceTo(path.get(i).point()))
            .isLessThanOrEqualTo(task.maxSpeed() * seconds + TOLERANCE);
        for (TimedPoint.Progress wait : from.waitFor()) {
          assertThat(paths.get(numbers.get(wait.robot())).get(wait.point()).t())
              .isLessThanOrEqualTo(from.t() + 1e-8);
        }
      }
    }
    assertThat(overlapIn(paths)).as("overlap as planned").isEmpty();
  }

  /** Drives the plan with random speeds and stalls, obeying only the order, and expects no harm. */
  public void assertSafeWhenLate(long seed) {
    assertThat(overlapWhenLate(seed, true)).as("overlap with seed %s", seed).isEmpty();
  }

  /**
   * The first overlap in such a run; empty if none. Reserved robots run late too, and stop only at
   * the plan's holds. Fails on a deadlock.
   */
  public String overlapWhenLate(long seed, boolean obeyOrder) {
    return overlapIn(driveLate(seed, obeyOrder));
  }

  /** Where each robot is when, in such a run. */
  List<List<TimedPoint>> driveLate(long seed, boolean obeyOrder) {
    Random random = new Random(seed);
    List<List<TimedPoint>> driven = new ArrayList<>();
    List<List<Leg>> legs = IntStream.range(0, ids.size()).mapToObj(this::legsOf).toList();
    List<List<Double>> reached = new ArrayList<>();
    double[] pace = random.doubles(ids.size(), -1.5, 1.5).map(Math::exp).toArray();
    for (List<TimedPoint> path : paths) {
      driven.add(new ArrayList<>(List.of(new TimedPoint(path.get(0).x(), path.get(0).y(), 0))));
      reached.add(new ArrayList<>(List.of(0.0)));
    }
    int[] done = new int[ids.size()];
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int robot = 0; robot < ids.size(); robot++) {
        while (done[robot] < legs.get(robot).size()) {
          Leg leg = legs.get(robot).get(done[robot]);
          TimedPoint at = driven.get(robot).get(driven.get(robot).size() - 1);
          double leave = at.t() + (random.nextInt(8) == 0 ? 20 * random.nextDouble() : 0);
          for (TimedPoint.Progress wait :
              obeyOrder ? leg.waitFor() : List.<TimedPoint.Progress>of()) {
            List<Double> times = reached.get(numbers.get(wait.robot()));
            leave =
                Math.max(
                    leave,
                    wait.point() < times.size()
                        ? times.get(wait.point())
                        : Double.POSITIVE_INFINITY);
          }
          if (Double.isInfinite(leave)) {
            break;
          }
          double arrive =
              leave
                  + 1e-3
                  + at.point().distanceTo(leg.to()) * pace[robot] * (0.2 + 2 * random.nextDouble());
          driven.get(robot).add(new TimedPoint(at.x(), at.y(), leave));
          driven.get(robot).add(new TimedPoint(leg.to().x(), leg.to().y(), arrive));
          if (leg.endsAtPoint()) {
            reached.get(robot).add(arrive);
          }
          done[robot]++;
          moved = true;
        }
      }
    }
    assertThat(
            IntStream.range(0, ids.size())
                .filter(robot -> done[robot] < legs.get(robot).size())
                .mapToObj(ids::get))
        .as("deadlocked with seed %s", seed)
        .isEmpty();
    return driven;
  }

  /** Proves safety at any speeds: of two segments that share floor, one must wait for the other. */
  public void assertOrderCoversSharedFloor() {
    Map<List<Integer>, int[]> known = new HashMap<>();
    for (int one = 0; one < request.robots().size(); one++) {
      for (int other = 0; other < one; other++) {
        for (int i = 0; i + 1 < paths.get(one).size(); i++) {
          for (int k = 0; k + 1 < paths.get(other).size(); k++) {
            if (segment(one, i).distance(segment(other, k))
                < radii.get(one) + radii.get(other) - TOLERANCE) {
              assertThat(
                      reachedOnLeaving(one, i, known)[other] > k
                          || reachedOnLeaving(other, k, known)[one] > i)
                  .as(
                      "segment %s of %s and segment %s of %s are in order",
                      i, ids.get(one), k, ids.get(other))
                  .isTrue();
            }
          }
        }
      }
    }
  }

  /** The point that each robot has surely reached when this one leaves the given point. */
  private int[] reachedOnLeaving(int robot, int point, Map<List<Integer>, int[]> known) {
    int[] reached = known.get(List.of(robot, point));
    if (reached == null) {
      reached = new int[ids.size()];
      if (point >= 0) {
        reached = reachedOnLeaving(robot, point - 1, known).clone();
        for (TimedPoint.Progress wait : paths.get(robot).get(point).waitFor()) {
          int other = numbers.get(wait.robot());
          int[] theirs = reachedOnLeaving(other, wait.point() - 1, known);
          for (int i = 0; i < reached.length; i++) {
            reached[i] = Math.max(reached[i], i == other ? wait.point() : theirs[i]);
          }
        }
      }
      known.put(List.of(robot, point), reached);
    }
    return reached;
  }

  private LineSegment segment(int robot, int from) {
    TimedPoint a = paths.get(robot).get(from);
    TimedPoint b = paths.get(robot).get(from + 1);
    return new LineSegment(new Coordinate(a.x(), a.y()), new Coordinate(b.x(), b.y()));
  }

  private record Leg(List<TimedPoint.Progress> waitFor, Point to, boolean endsAtPoint) {}

  private List<Leg> legsOf(int robot) {
    List<Leg> legs = new ArrayList<>();
    List<TimedPoint> path = paths.get(robot);
    for (int i = 1; i < path.size(); i++) {
      List<TimedPoint.Progress> waits = path.get(i - 1).waitFor();
      for (FleetPlan.Hold hold : plan.holds()) {
        if (hold.robot().equals(ids.get(robot)) && hold.segment() == i - 1) {
          legs.add(new Leg(waits, hold.at().point(), false));
          waits = hold.at().waitFor();
        }
      }
      legs.add(new Leg(waits, path.get(i).point(), true));
    }
    return legs;
  }

  private String overlapIn(List<List<TimedPoint>> timed) {
    for (int one = 0; one < request.robots().size(); one++) {
      for (int other = one + 1; other < timed.size(); other++) {
        if (plan.robots().get(one).error() != null
            && other < plan.robots().size()
            && plan.robots().get(other).error() != null) {
          continue;
        }
        double least = leastDistance(timed.get(one), timed.get(other));
        if (!(least >= radii.get(one) + radii.get(other) - TOLERANCE)) {
          return ids.get(one) + " and " + ids.get(other) + " come within " + least;
        }
      }
    }
    return "";
  }

  /** Minimises the squared distance, a parabola in time, over each span between two path points. */
  private static double leastDistance(List<TimedPoint> a, List<TimedPoint> b) {
    double least = Double.POSITIVE_INFINITY;
    int i = 0;
    int k = 0;
    for (double time = 0; time < Double.POSITIVE_INFINITY; ) {
      while (i < a.size() && a.get(i).t() <= time) {
        i++;
      }
      while (k < b.size() && b.get(k).t() <= time) {
        k++;
      }
      double until = Math.min(timeOf(a, i), timeOf(b, k));
      double[] p = motion(a, i, time);
      double[] q = motion(b, k, time);
      double x = p[0] - q[0];
      double y = p[1] - q[1];
      double vx = p[2] - q[2];
      double vy = p[3] - q[3];
      double closing = -(x * vx + y * vy);
      double nearest = closing <= 0 ? 0 : Math.min(until - time, closing / (vx * vx + vy * vy));
      x += vx * nearest;
      y += vy * nearest;
      least = Math.min(least, x * x + y * y);
      time = until;
    }
    return Math.sqrt(least);
  }

  private static double timeOf(List<TimedPoint> path, int index) {
    return index < path.size() ? path.get(index).t() : Double.POSITIVE_INFINITY;
  }

  /** Position and velocity at a time before the point with this index. */
  private static double[] motion(List<TimedPoint> path, int next, double time) {
    TimedPoint from = path.get(Math.max(0, next - 1));
    if (next == 0 || next == path.size()) {
      return new double[] {from.x(), from.y(), 0, 0};
    }
    TimedPoint to = path.get(next);
    double vx = (to.x() - from.x()) / (to.t() - from.t());
    double vy = (to.y() - from.y()) / (to.t() - from.t());
    return new double[] {
      from.x() + vx * (time - from.t()), from.y() + vy * (time - from.t()), vx, vy
    };
  }
}
