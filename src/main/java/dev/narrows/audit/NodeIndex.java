package dev.narrows.audit;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.PointIndex;
import dev.narrows.layout.Layout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Envelope;

/** Finds the positions of a layout's nodes in its list, by id or by place. */
final class NodeIndex {
  private record OfFloor(List<Integer> nodes, PointIndex points) {}

  private final Map<String, Integer> byId = new HashMap<>();
  private final Map<String, OfFloor> byFloor = new HashMap<>();

  NodeIndex(List<Layout.Node> nodes) {
    Envelope all = new Envelope();
    nodes.forEach(node -> all.expandToInclude(node.point().x(), node.point().y()));
    Box bounds = new Box(all.getMinX(), all.getMinY(), all.getMaxX(), all.getMaxY()).grown(1);
    for (Layout.Node node : nodes) {
      OfFloor floor =
          byFloor.computeIfAbsent(
              node.floor(), id -> new OfFloor(new ArrayList<>(), new PointIndex(bounds)));
      floor.nodes().add(byId.size());
      floor.points().add(node.point().x(), node.point().y());
      byId.put(node.id(), byId.size());
    }
  }

  int indexOf(String id) {
    return Objects.requireNonNull(byId.get(id));
  }

  /** The node nearest to a point, or -1 if the floor has none. */
  int nearest(String floor, Point point) {
    OfFloor of = byFloor.get(floor);
    return of == null ? -1 : of.nodes().get(of.points().nearest(point.x(), point.y()));
  }
}
