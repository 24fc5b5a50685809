package dev.narrows.planner.passage;

import dev.narrows.collect.Sized;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.PointIndex;
import dev.narrows.geometry.Polylines;
import dev.narrows.grid.BitGrid;
import dev.narrows.grid.MapFrame;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Scene;
import dev.narrows.planning.Site;
import dev.narrows.reach.Gap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Measures and outlines the passages for people. Planning needs none of it, so it is cached apart.
 */
record PassageSurvey(Passages passages) implements Sized {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();
  private static final long BYTES_A_POINT = 40;

  /**
   * The length of a skeleton is measured over this many cells each way, to smooth out its stairs.
   */
  private static final int SMOOTHING = 2;

  @Override
  public long bytes() {
    long points = passages.obstacleEndpoints().size();
    for (Passages.Passage passage : passages.passages()) {
      points += 11 + passage.entrances().size();
      points += passage.outline().stream().mapToLong(ring -> 1 + ring.size()).sum();
      points += passage.skeleton().stream().mapToLong(line -> 1 + line.size()).sum();
      points += passage.paths().stream().mapToLong(way -> 3 + way.points().size()).sum();
    }
    return BYTES_A_POINT * points;
  }

  /**
   * The recipe.
   *
   * @param widest the widest gap to list, in cells, or 0 for all that the opening's square overlaps
   */
  record Build(PassageMap.Build source, double widest) implements Recipe<PassageSurvey> {
    static Build of(Scene scene) {
      return new Build(PassageMap.Build.of(scene), MisParameters.passageWidth(scene));
    }

    @Override
    public String kind() {
      return "passage-survey";
    }

    @Override
    public PassageSurvey build(Site site) {
      PassageMap map = site.artifact(source);
      site.host().requireMemory(3 * map.bytes(), "the outlines of the passages");
      MapFrame frame = site.terrain().frame();
      double limit = widest > 0 ? widest : map.opening().side() - 1;
      List<PassageNetwork> narrow =
          map.networks().stream()
              .filter(network -> 2 * network.throat().radius() <= limit + 1e-6)
              .toList();
      List<Passages.Passage> passages = new ArrayList<>();
      for (PassageNetwork network : narrow) {
        site.budget().check();
        passages.add(describe(network, map.opening(), site));
      }
      for (Pinch pinch : Pinch.beside(narrow, site, source.radius(), limit)) {
        passages.add(describe(pinch, frame));
      }
      passages.sort(Comparator.comparingDouble(Passages.Passage::width));
      PointIndex ends = ObstacleEnds.of(site).ends();
      return new PassageSurvey(
          new Passages(
              frame.toMeters(source.radius()),
              frame.toMeters(limit),
              IntStream.range(0, passages.size())
                  .mapToObj(id -> passages.get(id).withId(id))
                  .toList(),
              IntStream.range(0, ends.size())
                  .mapToObj(end -> frame.toWorld(ends.x(end), ends.y(end)))
                  .toList()));
    }
  }

  private static Passages.Passage describe(Pinch pinch, MapFrame frame) {
    Gap gap = pinch.gap();
    return new Passages.Passage(
        0,
        frame.toMeters(2 * gap.radius()),
        frame.toWorld(gap.middle()),
        frame.toMeters(Polylines.length(pinch.ends())),
        inWorld(pinch.path(), frame),
        List.of(inWorld(pinch.outline(), frame)),
        List.of(inWorld(pinch.path(), frame)),
        List.of(way(pinch.path(), gap, frame)),
        inWorld(List.of(gap.from(), gap.to()), frame));
  }

  private static Passages.Passage describe(PassageNetwork network, Opening opening, Site site) {
    MapFrame frame = site.terrain().frame();
    int width = site.terrain().width();
    return new Passages.Passage(
        0,
        frame.toMeters(2 * network.throat().radius()),
        frame.toWorld(network.throat().middle()),
        frame.toMeters(
            network.links().stream()
                .mapToDouble(link -> lengthIn(opening.mask(), link.branch()))
                .sum()),
        inWorld(network.entrances(), frame),
        PassageOutline.of(network, opening, site.distances()).stream()
            .map(ring -> inWorld(ring, frame))
            .toList(),
        network.links().stream()
            .map(link -> inWorld(middleLine(link.branch(), width), frame))
            .toList(),
        network.crossings().isEmpty()
            ? network.links().stream().map(link -> way(link.path(), link.throat(), frame)).toList()
            : network.crossings().stream()
                .map(way -> way(way.path(), way.throat(), frame))
                .toList(),
        inWorld(List.of(network.throat().from(), network.throat().to()), frame));
  }

  private static Passages.Way way(List<Point> path, Gap throat, MapFrame frame) {
    return new Passages.Way(
        frame.toMeters(Polylines.length(path)),
        frame.toMeters(2 * throat.radius()),
        frame.toWorld(throat.middle()),
        inWorld(path, frame));
  }

  private static double lengthIn(BitGrid mask, Branch branch) {
    double length = 0;
    int last = branch.cells().length - 1;
    for (int i = 0; i <= last; i++) {
      if (mask.get(branch.cells()[i] % mask.width(), branch.cells()[i] / mask.width())) {
        int from = Math.max(0, i - SMOOTHING);
        int to = Math.min(last, i + SMOOTHING);
        double share = i == 0 || i == last ? 0.5 : 1;
        length +=
            share
                * branch.centre(from, mask.width()).distanceTo(branch.centre(to, mask.width()))
                / (to - from);
      }
    }
    return length;
  }

  private static List<Point> middleLine(Branch branch, int width) {
    Coordinate[] centres =
        IntStream.range(0, branch.cells().length)
            .mapToObj(i -> branch.centre(i, width))
            .map(centre -> new Coordinate(centre.x(), centre.y()))
            .toArray(Coordinate[]::new);
    return Arrays.stream(
            DouglasPeuckerSimplifier.simplify(
                    GEOMETRY.createLineString(centres), PassageSkeleton.CELL_REACH)
                .getCoordinates())
        .map(corner -> new Point(corner.x, corner.y))
        .toList();
  }

  private static List<Point> inWorld(List<Point> cells, MapFrame frame) {
    return cells.stream().map(frame::toWorld).toList();
  }
}
