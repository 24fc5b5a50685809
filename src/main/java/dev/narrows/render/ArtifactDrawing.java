package dev.narrows.render;

import dev.narrows.geometry.Point;
import dev.narrows.planner.passage.Passages;
import dev.narrows.planner.region.RegionSurvey;
import dev.narrows.planner.roadmap.RoadmapView;
import dev.narrows.planner.roadmap.RoadmapView.RoadmapNode;
import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Draws what planners know of a map, from the same descriptions that the API serves. */
public final class ArtifactDrawing {
  private static final List<Color> REGION_HUES =
      List.of(Ink.SKY, Ink.ORANGE, Ink.GREEN, Ink.PURPLE, Ink.YELLOW, Ink.BLUE);

  private ArtifactDrawing() {}

  /** Draws the result of {@link Inspectable#inspect}. */
  public static void draw(Picture picture, Object artifact) {
    if (artifact instanceof RoadmapView roadmap) {
      roadmap(picture, roadmap);
    } else if (artifact instanceof Passages passages) {
      passages(picture, passages.passages());
    } else if (artifact instanceof RegionSurvey survey) {
      regions(picture, survey);
    } else {
      throw new IllegalArgumentException("There is no drawing of " + artifact.getClass());
    }
  }

  private static void roadmap(Picture picture, RoadmapView roadmap) {
    List<Point> nodes =
        roadmap.nodes().stream().map(node -> new Point(node.x(), node.y())).toList();
    picture.lines(
        roadmap.edges().stream()
            .map(edge -> List.of(nodes.get(edge.from()), nodes.get(edge.to())))
            .toList(),
        Ink.line("roadmap", Ink.faded(Ink.PURPLE, 0.45), 0.8));
    picture.dots(nodes, 1.5, Ink.area("nodes", Ink.PURPLE));
    picture.dots(
        roadmap.nodes().stream()
            .filter(RoadmapNode::moved)
            .map(node -> new Point(node.x(), node.y()))
            .toList(),
        2.5,
        Ink.area("moved-nodes", Ink.VERMILION));
  }

  private static void passages(Picture picture, List<Passages.Passage> passages) {
    picture.rings(
        passages.stream().flatMap(passage -> passage.outline().stream()).toList(),
        Ink.area("passages", Ink.faded(Ink.ORANGE, 0.4)));
    picture.lines(
        passages.stream()
            .flatMap(passage -> passage.paths().stream())
            .map(Passages.Way::points)
            .toList(),
        Ink.line("passage-paths", Ink.VERMILION, 1.2));
    picture.dots(
        passages.stream().flatMap(passage -> passage.entrances().stream()).toList(),
        3,
        Ink.area("entrances", Ink.VERMILION));
    picture.lines(
        passages.stream().map(Passages.Passage::across).toList(),
        Ink.line("passage-widths", Ink.GREEN, 2));
    // Narrowest first, so those keep their numbers where there is no room for all.
    picture.numbers(
        passages.stream().map(Passages.Passage::narrowest).toList(),
        passages.stream().map(Passages.Passage::width).toList(),
        Ink.line("passage-width-numbers", Ink.DARK, 1.2));
  }

  /** Neighbours get different hues, as far as six allow. */
  private static void regions(Picture picture, RegionSurvey survey) {
    Map<Integer, Color> hues = new HashMap<>();
    for (RegionSurvey.Room room : survey.regions()) {
      List<Color> free = new ArrayList<>(REGION_HUES);
      room.neighbours().forEach(other -> free.remove(hues.get(other)));
      Color hue = free.isEmpty() ? Ink.SKY : free.get(room.id() % free.size());
      hues.put(room.id(), hue);
      picture.rings(
          Stream.concat(Stream.of(room.outline()), room.holes().stream()).toList(),
          Ink.area("region", Ink.faded(hue, 0.28)));
    }
    picture.lines(
        survey.paths().stream().map(RegionSurvey.Link::points).toList(),
        Ink.line("region-paths", Ink.faded(Ink.DARK, 0.3), 1));
    picture.dots(
        survey.junctions().stream().map(junction -> new Point(junction.x(), junction.y())).toList(),
        4,
        new Ink("junctions", Color.WHITE, Ink.DARK, 1.5));
  }
}
