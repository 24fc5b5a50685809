package dev.narrows.fleet.traffic;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;

/**
 * The spans of time for which one robot blocks each place, on their way into a {@link
 * SafeIntervalTable}. One move after another blocks mostly the same places, and their spans are
 * joined here, which leaves the table a fraction of the work.
 */
final class Occupancy {
  final IntArrayList places = new IntArrayList();

  /** The smallest size that each span blocks. */
  final IntArrayList sizes = new IntArrayList();

  final FloatArrayList froms = new FloatArrayList();
  final FloatArrayList untils = new FloatArrayList();

  /** The index of each place's latest span. It is stale unless that span names the place. */
  private final int[] latest;

  Occupancy(int placeCount) {
    latest = new int[placeCount];
  }

  void clear() {
    places.elementsCount = 0;
    sizes.elementsCount = 0;
    froms.elementsCount = 0;
    untils.elementsCount = 0;
  }

  /** Adds pairs of a place and a size, as {@link ConflictSets} gives them. */
  void add(int[] blocked, float from, float until) {
    for (int i = 0; i < blocked.length; i += 2) {
      int place = blocked[i];
      int span = latest[place];
      if (span < places.elementsCount
          && places.buffer[span] == place
          && sizes.buffer[span] == blocked[i + 1]
          && froms.buffer[span] <= from
          && untils.buffer[span] >= from) {
        untils.buffer[span] = until > untils.buffer[span] ? until : untils.buffer[span];
      } else {
        latest[place] = places.elementsCount;
        places.add(place);
        sizes.add(blocked[i + 1]);
        froms.add(from);
        untils.add(until);
      }
    }
  }
}
