package dev.narrows.planner.region;

import dev.narrows.geometry.Point;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Report;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds the {@link NavigableGraph}: a region for the cells of each room where the robot fits,
 * junctions, and SIRRT* between the junctions of each region, in parallel. Furniture may cut a
 * region into parts that no path joins. Negative iterations ask for the default.
 */
record GraphRecipe(Rooms.Of rooms, InitialTree rule, int iterations)
    implements Recipe<NavigableGraph> {
  static final int MOST_ITERATIONS = 500;

  /**
   * What the default spends on all paths together, so that a map of many doors is still built soon.
   */
  static final int ALL_ITERATIONS = 150_000;

  private static final int BYTES_PER_PATH = 400;

  /**
   * A region's paths grow with the square of its junctions. With more, queries plan those that they
   * use.
   */
  private static final int MOST_JUNCTIONS = 100;

  /** On a map so cluttered that it has more paths, the regions with the most cache none. */
  private static final int MOST_PATHS = 20_000;

  @Override
  public String kind() {
    return "regions";
  }

  @Override
  public NavigableGraph build(Site site) {
    double radius = rooms.radius();
    ConfigurationSpace floor = site.artifact(new ConfigurationSpace.Of(radius));
    FreeSpace space = new FreeSpace(site.terrain(), radius);
    site.requireBytesPerCell(6, "the graph of the regions");
    BitGrid bits = floor.cells().bits();
    Rooms found = site.artifact(rooms);
    int[] labels = found.labelsOf(bits);
    List<CellSet> cells = CellSet.byLabel(labels, found.cells().size(), bits.width());

    List<Junction> junctions = new ArrayList<>();
    inParallel(
            site,
            cells.size(),
            region ->
                Junctions.of(
                    region, cells.get(region), (x, y) -> labels[y * bits.width() + x], space))
        .forEach(junctions::addAll);
    List<List<List<Point>>> innerDoors =
        Stream.<List<List<Point>>>generate(ArrayList::new).limit(cells.size()).toList();
    for (List<Point> door : floor.doors()) {
      int[] ends =
          Stream.of(door.get(0), door.get(door.size() - 1))
              .mapToInt(end -> labels[((int) end.y()) * bits.width() + (int) end.x()])
              .toArray();
      if (ends[0] == ends[1]) {
        innerDoors.get(ends[0]).add(door);
      } else {
        junctions.add(new Junction(ends[0], ends[1], door));
      }
    }
    List<Skeleton> skeletons =
        inParallel(
            site,
            cells.size(),
            region ->
                SkeletonBuilder.build(
                    cells.get(region), innerDoors.get(region), space, site.budget()));
    return new NavigableGraph(connect(site, space, skeletons, junctions), List.copyOf(junctions));
  }

  private List<Region> connect(
      Site site, FreeSpace space, List<Skeleton> skeletons, List<Junction> junctions) {
    List<int[]> members = NavigableGraph.byRegion(junctions, skeletons.size());
    int most = mostJunctions(members);
    long pairs = pairs(members, most);
    site.host().requireMemory(pairs * BYTES_PER_PATH, "the paths between junctions");
    int each =
        iterations >= 0
            ? iterations
            : (int) Math.min(MOST_ITERATIONS, ALL_ITERATIONS / Math.max(1, pairs));
    Scene scene =
        new Scene(
            site,
            space,
            Robot.disc(site.terrain().frame().toMeters(space.radius())),
            Parameters.DEFAULTS,
            Scene.DEFAULT_SEED);
    List<Region> regions = new ArrayList<>();
    // One task for each junction of each region, since a corridor may have most of the paths.
    record Task(int region, int last) {}
    List<Task> tasks =
        IntStream.range(0, members.size())
            .boxed()
            .flatMap(
                region ->
                    IntStream.range(0, cached(members.get(region), most))
                        .mapToObj(last -> new Task(region, last)))
            .toList();
    Iterator<List<LocalPath>> rows =
        inParallel(
                site,
                tasks.size(),
                i -> {
                  Task task = tasks.get(i);
                  int[] own = members.get(task.region);
                  SirrtStar search = new SirrtStar(scene, rule, each, new Report(false));
                  return IntStream.range(0, task.last)
                      .mapToObj(
                          first ->
                              search.localPath(
                                  skeletons.get(task.region),
                                  junctions.get(own[first]).into(task.region),
                                  junctions.get(own[task.last]).into(task.region)))
                      .toList();
                })
            .iterator();
    site.budget().check();
    for (int region = 0; region < skeletons.size(); region++) {
      List<LocalPath> paths = new ArrayList<>();
      for (int i = 0; i < cached(members.get(region), most); i++) {
        paths.addAll(rows.next());
      }
      regions.add(new Region(skeletons.get(region), members.get(region), List.copyOf(paths)));
    }
    return List.copyOf(regions);
  }

  /** Between how many of a region's junctions the paths are cached: all or none. */
  private static int cached(int[] junctions, int most) {
    return junctions.length <= most ? junctions.length : 0;
  }

  /** The most junctions that a region with cached paths may have on this map. */
  static int mostJunctions(List<int[]> members) {
    int most = MOST_JUNCTIONS;
    while (pairs(members, most) > MOST_PATHS) {
      most--;
    }
    return most;
  }

  private static long pairs(List<int[]> members, int most) {
    return members.stream().mapToLong(own -> cached(own, most)).map(n -> n * (n - 1) / 2).sum();
  }

  private static <T> List<T> inParallel(Site site, int count, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    site.host()
        .forEach(
            count,
            i -> {
              site.budget().check();
              results.set(i, task.apply(i));
            });
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }
}
