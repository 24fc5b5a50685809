package dev.narrows.fleet.shift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.narrows.engine.Engine;
import dev.narrows.engine.Itinerary;
import dev.narrows.engine.PlanningProblem;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.Cell;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Robot;
import dev.narrows.routing.Place;
import dev.narrows.testing.Judge;
import dev.narrows.testing.TestHost;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.LineSegment;

/**
 * Drives a fleet through traffic calls, half a second apart, and judges every reply with geometry
 * of its own. A rough shift has slow robots, stalls, lost replies and lost memos.
 */
public final class Shift {
  private static final double TICK = 0.5;

  /** A robot as the simulation moves it. */
  public static final class Body {
    public final String id;
    public final Robot robot;
    public final List<TrafficRequest.Mark> line = new ArrayList<>();
    public Place goal;
    public double priority;
    public boolean halted;
    public int errands;
    public Dispatch.Instruction last;
    private double since;
    private double stalledUntil;

    public Point position() {
      return line.get(0).pose().point();
    }

    private Body(String id, Robot robot) {
      this.id = id;
      this.robot = robot;
    }
  }

  public final List<Body> bodies = new ArrayList<>();

  /** Gives a robot that has arrived its next goal. By default it keeps the one that it has. */
  public Function<Body, Place> errands = body -> body.goal;

  public boolean rough;
  public boolean forgetful;

  /** The walls, if releases are to be judged against them. */
  public Judge walls;

  /** The longest that a robot has gone without arriving, in seconds. */
  public double longest;

  public final List<Double> cpuMillis = new ArrayList<>();

  private final Function<TrafficRequest, Dispatch> service;
  private final Random random = new Random(1);
  private String memo;
  private double now;

  public Shift(Function<TrafficRequest, Dispatch> service) {
    this.service = service;
  }

  public static Shift on(OccupancyGrid map, TestHost host, Shape... obstacles) {
    return new Shift(
        request ->
            Dispatcher.step(
                PlanningProblem.of(host.site(map), Robot.disc(0), List.of(obstacles)), request));
  }

  public static Place at(double x, double y) {
    return new Place("", Pose.at(x, y), null, "goal");
  }

  public Body add(Robot robot, Place start, Place goal) {
    Body body = new Body("r" + bodies.size(), robot);
    body.line.add(
        new TrafficRequest.Mark(start.pose(), new Itinerary.Label(start.floor(), null, null)));
    body.goal = goal;
    bodies.add(body);
    return body;
  }

  /** Adds robots at distinct places, each with endless errands between the places. */
  public Shift busy(int robots, IntFunction<Robot> kinds, List<Point> places, long seed) {
    Random chooser = new Random(seed);
    errands =
        body -> {
          Point place = places.get(chooser.nextInt(places.size()));
          return place.equals(body.position()) ? errands.apply(body) : at(place.x(), place.y());
        };
    List<Point> starts = new ArrayList<>(places);
    Collections.shuffle(starts, chooser);
    for (int i = 0; i < robots; i++) {
      Body body = add(kinds.apply(i), at(starts.get(i).x(), starts.get(i).y()), null);
      body.goal = errands.apply(body);
    }
    return this;
  }

  /** The centres of a map's free cells. */
  public static List<Point> cellCentres(OccupancyGrid map) {
    List<Point> places = new ArrayList<>();
    for (int i = 0; i < map.width() * map.height(); i++) {
      int row = i / map.width();
      if (map.cell(i % map.width(), row) == Cell.FREE) {
        places.add(map.frame().toWorld(i % map.width() + 0.5, row + 0.5));
      }
    }
    return places;
  }

  public int done() {
    return bodies.stream().mapToInt(body -> body.errands).sum();
  }

  public Shift run(double seconds) {
    for (double end = now + seconds; now < end; now += TICK) {
      call();
      bodies.forEach(this::drive);
    }
    return this;
  }

  private void call() {
    List<TrafficRequest.Member> members =
        bodies.stream()
            .map(
                body ->
                    new TrafficRequest.Member(
                        body.id,
                        body.robot,
                        List.copyOf(body.line),
                        body.goal,
                        body.priority,
                        body.halted))
            .toList();
    long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    Dispatch reply = service.apply(new TrafficRequest(members, 2, memo));
    cpuMillis.add((ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e6);
    assertThat(reply.warnings()).isEmpty();
    if (rough && random.nextDouble() < 0.05) {
      return;
    }
    memo = forgetful || (rough && random.nextDouble() < 0.01) ? null : reply.memo();
    for (int i = 0; i < bodies.size(); i++) {
      Body body = bodies.get(i);
      body.last = reply.robots().get(i);
      assertThat(
              body.last.problem() != null
                  && body.last.problem().facts().containsKey(Engine.UNSAFE_PATH))
          .isFalse();
      for (TrafficRequest.Mark mark : body.last.release()) {
        Point from = body.line.get(body.line.size() - 1).pose().point();
        assertThat(walls == null || walls.isSafe(from, mark.pose().point(), body.robot.radius()))
            .isTrue();
        body.line.add(mark);
      }
    }
    assertClaimsApart();
  }

  private record Piece(Body body, String floor, LineSegment segment) {}

  private void assertClaimsApart() {
    List<Piece> pieces = new ArrayList<>();
    for (Body body : bodies) {
      for (int i = Math.min(1, body.line.size() - 1); i < body.line.size(); i++) {
        TrafficRequest.Mark to = body.line.get(i);
        TrafficRequest.Mark from = i == 0 || to.label().lift() != null ? to : body.line.get(i - 1);
        pieces.add(
            new Piece(
                body,
                to.label().floor(),
                new LineSegment(from.pose().x(), from.pose().y(), to.pose().x(), to.pose().y())));
      }
    }
    pieces.sort(Comparator.comparingDouble(piece -> piece.segment.minX()));
    for (int i = 0; i < pieces.size(); i++) {
      Piece one = pieces.get(i);
      for (int k = i + 1;
          k < pieces.size() && pieces.get(k).segment.minX() < one.segment.maxX() + 1.5;
          k++) {
        Piece other = pieces.get(k);
        if (one.body != other.body
            && Math.abs(one.segment.minY() - other.segment.minY()) < 6
            && one.floor.equals(other.floor)
            && one.segment.distance(other.segment)
                < one.body.robot.radius() + other.body.robot.radius() - 1e-6) {
          throw new AssertionError(
              "The claims of "
                  + one.body.id
                  + " and "
                  + other.body.id
                  + " overlap at "
                  + now
                  + " s.");
        }
      }
    }
  }

  private void drive(Body body) {
    if (rough && random.nextDouble() < 0.005) {
      body.stalledUntil = now + random.nextDouble(1, 10);
    }
    double reach =
        now < body.stalledUntil
            ? 0
            : TICK * body.robot.limits().speed() * (rough ? random.nextDouble(0.5, 1) : 1);
    List<TrafficRequest.Mark> line = body.line;
    while (line.size() > 1
        && (line.get(1).label().lift() != null
            || body.position().distanceTo(line.get(1).pose().point()) <= reach + 1e-9)) {
      reach -=
          line.get(1).label().lift() != null
              ? reach
              : body.position().distanceTo(line.get(1).pose().point());
      line.remove(0);
    }
    if (line.size() > 1) {
      Point next = line.get(1).pose().point();
      Point at =
          body.position().toward(next, Math.max(0, reach) / body.position().distanceTo(next));
      line.set(0, new TrafficRequest.Mark(Pose.at(at.x(), at.y()), line.get(0).label()));
    } else if (body.goal == null || isAtGoal(body)) {
      body.since = now;
      body.errands += body.goal == null ? 0 : 1;
      body.goal = errands.apply(body);
    }
    longest = Math.max(longest, now - body.since);
  }

  public static boolean isAtGoal(Body body) {
    return body.position().distanceTo(body.goal.pose().point()) < 1e-6
        && body.line.get(0).label().floor().equals(body.goal.floor());
  }
}
