package dev.narrows.planner.passage;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.IntObjectHashMap;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Neighbours;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.planner.tree.Tree;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The tree that grows from one end of a query. In a broad area it makes for the entrances and for
 * the other front; in a passage it takes over the cached paths. An {@link OpenList} says which
 * comes next, so within the passages this is A* over their graph.
 */
final class Front {
  /** How many entrances or vertices a node looks for, once its area has been entered. */
  private static final int NEARBY = 8;

  private final MisSearch search;
  private final FreeSpace space;
  private final PassageGraph graph;
  private final Point target;
  private final Tree tree;
  private final Patch whole;
  private final OpenList open = new OpenList();
  private final IntObjectHashMap<Patch> patches = new IntObjectHashMap<>();

  /** The node at each vertex that has been reached. */
  private final IntIntHashMap nodes = new IntIntHashMap();

  private final IntObjectHashMap<LocalTree> localTrees = new IntObjectHashMap<>();
  private final IntHashSet pursued = new IntHashSet();
  private final IntHashSet meeting = new IntHashSet();
  private final BitSet sampledNodes = new BitSet(0);
  private final Neighbours near = new Neighbours();
  private @Nullable Foothold foothold;
  private @Nullable HopCounts hops;

  Front(MisSearch search, Point root, Point target) {
    this.search = search;
    this.target = target;
    space = search.growth().space();
    graph = search.map().graph();
    Box bounds = search.growth().sampler().bounds();
    tree = search.plant(root, bounds);
    whole = Patch.whole(tree, bounds);
  }

  Tree tree() {
    return tree;
  }

  /** The least length of a path that anything in the open list could lead to. */
  double promise() {
    return open.best();
  }

  /** Takes the root into its broad area, or onto the passages' paths. Call it first. */
  void settle() {
    foothold = Foothold.of(tree.point(0), target, search.map(), search.approaches(), space);
    if (foothold.area() >= 0) {
      enter(0, foothold.area());
    }
    for (int vertex : foothold.vertices().toArray()) {
      plan(OpenList.Kind.FOLLOW, 0, vertex);
    }
    if (foothold.escape() != null) {
      take(0, foothold.escape());
    }
  }

  /** Does the most promising task. There must be one. */
  void advance() {
    OpenList.Task task = open.next();
    int vertex = task.subject();
    if (task.kind() == OpenList.Kind.MEET) {
      meet(task);
    } else if (!nodes.containsKey(vertex)) {
      switch (task.kind()) {
        case FOLLOW -> follow(task.node(), vertex);
        case SIGHT -> sight(task);
        default -> pursue(task);
      }
    }
  }

  /** A round for the whole tree towards the other end, which needs no passage to be known. */
  void roam() {
    approach(whole, -1, search.opposite(this).whole, target);
  }

  /** Runs a round in a patch, and returns the first of the new nodes, which are the tree's last. */
  int grow(Patch patch, int area, Point towards, double sigma) {
    int first = tree.size();
    search.countRound();
    search.selection().grow(patch, towards, sigma);
    for (int node = first, end = tree.size(); node < end; node++) {
      int found = search.map().areaAt(tree.x(node), tree.y(node));
      Patch home = patches.get(found >= 0 ? found : area);
      if (home != null) {
        home.add(node);
      } else if (found >= 0) {
        enter(node, found);
      }
      sampledNodes.set(node);
      int closest =
          MisSearch.isEldest(tree, node, first)
              ? graph.vertices().nearest(tree.x(node), tree.y(node), search.parameters().step())
              : -1;
      if (closest >= 0) {
        plan(OpenList.Kind.SIGHT, node, closest);
      }
    }
    return first;
  }

  private void follow(int node, int vertex) {
    Point point = graph.point(vertex);
    if (space.avoidsObstacles(tree.x(node), tree.y(node), point.x(), point.y())) {
      reach(tree.add(point.x(), point.y(), node), vertex);
    } else {
      detour(node, vertex);
    }
  }

  private void sight(OpenList.Task task) {
    int vertex = task.subject();
    Point point = graph.point(vertex);
    if (search.sees(tree, task.node(), point.x(), point.y())) {
      int parent = task.node();
      if (sampledNodes.get(parent)) {
        parent =
            Joint.oldestInSight(space, tree, parent, point, search.parameters().joinDistance());
      }
      reach(search.growth().accept(tree, parent, point.x(), point.y()), vertex);
    } else if (patches.containsKey(graph.area(vertex)) && pursued.add(vertex)) {
      // The hops know only the map, so they say nothing of what a request's obstacle hides.
      if (search.opposite(this).hops().leadsOn(vertex)
          || !space.avoidsObstacles(
              tree.x(task.node()), tree.y(task.node()), point.x(), point.y())) {
        open.retry(task, OpenList.Kind.PURSUE);
      } else {
        open.postpone(task, OpenList.Kind.PURSUE);
      }
    }
  }

  private void pursue(OpenList.Task task) {
    int vertex = task.subject();
    Patch patch = patches.get(graph.area(vertex));
    if (!localTrees.containsKey(vertex)) {
      Point root = search.approaches().standIn(vertex);
      if (root == null) {
        return;
      }
      localTrees.put(vertex, new LocalTree(search, root, patch.bounds()));
    }
    int node = localTrees.get(vertex).grow(this, patch, graph.area(vertex));
    if (node == Tree.NONE) {
      open.retry(task, OpenList.Kind.PURSUE);
    } else if (tree.point(node).equals(graph.point(vertex))) {
      reach(node, vertex);
    } else {
      detour(node, vertex);
    }
  }

  private void meet(OpenList.Task task) {
    Patch others = search.opposite(this).patches.get(task.subject());
    if (!approach(
        patches.get(task.subject()), task.subject(), others, others.tree().point(others.first()))) {
      open.retry(task, OpenList.Kind.MEET);
    }
  }

  /** Runs a round towards a point of the other front, and says whether that joined the two. */
  private boolean approach(Patch patch, int area, Patch others, Point towards) {
    int first = grow(patch, area, towards, search.parameters().sigmaGoal());
    for (int node = first, end = tree.size(); node < end; node++) {
      if (MisSearch.isEldest(tree, node, first)
          && search.join(this, node, others.nearest(tree.x(node), tree.y(node)))) {
        return true;
      }
    }
    return false;
  }

  private void detour(int node, int vertex) {
    for (Approaches.Approach way :
        search.approaches().detours(tree.point(node), vertex, nodes::containsKey)) {
      take(node, way);
    }
  }

  /** Adds a way that A* has found from a node. */
  private void take(int from, Approaches.Approach way) {
    int node = from;
    for (Point point : way.path().subList(1, way.path().size())) {
      node = tree.add(point.x(), point.y(), node);
    }
    if (tree.point(node).equals(target)) {
      search.met(this, node, 0);
    } else if (way.vertex() < 0) {
      enter(node, search.map().areaAt(tree.x(node), tree.y(node)));
    } else if (!nodes.containsKey(way.vertex())) {
      reach(node, way.vertex());
    }
  }

  private void reach(int node, int vertex) {
    nodes.put(vertex, node);
    int others = search.opposite(this).nodes.getOrDefault(vertex, Tree.NONE);
    if (others != Tree.NONE) {
      search.met(this, node, others);
    }
    for (int edge = graph.edges().firstEdge(vertex);
        edge < graph.edges().firstEdge(vertex + 1);
        edge++) {
      plan(OpenList.Kind.FOLLOW, node, graph.edges().head(edge));
    }
    if (graph.area(vertex) >= 0) {
      enter(node, graph.area(vertex));
    }
  }

  /** Files a node under its broad area, and has it look for the entrances and the other front. */
  private void enter(int node, int area) {
    boolean isNew = !patches.containsKey(area);
    if (isNew) {
      patches.put(area, Patch.part(tree, search.boundsOf(area), node));
    } else {
      patches.get(area).add(node);
    }
    int first = graph.entrances().firstEdge(area);
    int end = graph.entrances().firstEdge(area + 1);
    if (isNew || end - first <= 2 * NEARBY) {
      for (int i = first; i < end; i++) {
        plan(OpenList.Kind.SIGHT, node, graph.entrances().head(i));
      }
    } else {
      // Looking from every entrance at every other would be quadratic.
      graph.vertices().nearest(tree.x(node), tree.y(node), NEARBY, near);
      for (int i = 0; i < near.size(); i++) {
        if (graph.area(near.point(i)) == area) {
          plan(OpenList.Kind.SIGHT, node, near.point(i));
        }
      }
    }
    Front other = search.opposite(this);
    Patch others = other.patches.get(area);
    if (others != null && !search.join(this, node, others.first()) && meeting.add(area)) {
      double promise =
          tree.cost(node)
              + other.tree.distance(others.first(), tree.x(node), tree.y(node))
              + other.tree.cost(others.first());
      open.add(OpenList.Kind.MEET, node, area, promise);
      other.meeting.add(area);
      other.open.add(OpenList.Kind.MEET, others.first(), area, promise);
    }
  }

  private void plan(OpenList.Kind kind, int node, int vertex) {
    double x = graph.vertices().x(vertex);
    double y = graph.vertices().y(vertex);
    double distance = tree.distance(node, x, y);
    if (!nodes.containsKey(vertex)
        && (kind == OpenList.Kind.FOLLOW || distance <= search.parameters().entranceRange())) {
      open.add(
          kind,
          node,
          vertex,
          tree.cost(node) + distance + Distances.between(x, y, target.x(), target.y()));
    }
  }

  private HopCounts hops() {
    hops = hops == null ? Objects.requireNonNull(foothold).hops(search.map()) : hops;
    return hops;
  }
}
