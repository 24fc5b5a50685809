package dev.narrows.planner.shortest;

import dev.narrows.geometry.Angles;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.Obstacles;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Report;
import dev.narrows.planning.Site;
import dev.narrows.reach.Gap;
import dev.narrows.reach.Reachability;
import dev.narrows.reach.Routes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Shortest paths for one disc among one request's obstacles, from whichever artifacts are ready.
 * All is in the terrain's cells, and the disc must fit at every point given. Safe for several
 * threads.
 */
public final class ShortestPaths {
  /** After this many paths that ran into new obstacles, the search takes them all. */
  private static final int MAX_ROUNDS = 24;

  /** Among more obstacles than this, looking their corners up costs more than landmarks save. */
  private static final int MOST_GUIDED = 16;

  private final Site site;
  private final FreeSpace space;
  private final CornerMap map;
  private final List<Double> extraFaces;

  public ShortestPaths(Site site, FreeSpace space) {
    this(site, space, site.artifact(new CornerMap.Of(space.radius(), List.of())), List.of());
  }

  private ShortestPaths(Site site, FreeSpace space, CornerMap map, List<Double> extraFaces) {
    this.site = site;
    this.space = space;
    this.map = map;
    this.extraFaces = extraFaces;
  }

  /**
   * Builds the whole index, as far as the byte budget allows, and waits for it. The landmarks that
   * stand in for labels take many seconds, so they are only started.
   */
  public void prepare() {
    site.artifact(new TangentGraph.Of(space.radius()));
    HubIndex index = new HubIndex.Of(space.radius()).awaitIfRoom(site);
    Routes.ifRoom(site);
    if (index instanceof HubIndex.TooLarge) {
      site.host().start(site, new LandmarkIndex.Of(space.radius()));
    }
  }

  /**
   * A shortest path, with no point at which it does not bend.
   *
   * @throws Failure {@code NO_VALID_PATH}, with the bottleneck, if the disc has no route
   */
  public List<Point> path(Point from, Point to) {
    return path(from, to, null);
  }

  /**
   * As {@link #path(Point, Point)}; says in the report how the path was found, and traces there.
   */
  List<Point> path(Point from, Point to, @Nullable Report report) {
    List<Point> path = find(from, to, report);
    if (path != null) {
      return path;
    }
    Routes.require(site, space, List.of(from, to));
    Reachability reachability = Routes.ifRoom(site);
    if (reachability == null) {
      throw new Failure(
          FailureCode.NO_VALID_PATH,
          "No route exists for this radius. The map is too large for this heap to tell which radius"
              + " would pass.");
    }
    path = squeezing(reachability, List.of(from, to)).find(from, to, report);
    if (path == null) {
      throw new Failure(
          FailureCode.SEARCH_EXHAUSTED,
          "The only route leaves the robot under 2% of its radius to spare, and no path through it"
              + " was found. Lower the radius by 2%.");
    }
    return path;
  }

  /**
   * The length of the shortest path from each source to each target; infinity where there is none.
   */
  public double[][] lengths(List<Point> sources, List<Point> targets) {
    return new LengthMatrix(this, site, space, map).of(sources, targets);
  }

  /**
   * The same disc with an outline that has a flat face towards each gap that the usual one would
   * close.
   */
  ShortestPaths squeezing(Reachability reachability, List<Point> ends) {
    TreeSet<Double> faces = new TreeSet<>(List.of(0.0));
    double slack =
        Math.max(space.radius() * (Outline.EXCESS - 1), 1e-3 * ShapeCorners.largestCircle(space));
    for (Gap gap : reachability.tightGaps(space, space.radius() + slack)) {
      faces.add(face(gap.from(), gap.to()));
    }
    int ofTheMap = faces.size();
    for (Point end : ends) {
      if (!map.sight.isClear(end, end)) {
        faces.add(face(end, space.terrain().nearestBlocked(end.x(), end.y())));
      }
    }
    CornerMap.Of recipe = new CornerMap.Of(space.radius(), List.copyOf(faces));
    boolean worthKeeping = space.obstacles().isEmpty() && faces.size() == ofTheMap;
    return new ShortestPaths(
        site,
        space,
        worthKeeping ? site.artifact(recipe) : recipe.build(site),
        recipe.extraFaces());
  }

  private static double face(Point a, Point b) {
    double angle = Angles.of(b.x() - a.x(), b.y() - a.y());
    return Math.rint((angle - Math.PI / 2 * Math.floor(angle / (Math.PI / 2))) * 1e9) / 1e9;
  }

  /**
   * A shortest path of the outline, or null if it has none. Obstacles join the search as paths run
   * into them, so those that are out of the way cost one test.
   */
  @Nullable List<Point> find(Point from, Point to, @Nullable Report report) {
    AtomicBoolean asked = new AtomicBoolean();
    Runnable giveUpIfHopeless =
        () -> {
          if (!asked.getAndSet(true)) {
            Routes.require(site, space, List.of(from, to));
          }
        };
    if (space.obstacles().isEmpty()) {
      return findAmongAll(from, to, report, giveUpIfHopeless);
    }
    List<Shape> inTheWay = new ArrayList<>();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      FreeSpace simpler = new FreeSpace(space.terrain(), new Obstacles(inTheWay), space.radius());
      List<Point> path =
          new ShortestPaths(site, simpler, map, extraFaces)
              .findAmongAll(from, to, report, giveUpIfHopeless);
      if (path == null || !inTheWay.addAll(obstaclesOn(path))) {
        return path;
      }
    }
    return findAmongAll(from, to, report, giveUpIfHopeless);
  }

  private @Nullable List<Point> findAmongAll(
      Point from, Point to, @Nullable Report report, Runnable whenLong) {
    if (space.isFree(from, to)) {
      if (report != null) {
        report.put("search", "straight");
        report.trace(from.x(), from.y(), to.x(), to.y());
      }
      return List.of(from, to);
    }
    Point first = SliverExit.from(map, space, from);
    Point last = SliverExit.from(map, space, to);
    if (first == null || last == null) {
      return null;
    }
    boolean escaped = !first.equals(from) || !last.equals(to);
    List<Point> path =
        escaped && space.isFree(first, last)
            ? List.of(first, last)
            : bending(first, last, report, whenLong);
    return path != null && escaped ? Bends.joined(space, from, path, to) : path;
  }

  private @Nullable List<Point> bending(
      Point from, Point to, @Nullable Report report, Runnable whenLong) {
    Report tracing = report != null && report.isTracing() ? report : null;
    HubIndex index =
        extraFaces.isEmpty() ? site.host().ready(site, new HubIndex.Of(space.radius())) : null;
    try (Workspace workspace = map.workspace()) {
      HubIndex.Built labels =
          index instanceof HubIndex.Built built && tracing == null ? built : null;
      if (labels != null && space.obstacles().isEmpty()) {
        if (report != null) {
          report.put("search", "labels");
        }
        workspace.merge().begin(labels, workspace, from);
        return workspace.merge().path(labels, workspace, from, to);
      }
      if (!map.mesh.mayConnect(from, to)) {
        return null;
      }
      TangentGraph graph =
          extraFaces.isEmpty()
              ? site.host().ready(site, new TangentGraph.Of(space.radius()))
              : null;
      if (index instanceof HubIndex.TooLarge
          && graph != null
          && tracing == null
          && space.obstacles().isEmpty()
          && landmarksOrStart() instanceof LandmarkIndex.Built guided) {
        if (report != null) {
          report.put("search", "landmarks");
        }
        return new LandmarkSearch(map, graph, workspace.bestFirst(site.budget()), from, to)
            .path(guided, workspace.first, workspace.second);
      }
      if (report != null) {
        report.put("search", graph != null && graph.exists() ? "graph" : "lazy");
      }
      GoalDistances guide =
          labels == null || graph == null || space.obstacles().shapes().size() > MOST_GUIDED
              ? null
              : guide(labels, graph, workspace, from, to);
      List<Point> path =
          workspace
              .search(obstacleGraph(workspace), graph, site.budget())
              .path(from, to, guide, tracing, whenLong);
      if (index == null && extraFaces.isEmpty()) {
        site.host().start(site, new HubIndex.Of(space.radius()));
      }
      return path;
    }
  }

  /** Null until the index is ready. The first call starts its build. */
  private @Nullable LandmarkIndex landmarksOrStart() {
    LandmarkIndex.Of recipe = new LandmarkIndex.Of(space.radius());
    LandmarkIndex index = site.host().ready(site, recipe);
    if (index == null) {
      site.host().start(site, recipe);
    }
    return index;
  }

  /** Null until the landmarks are ready. The first plan that could use them starts their build. */
  private @Nullable GoalDistances guide(
      HubIndex.Built labels, TangentGraph graph, Workspace workspace, Point from, Point to) {
    Landmarks.Of recipe = new Landmarks.Of(space.radius());
    Landmarks landmarks = site.host().ready(site, recipe);
    if (landmarks != null) {
      return new GoalDistances(map, labels, landmarks, workspace, from, to);
    }
    long bytes = map.bytes() + graph.bytes() + labels.bytes() + Landmarks.bytesFor(map, graph);
    if (bytes <= site.host().indexBudgetBytes()) {
      site.host().start(site, recipe);
    }
    return null;
  }

  ObstacleGraph obstacleGraph(Workspace workspace) {
    return new ObstacleGraph(map, space, extraFaces, workspace.sweep, site.budget());
  }

  private Set<Shape> obstaclesOn(List<Point> path) {
    Set<Shape> hit = new LinkedHashSet<>();
    for (int i = 1; i < path.size(); i++) {
      space
          .obstaclesHit(path.get(i - 1), path.get(i))
          .forEach(index -> hit.add(space.obstacles().shapes().get(index)));
    }
    return hit;
  }
}
