package dev.narrows.planner.roadmap;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Terrain;
import dev.narrows.planning.Site;
import dev.narrows.reach.Reachability;
import dev.narrows.reach.Routes;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The learning phase: builds the roadmap of one map, with no request's obstacles. */
final class RoadmapBuilder {
  /** The most nodes that sizing and growing may give a roadmap. */
  static final int MAX_NODES = 250_000;

  /** The heap that a node takes while a roadmap is built. Each neighbour adds 24 bytes. */
  private static final int BYTES_PER_NODE = 160;

  private static final int MIN_SAMPLES = 300;
  private static final int MAX_ROUNDS = 60;

  /** Growth gives up after so many rounds in a row that join nothing. */
  private static final int IDLE_ROUNDS = 15;

  /** Growth may add this many nodes, or twice as many as there are if that is more. */
  private static final int GROWTH_ALLOWANCE = 30_000;

  /** The pairs of nodes that may be looked at for a last link between components. */
  private static final int LAST_LOOKS = 1_000_000;

  private final Site site;
  private final RoadmapRecipe settings;
  private final Draft draft = new Draft();
  private final RepulsivePotential potential;
  private final ExpansionStep growth;

  RoadmapBuilder(Site site, RoadmapRecipe settings) {
    this.site = site;
    this.settings = settings;
    potential =
        new RepulsivePotential(
            new FreeSpace(site.terrain(), settings.radius()), settings.safeDistance());
    growth = new ExpansionStep(settings, draft, potential, settings.seed(), site);
  }

  /** Throws {@code LIMIT_EXCEEDED} unless the heap has room for a draft of this size. */
  static void requireRoom(Site site, RoadmapRecipe settings, long nodes) {
    site.host()
        .requireMemory(nodes * (BYTES_PER_NODE + 24L * settings.neighbours()), "the roadmap");
  }

  Roadmap run() {
    int samples = settings.mayGrow() ? samplesFor(site.terrain()) : settings.samples();
    requireRoom(
        site,
        settings,
        settings.mayGrow() ? Math.min(MAX_NODES, 6L * samples + GROWTH_ALLOWANCE) : 2L * samples);
    Box whole = Windows.whole(site.terrain());
    growth.sample(whole, samples, 0);
    double spacing = Windows.spacing(whole, samples);
    if (settings.mayGrow()) {
      grow(spacing);
    } else {
      joinComponents();
    }
    return new Roadmap(draft, growth.connector().index(), samples, spacing);
  }

  /**
   * Samples lie about half as far apart as the free space is wide, which is twice its area over the
   * length of its walls. So the count follows the map's intricacy, and not its resolution.
   */
  private static int samplesFor(Terrain terrain) {
    double cells = (double) terrain.width() * terrain.height();
    double open = Math.max(1, cells - terrain.blocked().count());
    double width =
        2 * open / Math.max(1, runs(terrain.blocked()) + runs(terrain.blockedTransposed()));
    return (int) Math.max(MIN_SAMPLES, Math.min(MAX_NODES / 2.0, 4 * cells / (width * width)));
  }

  /** The number of places in all rows where a blocked cell and an open one meet. */
  private static long runs(BitGrid blocked) {
    long ends = 0;
    for (int y = 0; y < blocked.height(); y++) {
      for (int x = 0; x < blocked.width(); x += 64) {
        ends += 2L * Long.bitCount(blocked.window(x + 1, y) & ~blocked.window(x, y));
      }
    }
    return ends;
  }

  /**
   * With a fixed budget no sample is added, but nodes outside the largest component look further.
   */
  private void joinComponents() {

    int largest = IntStream.range(0, draft.size()).map(draft::componentSize).max().orElse(0);
    int[] outside =
        IntStream.range(0, draft.size())
            .filter(node -> draft.componentSize(node) < largest || 2 * largest <= draft.size())
            .toArray();
    int sight =
        Math.max(ExpansionStep.SIGHT, Math.min(1000, LAST_LOOKS / Math.max(1, outside.length)));
    for (int node : outside) {
      growth.connector().reachOut(node, sight);
    }
  }

  /** Grows until the first nodes are joined wherever the robot can really travel between them. */
  private void grow(double spacing) {
    // If the reachability does not fit in memory, all nodes count as one region that should be
    // joined.
    Reachability reach = Routes.ifRoom(site);

    int[] regions = new int[draft.size()];
    for (int node = 0; reach != null && node < regions.length; node++) {
      site.budget().check();
      Point point = draft.point(node);
      regions[node] = reach.component(point.x(), point.y(), potential.safeSpace().radius());
    }
    int maxNodes = Math.min(MAX_NODES, draft.size() + Math.max(GROWTH_ALLOWANCE, 2 * draft.size()));
    growth.addGates((draft.size() + maxNodes) / 2);
    long fewest = Long.MAX_VALUE;
    for (int round = 0, idle = 0;
        round < MAX_ROUNDS && idle < IDLE_ROUNDS && draft.size() < maxNodes;
        round++) {
      IntArrayList cutOff = cutOff(regions);
      if (cutOff.isEmpty()) {
        return;
      }
      long waiting =
          Arrays.stream(cutOff.buffer, 0, cutOff.size())
              .filter(node -> node < regions.length)
              .count();
      idle = waiting < fewest ? 0 : idle + 1;
      fewest = Math.min(fewest, waiting);
      growth.round(cutOff, spacing, () -> draft.size() >= maxNodes);
    }
  }

  /** The nodes of all components that share a region of the map with a larger component. */
  private IntArrayList cutOff(int[] regions) {

    IntIntHashMap largest = new IntIntHashMap();
    for (int node = 0; node < regions.length; node++) {
      int component = draft.component(node);
      if (draft.componentSize(node)
          >= draft.componentSize(largest.getOrDefault(regions[node], node))) {
        largest.put(regions[node], component);
      }
    }
    boolean[] isCutOff = new boolean[draft.size()];
    for (int node = 0; node < regions.length; node++) {
      int component = draft.component(node);
      isCutOff[component] |= component != largest.get(regions[node]);
    }
    IntArrayList nodes = new IntArrayList();
    for (int node = 0; node < draft.size(); node++) {
      if (isCutOff[draft.component(node)]) {
        nodes.add(node);
      }
    }
    return nodes;
  }
}
