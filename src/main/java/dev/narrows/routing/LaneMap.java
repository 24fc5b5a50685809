package dev.narrows.routing;

import dev.narrows.collect.Sized;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.Obstacles;
import dev.narrows.layout.Layout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apiguardian.api.API;

/** Finds the lanes and nodes of one floor that a path passes over, in metres. */
@API(status = API.Status.INTERNAL)
public final class LaneMap implements Sized {
  /** A point is on a lane, or at a node, if it lies this near. */
  public static final double NEAR_METERS = 1e-3;

  private final List<Layout.Node> nodes;
  private final Obstacles nodeIndex;
  private final List<Straight> straights = new ArrayList<>();
  private final Obstacles straightIndex;

  /** A part of a lane without a bend. */
  private record Straight(Layout.Lane lane, Point from, Point to) {}

  /**
   * A lane that a step runs along.
   *
   * @param against whether it is one-way, and runs the other way
   */
  record Under(Layout.Lane lane, boolean against) {}

  private LaneMap(FloorPlan floor, LayoutIndex index) {
    nodes = floor.nodes();
    nodeIndex =
        new Obstacles(nodes.stream().map(node -> sliver(node.point(), node.point())).toList());
    for (Layout.Lane lane : floor.lanes()) {
      List<Point> line = index.line(lane);
      for (int first = 0, i = 1; i < line.size(); i++) {
        if (i + 1 == line.size() || !isOn(line.get(i), line.get(first), line.get(i + 1), 1e-6)) {
          straights.add(new Straight(lane, line.get(first), line.get(i)));
          first = i;
        }
      }
    }
    straightIndex =
        new Obstacles(straights.stream().map(part -> sliver(part.from, part.to)).toList());
  }

  static LaneMap of(Premises premises, FloorPlan floor) {
    return premises
        .anchor()
        .artifact(
            new Compiled<>(
                "lane-map", floor.laneDigest(), site -> new LaneMap(floor, premises.index())));
  }

  private static Shape sliver(Point from, Point to) {
    return new Polygon(List.of(from, to, to));
  }

  /** Whether a point lies within so many metres of a segment. */
  public static boolean isOn(Point point, Point a, Point b, double meters) {
    return Distances.pointToSegmentSquared(point, a, b) <= meters * meters;
  }

  /** The nodes on a step, which may be one point, in the order in which it passes them. */
  public List<Layout.Node> nodesOn(Point from, Point to) {
    return nodeIndex
        .nearSegment(from.x(), from.y(), to.x(), to.y(), NEAR_METERS)
        .sorted()
        .mapToObj(nodes::get)
        .sorted(Comparator.comparingDouble(node -> node.point().distanceTo(from)))
        .toList();
  }

  /** The lanes that hold the whole of a step. */
  List<Under> under(Point from, Point to) {
    return straightIndex
        .nearSegment(from.x(), from.y(), from.x(), from.y(), NEAR_METERS)
        .sorted()
        .mapToObj(straights::get)
        .filter(part -> from.distanceTo(to) > 0 && isOn(to, part.from, part.to, NEAR_METERS))
        .map(
            part ->
                new Under(
                    part.lane,
                    !part.lane.bothWays()
                        && (part.to.x() - part.from.x()) * (to.x() - from.x())
                                + (part.to.y() - part.from.y()) * (to.y() - from.y())
                            < 0))
        .toList();
  }

  @Override
  public long bytes() {
    return 200 + 250L * (nodes.size() + straights.size());
  }
}
