package dev.narrows.planner.shortest;

import dev.narrows.planning.Site;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Turns finished {@link DraftLabels} into {@link HubLabels}: groups the entries by bearing. */
final class LabelPacker {
  private static final int CHUNK = 128;

  private final DraftLabels draft;

  /** For each corner, where each of its entries goes among those that it keeps. */
  private final char[][] places;

  private final int[] entryCounts;
  private final int[] groupCounts;

  private LabelPacker(DraftLabels draft) {
    this.draft = draft;
    places = new char[draft.sizes.length][];
    entryCounts = new int[draft.sizes.length + 1];
    groupCounts = new int[draft.sizes.length + 1];
  }

  /** Null if a label is too long for a link to point into. */
  static @Nullable HubLabels pack(Site site, DraftLabels draft) {
    int count = draft.sizes.length;
    if (Arrays.stream(draft.sizes).max().orElse(0) >= 1 << Math.min(16, 32 - draft.cornerBits)) {
      return null;
    }
    LabelPacker packer = new LabelPacker(draft);
    forEachCorner(site, count, packer::order);
    PrefixSums.accumulate(packer.entryCounts);
    PrefixSums.accumulate(packer.groupCounts);
    int entries = packer.entryCounts[count];
    int groups = packer.groupCounts[count];
    site.host()
        .requireMemory(
            (long) HubLabels.BYTES_PER_ENTRY * entries + 8L * groups, "packing the hub labels");
    HubLabels labels =
        new HubLabels(
            draft.cornerBits,
            draft.unitsPerCell,
            draft.ranks,
            new int[2 * count + 1],
            new float[groups],
            new int[groups + 1],
            new long[entries],
            new int[entries]);
    labels.groupStarts[2 * count] = groups;
    labels.entryStarts[groups] = entries;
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

  private void order(int corner) {
    long[] keys = new long[draft.sizes[corner]];
    int kept = 0;
    for (int i = 0; i < keys.length; i++) {
      if (draft.parents[corner][i] != DraftLabels.UNUSED) {
        keys[kept++] = (long) Float.floatToIntBits(bearing(corner, i)) << 32 | i;
      }
    }
    Arrays.sort(keys, 0, kept);
    places[corner] = new char[keys.length];
    for (int i = 0; i < kept; i++) {
      places[corner][(int) keys[i]] = (char) i;
      groupCounts[corner + 1] += i == 0 || keys[i] >> 32 != keys[i - 1] >> 32 ? 1 : 0;
    }
    entryCounts[corner + 1] = kept;
  }

  private void write(int corner, HubLabels labels) {
    int first = entryCounts[corner];
    float[] bearings = new float[entryCounts[corner + 1] - first];
    for (int i = 0; i < draft.sizes[corner]; i++) {
      int parent = draft.parents[corner][i];
      if (parent != DraftLabels.UNUSED) {
        long entry = draft.entries[corner][i];
        int place = places[corner][i];
        labels.entries[first + place] = entry;
        labels.links[first + place] =
            places[parent][draft.indexOf(parent, (int) entry & ((1 << draft.cornerBits) - 1))]
                    << draft.cornerBits
                | parent;
        bearings[place] = bearing(corner, i);
      }
    }
    int group = groupCounts[corner];
    labels.groupStarts[2 * corner] = group;
    labels.groupStarts[2 * corner + 1] = group;
    for (int i = 0; i < bearings.length; i++) {
      if (i == 0 || bearings[i] != bearings[i - 1]) {
        labels.groupBearings[group] = bearings[i];
        labels.entryStarts[group++] = first + i;
        labels.groupStarts[2 * corner + 1] += bearings[i] < 2 ? 1 : 0;
      }
    }
  }

  private float bearing(int corner, int index) {
    return (float) draft.corners.bearing(corner, draft.parents[corner][index]);
  }
}
