package dev.narrows.planner.region;

import dev.narrows.geometry.Point;
import dev.narrows.grid.Contours;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Scene;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * The navigable graph as users see it, in metres and world coordinates.
 *
 * @param radius the robot's, for which it was built
 */
public record RegionSurvey(
    double radius, List<Room> regions, List<Doorway> junctions, List<Link> paths) {
  /**
   * A region: a room or an aisle from wall to wall, with the small furniture that stands in it.
   *
   * @param area in square metres
   * @param outline its corners, counter-clockwise
   * @param holes the outlines of what it surrounds
   * @param neighbours the regions with which it shares a junction
   */
  public record Room(
      int id,
      double area,
      List<Point> outline,
      List<List<Point>> holes,
      List<Integer> neighbours,
      List<Integer> junctions) {}

  /** A junction node between two regions. */
  public record Doorway(int id, double x, double y, double clearance, List<Integer> regions) {}

  /** The cached path between two junctions of a region. */
  public record Link(int region, int from, int to, double length, List<Point> points) {}

  static RegionSurvey of(NavigableGraph graph, Rooms found, Scene scene) {
    MapFrame frame = scene.frame();
    List<CellSet> covered = found.cells();
    List<Room> rooms = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (int id = 0; id < covered.size(); id++) {
      scene.budget().check();
      int[] own = graph.regions().get(id).junctions();
      rooms.add(room(id, covered.get(id), graph, frame));
      for (int last = 0; last < own.length && !graph.regions().get(id).paths().isEmpty(); last++) {
        for (int first = 0; first < last; first++) {
          LocalPath path = graph.regions().get(id).paths().get(Region.pair(first, last));
          if (Double.isFinite(path.length())) {
            links.add(
                new Link(
                    id,
                    own[first],
                    own[last],
                    frame.toMeters(path.length()),
                    path.points().stream().map(frame::toWorld).toList()));
          }
        }
      }
    }
    List<Doorway> doorways = new ArrayList<>();
    for (Junction junction : graph.junctions()) {
      Point world = frame.toWorld(junction.point());
      double clearance =
          scene
              .terrain()
              .clearance(junction.point().x(), junction.point().y(), Double.POSITIVE_INFINITY);
      doorways.add(
          new Doorway(
              doorways.size(),
              world.x(),
              world.y(),
              frame.toMeters(clearance),
              List.of(junction.first(), junction.second())));
    }
    return new RegionSurvey(scene.robot().radius(), rooms, doorways, links);
  }

  private static Room room(int id, CellSet cells, NavigableGraph graph, MapFrame frame) {
    int[] own = graph.regions().get(id).junctions();
    List<List<Point>> rings =
        Contours.of(cells.bits()).stream().map(ring -> inWorld(ring, cells, frame)).toList();
    return new Room(
        id,
        frame.toMeters(frame.toMeters((double) cells.bits().count())),
        rings.get(0),
        rings.subList(1, rings.size()),
        Arrays.stream(own)
            .map(junction -> graph.junctions().get(junction).beyond(id))
            .distinct()
            .sorted()
            .boxed()
            .toList(),
        Arrays.stream(own).boxed().toList());
  }

  /** Drops the steps of single cells from a ring, unless it is only a few cells large. */
  private static List<Point> inWorld(List<Point> ring, CellSet window, MapFrame frame) {
    Coordinate[] corners = new Coordinate[ring.size() + 1];
    Arrays.setAll(
        corners, i -> new Coordinate(ring.get(i % ring.size()).x(), ring.get(i % ring.size()).y()));
    Coordinate[] kept =
        ring.size() <= 8
            ? corners
            : TopologyPreservingSimplifier.simplify(
                    new GeometryFactory().createLinearRing(corners), 0.75)
                .getCoordinates();
    return Arrays.stream(kept, 1, kept.length)
        .map(corner -> frame.toWorld(corner.x + window.left(), corner.y + window.bottom()))
        .toList();
  }
}
