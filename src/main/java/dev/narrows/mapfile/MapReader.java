package dev.narrows.mapfile;

import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import dev.narrows.planning.FailureCode;
import dev.narrows.planning.Wording;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.JsonNode;

/**
 * Reads a map in any supported format, told from its bytes. What is broken or ambiguous is refused
 * with a {@link Failure}: {@code INVALID_MAP} naming the cause and the place, or {@code
 * LIMIT_EXCEEDED}. Safe to share between threads.
 */
public final class MapReader {
  private record Part(MapFile file, Format format) {
    String name() {
      return RosYaml.baseName(file.name());
    }

    byte[] bytes() {
      return file.bytes();
    }
  }

  private final MapLimits limits;

  public MapReader(MapLimits limits) {
    this.limits = limits;
  }

  /**
   * Reads one file, or a ROS yaml with its image in either order, loose or in a zip.
   *
   * @param resolution metres a cell, for a file that does not say; it must agree with one that does
   */
  public LoadedMap read(List<MapFile> files, @Nullable Double resolution) {
    return read(files, resolution, false);
  }

  /**
   * Reads files as {@link #read(List, Double)} does.
   *
   * @param costmap whether an OccupancyGrid holds a costmap, of which only lethal cells count
   */
  public LoadedMap read(List<MapFile> files, @Nullable Double resolution, boolean costmap) {
    Reading reading = new Reading(limits, resolution);
    if (costmap) {
      reading.expectCostmap();
    }
    if (files.isEmpty()) {
      throw Refusals.invalid(
          "No map was sent. Send it as the body, or as multipart parts named 'file'.");
    }
    List<Part> parts =
        files.stream()
            .flatMap(file -> naming(file.name(), () -> MapArchive.unpack(file, limits)).stream())
            .map(file -> naming(file.name(), () -> identify(file)))
            .toList();
    Part first = parts.get(0);
    return reading.finish(
        parts.size() == 1
            ? naming(first.name(), () -> single(first, reading))
            : pair(parts, reading));
  }

  /**
   * Reads one of the JSON forms. A refusal's field is a path from this node, such as {@code
   * rows[2]}.
   */
  public LoadedMap read(JsonNode json) {
    Reading reading = new Reading(limits, null);
    return reading.finish(JsonMaps.read(JsonTree.copy(json, limits), reading));
  }

  /**
   * Takes a map out of a larger JSON document for {@link #read(JsonNode)}, and stops at the first
   * cell or shape that is over a limit.
   */
  @API(status = API.Status.INTERNAL)
  public JsonNode tree(JsonParser parser) {
    return JsonTree.read(parser, limits);
  }

  /** Reads a Nav2 filter mask: a ROS yaml with its image, in either order. */
  @API(status = API.Status.INTERNAL)
  public FilterMask readMask(List<MapFile> files) {
    if (files.size() < 2) {
      throw Refusals.invalid("A mask is a ROS yaml with its image. Send both.");
    }
    Reading reading = new Reading(limits, null);
    reading.expectMask();
    List<Part> parts =
        files.stream().map(file -> naming(file.name(), () -> identify(file))).toList();
    return reading.finishMask(pair(parts, reading));
  }

  private Part identify(MapFile file) {
    byte[] bytes = Text.toUtf8(file.bytes(), limits);
    return new Part(new MapFile(file.name(), bytes), Format.of(bytes));
  }

  private OccupancyGrid single(Part part, Reading reading) {
    byte[] bytes = part.bytes();
    return switch (part.format()) {
      case PNG, PNM, OTHER_IMAGE ->
          Images.read(bytes, PixelRule.DEFAULT, Reading.NO_OFFSET, reading);
      case JSON -> JsonMaps.read(JsonTree.parse(bytes, limits), reading);
      case ROS_MESSAGE ->
          GridMessage.read(
              JsonField.Document.MAP.root(EchoedMessage.parse(bytes, limits)), reading);
      case MOVING_AI ->
          TextGrids.movingAi(bytes, limits).build(reading.resolution(), Reading.NO_OFFSET);
      case PICTURE ->
          TextGrids.picture(bytes, limits).build(reading.resolution(), Reading.NO_OFFSET);
      case ROS_YAML -> {
        String image = new RosYaml(bytes, reading).imageName();
        throw Refusals.invalid(
            "The yaml came without its image"
                + (image.isEmpty() ? "" : " " + Wording.quote(image))
                + ". Send both: curl -F file=@map.yaml -F file=@map.pgm.");
      }
    };
  }

  private static OccupancyGrid pair(List<Part> parts, Reading reading) {
    List<Part> images = parts.stream().filter(part -> part.format().isImage()).toList();
    List<Part> texts = parts.stream().filter(part -> !part.format().isImage()).toList();

    if (texts.size() != 1 || !texts.get(0).format().isYaml()) {
      throw Refusals.invalid(
          "These "
              + parts.size()
              + " files are not one map: "
              + names(parts)
              + ". Send one file, or one ROS yaml with its image.");
    }
    RosYaml yaml = naming(texts.get(0).name(), () -> new RosYaml(texts.get(0).bytes(), reading));
    return yaml.read(imageFor(yaml.imageName(), images, reading).bytes());
  }

  private static Part imageFor(String wanted, List<Part> images, Reading reading) {
    if (images.size() == 1) {
      String sent = images.get(0).name();
      if (sent.contains(".") && !wanted.isEmpty() && !stem(sent).equalsIgnoreCase(stem(wanted))) {
        reading.warn(
            "IMAGE_NAME_DIFFERS",
            "The yaml names the image "
                + Wording.quote(wanted)
                + ", but "
                + Wording.quote(sent)
                + " was sent and is used.");
      }
      return images.get(0);
    }
    List<Part> named =
        images.stream().filter(image -> image.name().equalsIgnoreCase(wanted)).toList();
    if (named.size() != 1) {
      throw Refusals.invalid(
          "The yaml names the image "
              + Wording.quote(wanted)
              + ", which does not pick one of "
              + names(images)
              + ". Send one image.");
    }
    reading.warn(
        "FILES_IGNORED",
        "Of the "
            + images.size()
            + " images, only "
            + Wording.quote(wanted)
            + " is used: the yaml names it.");
    return named.get(0);
  }

  private static String stem(String name) {
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  private static String names(List<Part> parts) {
    return parts.stream()
        .limit(6)
        .map(part -> Wording.quote(part.name()))
        .collect(Collectors.joining(", "));
  }

  /** Puts the file's name before a refusal that concerns it. */
  private static <T> T naming(String name, Supplier<T> step) {
    try {
      return step.get();
    } catch (Failure refusal) {
      if (name.isEmpty() || refusal.code() != FailureCode.INVALID_MAP || refusal.field() != null) {
        throw refusal;
      }
      throw Refusals.invalid(Wording.quote(name) + ": " + refusal.detail());
    }
  }
}
