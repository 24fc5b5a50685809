package dev.narrows.planner.passage;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.planner.tree.Tree;

/**
 * The tree that grows from an entrance which a front cannot see, until the two meet (section 2.2).
 */
final class LocalTree {
  private final MisSearch search;
  private final Patch own;
  private final Point root;

  LocalTree(MisSearch search, Point root, Box bounds) {
    this.search = search;
    this.root = root;
    own = Patch.whole(search.plant(root, bounds), bounds);
  }

  /**
   * Grows the front's patch towards the entrance, and then this tree towards the patch.
   *
   * @return the front's node at the entrance once they are joined, else {@code NONE}
   */
  int grow(Front front, Patch patch, int area) {
    Tree main = patch.tree();
    Tree local = own.tree();
    double sigma = search.parameters().sigmaEntrance();
    int first = front.grow(patch, area, root, sigma);
    Joint joint = null;
    for (int node = first; node < main.size() && joint == null; node++) {
      if (MisSearch.isEldest(main, node, first)) {
        joint = search.joint(main, node, local, local.nearest(main.x(node), main.y(node)));
      }
    }
    first = local.size();
    if (joint == null) {
      search.selection().grow(own, main.point(patch.nearest(root.x(), root.y())), sigma);
    }
    for (int node = first; node < local.size() && joint == null; node++) {
      if (MisSearch.isEldest(local, node, first)) {
        joint = search.joint(main, patch.nearest(local.x(node), local.y(node)), local, node);
      }
    }
    return joint == null ? Tree.NONE : graft(patch, joint.node(), joint.otherNode());
  }

  /** Hangs the way from one of this tree's nodes to its root on a node of the patch. */
  private int graft(Patch patch, int parent, int from) {
    Tree local = own.tree();
    int node = search.growth().accept(patch.tree(), parent, local.x(from), local.y(from));
    for (int at = local.parent(from); at != Tree.NONE; at = local.parent(at)) {
      patch.add(node);
      node = patch.tree().add(local.x(at), local.y(at), node);
    }
    return node;
  }
}
