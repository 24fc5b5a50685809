package dev.narrows.planner.shortest;

import dev.narrows.planning.Site;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Turns finished {@link DraftLabels} into {@link HubLabels}: sorts the entries by bearing. */
final class LabelPacker {
  private static final int CHUNK = 128;
  private static final int STEPS = HubLabels.LIFT_STEPS;

  private final DraftLabels draft;

  /** For each corner, where each of its entries goes among those that it keeps. */
  private final char[][] places;

  /** For each corner, the side and the step of lift of each of its entries. */
  private final byte[][] steps;

  private final int[] starts;

  private LabelPacker(DraftLabels draft) {
    this.draft = draft;
    places = new char[draft.sizes.length][];
    steps = new byte[draft.sizes.length][];
    starts = new int[2 * draft.sizes.length + 1];
  }

  /** Null if a label is too long for a link to point into. */
  static @Nullable HubLabels pack(Site site, DraftLabels draft) {
    int count = draft.sizes.length;
    if (Arrays.stream(draft.sizes).max().orElse(0) >= 1 << Math.min(16, 32 - draft.cornerBits)) {
      return null;
    }
    LabelPacker packer = new LabelPacker(draft);
    forEachCorner(site, count, packer::order);
    PrefixSums.accumulate(packer.starts);
    site.host()
        .requireMemory(
            (long) HubLabels.BYTES_PER_ENTRY * packer.starts[2 * count], "packing the hub labels");
    HubLabels labels =
        new HubLabels(draft.cornerBits, draft.unitsPerCell, draft.ranks, packer.starts);
    forEachCorner(site, count, corner -> packer.write(corner, labels));
    return labels;
  }

  private static void forEachCorner(Site site, int count, IntConsumer body) {
    site.host()
        .forEachRun(
            count,
            CHUNK,
            (first, end) -> {
              site.budget().check();
              for (int corner = first; corner < end; corner++) {
                body.accept(corner);
              }
            });
  }

  /** A counting sort. */
  private void order(int corner) {
    int[] parents = draft.parents[corner];
    byte[] own = new byte[draft.sizes[corner]];
    int[] next = new int[2 * STEPS + 1];
    for (int i = 0; i < own.length; i++) {
      if (parents[i] != DraftLabels.UNUSED) {
        double bearing = draft.corners.bearing(corner, parents[i]);
        own[i] =
            (byte) (bearing < 2 ? HubLabels.step(bearing) : STEPS + HubLabels.step(bearing - 2));
        next[own[i] + 1]++;
      }
    }
    PrefixSums.accumulate(next);
    starts[2 * corner + 1] = next[STEPS];
    starts[2 * corner + 2] = next[2 * STEPS] - next[STEPS];
    steps[corner] = own;
    places[corner] = new char[own.length];
    for (int i = 0; i < own.length; i++) {
      if (parents[i] != DraftLabels.UNUSED) {
        places[corner][i] = (char) next[own[i]]++;
      }
    }
  }

  private void write(int corner, HubLabels labels) {
    for (int i = 0; i < draft.sizes[corner]; i++) {
      int parent = draft.parents[corner][i];
      if (parent != DraftLabels.UNUSED) {
        long entry = draft.entries[corner][i];
        int hub = (int) entry & ((1 << draft.cornerBits) - 1);
        int place = starts[2 * corner] + places[corner][i];
        labels.entries[place] = (long) (steps[corner][i] % STEPS) << HubLabels.LIFT_SHIFT | entry;
        labels.links[place] =
            places[parent][draft.indexOf(parent, hub)] << draft.cornerBits | parent;
      }
    }
  }
}
