package dev.narrows.routing;

import dev.narrows.geometry.Box;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import dev.narrows.layout.Layout;
import dev.narrows.layout.Zone;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.apiguardian.api.API;

/**
 * All that a layout says of one floor, sorted for planning, in metres.
 *
 * @param priced the zones that price or direct a step
 * @param keepOutDigest stands for the keep-out zones in cache keys, as the other digests do for
 *     theirs. So a change to one kind of part rebuilds only what depends on it
 */
@API(status = API.Status.INTERNAL)
public record FloorPlan(
    Layout.Floor floor,
    List<Zone> keepOuts,
    List<Zone> priced,
    List<Zone> singleRobot,
    List<Layout.Node> nodes,
    List<Layout.Lane> lanes,
    Box bounds,
    String keepOutDigest,
    String pricedDigest,
    String laneDigest) {

  static FloorPlan of(
      Layout.Floor floor,
      List<Zone> zones,
      List<Layout.Node> nodes,
      List<Layout.Lane> lanes,
      List<Point> others) {
    List<Zone> keepOuts = zones.stream().filter(zone -> zone.type() == Zone.Type.KEEP_OUT).toList();
    List<Zone> single =
        zones.stream().filter(zone -> zone.type() == Zone.Type.SINGLE_ROBOT).toList();
    List<Zone> priced =
        zones.stream()
            .filter(
                zone -> zone.type() != Zone.Type.KEEP_OUT && zone.type() != Zone.Type.SINGLE_ROBOT)
            .toList();
    List<Point> points = new ArrayList<>(others);
    nodes.forEach(node -> points.add(node.point()));
    lanes.forEach(lane -> points.addAll(lane.points()));
    points.addAll(Collections.nCopies(3, points.isEmpty() ? new Point(0, 0) : points.get(0)));
    return new FloorPlan(
        floor,
        keepOuts,
        priced,
        single,
        nodes,
        lanes,
        new Polygon(points).bounds(),
        digest(keepOuts),
        digest(priced),
        digest(List.of(digest(nodes), digest(lanes))));
  }

  public List<Shape> keepOutShapes() {
    return keepOuts.stream().map(Zone::shape).toList();
  }

  public String id() {
    return floor.id();
  }

  /** About the heap that a shape takes, with its place in an index. */
  static long bytes(Shape shape) {
    return 200 + (shape instanceof Polygon polygon ? 40L * polygon.points().size() : 0);
  }

  private static String digest(List<?> parts) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      parts.forEach(part -> digest.update((part + "\0").getBytes(StandardCharsets.UTF_8)));
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
