package dev.narrows.routing;

import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.collect.Sized;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polylines;
import dev.narrows.geometry.Pose;
import dev.narrows.graph.Digraph;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.grid.Obstacles;
import dev.narrows.layout.Layout;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Route;
import dev.narrows.planning.Rules;
import dev.narrows.planning.Site;
import dev.narrows.validate.Validator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The lanes of one floor that one robot can use, as a directed graph. Edge i is track i. For a disc
 * the graph's nodes are the layout's. A vehicle cannot take every turn, so there each track has two
 * nodes of its own, and the turns that the vehicle can take are further edges, without cost.
 */
@API(status = API.Status.INTERNAL)
public final class LaneGraph implements Sized {
  /**
   * The share of a way's length that searches add to its cost. So of two that cost the same they
   * all take the shorter, and a matrix has the lengths of its plans.
   */
  static final double TIE_BREAK = 0x1p-26;

  private static final double SAGITTA_METERS = 8e-4;

  final List<DirectedLane> tracks = new ArrayList<>();
  final Digraph graph;

  /** For each track, the line from which a vehicle has its heading at the track's end. */
  final List<List<Point>> approaches = new ArrayList<>();

  /** For each edge. */
  final double[] lengths;

  /** The tracks' bounds, as shapes, to find those near a point. */
  final Obstacles bounds;

  final Map<String, IntArrayList> leaving = new HashMap<>();
  final Map<String, IntArrayList> entering = new HashMap<>();
  private final List<DirectedLane> usable;
  private final IntArrayList entries = new IntArrayList();
  private final IntArrayList exits = new IntArrayList();

  private record Key(String keepOuts, String zones, String lanes, Robot robot) {}

  /** The graph for the walls and zones, without any request's obstacles. */
  public static LaneGraph of(FloorView view, Robot robot) {
    FloorPlan floor = view.plan();
    LayoutIndex index = view.premises().index();
    return view.site()
        .artifact(
            new Compiled<>(
                "lanes", key(floor, robot), site -> new LaneGraph(site, floor, index, robot)));
  }

  /** Stands for the graph in cache keys. */
  static Object key(FloorPlan floor, Robot robot) {
    return new Key(floor.keepOutDigest(), floor.pricedDigest(), floor.laneDigest(), robot);
  }

  private LaneGraph(Site site, FloorPlan floor, LayoutIndex index, Robot robot) {
    site.host().requireMemory(2000L * floor.lanes().size(), "the graph of the layout's lanes");
    MapFrame frame = site.terrain().frame();
    ZoneRules rules =
        new ZoneRules(FloorZones.of(site, floor), frame, robot, Rules.NONE::obstacleName);
    Validator validator =
        new Validator(new FreeSpace(site.terrain(), KeepOuts.of(site, floor).cells(), 0), robot);
    for (Layout.Lane lane : floor.lanes()) {
      site.budget().check();
      if (admits(lane, robot)) {
        List<Point> line = new ArrayList<>();
        index.line(lane).forEach(point -> Polylines.append(line, frame.toCells(point)));
        add(lane, lane.from(), lane.to(), line, rules, validator, robot);
        if (lane.bothWays()) {
          add(lane, lane.to(), lane.from(), Polylines.reversed(line), rules, validator, robot);
        }
      }
    }
    usable = List.copyOf(tracks);
    tracks.forEach(track -> approaches.add(track.line()));
    IntArrayList turns =
        robot.isVehicle() ? turns(validator, robot, site.budget()) : new IntArrayList();
    Digraph.Builder builder = Digraph.builder(0);
    Map<String, Integer> numbers = new HashMap<>();
    for (int i = 0; i < tracks.size(); i++) {
      entries.add(
          robot.isVehicle()
              ? 2 * i
              : numbers.computeIfAbsent(tracks.get(i).from(), id -> numbers.size()));
      exits.add(
          robot.isVehicle()
              ? 2 * i + 1
              : numbers.computeIfAbsent(tracks.get(i).to(), id -> numbers.size()));
      builder.add(entry(i), exit(i), tracks.get(i).cost());
    }
    for (int i = 0; i < turns.size(); i += 2) {
      builder.add(exit(turns.get(i)), entry(turns.get(i + 1)), 0);
    }
    graph = builder.build();
    lengths = new double[graph.edgeCount()];
    Arrays.setAll(
        lengths,
        edge -> graph.ordinal(edge) < tracks.size() ? tracks.get(graph.ordinal(edge)).length() : 0);
    bounds = new Obstacles(usable.stream().map(DirectedLane::outline).toList());
  }

  /**
   * The pairs of tracks between which a vehicle can turn. A track of length 0 has no direction, so
   * it is copied for each line that leads into it, and the turn out of it is tested against that.
   */
  private IntArrayList turns(Validator validator, Robot robot, Budget budget) {
    IntArrayList turns = new IntArrayList();
    Map<List<?>, Integer> copies = new HashMap<>();
    for (int track = 0; track < tracks.size(); track++) {
      budget.check();
      List<Point> approach = approaches.get(track);
      for (int next : leaving.getOrDefault(tracks.get(track).to(), new IntArrayList(0)).toArray()) {
        DirectedLane onward = tracks.get(next);
        if (onward.length() == 0 && approach.size() > 1) {
          turns.add(
              track,
              copies.computeIfAbsent(
                  List.of(next, approach),
                  key -> {
                    entering
                        .computeIfAbsent(onward.to(), id -> new IntArrayList())
                        .add(tracks.size());
                    approaches.add(approach);
                    tracks.add(onward);
                    return tracks.size() - 1;
                  }));
        } else if (canTurn(approach, onward.line(), validator, robot)) {
          turns.add(track, next);
        }
      }
    }
    return turns;
  }

  /** The lanes that the robot can use, each in each direction that it may. */
  public List<DirectedLane> tracks() {
    return usable;
  }

  /** A robot without a type may use every lane. */
  static boolean admits(Layout.Lane lane, Robot robot) {
    return lane.robotTypes().isEmpty()
        || robot.type() == null
        || lane.robotTypes().contains(robot.type());
  }

  /** What searches count an edge as. */
  double weight(int edge) {
    return graph.weight(edge) + TIE_BREAK * lengths[edge];
  }

  int entry(int track) {
    return entries.get(track);
  }

  int exit(int track) {
    return exits.get(track);
  }

  private void add(
      Layout.Lane lane,
      String from,
      String to,
      List<Point> line,
      ZoneRules rules,
      Validator validator,
      Robot robot) {
    double cost = cost(line, lane, rules);
    if (Double.isFinite(cost) && canDrive(line, validator, robot)) {
      leaving.computeIfAbsent(from, id -> new IntArrayList()).add(tracks.size());
      entering.computeIfAbsent(to, id -> new IntArrayList()).add(tracks.size());
      tracks.add(new DirectedLane(lane, from, to, List.copyOf(line), Polylines.length(line), cost));
    }
  }

  /** The cost of a part of a lane for a robot that faces along it. */
  static double cost(List<Point> line, Layout.Lane lane, ZoneRules rules) {
    double cost = 0;
    for (int i = 1; i < line.size(); i++) {
      double heading = Fillets.direction(line, i - 1);
      cost +=
          rules.cost(
              new Pose(line.get(i - 1).x(), line.get(i - 1).y(), heading),
              new Pose(line.get(i).x(), line.get(i).y(), heading),
              lane.maxSpeed());
    }
    return cost;
  }

  /** The poses in which a robot drives a line, or null if its corners are too tight for a car. */
  static @Nullable Route drive(List<Point> line, Robot robot, MapFrame frame) {
    return robot.isVehicle()
        ? Fillets.along(line, frame.toCells(robot.turningRadius()), frame.toCells(SAGITTA_METERS))
        : Route.through(line);
  }

  static boolean canDrive(List<Point> line, Validator validator, Robot robot) {
    if (line.size() == 1) {
      return validator.fits(Pose.at(line.get(0).x(), line.get(0).y()));
    }
    Route route = drive(line, robot, validator.body().space.terrain().frame());
    return route != null
        && (hasRoom(route.points(), validator, robot)
            || validator.check(route, () -> {}).isValid());
  }

  /** The quick test, which most lanes pass: the disc round the robot has room to spare. */
  private static boolean hasRoom(List<Point> line, Validator validator, Robot robot) {
    FreeSpace space = validator.body().space;
    FreeSpace outer =
        space.withRadius(space.terrain().frame().toCells(robot.radius() + 2 * SAGITTA_METERS));
    return IntStream.range(1, line.size())
        .allMatch(i -> outer.isFree(line.get(i - 1), line.get(i)));
  }

  /**
   * Tests a turn on the halves of the two segments that meet in it, so that turns never overlap.
   */
  static boolean canTurn(List<Point> before, List<Point> after, Validator validator, Robot robot) {
    if (before.size() < 2 || after.size() < 2) {
      return true;
    }
    Point corner = after.get(0);
    return canDrive(
        List.of(
            corner.toward(before.get(before.size() - 2), 0.5),
            corner,
            corner.toward(after.get(1), 0.5)),
        validator,
        robot);
  }

  @Override
  public long bytes() {
    return graph.bytes()
        + tracks.stream().mapToLong(track -> 500 + 50L * track.line().size()).sum();
  }
}
