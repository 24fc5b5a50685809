package dev.narrows.planner.shortest;

import dev.narrows.planning.Site;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds {@link HubLabels} in rounds: sample the paths that are not covered yet, choose hubs for
 * them, and search from those hubs. The result does not depend on the number of threads. It gives
 * up as soon as a sample shows that the labels would exceed the byte budget.
 */
final class HubLabelling {
  private static final int MAX_CORNERS = 1 << HubLabels.MOST_CORNER_BITS;
  private static final int LEAST_TREES = 8;
  private static final int NODES_PER_CORNER = 3;

  /** What a sampled node takes, in its tree and in the choice. */
  private static final int BYTES_PER_NODE = 36;

  /**
   * The searches between two updates of the labels reach about this many corners, if they are few.
   */
  private static final int BATCH_NODES = 20_000;

  private static final int LEAST_BATCH = 8;

  /** The searches of a batch are shared out in at most so many runs. */
  private static final int MOST_RUNS = 32;

  /** The share of the sampled paths that a round leaves to the next. */
  private static final double SHARE_LEFT = 0.35;

  private final Site site;
  private final SharedLoops loops;
  private final DraftLabels labels;
  private final long workingBytes;
  private final Map<Thread, PrunedSearch> searches = new ConcurrentHashMap<>();
  private int ranked;
  private long entries;

  private HubLabelling(Site site, SharedLoops loops, DraftLabels labels, long workingBytes) {
    this.workingBytes = workingBytes;
    this.site = site;
    this.loops = loops;
    this.labels = labels;
  }

  /** The labels, or null if they would take more than the given bytes. */
  static @Nullable HubLabels build(
      Site site, SharedLoops loops, Corners corners, TangentGraph graph, long mostBytes) {
    long working = (long) LEAST_TREES * BYTES_PER_NODE * corners.count() + 8L * graph.edgeCount();
    if (corners.count() >= MAX_CORNERS || working > 2 * mostBytes) {
      return null;
    }
    site.host().requireMemory(working, "the hub labels");
    HubLabelling labelling =
        new HubLabelling(
            site,
            loops,
            new DraftLabels(corners, graph, site.terrain().width() + site.terrain().height()),
            working);
    return labelling.run(mostBytes / HubLabels.BYTES_PER_ENTRY)
        ? LabelPacker.pack(site, labelling.labels)
        : null;
  }

  private boolean run(long mostEntries) {
    int count = labels.corners.count();
    int[] waiting = IntStream.range(0, count).toArray();
    SplittableRandom random = new SplittableRandom(1);
    double treeSize = count;
    while (waiting.length > 0) {
      int[] roots =
          sample(
              waiting,
              (int) Math.max(LEAST_TREES, (double) NODES_PER_CORNER * waiting.length / treeSize),
              random);
      PrunedSearch.Tree[] trees = search(roots);
      treeSize = Arrays.stream(trees).mapToInt(tree -> tree.corners().length).average().orElse(1);
      HubChoice choice =
          new HubChoice(trees, count, roots.length == waiting.length ? 0 : SHARE_LEFT);
      long expected = choice.entriesInSample() * waiting.length / roots.length;
      // Each round adds about as much as the last, until the paths that are left are short.
      if (entries + expected * Math.max(1, Math.log(treeSize)) > mostEntries) {
        return false;
      }
      site.host()
          .requireMemory(
              workingBytes + (entries + 2 * expected) * HubLabels.BYTES_PER_ENTRY * 3 / 2,
              "the hub labels");
      int[] hubs = choice.hubs();
      for (int from = 0; from < hubs.length; ) {
        int batch =
            Math.min(
                hubs.length - from,
                Math.min(2 + ranked / 8 * 2, (int) Math.max(LEAST_BATCH, BATCH_NODES / treeSize)));
        addHubs(Arrays.copyOfRange(hubs, from, from + batch));
        from += batch;
      }

      waiting = Arrays.stream(waiting).filter(corner -> labels.ranks[corner] >= ranked).toArray();
    }
    return entries <= mostEntries;
  }

  private static int[] sample(int[] items, int wanted, SplittableRandom random) {
    int[] chosen = new int[Math.min(wanted, items.length)];
    // One from each stretch of the list, which spreads them over the map.
    Arrays.setAll(
        chosen,
        i ->
            items[
                random.nextInt(
                    (int) ((long) i * items.length / chosen.length),
                    (int) ((i + 1L) * items.length / chosen.length))]);
    return chosen;
  }

  private void addHubs(int[] hubs) {
    for (int hub : hubs) {
      labels.ranks[hub] = ranked++;
    }
    PrunedSearch.Tree[] trees = search(hubs);
    int added = Arrays.stream(trees).mapToInt(tree -> tree.corners().length).sum();
    int parts = added < BATCH_NODES / 8 ? 1 : 2;
    loops.forEach(
        parts,
        part ->
            commit(
                trees,
                labels.sizes.length * part / parts,
                labels.sizes.length * (part + 1) / parts));
    entries += added;
  }

  /** Adds the trees' entries to the labels of a range of corners. */
  private void commit(PrunedSearch.Tree[] trees, int first, int end) {
    for (PrunedSearch.Tree tree : trees) {
      int[] corners = tree.corners();
      int rank = labels.ranks[corners[0]];
      for (int i = 0; i < corners.length; i++) {
        if (corners[i] >= first && corners[i] < end) {
          labels.add(
              corners[i],
              tree.distances()[i] + rank,
              i == 0 ? DraftLabels.UNUSED : corners[tree.parents()[i]]);
        }
      }
    }
  }

  /** The tree of each root. They are searched in the order of the map, as that spares the cache. */
  private PrunedSearch.Tree[] search(int[] roots) {
    long[] byCorner = new long[roots.length];
    Arrays.setAll(byCorner, i -> (long) roots[i] << 32 | i);
    Arrays.sort(byCorner);
    PrunedSearch.Tree[] trees = new PrunedSearch.Tree[roots.length];
    int runs = Math.min(roots.length, MOST_RUNS);
    loops.forEach(
        runs,
        run -> {
          PrunedSearch search =
              searches.computeIfAbsent(Thread.currentThread(), unused -> new PrunedSearch(labels));
          for (int i = roots.length * run / runs; i < roots.length * (run + 1) / runs; i++) {
            site.budget().check();
            int index = (int) byCorner[i];
            trees[index] = search.from(roots[index]);
          }
        });
    return trees;
  }
}
