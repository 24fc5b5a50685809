package dev.narrows.lanes;

import dev.narrows.collect.Sized;
import dev.narrows.geometry.Point;
import dev.narrows.grid.FreeSpace;
import dev.narrows.grid.MapFrame;
import dev.narrows.layout.Layout;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** The lanes that {@link LaneDrawing} gives one disc on one map, as a cached artifact. */
@API(status = API.Status.INTERNAL)
public final class DrawnLanes implements Sized {
  private static final String FLOOR = "main";
  private static final double MILLIMETERS = 1000;

  private final List<Layout.Node> nodes = new ArrayList<>();
  private final List<Layout.Lane> lanes = new ArrayList<>();

  private DrawnLanes(LaneNetwork network, FreeSpace space) {
    MapFrame frame = space.terrain().frame();
    for (int node = 0; node < network.size(); node++) {
      Point exact = frame.toWorld(network.point(node));
      Point rounded = new Point(rounded(exact.x()), rounded(exact.y()));
      // In a door with nothing to spare, half a millimetre matters.
      boolean moved = network.moveIfFree(node, frame.toCells(rounded), space);
      nodes.add(new Layout.Node(id(node), FLOOR, moved ? rounded : exact));
      for (int other : network.neighbours(node)) {
        if (other > node) {
          lanes.add(
              new Layout.Lane(
                  id(node) + "-" + id(other),
                  id(node),
                  id(other),
                  true,
                  List.of(),
                  Double.POSITIVE_INFINITY,
                  List.of()));
        }
      }
    }
  }

  /** The lanes for a disc with this radius in metres. There are none if it fits nowhere. */
  public static DrawnLanes of(Site site, double radius) {
    return site.artifact(new LanesRecipe(radius));
  }

  /** The lanes as a layout of one floor, whose map has this id or name. */
  public Layout toLayout(String mapId) {
    return new Layout(
        List.of(new Layout.Floor(FLOOR, mapId)),
        List.of(),
        List.of(),
        List.copyOf(nodes),
        List.copyOf(lanes),
        List.of());
  }

  @Override
  public long bytes() {
    return 120L * nodes.size() + 220L * lanes.size();
  }

  private static String id(int node) {
    return "n" + (node + 1);
  }

  private static double rounded(double meters) {
    return Math.round(meters * MILLIMETERS) / MILLIMETERS;
  }

  private record LanesRecipe(double radius) implements Recipe<DrawnLanes> {
    @Override
    public String kind() {
      return "lanes";
    }

    @Override
    public DrawnLanes build(Site site) {
      FreeSpace space = new FreeSpace(site.terrain(), site.terrain().frame().toCells(radius));
      return new DrawnLanes(LaneDrawing.draw(site, space), space);
    }
  }
}
