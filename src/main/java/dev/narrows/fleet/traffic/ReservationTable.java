package dev.narrows.fleet.traffic;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** Which robot occupies which area at which time, for tracks that may leave the roadmap. */
final class ReservationTable {
  /**
   * A square lists, for each sweep, its index and what rules most out without a look at it: its
   * robot, its last point, and the ticks in which it begins and ends.
   */
  private static final int STRIDE = 5;

  private static final int ROBOT = 1;
  private static final int ENDS = 2;
  private static final int FROM = 3;
  private static final int UNTIL = 4;

  private final Fleet fleet;
  private final Reservations reservations;
  private final int planned;
  private final BucketGrid buckets;
  private final IntArrayList[] byZone;
  private final List<SweptDisc> sweeps = new ArrayList<>();
  private final BitSet replaced = new BitSet();
  private final int[] first;
  private final int[] last;

  /** Starts with the reserved robots alone. */
  ReservationTable(Fleet fleet, Reservations reservations, double step) {
    this.fleet = fleet;
    this.reservations = reservations;
    byZone = new IntArrayList[fleet.zones().count()];
    Arrays.setAll(byZone, zone -> new IntArrayList());
    planned = fleet.count();
    buckets = new BucketGrid(fleet.site().terrain(), step);
    first = new int[planned];
    last = new int[planned];
    reservations.sweeps().forEach(this::add);
  }

  /** Gives a robot a track in place of any that it had. */
  void put(Agent agent, Track track) {
    replaced.set(first[agent.index()], last[agent.index()]);
    first[agent.index()] = sweeps.size();
    track.sweeps(fleet, agent).forEach(this::add);
    last[agent.index()] = sweeps.size();
  }

  /** A planned robot's sweeps, in order of time. */
  List<SweptDisc> sweepsOf(int robot) {
    return sweeps.subList(first[robot], last[robot]);
  }

  /** Whether no other robot holds any of this floor at the time. */
  boolean admits(Agent agent, Track track) {
    for (SweptDisc sweep : track.sweeps(fleet, agent)) {
      int from = tick(sweep.from());
      int until = tick(sweep.until());
      for (IntArrayList square : near(sweep)) {
        int[] list = square.buffer;
        for (int i = 0; i < square.size(); i += STRIDE) {
          if (list[i + FROM] <= until
              && list[i + UNTIL] >= from
              && list[i + ROBOT] != sweep.robot()
              && !replaced.get(list[i])
              && blocks(sweeps.get(list[i]), sweep)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean blocks(SweptDisc other, SweptDisc sweep) {
    boolean goesFirst = other.robot() >= planned && !reservations.mayLead(sweep.robot());
    return (goesFirst ? other.until() > sweep.from() && sweep.until() > 0 : other.sharesTime(sweep))
        && (sweep.isMove() || !other.isOverdue())
        && other.sharesFloor(sweep);
  }

  /**
   * Visits, perhaps more than once, the other robots' sweeps near one that begin before it ends.
   *
   * @param passed for each robot, the point up to which its sweeps are left out; the action may
   *     raise it
   */
  void forEachEarlier(SweptDisc sweep, int[] passed, Consumer<SweptDisc> action) {
    int until = tick(sweep.until());
    for (IntArrayList square : near(sweep)) {
      int[] list = square.buffer;
      // A robot's latest sweep comes first this way, and often settles the matter for the rest.
      for (int i = square.size() - STRIDE; i >= 0; i -= STRIDE) {
        if (list[i + FROM] <= until
            && list[i + ENDS] > passed[list[i + ROBOT]]
            && list[i + ROBOT] != sweep.robot()
            && !replaced.get(list[i])
            && sweeps.get(list[i]).from() < sweep.until()) {
          action.accept(sweeps.get(list[i]));
        }
      }
    }
  }

  private List<IntArrayList> near(SweptDisc sweep) {
    List<IntArrayList> squares = buckets.near(sweep.a(), sweep.b(), sweep.body());
    for (int zone : sweep.zones()) {
      squares.add(byZone[zone]);
    }
    return squares;
  }

  private void add(SweptDisc sweep) {
    int from = sweep.robot() < planned ? tick(sweep.from()) : 0;
    int[] entry = {sweeps.size(), sweep.robot(), sweep.ends(), from, tick(sweep.until())};
    for (IntArrayList square : near(sweep)) {
      square.add(entry, 0, STRIDE);
    }
    sweeps.add(sweep);
  }

  /** A whole number that never falls as the time rises. */
  private static int tick(double time) {
    return time > 0 ? Float.floatToRawIntBits((float) time) : 0;
  }
}
