package dev.narrows.planner.sipp;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import dev.narrows.geometry.Point;
import dev.narrows.graph.BestFirstSearch;
import java.util.function.Supplier;

/**
 * The states of a safe-interval search, and its open list. A state is a place and a longest span of
 * time in which a robot can stand there. Its cost is the earliest arrival in that span, since the
 * robot can wait for any later time in it. A place gets its states when it is first asked for.
 */
final class SafeIntervals {
  final BestFirstSearch search;

  private final Tracks tracks;

  /** For each place, one more than its first state; 0 if it has none yet. */
  private final int[] firstStates;

  private final IntArrayList places = new IntArrayList();
  private final DoubleArrayList begins = new DoubleArrayList();
  private final DoubleArrayList ends = new DoubleArrayList();
  private final DoubleArrayList departures = new DoubleArrayList();
  private final DoubleArrayList arrivals = new DoubleArrayList();
  private final IntArrayList parents = new IntArrayList();
  private final BlockedTimes occupied = new BlockedTimes();

  SafeIntervals(Tracks tracks, int placeCount, Runnable poll) {
    this.tracks = tracks;
    firstStates = new int[placeCount];
    search = new BestFirstSearch(256, poll);
  }

  /** Opens the search at a place at time 0. */
  void start(int place, Point point) {
    int state = firstState(place, point);
    if (begins.get(state) <= 0) {
      search.start(state, 0, 0);
    }
  }

  /**
   * Offers a move from the state that is being expanded to each safe interval of a place.
   *
   * @param latest the last time at which the robot may leave
   * @param estimate of the seconds from that place to the goal
   * @param blocked the departures that would touch an obstacle on the way; asked only if needed
   */
  void move(
      int from,
      double earliest,
      double latest,
      int place,
      Point point,
      double duration,
      double estimate,
      Supplier<BlockedTimes> blocked) {
    BlockedTimes known = null;
    for (int state = firstState(place, point);
        state < places.size() && places.get(state) == place;
        state++) {
      double leave = Math.max(earliest, begins.get(state) - duration);
      double last = Math.min(latest, ends.get(state) - duration);
      if (leave <= last && search.improves(state, leave + duration)) {
        known = known == null ? blocked.get() : known;
        leave = known.firstFree(leave);
        if (leave <= last && search.relax(state, leave + duration, estimate)) {
          reach(state, from, leave, duration);
        }
      }
    }
  }

  /** Records a state's best way so far. It may be shortened once more when it is expanded. */
  void reach(int state, int from, double departure, double duration) {
    parents.set(state, from);
    departures.set(state, departure);
    arrivals.set(state, departure + duration);
  }

  double arrival(int state) {
    return arrivals.get(state);
  }

  /** The state before this one; negative for the start. */
  int parent(int state) {
    return parents.get(state);
  }

  /** The states from the start to this one. */
  int[] way(int state) {
    IntArrayList way = new IntArrayList();
    for (int at = state; at >= 0; at = parent(at)) {
      way.add(at);
    }
    return way.reverse().toArray();
  }

  int place(int state) {
    return places.get(state);
  }

  /** When the state's interval ends. */
  double end(int state) {
    return ends.get(state);
  }

  /** When the robot leaves the state before, on its best way to this one. */
  double departureFor(int state) {
    return departures.get(state);
  }

  /** When the state's interval begins. */
  double begin(int state) {
    return begins.get(state);
  }

  private int firstState(int place, Point point) {
    if (firstStates[place] == 0) {
      firstStates[place] = places.size() + 1;
      occupied.clear();
      for (Piece piece : tracks.near(point, 0, 0, Double.POSITIVE_INFINITY)) {
        piece.block(point, point, 0, 0, 0, occupied);
      }
      double begin = 0;
      for (int i = 0; i < occupied.size(); i++) {
        if (occupied.from(i) >= begin) {
          add(place, begin, occupied.from(i));
        }
        begin = Math.max(0, occupied.until(i));
      }
      add(place, begin, Double.POSITIVE_INFINITY);
    }
    return firstStates[place] - 1;
  }

  private void add(int place, double begin, double end) {
    places.add(place);
    begins.add(begin);
    ends.add(end);
    departures.add(0);
    arrivals.add(0);
    parents.add(BestFirstSearch.NONE);
  }
}
