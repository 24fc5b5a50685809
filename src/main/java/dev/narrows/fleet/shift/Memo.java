package dev.narrows.fleet.shift;

import dev.narrows.geometry.Point;
import dev.narrows.graph.Digraph;
import dev.narrows.routing.Place;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * What one call tells the next: how long each robot has waited, and its route. Safety never rests
 * on it, and all that is read from it is checked against the roadmap. It takes at most about a
 * kilobyte a robot, and usually under a hundred bytes.
 */
final class Memo {
  private static final int VERSION = 2;
  private static final int MOST_STEPS = 1000;
  private static final int MOST_BYTES_A_ROBOT = MOST_STEPS + 50;

  /** The number of calls that the fleet has made with a memo. */
  int call;

  private final Map<Integer, Entry> entries = new HashMap<>();

  /** What is remembered of one robot for one goal. */
  static final class Entry {
    /** After so many calls without getting nearer, a little progress no longer counts. */
    private static final int PATIENCE = 60;

    private static final int DESPERATE = 200;

    /** The calls since it got its goal or last stood there. */
    int age;

    /** The calls since it was last nearer to its goal than ever; it stays up once patience ends. */
    int stalled;

    /** The calls for which it has had nothing to drive. */
    int still;

    /** For how many more calls it may go first, to get out of a corner. */
    int cornered;

    /** The place near which it has stayed lately. */
    Point spot = new Point(0, 0);

    /** The calls for which it has stayed there. */
    int lingered;

    float nearest = Float.POSITIVE_INFINITY;

    /** Whether its goal has been released, so that standing near it is arriving. */
    boolean delivered;

    /** Whether it has stood at this goal, and so has had its turn. */
    boolean served;

    /** The call in which its route was found. */
    int routed;

    int ride;

    /** Whether the route goes all the way. */
    boolean whole;

    int[] nodes = {};
    int[] edges = {};
    private int first = -1;
    private byte[] turnings = {};

    boolean isImpatient() {
      return stalled > PATIENCE;
    }

    /** Whether it keeps to one route whatever the traffic, so that it is sure to get on. */
    boolean isDesperate() {
      return stalled > DESPERATE;
    }

    void follow(int[] route, int[] itsEdges) {
      nodes = route;
      edges = itsEdges;
      whole = true;
    }

    void forgetRoute() {
      follow(new int[0], new int[0]);
    }

    void drop(int count) {
      nodes = Arrays.copyOfRange(nodes, count, nodes.length);
      edges = Arrays.copyOfRange(edges, count, edges.length);
    }

    /** Follows the stored turnings on a roadmap, and says whether they make an open route. */
    boolean unpack(Course course) {
      Digraph graph = course.roadmap.graph;
      if (first < 0 || first >= graph.nodeCount()) {
        return false;
      }
      nodes = new int[turnings.length + 1];
      edges = new int[turnings.length];
      nodes[0] = first;
      for (int i = 0; i < turnings.length; i++) {
        edges[i] = graph.firstEdge(nodes[i]) + Byte.toUnsignedInt(turnings[i]);
        if (edges[i] >= graph.firstEdge(nodes[i] + 1) || !course.isOpen(graph.ordinal(edges[i]))) {
          return false;
        }
        nodes[i + 1] = graph.head(edges[i]);
      }
      return true;
    }
  }

  /** The entry for a robot as it is now. Another goal, size or floor begins a new one. */
  Entry of(Mover mover) {
    Entry entry = entries.remove(key(mover));
    return entry == null ? new Entry() : entry;
  }

  private static int key(Mover mover) {
    Place goal = mover.member.goal();
    CRC32 sum = new CRC32();
    sum.update(
        (mover.member.id() + "\0" + mover.ground.id + "\0" + (goal == null ? "" : goal.floor()))
            .getBytes(StandardCharsets.UTF_8));
    sum.update(
        ByteBuffer.allocate(24)
            .putDouble(mover.radius)
            .putDouble(goal == null ? 0 : goal.pose().x())
            .putDouble(goal == null ? 0 : goal.pose().y())
            .array());
    return (int) sum.getValue();
  }

  /** Reads a memo that was written for this site, or gives null if it is garbled or for another. */
  static @Nullable Memo read(String text, String site, int robots) {
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(
                new InflaterInputStream(
                    new ByteArrayInputStream(Base64.getUrlDecoder().decode(text)))))) {
      if (in.readInt() != (VERSION ^ site.hashCode())) {
        return null;
      }
      Memo memo = new Memo();
      memo.call = in.readInt();
      int count = in.readInt();
      // A fleet may have shrunk since, but a memo cannot make the service read without end.
      for (int i = 0; i < count && i < 2 * robots + 1000; i++) {
        memo.entries.put(in.readInt(), readEntry(in));
      }
      // Reading to the end makes the stream test its checksum.
      return in.read() < 0 ? memo : null;
    } catch (IOException | IllegalArgumentException garbled) {
      return null;
    }
  }

  private static Entry readEntry(DataInputStream in) throws IOException {
    Entry entry = new Entry();
    entry.age = in.readUnsignedShort();
    entry.stalled = in.readUnsignedShort();
    entry.still = in.readUnsignedByte();
    entry.cornered = in.readUnsignedByte();
    entry.lingered = in.readUnsignedByte();
    entry.spot = new Point(in.readFloat(), in.readFloat());
    entry.nearest = in.readFloat();
    entry.routed = in.readInt();
    entry.ride = in.readInt();
    entry.delivered = in.readBoolean();
    entry.served = in.readBoolean();
    entry.whole = in.readBoolean();
    entry.first = in.readInt();
    entry.turnings = in.readNBytes(Math.min(MOST_STEPS, in.readUnsignedShort()));
    return entry;
  }

  static String write(int call, String site, List<Mover> movers) {
    ByteBuffer out =
        ByteBuffer.allocate(
            12
                + movers.stream()
                    .mapToInt(mover -> MOST_BYTES_A_ROBOT - MOST_STEPS + mover.memory.edges.length)
                    .sum());
    out.putInt(VERSION ^ site.hashCode()).putInt(call).putInt(movers.size());
    for (Mover mover : movers) {
      Entry entry = mover.memory;
      int steps = Math.min(MOST_STEPS, entry.edges.length);
      out.putInt(key(mover))
          .putChar((char) Math.min(entry.age, 65_535))
          .putChar((char) Math.min(entry.stalled, 65_535));
      out.put((byte) Math.min(entry.still, 255)).put((byte) entry.cornered);
      out.put((byte) Math.min(entry.lingered, 255));
      out.putFloat((float) entry.spot.x()).putFloat((float) entry.spot.y());
      out.putFloat(entry.nearest).putInt(entry.routed).putInt(entry.ride);
      out.put((byte) (entry.delivered ? 1 : 0))
          .put((byte) (entry.served ? 1 : 0))
          .put((byte) (entry.whole && steps == entry.edges.length ? 1 : 0));
      out.putInt(entry.nodes.length == 0 ? -1 : entry.nodes[0]).putChar((char) steps);
      for (int i = 0; i < steps; i++) {
        out.put(
            (byte)
                (entry.edges[i]
                    - Objects.requireNonNull(mover.course)
                        .roadmap
                        .graph
                        .firstEdge(entry.nodes[i])));
      }
    }
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    deflater.setInput(out.flip());
    deflater.finish();
    byte[] packed = new byte[out.limit() + out.limit() / 100 + 100];
    int size = deflater.deflate(packed);
    deflater.end();
    return Base64.getUrlEncoder().withoutPadding().encodeToString(Arrays.copyOf(packed, size));
  }
}
