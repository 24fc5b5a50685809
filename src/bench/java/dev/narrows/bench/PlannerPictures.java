package dev.narrows.bench;

import dev.narrows.engine.Engine;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.engine.Scenes;
import dev.narrows.geometry.Circle;
import dev.narrows.geometry.Point;
import dev.narrows.geometry.Polygon;
import dev.narrows.geometry.Pose;
import dev.narrows.geometry.Shape;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Zone;
import dev.narrows.planning.Inspectable;
import dev.narrows.planning.MovingObstacle;
import dev.narrows.planning.MovingObstacles;
import dev.narrows.planning.Parameters;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Robot;
import dev.narrows.planning.Site;
import dev.narrows.planning.Waypoint;
import dev.narrows.render.ArtifactDrawing;
import dev.narrows.render.LayoutDrawing;
import dev.narrows.render.Picture;
import dev.narrows.render.PlanDrawing;
import dev.narrows.render.Viewport;
import dev.narrows.routing.Premises;
import dev.narrows.service.PlannerCatalog;
import dev.narrows.testing.ExampleMaps;
import dev.narrows.testing.Sites;
import dev.narrows.testing.TestHost;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;

/** Draws {@code docs/images/<algorithm>.png} for every planner, or for those named as arguments. */
public final class PlannerPictures {
  private static final int WIDTH = 840;
  private static final int COLOURS = 200;
  private static final double RADIUS = 0.25;

  private record Setting(String map, PlanRequest.Builder request, Map<String, ?> parameters) {}

  private PlannerPictures() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of("docs", "images"));
    for (Planner planner : new PlannerCatalog().all()) {
      if (args.length == 0 || List.of(args).contains(planner.name())) {
        Path file =
            Files.write(folder.resolve(planner.name() + ".png"), withPalette(draw(planner)));
        System.out.println(file + ": " + Files.size(file) / 1000 + " kB");
      }
    }
  }

  /**
   * The warehouse with a zone of each kind that has a price, since a bare map shows nothing of it.
   */
  private static byte[] drawUnderZones() {
    OccupancyGrid map = ExampleMaps.load("warehouse");
    Polygon aisle =
        new Polygon(
            List.of(
                new Point(3, 15.3),
                new Point(14.2, 15.3),
                new Point(14.2, 17.1),
                new Point(3, 17.1)));
    Sites site =
        Sites.of(
            map,
            List.of(
                new Zone("eastbound", "L1", Zone.Type.ONE_WAY, aisle, 0),
                new Zone("wet", "L1", Zone.Type.SPEED_LIMIT, new Circle(22, 6, 2), 0.3),
                new Zone("busy", "L1", Zone.Type.PENALTY, new Circle(15.3, 11.5, 2.2), 1.5)));
    PlanRequest request =
        PlanRequest.between(Pose.at(35, 3.4), Pose.at(5, 16.2)).radius(RADIUS).build();
    Premises premises = site.stages(request, false).premises();
    Picture picture =
        LayoutDrawing.picture(
            premises.floor("L1").site(), premises.stored().layout(), "L1", List.of());
    PlanDrawing.draw(picture, request, site.plan(request));
    return picture.png();
  }

  private static byte[] draw(Planner planner) {
    if (planner.name().equals("least-cost")) {
      return drawUnderZones();
    }
    Setting setting = setting(planner.name());
    PlanRequest request =
        setting.request().parameters(Parameters.of(planner, setting.parameters())).build();
    Site site = new TestHost().site(ExampleMaps.load(setting.map()), Duration.ofMinutes(10));
    Plan plan = Engine.plan(site, planner, request);
    Picture picture = new Picture(site, Viewport.whole(site.map(), WIDTH));
    if (planner instanceof Inspectable<?> inspectable) {
      ArtifactDrawing.draw(
          picture,
          inspectable.inspect(
              Scenes.of(
                  site,
                  planner,
                  request.robot(),
                  List.of(),
                  request.parameters(),
                  request.seed())));
    }
    PlanDrawing.draw(picture, request, plan);
    return picture.png();
  }

  /**
   * A journey that shows what is particular to the planner. Budgets are small where the default
   * would fill the picture.
   */
  private static Setting setting(String algorithm) {
    PlanRequest.Builder warehouse =
        PlanRequest.between(Pose.at(2, 2), Pose.at(38.2, 22)).radius(RADIUS);
    PlanRequest.Builder office =
        PlanRequest.between(Pose.at(0.8, 17.2), Pose.at(28.7, 0.8)).radius(RADIUS);
    return switch (algorithm) {
      case "shortest" -> new Setting("warehouse", warehouse, Map.of());
      case "mis-birrt" -> new Setting("warehouse", warehouse.trace(true).simplify(false), Map.of());
      case "astar" -> new Setting("warehouse", warehouse.simplify(false), Map.of());
      case "hybrid-astar", "vehicle" -> new Setting("warehouse", forklift(), Map.of());
      case "prm" ->
          new Setting(
              "warehouse",
              PlanRequest.between(Pose.at(1.5, 22), Pose.at(36.5, 1)).radius(RADIUS),
              Map.of("samples", 700));
      case "apf-prm" -> new Setting("warehouse", warehouse, Map.of("samples", 700));
      case "dwa", "medwa" -> new Setting("office", office.obstacles(bystanders()), Map.of());
      case "hierarchical-sirrt-star" -> new Setting("office", office, Map.of());
      case "sipp" -> new Setting("warehouse", amongWalkers(), Map.of());
      case "rrt-star", "informed-rrt-star" ->
          new Setting(
              "office",
              PlanRequest.between(Pose.at(9.3, 8), Pose.at(23.2, 10.6))
                  .radius(RADIUS)
                  .trace(true)
                  .simplify(false),
              Map.of("iterations", 2500));
      default -> new Setting("office", office.trace(true).simplify(false), Map.of());
    };
  }

  private static PlanRequest.Builder amongWalkers() {
    MovingObstacle oncoming = MovingObstacle.drifting(0, 0.4, new Point(30, 9.8), new Point(-1, 0));
    MovingObstacle crossing =
        MovingObstacle.following(
            1, 0.4, List.of(Waypoint.at(new Point(2, 15), 0), Waypoint.at(new Point(4, 4), 10)));
    return PlanRequest.between(Pose.at(2, 9.8), Pose.at(28, 9.8))
        .radius(RADIUS)
        .moving(new MovingObstacles(List.of(oncoming, crossing)));
  }

  private static PlanRequest.Builder forklift() {
    Polygon body =
        new Polygon(
            List.of(
                new Point(-0.3, -0.4),
                new Point(1.1, -0.4),
                new Point(1.1, 0.4),
                new Point(-0.3, 0.4)));
    Robot robot = new Robot(0, body, 1.5, true, Robot.disc(0).limits());
    return PlanRequest.between(new Pose(4, 16.2, 0), new Pose(36.5, 1, Math.PI / 2)).robot(robot);
  }

  private static List<Shape> bystanders() {
    return List.of(
        new Circle(10.5, 12.1, 0.3),
        new Circle(13.5, 11.8, 0.25),
        new Circle(16, 9.2, 0.3),
        new Circle(22.9, 7.4, 0.3),
        new Circle(23.9, 6.5, 0.25),
        new Circle(23.6, 8.6, 0.3));
  }

  /** Keeps the commonest colours, which makes the file a third as large. */
  private static byte[] withPalette(byte[] png) throws IOException {
    BufferedImage full = ImageIO.read(new ByteArrayInputStream(png));
    int[] pixels = full.getRGB(0, 0, full.getWidth(), full.getHeight(), null, 0, full.getWidth());
    int[] palette =
        Arrays.stream(pixels)
            .boxed()
            .collect(Collectors.groupingBy(rgb -> rgb & 0xF0F0F0))
            .values()
            .stream()
            .sorted(Comparator.comparingInt(alike -> -alike.size()))
            .limit(COLOURS)
            .mapToInt(alike -> alike.stream().sorted().toList().get(alike.size() / 2))
            .toArray();
    BufferedImage small =
        new BufferedImage(
            full.getWidth(),
            full.getHeight(),
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE));
    small.setRGB(0, 0, full.getWidth(), full.getHeight(), pixels, 0, full.getWidth());
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ImageIO.write(small, "png", file);
    return file.toByteArray();
  }
}
