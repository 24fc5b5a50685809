package dev.narrows.mapfile;

import dev.narrows.geometry.Pose;
import dev.narrows.grid.OccupancyGrid;
import dev.narrows.mapfile.YamlFields.Field;
import dev.narrows.planning.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The yaml half of a ROS map: where its image lies in the world, and how its shades are read. */
final class RosYaml {
  private static final Pattern COMMA_NUMBER = Pattern.compile("[-+]?\\d++,\\d++([eE][-+]?\\d++)?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern NAN = Pattern.compile("(?i)[-+]?\\.?nan(\\(ind\\))?");

  private final YamlFields fields;
  private final Reading reading;
  private boolean decimalCommas;

  RosYaml(byte[] utf8, Reading reading) {
    fields = new YamlFields(utf8, reading.limits());
    this.reading = reading;
  }

  /** The last part of the {@code image} path, or empty. The path is never opened. */
  String imageName() {
    Field image = fields.find("image");
    return image == null ? "" : baseName(image.text());
  }

  static String baseName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  OccupancyGrid read(byte[] image) {
    Field resolution = fields.find("resolution");
    if (resolution != null) {
      double meters = number(resolution, resolution.text());
      if (!(meters > 0)) {
        throw resolution.invalid("is " + Wording.number(meters) + "; it must be above 0.");
      }
      reading.stateResolution(meters);
    } else if (!reading.hasResolution()) {
      throw Refusals.invalid("The yaml has no 'resolution' (metres a cell).");
    }
    PixelRule rule = rule();
    return Images.read(image, rule, Origins.fromRos(origin(), reading), reading);
  }

  private PixelRule rule() {
    double occupied = threshold("occupied_thresh", PixelRule.DEFAULT.occupiedThreshold());
    double free = threshold("free_thresh", Math.min(occupied, PixelRule.DEFAULT.freeThreshold()));
    PixelRule.Mode mode = mode();
    if (mode == PixelRule.Mode.TRINARY && free > occupied) {
      throw Refusals.invalid(
          "The yaml's 'free_thresh' ("
              + Wording.number(free)
              + ") is above its 'occupied_thresh' ("
              + Wording.number(occupied)
              + "), so a cell could be both.");
    }
    return new PixelRule(mode, negate(), occupied, free, reading.isMask());
  }

  private double threshold(String key, double fallback) {
    Field field = fields.find(key);
    if (field == null) {
      return fallback;
    }
    double value = number(field, field.text());
    if (value < 0 || value > 1) {
      throw field.invalid("is " + Wording.number(value) + "; it must be from 0 to 1.");
    }
    return value;
  }

  private PixelRule.Mode mode() {
    Field field = fields.find("mode");
    if (field == null || field.text().isEmpty()) {
      return PixelRule.Mode.TRINARY;
    }
    return Arrays.stream(PixelRule.Mode.values())
        .filter(mode -> mode.name().equalsIgnoreCase(field.text()))
        .findFirst()
        .orElseThrow(
            () ->
                field.invalid(
                    "is " + Wording.quote(field.text()) + "; it must be trinary, scale or raw."));
  }

  private boolean negate() {
    Field field = fields.find("negate");
    return field != null
        && switch (field.text().toLowerCase(Locale.ROOT)) {
          case "1", "1.0", "true", "yes", "on" -> true;
          case "0", "0.0", "false", "no", "off" -> false;
          default ->
              throw field.invalid(
                  "is " + Wording.quote(field.text()) + "; it must be 0, 1, true or false.");
        };
  }

  private Pose origin() {
    Field field = fields.find("origin");
    if (field == null) {
      reading.warn(
          "ORIGIN_ASSUMED",
          "The yaml has no 'origin', so the bottom-left corner is taken as (0, 0).");
      return Reading.NO_OFFSET;
    }
    List<String> items = originItems(field);
    double yaw = 0;
    if (NAN.matcher(items.get(2)).matches()) {
      reading.warn(
          "YAW_NOT_A_NUMBER",
          "The yaw of the origin is " + Wording.quote(items.get(2)) + " and is taken as 0.");
    } else {
      yaw = number(field, items.get(2));
    }
    return new Pose(number(field, items.get(0)), number(field, items.get(1)), yaw);
  }

  /**
   * A map saver in a comma locale writes [-1,5, 2,0, 0,0]: only its spaces tell the two kinds of
   * comma apart.
   */
  private List<String> originItems(Field field) {
    String text = field.text();
    List<String> items = field.items();
    boolean bracketed = text.startsWith("[") && text.endsWith("]");
    List<String> spaced =
        bracketed
            ? List.of(text.substring(1, text.length() - 1).strip().split(",\\s+", -1))
            : items;
    boolean commas = spaced.stream().anyMatch(item -> item.contains(","));
    if (items.size() == 3 && !(decimalCommas && commas && spaced.size() == 2)) {
      return items;
    }
    if (spaced.size() == 3 && commas && !text.contains(".")) {
      return spaced;
    }
    throw field.invalid(
        "is "
            + Wording.quote(text)
            + "; it must be three numbers, [x, y, yaw]."
            + (commas && items.size() >= 3
                ? " A decimal comma could mean two things here: write decimal points."
                : ""));
  }

  private double number(Field field, String text) {
    String plain = text.replace('\u2212', '-');
    if (COMMA_NUMBER.matcher(plain).matches()) {
      if (MAYBE_THOUSANDS.matcher(plain).matches()) {
        throw field.invalid(
            "has "
                + Wording.quote(text)
                + ", whose comma could be a decimal comma or mark thousands. Write a decimal"
                + " point.");
      }
      plain = plain.replace(',', '.');
      decimalCommas = true;
      reading.warn(
          "DECIMAL_COMMA",
          "The yaml has decimal commas: "
              + Wording.quote(text)
              + " on line "
              + field.line()
              + " is read as "
              + Wording.quote(plain)
              + ".");
    }
    double value = YamlFields.number(plain);
    if (Double.isNaN(value)) {
      throw field.invalid("has " + Wording.quote(text) + ", which is not a number.");
    }
    return Reading.coordinate(
        "Line " + field.line() + " of the yaml: '" + field.key() + "'", value);
  }
}
