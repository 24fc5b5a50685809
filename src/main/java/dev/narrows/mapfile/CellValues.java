package dev.narrows.mapfile;

import dev.narrows.planning.Failure;
import dev.narrows.planning.Wording;
import java.util.Arrays;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Collects the {@code data} of a ROS message as it is read, a byte a cell, within the limits. */
final class CellValues {
  private final MapLimits limits;
  private byte[] values = new byte[1024];
  private int count;

  CellValues(MapLimits limits) {
    this.limits = limits;
  }

  static boolean isValid(double value) {
    return value == Math.rint(value) && value >= -1 && value <= 255;
  }

  /**
   * The refusal of the next value, which is not valid. ROS tools end a shortened list with dots.
   */
  Failure refusal(String text) {
    return text.contains("...")
        ? GridMessage.cutOff().at("data")
        : GridMessage.badValue("data", count, Wording.quote(text));
  }

  void add(int value) {
    if (count >= limits.maxCells()) {
      throw Refusals.overLimit("'data' has too many cells", limits.maxCells(), "max-cells")
          .at("data");
    }
    if (count == values.length) {
      int larger = (int) Math.min(2L * count, Math.min(limits.maxCells(), Integer.MAX_VALUE - 8));
      limits.reserve(larger);
      values = Arrays.copyOf(values, larger);
    }
    values[count++] = (byte) value;
  }

  JsonNode toNode() {
    limits.reserve(count);
    return JsonNodeFactory.instance.binaryNode(Arrays.copyOf(values, count));
  }
}
