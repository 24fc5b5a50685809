package dev.narrows.planner.local;

import dev.narrows.collect.UnionFind;
import dev.narrows.geometry.Box;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Distances;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds the dense areas near a trip, among the map's blobs and the request's obstacles. The paper
 * does not say how obstacles are grouped: here any two within a gap of each other are, and a group
 * that fails the covariance test is tried again with a smaller gap, since a dense core may have a
 * tail.
 */
final class DenseAreas {
  private static final double GAP_UNITS = 2.5;
  private static final double SHRINK = 0.7;
  private static final int RETRIES = 2;

  /** How far from the guide obstacles are looked at. */
  private static final double REACH_UNITS = 25;

  private static final int STATIONS_PER_LOOK = 20;

  /**
   * D_o over D_i. The difference keeps a robot on the border from changing module at every step.
   */
  private static final double HYSTERESIS = 1.1;

  /**
   * A dense area on a trip.
   *
   * @param entry the paper's D_i
   * @param lastStation the last station of the guide inside the area, or -1
   */
  record Area(Cluster cluster, double entry, int lastStation) {
    boolean isEnteredBy(State state) {
      return cluster.distance(state.x(), state.y()) <= entry;
    }

    boolean isLeftBy(State state) {
      return cluster.distance(state.x(), state.y()) > entry * HYSTERESIS;
    }
  }

  private final DrivingTask trip;
  private final List<Area> areas = new ArrayList<>();

  private DenseAreas(DrivingTask trip) {
    this.trip = trip;
  }

  static List<Area> near(DrivingTask trip) {
    Double given = trip.scene().parameters().find(LocalParameters.DENSE_GAP);
    double gap =
        given == null
            ? 2 * trip.space().radius() + GAP_UNITS * trip.unit()
            : trip.scene().frame().toCells(given);
    DenseAreas finder = new DenseAreas(trip);
    finder.split(finder.circles(), gap, RETRIES);
    return List.copyOf(finder.areas);
  }

  private List<Circle> circles() {
    Blobs blobs = trip.scene().site().artifact(Blobs.Cover.of(trip.scene()));
    double largest = Blobs.Cover.of(trip.scene()).largest();
    List<Circle> requested =
        trip.space().obstacles().shapes().stream()
            .map(DenseAreas::cover)
            .filter(circle -> circle.radius() <= largest)
            .toList();
    Set<Circle> found = new LinkedHashSet<>();
    ReferencePath guide = trip.guide();
    for (int station = 0;
        station < guide.last() + STATIONS_PER_LOOK;
        station += STATIONS_PER_LOOK) {
      trip.scene().budget().check();
      Point at = guide.point(Math.min(station, guide.last()));
      Circle reach = new Circle(at.x(), at.y(), REACH_UNITS * trip.unit());
      Stream.concat(blobs.within(Blobs.envelope(reach, 0)).stream(), requested.stream())
          .filter(circle -> gap(circle, reach) <= 0)
          .forEach(found::add);
    }
    return new ArrayList<>(found);
  }

  private void split(List<Circle> circles, double gap, int retries) {
    for (List<Circle> group : groups(circles, gap)) {
      if (Cluster.isLargeEnough(group)) {
        Cluster cluster = new Cluster(group, trip.scene().frame());
        if (cluster.isDense()) {
          areas.add(locate(cluster));
        } else if (retries > 0) {
          split(group, gap * SHRINK, retries - 1);
        }
      }
    }
  }

  private Collection<List<Circle>> groups(List<Circle> circles, double gap) {
    STRtree index = new STRtree();
    for (int i = 0; i < circles.size(); i++) {
      index.insert(Blobs.envelope(circles.get(i), 0), i);
    }
    UnionFind sets = new UnionFind(circles.size());
    for (int i = 0; i < circles.size(); i++) {
      trip.scene().budget().check();
      for (Object other : index.query(Blobs.envelope(circles.get(i), gap))) {
        if (gap(circles.get(i), circles.get((int) other)) <= gap) {
          sets.union(i, (int) other);
        }
      }
    }
    Map<Integer, List<Circle>> groups = new LinkedHashMap<>();
    for (int i = 0; i < circles.size(); i++) {
      groups.computeIfAbsent(sets.find(i), root -> new ArrayList<>()).add(circles.get(i));
    }
    return groups.values();
  }

  private Area locate(Cluster cluster) {
    trip.scene().budget().check();
    double entry =
        trip.scene()
            .parameters()
            .getOr(
                LocalParameters.ENTRY_THRESHOLD,
                cluster.enclosing(trip.space().radius() + trip.unit()));
    int station = trip.guide().last();
    while (station >= 0
        && cluster.distance(trip.guide().point(station).x(), trip.guide().point(station).y())
            > entry) {
      station--;
    }
    return new Area(cluster, entry, station);
  }

  private static double gap(Circle a, Circle b) {
    return Distances.between(a.x(), a.y(), b.x(), b.y()) - a.radius() - b.radius();
  }

  private static Circle cover(Shape shape) {
    if (shape instanceof Circle circle) {
      return circle;
    }
    Box box = shape.bounds();
    Point centre = new Point((box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2);
    return new Circle(
        centre.x(),
        centre.y(),
        ((Polygon) shape).points().stream().mapToDouble(centre::distanceTo).max().orElse(0));
  }
}
