package dev.narrows.reach;

import com.carrotsearch.hppc.IntIntHashMap;
import dev.narrows.collect.UnionFind;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the gap at which a request's obstacles cut one point off from another. Two points are cut
 * off just when walls, obstacles and too narrow gaps form a ring round one of them, and such a ring
 * crosses the straight line between them an odd number of times. So gaps are closed from the
 * narrowest up, in disjoint sets that keep that parity, until one closes an odd ring.
 */
final class Barriers {
  private record Step(int first, int second, boolean odd, Gap gap) {}

  private final WallPoints points;
  private final Point start;
  private final Point goal;

  /** Small numbers for the wall points and pieces that take part. */
  private final IntIntHashMap nodes = new IntIntHashMap();

  Barriers(WallPoints points, Point start, Point goal) {
    this.points = points;
    this.start = start;
    this.goal = goal;
  }

  /** The gap that closes the first ring through an obstacle, or an open one if no ring closes. */
  Gap narrowest(List<ShapeGaps.Link> links, double radius, WallTree walls) {
    List<Step> steps = new ArrayList<>();
    BitSet climbed = new BitSet();
    for (ShapeGaps.Link link : links) {
      boolean odd = false;
      for (int i = 1; i < link.chain().size(); i++) {
        odd ^= crosses(link.chain().get(i - 1), link.chain().get(i));
      }
      steps.add(new Step(node(link.first()), node(link.second()), odd, link.gap()));
      for (int end : new int[] {link.first(), link.second()}) {
        if (end < points.count()) {
          climbed.set(end);
        }
      }
    }
    climb(walls, climbed, radius, steps);
    steps.sort(Comparator.comparingDouble(step -> step.gap().radius()));
    // Node n stands twice: 2n is reached with even parity, 2n + 1 with odd.
    UnionFind sets = new UnionFind(2 * nodes.size());
    for (Step step : steps) {
      int second = 2 * step.second() + (step.odd() ? 1 : 0);
      sets.union(2 * step.first(), second);
      sets.union(2 * step.first() + 1, second ^ 1);
      if (sets.find(second) == sets.find(second ^ 1)) {
        return step.gap();
      }
    }
    return Gap.OPEN;
  }

  /**
   * Adds the tree's paths from the touched wall points, as far as they are too narrow, with whole
   * walls as single steps.
   */
  private void climb(WallTree walls, BitSet touched, double radius, List<Step> steps) {
    BitSet seen = (BitSet) touched.clone();
    BitSet joints = (BitSet) touched.clone();
    for (int from = touched.nextSetBit(0); from >= 0; from = touched.nextSetBit(from + 1)) {
      int at = walls.parent(from);
      for (; at >= 0 && !seen.get(at); at = walls.parent(at)) {
        seen.set(at);
      }
      if (at >= 0) {
        joints.set(at);
      }
    }
    for (int from = joints.nextSetBit(0); from >= 0; from = joints.nextSetBit(from + 1)) {
      boolean odd = false;
      int widest = from;
      double most = 0;
      for (int at = from, up = walls.parent(at);
          up >= 0 && most < 4 * radius * radius;
          at = up, up = walls.parent(at)) {
        odd ^= crosses(points.at(at), points.at(up));
        double squared = points.gapSquared(at, up);
        widest = squared > most ? at : widest;
        most = Math.max(most, squared);
        if (joints.get(up) && most < 4 * radius * radius) {
          steps.add(
              new Step(
                  node(from),
                  node(up),
                  odd,
                  new Gap(
                      Math.sqrt(most) / 2, points.at(widest), points.at(walls.parent(widest)))));
          break;
        }
      }
    }
  }

  private int node(int id) {
    nodes.putIfAbsent(id, nodes.size());
    return nodes.get(id);
  }

  /**
   * A point on the line counts as right of it, so that a chain which touches the line is counted
   * consistently.
   */
  private boolean crosses(Point a, Point b) {
    double sideA = Distances.cross(start.x(), start.y(), goal.x(), goal.y(), a.x(), a.y());
    double sideB = Distances.cross(start.x(), start.y(), goal.x(), goal.y(), b.x(), b.y());
    if ((sideA > 0) == (sideB > 0)) {
      return false;
    }
    Point meeting = a.toward(b, sideA / (sideA - sideB));
    double along =
        Distances.nearestFraction(
            meeting.x(), meeting.y(), start.x(), start.y(), goal.x(), goal.y());
    return along > 0 && along < 1;
  }
}
