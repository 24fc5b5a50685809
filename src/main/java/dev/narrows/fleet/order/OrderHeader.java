package dev.narrows.fleet.order;

import dev.narrows.planning.Failure;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Whom an order is for, and where it stands in a series of updates.
 *
 * @param firstSequenceId the first node's: 0 in a new order, the decision point's in an update
 * @param firstNodeId the first node's id, if it is not the one that follows from its sequence id
 */
public record OrderHeader(
    VdaVersion version,
    long headerId,
    String manufacturer,
    String serialNumber,
    String orderId,
    long orderUpdateId,
    long firstSequenceId,
    @Nullable String firstNodeId) {
  /** The standard's counters are unsigned and 32 bits wide. */
  static final long MAX_COUNTER = 0xFFFF_FFFFL;

  /** MQTT's separator and wildcards, and the code points that it bars from any text. */
  private static final Pattern NOT_IN_TOPIC =
      Pattern.compile("[/+#\\p{Cc}\\p{Cs}\\p{IsNoncharacter_Code_Point}]");

  public OrderHeader {
    requireTopicLevel("manufacturer", manufacturer);
    requireTopicLevel("serialNumber", serialNumber);
    requireText("orderId", orderId);
    if (firstNodeId != null) {
      requireText("firstNodeId", firstNodeId);
    }
    requireCounter("headerId", headerId);
    requireCounter("orderUpdateId", orderUpdateId);
    requireCounter("firstSequenceId", firstSequenceId);
    if (firstSequenceId % 2 != 0) {
      throw Failure.invalid(
          "firstSequenceId",
          "firstSequenceId must be even, not "
              + firstSequenceId
              + ": nodes take the even numbers and edges the odd ones.");
    }
    if (firstSequenceId > 0 && orderUpdateId == 0) {
      throw Failure.invalid(
          "orderUpdateId",
          "A new order starts at sequence id 0. To continue an order from "
              + firstSequenceId
              + ", give an orderUpdateId above that of its last message.");
    }
  }

  /**
   * An id is the layout's, or follows from the sequence id. So an update names its decision point
   * as the last message did.
   */
  String nodeId(long sequenceId, OrderStop.Mark mark) {
    return sequenceId == firstSequenceId && firstNodeId != null
        ? firstNodeId
        : Objects.requireNonNullElse(mark.node(), orderId + "-n" + sequenceId);
  }

  /** Only a whole lane has its bare id, since a vehicle may hold its course under that id. */
  String edgeId(long sequenceId, OrderStop.Mark mark) {
    return mark.way() == null
        ? orderId + "-e" + sequenceId
        : mark.whole() ? mark.way() : mark.way() + "." + sequenceId;
  }

  /** Every node repeats the ids, so their length multiplies the size of the order. */
  static void requireText(String field, String text) {
    if (text.isBlank() || text.length() > 200) {
      throw Failure.invalid(
          field, field + " must have 1 to 200 characters, not all of them blank.");
    }
  }

  private static void requireTopicLevel(String field, String text) {
    requireText(field, text);
    if (NOT_IN_TOPIC.matcher(text).find()) {
      throw Failure.invalid(
          field,
          field
              + " is one level of the vehicle's MQTT topic, so it cannot hold /, +, # or a control"
              + " character.");
    }
  }

  private static void requireCounter(String field, long value) {
    if (value < 0 || value > MAX_COUNTER) {
      throw Failure.invalid(
          field, field + " must be from 0 to " + MAX_COUNTER + ", not " + value + ".");
    }
  }
}
