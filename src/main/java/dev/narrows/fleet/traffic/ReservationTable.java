package dev.narrows.fleet.traffic;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Which robot occupies which area at which time, for tracks that may leave the roadmap. */
final class ReservationTable {
  private final Fleet fleet;
  private final Reservations reservations;
  private final int planned;
  private final BucketGrid buckets;
  private final IntArrayList[] byZone;
  private final List<SweptDisc> sweeps = new ArrayList<>();

  /** The start and end time of each sweep, in one array so that most are ruled out cheaply. */
  private final DoubleArrayList spans = new DoubleArrayList();

  private final int[] first;
  private final int[] last;
  private final IntArrayList found = new IntArrayList();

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
    for (int old = first[agent.index()]; old < last[agent.index()]; old++) {
      spans.set(2 * old, Double.POSITIVE_INFINITY);
    }
    first[agent.index()] = sweeps.size();
    track.sweeps(fleet, agent).forEach(this::add);
    last[agent.index()] = sweeps.size();
  }

  /** Whether no other robot holds any of this floor at the time. */
  boolean admits(Agent agent, Track track) {
    for (SweptDisc sweep : track.sweeps(fleet, agent)) {
      collect(sweep);
      for (int i = 0; i < found.size(); i++) {
        int index = found.get(i);
        if (spans.get(2 * index) < sweep.until() && spans.get(2 * index + 1) > sweep.from()) {
          SweptDisc other = sweeps.get(index);
          boolean binds = other.robot() >= planned && !reservations.mayLead(sweep.robot());
          if (other.robot() != sweep.robot()
              && (binds || other.sharesTime(sweep))
              && (sweep.isMove() || !other.isOverdue())
              && other.sharesFloor(sweep)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Visits, perhaps more than once, the sweeps near one that begin before it ends. */
  void forEachEarlier(SweptDisc sweep, Consumer<SweptDisc> action) {
    collect(sweep);
    for (int i = 0; i < found.size(); i++) {
      int index = found.get(i);
      if (spans.get(2 * index) < sweep.until() && sweeps.get(index).from() < sweep.until()) {
        action.accept(sweeps.get(index));
      }
    }
  }

  private void collect(SweptDisc sweep) {
    buckets.collect(sweep.a(), sweep.b(), sweep.body(), found);
    for (int zone : sweep.zones()) {
      found.add(byZone[zone].buffer, 0, byZone[zone].size());
    }
  }

  private void add(SweptDisc sweep) {
    for (int zone : sweep.zones()) {
      byZone[zone].add(sweeps.size());
    }
    buckets.add(sweeps.size(), sweep.a(), sweep.b(), sweep.body());
    sweeps.add(sweep);
    spans.add(sweep.robot() < planned ? sweep.from() : 0, sweep.until());
  }
}
