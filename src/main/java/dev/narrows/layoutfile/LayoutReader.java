package dev.narrows.layoutfile;

import dev.narrows.grid.OccupancyGrid;
import dev.narrows.layout.Layout;
import dev.narrows.layout.Layout.Floor;
import dev.narrows.layout.LayoutLimits;
import dev.narrows.layout.LayoutRules;
import dev.narrows.mapfile.MapFile;
import dev.narrows.mapfile.MapLimits;
import dev.narrows.mapfile.MapReader;
import dev.narrows.planning.Failure;
import dev.narrows.planning.Warning;
import dev.narrows.planning.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/**
 * Reads a layout from the files that a site has, each told from its bytes. The result has passed
 * {@link LayoutRules}. What is broken or ambiguous is refused with a {@link Failure} that names the
 * place. Safe to share between threads.
 */
@API(status = API.Status.INTERNAL)
public final class LayoutReader {
  private static final List<String> PART_NAMES = List.of("map", "keepout", "speed", "layout");
  private static final int MOST_PARTS = 1000;

  /**
   * One uploaded file.
   *
   * @param name {@code map}, {@code keepout}, {@code speed} or {@code layout}
   */
  public record Part(String name, MapFile file) {}

  /**
   * A layout, and what its owner should know about the way that it was read.
   *
   * @param maps those that were read or drawn for its floors, which the caller must store
   */
  public record Loaded(Layout layout, List<OccupancyGrid> maps, List<Warning> warnings) {}

  private final MapLimits mapLimits;
  private final LayoutLimits limits;
  private final Function<String, Optional<OccupancyGrid>> storedMaps;

  /**
   * Creates a reader.
   *
   * @param storedMaps finds a map that a file refers to by its id or name
   */
  public LayoutReader(
      MapLimits mapLimits,
      LayoutLimits limits,
      Function<String, Optional<OccupancyGrid>> storedMaps) {
    this.mapLimits = mapLimits;
    this.limits = limits;
    this.storedMaps = storedMaps;
  }

  /** Reads one file: our own JSON, a Nav2 route graph, LIF, a zone set or an RMF building. */
  public Loaded read(byte[] file) {
    return read(List.of(new Part("layout", new MapFile("", file))));
  }

  /** Reads and merges the parts of an upload. */
  public Loaded read(List<Part> parts) {
    checkNames(parts);
    List<Warning> warnings = new ArrayList<>();
    Map<String, OccupancyGrid> maps = new LinkedHashMap<>();
    List<LayoutMerger.Source> sources = new ArrayList<>();
    for (MapFile file : named(parts, "layout")) {
      sources.add(naming(file.name(), () -> source(file, maps, warnings)));
    }
    Layout layout =
        sources.isEmpty()
            ? new Layout(List.of(), List.of(), List.of(), List.of(), List.of(), List.of())
            : LayoutMerger.merge(sources, warnings);
    MapParts rasters = new MapParts(new MapReader(mapLimits), layout, maps, warnings);
    rasters.addMaps(named(parts, "map"));
    layout =
        rasters.withMasks(
            named(parts, "keepout"), named(parts, "speed"), new SiteParts(limits), storedMaps);
    limits.check(layout);
    List<String> used =
        layout.floors().stream().map(Floor::mapId).filter(Objects::nonNull).toList();
    maps.keySet().retainAll(used);
    return new Loaded(LayoutRules.check(layout), List.copyOf(maps.values()), List.copyOf(warnings));
  }

  private static void checkNames(List<Part> parts) {
    String wanted = " Send parts named map, keepout, speed or layout.";
    if (parts.isEmpty()) {
      throw SiteField.refusal("No layout was sent." + wanted);
    }
    if (parts.size() > MOST_PARTS) {
      throw SiteField.overLimit("The upload has more than " + MOST_PARTS + " parts.");
    }
    for (Part part : parts) {
      if (PART_NAMES.stream().noneMatch(part.name()::equalsIgnoreCase)) {
        throw SiteField.refusal(
            "A layout has no part " + Wording.quote(part.name()) + "." + wanted);
      }
    }
  }

  private static List<MapFile> named(List<Part> parts, String name) {
    return parts.stream()
        .filter(part -> part.name().equalsIgnoreCase(name))
        .map(Part::file)
        .toList();
  }

  private LayoutMerger.Source source(
      MapFile file, Map<String, OccupancyGrid> maps, List<Warning> warnings) {
    SiteField root = new SiteField("", SiteTree.parse(file.bytes(), mapLimits, limits));
    LayoutMerger.Kind kind = kind(root);
    String name = file.name().isEmpty() ? "layout" : file.name();
    SiteParts site = new SiteParts(limits);
    switch (kind) {
      case GEOJSON -> GeoJsonReader.read(root, site);
      case LIF -> LifReader.read(root, site);
      case RMF -> RmfReader.read(root, site, mapLimits);
      case ZONE_SET -> ZoneSetReader.read(root, site);
      case OWN -> {
        return new LayoutMerger.Source(name, kind, LayoutJson.read(root.json(), limits));
      }
    }
    Layout layout = Extension.restore(root, site, id -> storedMaps.apply(id).isPresent());
    if (layout.floors().isEmpty()) {
      throw SiteField.refusal("The file has no node, and so no floor.");
    }
    site.maps.values().forEach(map -> maps.put(map.id(), map));
    String prefix = file.name().isEmpty() ? "" : Wording.quote(name) + ": ";
    site.warnings()
        .forEach(each -> warnings.add(new Warning(each.code(), prefix + each.message())));
    return new LayoutMerger.Source(name, kind, layout);
  }

  private static LayoutMerger.Kind kind(SiteField root) {
    if (root.json().isObject()) {
      if (root.get("features").present()) {
        return LayoutMerger.Kind.GEOJSON;
      }
      if (root.get("layouts").present()) {
        return LayoutMerger.Kind.LIF;
      }
      if (root.get("levels").present()) {
        return LayoutMerger.Kind.RMF;
      }
      if (root.get("zoneSet").present()
          || root.get("zoneSetId").present()
          || root.json().path("zones").path(0).has("zoneType")) {
        return LayoutMerger.Kind.ZONE_SET;
      }
      if (!root.get("image").present()) {
        return LayoutMerger.Kind.OWN;
      }
    }
    throw SiteField.refusal(
        "The file is not a layout. Send Narrows' JSON, a Nav2 route graph, a LIF file, a VDA 5050 zone set or an Open-RMF building.yaml."
            + " A ROS yaml goes with its image, in parts named map, keepout or speed.");
  }

  private static <T> T naming(String name, Supplier<T> step) {
    try {
      return step.get();
    } catch (Failure refusal) {
      throw name.isEmpty() ? refusal : refusal.concerning(Wording.quote(name));
    }
  }
}
