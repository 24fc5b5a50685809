package dev.narrows.mapfile;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The kinds of file, told from their first bytes. */
enum Format {
  PNG,
  PNM,
  /** BMP, JPEG, GIF and TIFF, which the JDK decodes. */
  OTHER_IMAGE,
  JSON,
  MOVING_AI,
  ROS_YAML,
  /** An OccupancyGrid or a Costmap as YAML. */
  ROS_MESSAGE,
  PICTURE;

  private static final int HEAD_BYTES = 1 << 16;
  private static final Pattern PNM_START = Pattern.compile("P[1-6][\\s#]|p[1-3]\\s");
  private static final Pattern OTHER_START =
      Pattern.compile(
          "BM.{4}.{4}.{3}\\x00|\\xFF\\xD8\\xFF|GIF8[79]a|II[*+]\\x00|MM\\x00[*+]", Pattern.DOTALL);
  private static final Pattern ARCHIVE_START = Pattern.compile("\\x1F\\x8B|PK\\x03\\x04");
  private static final Pattern MOVING_AI_START =
      Pattern.compile("(?i)(type|height|width)[ \\t]++[^:]");
  private static final Pattern YAML_KEY =
      Pattern.compile("(?i)\\b(image|resolution|origin)[\"']?[ \\t]*+:");

  private static final Pattern MESSAGE_KEY =
      Pattern.compile("(?im)^[ \\t]*+[\"']?(info|metadata|data)[\"']?[ \\t]*+:");
  private static final Pattern IMAGE_KEY =
      Pattern.compile("(?im)^[ \\t]*+[\"']?image[\"']?[ \\t]*+:");

  /** What {@code --flow-style} prints: like JSON, but without quotes. */
  private static final Pattern FLOW_MESSAGE =
      Pattern.compile(
          "(?i)(?:(?:---|#[^\\r\\n]*+)\\s*+)*+\\{\\s*+(header|info|metadata|data|map):");

  /** JSON is YAML too, and some tools write a map's yaml that way. */
  boolean isYaml() {
    return this == ROS_YAML || this == ROS_MESSAGE || this == JSON;
  }

  boolean isImage() {
    return this == PNG || this == PNM || this == OTHER_IMAGE;
  }

  /** The format of a file whose text, if it is text, has been through {@link Text#toUtf8}. */
  static Format of(byte[] bytes) {
    String head =
        new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    if (head.startsWith("\u0089PNG")) {
      return PNG;
    }
    if (OTHER_START.matcher(head).lookingAt()) {
      return OTHER_IMAGE;
    }
    if (ARCHIVE_START.matcher(head).lookingAt()) {
      throw Refusals.invalid(
          "The file is a gzip archive, or a zip inside a zip. Unpack it and send the files inside.");
    }
    String text = head.stripLeading();
    if (text.isEmpty()) {
      throw Refusals.invalid("The file is empty.");
    }
    if (PNM_START.matcher(text).lookingAt()) {
      return PNM;
    }
    if (FLOW_MESSAGE.matcher(text).lookingAt()) {
      return ROS_MESSAGE;
    }
    if (text.startsWith("{") || text.startsWith("[") || text.startsWith("/")) {
      return JSON;
    }
    if (MOVING_AI_START.matcher(text).lookingAt()) {
      return MOVING_AI;
    }
    if (MESSAGE_KEY.matcher(text).find() && !IMAGE_KEY.matcher(text).find()) {
      return ROS_MESSAGE;
    }
    if (text.contains("_Response(map=")) {
      throw Refusals.invalid(
          "The file is the Python text that ros2 service call prints. Send the message as JSON, or print it with ros2 topic echo --once --full-length.");
    }
    if (YAML_KEY.matcher(text).find()) {
      return ROS_YAML;
    }
    if (".#?".indexOf(text.charAt(0)) >= 0) {
      return PICTURE;
    }
    throw Refusals.invalid(
        "The file starts with "
            + Refusals.character((byte) text.charAt(0))
            + " and is in no known format. Send a ROS yaml with its image, an image (PGM, PNG, BMP,"
            + " JPEG, TIFF), a ROS message, a MovingAI .map, rows of '.', '#' and '?', or JSON.");
  }
}
