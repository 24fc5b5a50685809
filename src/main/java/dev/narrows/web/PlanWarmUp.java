package dev.narrows.web;

import dev.narrows.collect.Sized;
import dev.narrows.engine.Engine;
import dev.narrows.engine.Plan;
import dev.narrows.engine.PlanRequest;
import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.mapfile.MapFile;
import dev.narrows.mapfile.MapLimits;
import dev.narrows.mapfile.MapReader;
import dev.narrows.planner.shortest.ShortestPlanner;
import dev.narrows.planning.Budget;
import dev.narrows.planning.Host;
import dev.narrows.planning.Planner;
import dev.narrows.planning.Recipe;
import dev.narrows.planning.Site;
import dev.narrows.service.Planned;
import dev.narrows.web.body.PlanBody;
import dev.narrows.web.body.PlanReply;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.preinitialize.BackgroundPreinitializer;
import tools.jackson.databind.json.JsonMapper;

/**
 * Reads a made-up scan and plans across it, on a spare core while Spring starts, so that the first
 * upload and the first plan find their code loaded and compiled. It touches no store, cache or
 * metric.
 */
final class PlanWarmUp implements BackgroundPreinitializer {
  private static final int ROUNDS = 3;
  private static final int SIDE = 300;
  private static final int SPECKS = 600;
  private static final String YAML =
      """
      image: scan.pgm
      resolution: 0.1
      origin: [0, 0, 0]
      negate: 0
      occupied_thresh: 0.65
      free_thresh: 0.196
      """;

  @Override
  public void preinitialize() {
    JsonMapper.shared().readValue("{}", PlanBody.class);
    for (int round = 0; round < ROUNDS; round++) {
      JsonMapper.shared().writeValueAsBytes(plan());
    }
  }

  static PlanReply plan() {
    List<MapFile> files =
        List.of(
            new MapFile("scan.yaml", YAML.getBytes(StandardCharsets.US_ASCII)),
            new MapFile("scan.pgm", scan()));
    OccupancyGrid map = new MapReader(MapLimits.DEFAULT).read(files, null).grid();
    Site site = new Site(map, false, new OwnThread(), Budget.unlimited());
    Planner planner = new ShortestPlanner();
    PlanRequest request = PlanRequest.between(Pose.at(1, 1), Pose.at(29, 28)).radius(0.2).build();
    Plan plan = Engine.plan(site, planner, request);
    return PlanReply.of(new Planned(site, planner, request, plan, 0, 0), List.of());
  }

  /** A white floor with black and grey specks. */
  private static byte[] scan() {
    byte[] header = ("P5 " + SIDE + " " + SIDE + " 255\n").getBytes(StandardCharsets.US_ASCII);
    byte[] image = Arrays.copyOf(header, header.length + SIDE * SIDE);
    Arrays.fill(image, header.length, image.length, (byte) 254);
    Random random = new Random(1);
    for (int i = 0; i < SPECKS; i++) {
      image[header.length + random.nextInt(SIDE * SIDE)] = (byte) (i % 2 * 205);
    }
    return image;
  }

  /** Builds what a first plan waits for, and no index. */
  private static final class OwnThread implements Host {
    private final Map<Recipe<?>, Sized> built = new HashMap<>();

    @Override
    @SuppressWarnings("unchecked") // The key is the recipe that made the value.
    public <T extends Sized> @Nullable T ready(Site site, Recipe<T> recipe) {
      return (T) built.get(recipe);
    }

    @Override
    public <T extends Sized> T await(Site site, Recipe<T> recipe) {
      T artifact = ready(site, recipe);
      if (artifact == null) {
        artifact = recipe.build(site);
        built.put(recipe, artifact);
      }
      return artifact;
    }

    @Override
    public void start(Site site, Recipe<?> recipe) {}

    @Override
    public void forEach(int count, IntConsumer body) {
      IntStream.range(0, count).forEach(body);
    }

    @Override
    public void requireMemory(long bytes, String purpose) {}

    @Override
    public long indexBudgetBytes() {
      return 0;
    }
  }
}
