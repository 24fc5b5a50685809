package dev.narrows.fleet.shift;

import com.carrotsearch.hppc.BitMixer;
import dev.narrows.engine.Engine;
import dev.narrows.engine.PlanningProblem;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.grid.FreeSpace;
import dev.narrows.layout.Layout;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Warning;
import dev.narrows.planning.Waypoint;
import dev.narrows.routing.FloorView;
import dev.narrows.routing.Premises;
import dev.narrows.routing.Stages;
import dev.narrows.validate.Claims;
import dev.narrows.validate.Validator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One step of a fleet's traffic.
 *
 * <ol>
 *   <li>{@link FlowRouter} gives each robot a route that avoids the others' streams.
 *   <li>The robots are ranked by priority and by how long they have waited, and {@link RightOfWay}
 *       gives out dead ends, one-robot zones and lifts.
 *   <li>{@link WindowedPibt} plans the next moves from where the claims end.
 *   <li>{@link Releases} grants as much of those as is free now.
 *   <li>The validator tests the walls, the rules and the claims, exactly.
 * </ol>
 *
 * <p>What is planned and not released is forgotten, so a lost reply costs only time. The robot that
 * has waited longest goes first, and when it arrives the next does. {@link Tangles} and {@link
 * Standoffs} end the jams that this leaves.
 */
@API(status = API.Status.INTERNAL)
public final class Dispatcher {
  /** One level of priority is worth this many calls of waiting. */
  private static final int PRIORITY_CALLS = 1000;

  /** A fleet without a memo draws head starts of up to this many calls. */
  private static final int HEAD_START = 30;

  private final TrafficRequest request;
  private final Map<String, Ground> grounds;
  private final String site;
  private final List<String> closed;
  private final @Nullable Lifts lifts;
  private final Budget budget;
  private final List<Mover> movers = new ArrayList<>();

  private Dispatcher(
      TrafficRequest request,
      Map<String, Ground> grounds,
      String site,
      List<String> closed,
      @Nullable Lifts lifts) {
    this.request = request;
    this.grounds = grounds;
    this.site = site;
    this.closed = closed;
    this.lifts = lifts;
    budget = grounds.values().iterator().next().problem.site().budget();
  }

  /** A step on a bare map, among the problem's obstacles. */
  public static Dispatch step(PlanningProblem problem, TrafficRequest request) {
    String site = problem.site().map().id() + problem.site().allowUnknown();
    return new Dispatcher(request, Map.of("", new Ground("", problem, null)), site, List.of(), null)
        .step();
  }

  /** A step on a layout. */
  public static Dispatch step(Stages stages, TrafficRequest request) {
    Premises premises = stages.premises();
    Map<String, Ground> grounds = new LinkedHashMap<>();
    StringBuilder site = new StringBuilder(premises.stored().contentHash());
    for (Layout.Floor floor : premises.stored().layout().floors()) {
      FloorView view = premises.floor(floor.id());
      grounds.put(floor.id(), new Ground(floor.id(), view.exact(), view));
      site.append(view.onLanes()).append(view.site().allowUnknown());
    }
    Map<Robot, Stages> forRobots = new HashMap<>();
    Lifts lifts = new Lifts(premises, robot -> forRobots.computeIfAbsent(robot, stages::forRobot));
    return new Dispatcher(request, grounds, site.toString(), premises.closed(), lifts).step();
  }

  private Dispatch step() {
    List<Warning> warnings = new ArrayList<>();
    Memo memo =
        request.memo() == null
            ? new Memo()
            : Memo.read(request.memo(), site, request.robots().size());
    if (memo == null) {
      warnings.add(
          new Warning(
              "MEMO_IGNORED",
              "memo is garbled or belongs to another map or layout, so it was ignored."));
      memo = new Memo();
    }
    for (TrafficRequest.Member member : request.robots()) {
      place(member).memory = memo.of(movers.get(movers.size() - 1));
    }
    Map<Ground, Choices> choices = new HashMap<>();
    for (Ground ground : grounds.values()) {
      Errands errands = new Errands(ground, closed, lifts);
      ground.movers.forEach(errands::assign);
      ground.claims.fill(ground.movers, errands.step());
      if (!ground.movers.isEmpty()) {
        Flows flows = new Flows(ground, errands.step(), errands.fastest());
        errands.courses().forEach(flows::cover);
        new FlowRouter(flows, memo.call).route(ground.movers);
        ground.movers.forEach(errands::explain);
        choices.put(ground, new Choices(flows));
      }
    }
    RightOfWay rights = new RightOfWay(locks(), grounds.values());
    List<Mover> urgent = ranked();
    List<Tangles.Tangle> tangles = Tangles.among(urgent, memo.call > 0, rights, budget);
    Set<Mover> order = new LinkedHashSet<>();
    tangles.forEach(tangle -> order.addAll(tangle.group()));
    order.addAll(rights.settle(urgent));
    List<Mover> ranked = new ArrayList<>(order);
    IntStream.range(0, ranked.size()).forEach(rank -> ranked.get(rank).rank = rank);
    WindowedPibt pibt = new WindowedPibt(choices, rights, request.lookahead(), budget);
    tangles.forEach(tangle -> ranked.removeAll(pibt.follow(tangle)));
    pibt.plan(ranked);
    Releases.grant(pibt.sequence);
    grounds.values().forEach(ground -> verify(ground, rights));
    if (memo.call == 0) {
      drawLots();
    }
    List<Dispatch.Instruction> instructions = movers.stream().map(Instructions::of).toList();
    return new Dispatch(instructions, Memo.write(memo.call + 1, site, movers), warnings);
  }

  /**
   * Puts a robot on the floor where its claim ends, and what comes before a ride on the floors
   * there.
   */
  private Mover place(TrafficRequest.Member member) {
    List<TrafficRequest.Mark> claim = member.claim();
    for (int first = 0, end; first < claim.size(); first = end) {
      String floor = claim.get(first).label().floor();
      List<Point> line = new ArrayList<>();
      for (end = first; end < claim.size() && claim.get(end).label().floor().equals(floor); end++) {
        Polylines.append(line, claim.get(end).pose().point());
      }
      Ground ground = Objects.requireNonNull(grounds.get(floor));
      Mover mover = new Mover(movers.size(), member, ground, line, end < claim.size());
      ground.movers.add(mover);
      if (!mover.leftBehind) {
        movers.add(mover);
      }
    }
    return movers.get(movers.size() - 1);
  }

  private List<Lock> locks() {
    double largest = movers.stream().mapToDouble(mover -> mover.radius).max().orElse(0);
    List<Lock> locks = new ArrayList<>(lifts == null ? List.of() : lifts.locks(grounds, largest));
    for (Ground ground : grounds.values()) {
      for (Zone zone : ground.view == null ? List.<Zone>of() : ground.view.plan().singleRobot()) {
        Lock lock = new Lock();
        lock.add(ground, zone.shape());
        locks.add(lock);
      }
    }
    return locks;
  }

  /**
   * The robots with somewhere to go come first, by priority and then by how long they have waited.
   */
  private List<Mover> ranked() {
    double[] levels =
        movers.stream().mapToDouble(mover -> mover.member.priority()).distinct().sorted().toArray();
    double[] keys = new double[movers.size()];
    for (Mover mover : movers) {
      int level = mover.memory.served ? 0 : Arrays.binarySearch(levels, mover.member.priority());
      keys[mover.index] = mover.isDone() ? -1 : mover.memory.age + (double) PRIORITY_CALLS * level;
    }
    DoorBatches.batch(movers, keys);
    int[] cornered = movers.stream().mapToInt(Standoffs::leadOut).toArray();
    List<Mover> ranked = new ArrayList<>(movers);
    ranked.sort(
        Comparator.comparingInt((Mover mover) -> -cornered[mover.index])
            .thenComparingDouble(mover -> -keys[mover.index])
            .thenComparing(mover -> mover.member.id()));
    return ranked;
  }

  /**
   * A lost memo takes the waiting times with it. If the ids then settled every tie, the same robots
   * would be last after each loss. The positions seed the draw, so that replicas agree.
   */
  private void drawLots() {
    int seed =
        movers.stream()
            .mapToInt(mover -> Double.hashCode(mover.claimEnd().x() + mover.claimEnd().y()))
            .sum();
    for (Mover mover : movers) {
      mover.memory.age +=
          Math.floorMod(BitMixer.mix32(seed + mover.member.id().hashCode()), HEAD_START);
    }
  }

  /** Withholds any release that fails the exact test, which would be a fault of the service. */
  private static void verify(Ground ground, RightOfWay rights) {
    for (Mover mover : ground.movers) {
      if (!mover.release.isEmpty()
          && !(isDrivable(
                  mover,
                  mover.granted().subList(mover.claimed - 1, mover.claimed + mover.release.size()))
              && rights.isKept(mover))) {
        withhold(mover);
      }
    }
    List<Integer> overlap;
    do {
      overlap =
          Claims.findOverlap(
              ground.movers.stream()
                  .map(mover -> new Claims.Claim(mover.radius, mover.granted(), mover.claimed))
                  .toList());
      overlap.forEach(index -> withhold(ground.movers.get(index)));
    } while (!overlap.isEmpty());
  }

  private static void withhold(Mover mover) {
    if (!mover.release.isEmpty()) {
      mover.release.clear();
      mover.problem = Engine.unsafe("The robot's release");
    }
  }

  /** A robot that stands too near a wall is held to the room that it has. */
  private static boolean isDrivable(Mover mover, List<Point> line) {
    PlanningProblem problem = mover.ground.problem;
    Route route = Route.through(line).toCells(problem.frame());
    FreeSpace space = problem.space(mover.radius);
    Waypoint start = route.waypoints().get(0);
    double room = problem.frame().toMeters(space.clearance(start.x(), start.y(), space.radius()));
    Rules rules = Objects.requireNonNull(mover.course).rules();
    return Validator.forWorldPaths(space, Robot.disc(Math.min(mover.radius, room)))
        .under(rules)
        .check(route, () -> {})
        .isValid();
  }
}
