package dev.narrows.mapfile;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.planning.Failure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@code nav_msgs/OccupancyGrid} or a {@code nav2_msgs/Costmap} from a tree. Fields that do
 * not shape the map are ignored.
 */
final class GridMessage {
  /** What holds a message: a rosbridge publication, a rosbridge service reply, a GetMap reply. */
  private static final List<String> ENVELOPES = List.of("msg", "values", "map");

  private GridMessage() {}

  static boolean isOne(JsonField map) {
    return map.has("info") || map.has("metadata") || map.has("data") || envelope(map) != null;
  }

  private static @Nullable JsonField envelope(JsonField map) {
    return ENVELOPES.stream().filter(map::has).findFirst().map(map::get).orElse(null);
  }

  static OccupancyGrid read(JsonField outermost, Reading reading) {
    List<JsonField> levels = new ArrayList<>();
    for (JsonField level = outermost; level != null; level = envelope(level)) {
      levels.add(level);
    }
    JsonField message = levels.get(levels.size() - 1);
    boolean costs = message.has("metadata") && !message.has("info");
    JsonField info = message.get(costs ? "metadata" : "info");
    long width = info.get(costs ? "size_x" : "width").count();
    long height = info.get(costs ? "size_y" : "height").count();
    reading.limits().checkSize(width, height);
    reading.stateResolution(info.get("resolution").positive());
    Pose origin = Origins.fromRos(Origins.rosPose(info.get("origin"), reading), reading);

    JsonField data = message.get("data");
    GridValues values =
        new GridValues(data, values(data, width, height, reading), (int) width, reading);
    JsonField occupied = setting(levels, "occupied_thresh");
    JsonField free = setting(levels, "free_thresh");
    boolean costmap = reading.useCostmapSwitch() || setting(levels, "costmap").flag();
    if (!costs && !costmap) {
      return occupancy(values, occupied, free).build(reading.resolution(), origin);
    }
    if (occupied.isPresent() || free.isPresent()) {
      throw (free.isPresent() ? free : occupied)
          .invalid("does not apply to a costmap, in which only lethal cells are occupied.");
    }
    return (costs ? values.asCosts() : values.asPublishedCosts())
        .build(reading.resolution(), origin);
  }

  /** One of our additions to the message, which may stand beside it or inside it. */
  private static JsonField setting(List<JsonField> levels, String name) {
    List<JsonField> given =
        levels.stream().map(level -> level.get(name)).filter(JsonField::isPresent).toList();
    if (given.size() > 1) {
      throw given.get(1).invalid("is also given as '" + given.get(0).path() + "'. Keep one.");
    }
    return given.isEmpty() ? levels.get(0).get(name) : given.get(0);
  }

  private static CellRows occupancy(
      GridValues values, JsonField occupiedField, JsonField freeField) {
    double occupied = threshold(occupiedField, PixelRule.DEFAULT.occupiedThreshold());
    double free = threshold(freeField, Math.min(occupied, PixelRule.DEFAULT.freeThreshold()));
    if (free > occupied && occupiedField.isPresent()) {
      throw freeField.invalid("is above 'occupied_thresh', so a cell could be both.");
    }
    // A high free_thresh on its own moves the other threshold out of its way.
    return values.asOccupancy(
        free >= occupied && !occupiedField.isPresent() ? Math.min(1, Math.nextUp(free)) : occupied,
        free,
        freeField.isPresent());
  }

  private static double threshold(JsonField field, double fallback) {
    double value = field.numberOr(fallback);
    if (value < 0 || value > 1) {
      throw field.invalid("must be from 0 to 1.");
    }
    return value;
  }

  private static byte[] values(JsonField data, long width, long height, Reading reading) {
    if (data.node().isString() && data.text().startsWith("<")) {
      throw cutOff().at(data.path());
    }
    if (!data.node().isBinary() && !data.node().isString()) {
      throw data.invalid("must be an array with a value for each cell.");
    }
    byte[] values = data.bytes(reading.limits());
    if (values.length != width * height) {
      throw data.invalid(
          "has "
              + values.length
              + " values, but "
              + width
              + " x "
              + height
              + " cells need "
              + width * height
              + "."
              + (values.length < width * height
                  ? " If ros2 topic echo printed it, add --full-length and let it finish."
                  : ""));
    }
    return values;
  }

  static Failure cutOff() {
    return Refusals.invalid(
        "The message's 'data' is cut off. Print all of it: ros2 topic echo --once --full-length, without --no-arr.");
  }

  static Failure badValue(String data, int index, String value) {
    String field = data + "[" + index + "]";
    return Refusals.invalid(
            "'"
                + field
                + "' is "
                + value
                + "; a cell is -1 (unknown) or a whole number from 0 to 100, or in a nav2_msgs/Costmap from 0 to 255.")
        .at(field);
  }
}
