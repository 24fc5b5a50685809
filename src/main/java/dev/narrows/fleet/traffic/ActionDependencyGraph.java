package dev.narrows.fleet.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The order in which robots use shared floor, as in an action dependency graph (Hönig, Kiesel,
 * Tinka, Durham and Ayanian, 2019), and the earliest times that keep it. A move waits only for
 * moves that the plan ends before it begins, so no cycle can form.
 */
final class ActionDependencyGraph {
  /** How many moves early a robot may be told to wait, if that saves an entry and no time. */
  private static final int MERGED_MOVES = 8;

  /** What a turn takes where it is left out, so that the times of a path still rise. */
  private static final double INSTANT_SECONDS = 2e-9;

  /** That a move may not begin until a robot has reached a visit, or a reserved robot a point. */
  record Wait(SweptDisc move, int robot, int reached) {
    /** The visit that the move leaves. */
    int at() {
      return move.ends() - 1;
    }
  }

  private final Fleet fleet;
  private final ReservationTable floor;
  private final List<Drive> drives;
  private final boolean instantTurns;
  private final double[][] arrive;
  private final double[][] depart;
  private final List<List<Wait>> waits = new ArrayList<>();

  /**
   * Orders the tracks, which must be those that the floor holds.
   *
   * @throws Failure if two moves share floor and time, so that no order would be safe
   */
  ActionDependencyGraph(
      Fleet fleet, ReservationTable floor, List<Drive> drives, Reservations reservations) {
    this.fleet = fleet;
    this.floor = floor;
    this.drives = drives;
    arrive = new double[fleet.count()][];
    depart = new double[fleet.count()][];
    List<SweptDisc> moves = new ArrayList<>();
    for (Agent agent : fleet.agents()) {
      Track track = drives.get(agent.index()).track;
      List<SweptDisc> own =
          floor.sweepsOf(agent.index()).stream().filter(SweptDisc::isMove).toList();
      waits.add(waitsOf(own));
      moves.addAll(own);
      arrive[agent.index()] = new double[track.visits().size()];
      depart[agent.index()] = new double[track.visits().size()];
    }
    Map<Integer, List<SweptDisc>> reserved =
        reservations.sweeps().stream()
            .filter(sweep -> sweep.isMove() && !sweep.isOverdue())
            .collect(Collectors.groupingBy(SweptDisc::robot));
    for (int robot = fleet.count(); robot < fleet.countWithReserved(); robot++) {
      waits.add(waitsOf(reserved.getOrDefault(robot, List.of())));
    }
    instantTurns = waits.stream().skip(fleet.count()).anyMatch(own -> !own.isEmpty());
    retime(moves);
    for (int robot = 0; robot < fleet.count(); robot++) {
      waits.set(robot, merged(robot));
    }
  }

  /** A robot's waits in the order of its moves. */
  List<Wait> waits(int robot) {
    return waits.get(robot);
  }

  /** When a planned robot reaches a visit, or a reserved robot a point. */
  double arrival(int robot, int visit) {
    return robot < fleet.count()
        ? arrive[robot][visit]
        : fleet.reserved(robot).path().get(visit).t();
  }

  double departure(int robot, int visit) {
    return Math.max(
        turned(robot, visit, drives.get(robot).headings(visit).size() - 1), depart[robot][visit]);
  }

  /** When a planned robot has, at a visit, the heading with this index. */
  double turned(int robot, int visit, int heading) {
    return arrive[robot][visit]
        + (instantTurns
            ? INSTANT_SECONDS * heading
            : drives.get(robot).turnSeconds(visit, heading));
  }

  /**
   * Whether the times leave out the turns. The search does not count them, so with them a robot
   * that crosses ahead of a reserved one could be too late for that.
   */
  boolean hasInstantTurns() {
    return instantTurns;
  }

  /** The waits of one robot's moves, less those that follow from others. */
  private List<Wait> waitsOf(List<SweptDisc> moves) {
    List<Wait> result = new ArrayList<>();
    int[] awaited = new int[fleet.countWithReserved()];
    List<SweptDisc> earlier = new ArrayList<>();
    for (SweptDisc move : moves) {
      earlier.clear();
      floor.forEachEarlier(
          move,
          awaited,
          other -> {
            if (Math.min(other.robot(), move.robot()) < fleet.count()
                && other.isMove()
                && other.sharesFloor(move)) {
              if (other.sharesTime(move)) {
                throw fleet.unsafe(List.of(move.robot(), other.robot()));
              }
              awaited[other.robot()] = other.ends();
              earlier.add(other);
            }
          });
      earlier.removeIf(other -> other.ends() < awaited[other.robot()]);
      earlier.sort(Comparator.comparingDouble(other -> -other.until()));
      for (int i = 0; i < earlier.size(); i++) {
        if (!isImplied(earlier, i)) {
          result.add(new Wait(move, earlier.get(i).robot(), earlier.get(i).ends()));
        }
      }
    }
    return result;
  }

  /**
   * Whether a later move in the list waits for this one itself. Reserved robots wait for nobody.
   */
  private boolean isImplied(List<SweptDisc> latestFirst, int index) {
    SweptDisc move = latestFirst.get(index);
    for (int i = index - 1; i >= 0; i--) {
      SweptDisc later = latestFirst.get(i);
      if (later.robot() < fleet.count()
          && later.from() >= move.until()
          && later.sharesFloor(move)) {
        return true;
      }
    }
    return false;
  }

  private void retime(List<SweptDisc> moves) {
    moves.sort(Comparator.comparingDouble(SweptDisc::from));
    int[] next = new int[fleet.count()];
    for (SweptDisc move : moves) {
      int robot = move.robot();
      int visit = move.ends() - 1;
      double time = turned(robot, visit, drives.get(robot).headings(visit).size() - 1);
      List<Wait> own = waits.get(robot);
      for (; next[robot] < own.size() && own.get(next[robot]).at() == visit; next[robot]++) {
        time =
            Math.max(time, arrival(own.get(next[robot]).robot(), own.get(next[robot]).reached()));
      }
      depart[robot][visit] = time;
      arrive[robot][visit + 1] =
          Math.max(Math.nextUp(time), time + drives.get(robot).moveSeconds(visit + 1));
    }
  }

  /**
   * Joins a wait to the one before it for the same robot, where the timetable has room for that.
   */
  private List<Wait> merged(int robot) {
    List<Wait> result = new ArrayList<>();
    Map<Integer, Integer> latest = new HashMap<>();
    for (Wait wait : waits.get(robot)) {
      Integer index = latest.get(wait.robot());
      Wait before = index == null ? null : result.get(index);
      if (index != null
          && before != null
          && wait.at() - before.at() <= MERGED_MOVES
          && arrival(wait.robot(), wait.reached()) <= departure(robot, before.at())) {
        result.set(index, new Wait(before.move(), wait.robot(), wait.reached()));
      } else {
        latest.put(wait.robot(), result.size());
        result.add(wait);
      }
    }
    return result;
  }
}
